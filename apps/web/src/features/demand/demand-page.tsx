'use client';
import { useQuery } from '@apollo/client/react';
import { ChartScatter, Upload } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { graphql } from '@/generated/gql.ts';
import { useFormat } from '@/lib/format.ts';
import { useNetwork, useWorkspace } from '@/shell/workspace.ts';
import { ButtonLink } from '@/ui/button.tsx';
import { Page } from '@/ui/page.tsx';
import { EmptyState, Loaded, Notice } from '@/ui/states.tsx';
import { AccuracyCards } from './accuracy-cards.tsx';
import { ClassChart, ClassStats } from './class-overview.tsx';
import { type DemandRow, DemandTable } from './demand-table.tsx';

const demandQuery = graphql(`
  query Demand($networkId: ID!, $productId: ID) {
    network(id: $networkId) {
      id
      forecast(productId: $productId) {
        startsOn
        historyStartsOn
        historyLength
        adiCutoff
        cv2Cutoff
        notes {
          code
          message
        }
      }
      sites(first: 5000, kind: CUSTOMER) {
        totalCount
        nodes {
          id
          name
          externalId
          stockPoint(productId: $productId) {
            id
            forecast {
              ...DemandFigures
            }
          }
        }
      }
    }
  }
`);

export function DemandPage(): ReactNode {
  const format = useFormat();
  const { product, can } = useWorkspace();
  const query = useQuery(demandQuery, { variables: { networkId: useNetwork().id, productId: product?.id } });
  const { forecast, sites } = query.data?.network ?? {};
  const rows = useMemo(
    (): DemandRow[] =>
      sites?.nodes.flatMap(({ stockPoint, ...site }) =>
        stockPoint?.forecast ? [{ ...stockPoint.forecast, ...site }] : [],
      ) ?? [],
    [sites],
  );

  return (
    <Page
      title="Demand"
      meta={
        forecast &&
        `${format.periods(forecast.historyLength)} of history, from ${format.date(forecast.historyStartsOn)}`
      }
    >
      <Loaded query={query} rows={8}>
        {() =>
          forecast && rows.length > 0 ? (
            <>
              {forecast.notes.map(({ code, message }) => (
                <Notice key={code} tone={code === 'partial-period' ? 'neutral' : 'warn'}>
                  {message}
                </Notice>
              ))}
              {sites && sites.totalCount > sites.nodes.length && (
                <Notice>
                  This page shows the first {format.number(sites.nodes.length)} of {format.number(sites.totalCount)}{' '}
                  sites.
                </Notice>
              )}
              <ClassStats rows={rows} />
              <div className="grid grid-cols-1 gap-5 lg:grid-cols-[minmax(0,3fr)_minmax(0,2fr)]">
                <ClassChart rows={rows} adiCutoff={forecast.adiCutoff} cv2Cutoff={forecast.cv2Cutoff} />
                <AccuracyCards />
              </div>
              <DemandTable rows={rows} />
            </>
          ) : (
            <EmptyState
              icon={ChartScatter}
              title="No demand history yet"
              action={
                can.edit && (
                  <ButtonLink variant="primary" icon={Upload} href="/import">
                    Import demand
                  </ButtonLink>
                )
              }
            >
              With past orders, this page shows how each site orders and how far its forecast can be trusted.
            </EmptyState>
          )
        }
      </Loaded>
    </Page>
  );
}
