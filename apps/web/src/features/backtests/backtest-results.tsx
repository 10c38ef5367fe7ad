'use client';
import type { ReactNode } from 'react';
import { LineChart, type LineSeries } from '@/charts/line-chart.tsx';
import { StackedBars } from '@/charts/stacked-bars.tsx';
import { graphql } from '@/generated/gql.ts';
import type { BacktestRunFragment } from '@/generated/graphql.ts';
import { costParts } from '@/lib/colors.ts';
import { useFormat } from '@/lib/format.ts';
import { Card, Stat, Stats } from '@/ui/card.tsx';
import { type Column, DataTable } from '@/ui/data-table.tsx';
import { Notice } from '@/ui/states.tsx';
import { fillRateAxis } from '../scenarios/fill-rate-axis.ts';
import { unpricedLossesNote } from '../scenarios/unpriced-losses.ts';
import { policyName, verdictOf } from './verdict.ts';

graphql(`
  fragment BacktestRun on BacktestRun {
    policy
    fillRate
    runOuts
    cost {
      total
      routing
      holding
      transfers
      shortage
    }
    periods {
      startsOn
      demand
      lost
      closingStock
      stopCount
      transferCount
      cost {
        total
      }
    }
  }
`);

type Periods = BacktestRunFragment['periods'];

const sum = (periods: Periods, figure: (period: Periods[number]) => number): number =>
  periods.reduce((total, period) => total + figure(period), 0);

function fillRate(periods: Periods): number {
  return 1 - sum(periods, ({ lost }) => lost) / (sum(periods, ({ demand }) => demand) || 1);
}

export function BacktestResults({ runs }: { runs: readonly BacktestRunFragment[] }): ReactNode {
  const format = useFormat();
  const verdict = verdictOf(runs);
  const dates = runs[0]?.periods.map(({ startsOn }) => startsOn) ?? [];
  const time = {
    label: `Start of ${format.periodUnit}`,
    integer: true,
    format: (index: number) => format.date(dates[index]),
  };
  const costAxis = {
    label: `Cost (${format.currencySymbol})`,
    format: format.money,
    tickFormat: format.compact,
    zero: true,
  };
  const soFar = (figure: (periods: Periods) => number): LineSeries[] =>
    runs.map(({ policy, periods }) => ({
      label: policyName(policy),
      points: periods.map((_, index) => ({ x: index, y: figure(periods.slice(0, index + 1)) })),
    }));
  const fillRates = soFar(fillRate);
  const counted = (
    id: string,
    header: string,
    value: (run: BacktestRunFragment) => number | undefined,
  ): Column<BacktestRunFragment> => ({
    id,
    header,
    value,
    numeric: true,
    width: 110,
  });

  return (
    <>
      {verdict && (
        <Stats>
          <Stat label="Cheapest approach" value={policyName(verdict.best.policy)} />
          <Stat
            label="It would have saved"
            tone={verdict.servesLess ? undefined : 'good'}
            value={format.money(verdict.saving)}
            hint={`${format.percent(verdict.share)} less than “${policyName(verdict.baseline.policy)}”`}
          />
          <Stat
            label="Its fill rate"
            tone={verdict.servesLess ? 'warn' : undefined}
            value={format.percent(verdict.best.fillRate, 2)}
            hint={`against ${format.percent(verdict.baseline.fillRate, 2)}`}
          />
          <Stat label="Demand replayed" value={format.quantity(sum(verdict.best.periods, ({ demand }) => demand))} />
        </Stats>
      )}
      {verdict?.servesLess && (
        <Notice tone="warn" title="The cheapest approach also served less">
          {unpricedLossesNote}
        </Notice>
      )}
      <div className="grid gap-5 lg:grid-cols-2">
        <Card title="Cost so far">
          <LineChart
            label="Cumulative cost of each approach"
            x={time}
            y={costAxis}
            series={soFar((periods) => sum(periods, ({ cost }) => cost.total))}
          />
        </Card>
        <Card title="Fill rate so far">
          <LineChart
            label="Cumulative fill rate of each approach"
            x={time}
            y={fillRateAxis(
              fillRates.flatMap(({ points }) => points.map(({ y }) => y)),
              format,
            )}
            series={fillRates}
          />
        </Card>
      </div>
      <Card title="Where the cost went">
        <StackedBars
          label="Cost parts of each approach"
          parts={costParts}
          x={costAxis}
          rows={runs.map(({ policy, cost }) => ({ label: policyName(policy), values: cost }))}
        />
      </Card>
      <Card title="Totals" flush>
        <DataTable
          label="Approaches"
          rows={runs}
          rowId={({ policy }) => policy}
          columns={[
            { id: 'policy', header: 'Approach', width: 160, value: ({ policy }) => policyName(policy) },
            counted('stops', 'Deliveries', ({ periods }) => sum(periods, ({ stopCount }) => stopCount)),
            counted('transfers', 'Transfers', ({ periods }) => sum(periods, ({ transferCount }) => transferCount)),
            counted('runOuts', 'Run-outs', ({ runOuts }) => runOuts),
            {
              ...counted('stock', 'Stock left', ({ periods }) => periods.at(-1)?.closingStock),
              unit: format.quantityUnit,
              width: 140,
            },
            { ...counted('fill', 'Fill rate', (run) => run.fillRate), cell: (run) => format.percent(run.fillRate, 2) },
            { ...counted('cost', 'Cost', ({ cost }) => cost.total), cell: ({ cost }) => format.money(cost.total) },
          ]}
        />
      </Card>
    </>
  );
}
