'use client';
import { useQuery } from '@apollo/client/react';
import { ChartColumn, CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import type { SiteAtRiskFragment } from '@/generated/graphql.ts';
import { useFormat } from '@/lib/format.ts';
import { href } from '@/lib/url-state.ts';
import { useNetwork, useWorkspace } from '@/shell/workspace.ts';
import { Badge } from '@/ui/badge.tsx';
import { ButtonLink } from '@/ui/button.tsx';
import { Card } from '@/ui/card.tsx';
import { LinkList, LinkRow } from '@/ui/link-list.tsx';
import { Meter } from '@/ui/meter.tsx';
import { EmptyState, Loaded } from '@/ui/states.tsx';

graphql(`
  fragment SiteAtRisk on StockPoint {
    id
    stock
    capacity
    site {
      id
      name
    }
    forecast {
      runOutChance(periods: 1)
    }
    ...SiteDeliveries
  }
`);

const runOutQuery = graphql(`
  query RunOutRisks($networkId: ID!, $productId: ID, $atLeast: Float!) {
    network(id: $networkId) {
      id
      forecast(productId: $productId) {
        startsOn
        atRisk(first: 8, atLeast: $atLeast) {
          totalCount
          stockPoints {
            ...SiteAtRisk
          }
        }
      }
    }
  }
`);

const WORTH_SHOWING = 0.1;

export function RunOutCard(): ReactNode {
  const format = useFormat();
  const query = useQuery(runOutQuery, {
    variables: { networkId: useNetwork().id, productId: useWorkspace().product?.id, atLeast: WORTH_SHOWING },
  });
  const forecast = query.data?.network?.forecast;
  const when = forecast ? `from ${format.date(forecast.startsOn)}` : 'ahead';
  return (
    <Card
      flush
      title="Likely to run out"
      description={`The chance in the ${format.periodUnit} ${when}, if nothing is delivered`}
      actions={
        <ButtonLink size="sm" href={href('/network', { sort: 'cover' })}>
          All sites
        </ButtonLink>
      }
    >
      <Loaded query={query} rows={6}>
        {() => {
          if (!forecast) {
            return (
              <EmptyState icon={ChartColumn} title="No demand history yet">
                The risk of each site shows here once there is some.
              </EmptyState>
            );
          }
          const { totalCount, stockPoints } = forecast.atRisk;
          if (totalCount === 0) {
            return (
              <EmptyState icon={CircleCheck} title="No site is at risk">
                Each has less than a {format.percent(WORTH_SHOWING)} chance of running out.
              </EmptyState>
            );
          }
          return (
            <LinkList>
              {stockPoints.map((stockPoint) => (
                <RiskRow key={stockPoint.id} stockPoint={stockPoint} startsOn={forecast.startsOn} />
              ))}
              {totalCount > stockPoints.length && (
                <li className="px-4 py-2 text-xs text-muted">
                  {format.count(totalCount - stockPoints.length, 'more site')} at {format.percent(WORTH_SHOWING)} or
                  more
                </li>
              )}
            </LinkList>
          );
        }}
      </Loaded>
    </Card>
  );
}

function RiskRow({ stockPoint, startsOn }: { stockPoint: SiteAtRiskFragment; startsOn: string }): ReactNode {
  const format = useFormat();
  const { site, stock, capacity, forecast, nextDeliveries } = stockPoint;
  const chance = forecast?.runOutChance ?? 0;
  const next = nextDeliveries?.deliveries[0];
  return (
    <LinkRow
      href={href('/site', { id: site.id })}
      title={site.name}
      note={stock == null ? 'No stock count' : `${format.number(stock)} of ${format.quantity(capacity)} in stock`}
    >
      {next?.startsOn === startsOn ? (
        <Badge tone="good">Gets {format.quantity(next.quantity)}</Badge>
      ) : (
        nextDeliveries && (
          <Badge tone={chance >= 0.5 ? 'bad' : 'neutral'}>
            {next ? `Waits until ${format.periodLabel(next.startsOn)}` : 'No delivery'}
          </Badge>
        )
      )}
      <Meter
        label="Chance of running out"
        className="w-24 max-sm:hidden"
        value={Math.min(1, chance)}
        max={1}
        color={chance >= 0.5 ? 'var(--bad)' : 'var(--series-2)'}
      />
      <span className="w-10 text-right font-medium">{format.percent(chance, 0)}</span>
    </LinkRow>
  );
}
