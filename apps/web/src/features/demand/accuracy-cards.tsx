'use client';
import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import type { MethodRecordFragment } from '@/generated/graphql.ts';
import { useFormat } from '@/lib/format.ts';
import { useNetwork, useWorkspace } from '@/shell/workspace.ts';
import { Card, Facts } from '@/ui/card.tsx';
import { Disclosure } from '@/ui/disclosure.tsx';
import { EmptyState, Loaded } from '@/ui/states.tsx';
import { forecastMethods } from '../scenarios/setting-names.ts';
import { CalibrationChart } from './calibration-chart.tsx';

graphql(`
  fragment MethodRecord on ForecastAccuracy {
    method
    periodCount
    siteCount
    scaledPinball
    meanAbsoluteError
    bias
    calibration {
      probability
      observed
    }
  }
`);

// Asked apart from the rest of the page, which need not wait for it.
const accuracyQuery = graphql(`
  query DemandAccuracy($networkId: ID!, $productId: ID) {
    network(id: $networkId) {
      id
      forecast(productId: $productId) {
        accuracy {
          ...MethodRecord
        }
      }
    }
  }
`);

export function AccuracyCards(): ReactNode {
  const format = useFormat();
  const query = useQuery(accuracyQuery, {
    variables: { networkId: useNetwork().id, productId: useWorkspace().product?.id },
  });
  const records = query.data?.network?.forecast?.accuracy ?? [];
  const auto = records.find(({ method }) => method === 'AUTO');
  return (
    <Card
      title="How the forecast has done"
      description={
        auto &&
        `The last ${format.periods(auto.periodCount)} at ${format.count(auto.siteCount, 'site')}, each forecast from the history before it.`
      }
    >
      <Loaded query={query} rows={8}>
        {() =>
          auto ? (
            <div className="flex flex-col gap-5">
              <Facts
                items={[
                  ['Total forecast against real demand', <Bias key="bias" bias={auto.bias} />],
                  [`Mean miss, for a site and ${format.periodUnit}`, format.quantity(auto.meanAbsoluteError)],
                ]}
              />
              {auto.calibration.length > 0 && <CalibrationChart calibration={auto.calibration} />}
              <MethodTable records={records} />
            </div>
          ) : (
            <EmptyState title="Too little history to tell">
              This fills in as more {format.periodUnit}s of demand are recorded.
            </EmptyState>
          )
        }
      </Loaded>
    </Card>
  );
}

function Bias({ bias }: { bias: number | null | undefined }): ReactNode {
  const format = useFormat();
  return bias == null ? '–' : `${format.percent(Math.abs(bias))} ${bias < 0 ? 'under' : 'over'}`;
}

function MethodTable({ records }: { records: readonly MethodRecordFragment[] }): ReactNode {
  const format = useFormat();
  const ranked = records.toSorted((a, b) => (a.scaledPinball ?? 0) - (b.scaledPinball ?? 0));
  return (
    <Disclosure summary="Advanced: compare methods">
      <table className="w-full text-right [&_:is(td,th)]:py-1">
        <caption className="caption-bottom pt-2 text-left text-xs text-muted">
          The score is the scaled pinball loss, which judges the whole range that stock is set by. Lower is better. A
          scenario can choose its method.
        </caption>
        <thead className="text-xs text-muted [&_th]:font-normal">
          <tr>
            <th className="text-left">Method</th>
            <th>Score</th>
            <th>Mean miss ({format.quantityUnit})</th>
            <th>Total</th>
          </tr>
        </thead>
        <tbody>
          {ranked.map(({ method, scaledPinball, meanAbsoluteError, bias }) => (
            <tr key={method} className={method === 'AUTO' ? 'border-t font-semibold' : 'border-t'}>
              <td className="text-left">{forecastMethods.find(({ value }) => value === method)?.label}</td>
              <td>{format.fixed(scaledPinball, 3)}</td>
              <td>{format.fixed(meanAbsoluteError, 2)}</td>
              <td>
                <Bias bias={bias} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </Disclosure>
  );
}
