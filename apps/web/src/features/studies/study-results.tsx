'use client';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { LineChart } from '@/charts/line-chart.tsx';
import type { Axis, Reference } from '@/charts/plot.tsx';
import { StackedBars } from '@/charts/stacked-bars.tsx';
import { graphql } from '@/generated/gql.ts';
import type { StudyResultsFragment } from '@/generated/graphql.ts';
import { costParts } from '@/lib/colors.ts';
import { useFormat } from '@/lib/format.ts';
import { href } from '@/lib/url-state.ts';
import { StatusBadge, statusLabel } from '@/ui/badge.tsx';
import { Card, Stat, Stats } from '@/ui/card.tsx';
import { DataTable } from '@/ui/data-table.tsx';
import { Link } from '@/ui/link.tsx';
import { Notice } from '@/ui/states.tsx';
import { fillRateAxis } from '../scenarios/fill-rate-axis.ts';
import { cheaperByServingLess, unpricedLossesNote } from '../scenarios/unpriced-losses.ts';
import { shownSetting } from './swept-settings.ts';

graphql(`
  fragment StudyResults on Study {
    axes {
      setting
      values
    }
    points {
      values
      solve {
        id
        status
        failure
        plan {
          id
          fillRate
          distance
          routeCount
          settings {
            targetFillRate
          }
          cost {
            total
            routing
            holding
            transfers
            shortage
          }
        }
      }
    }
  }
`);

type Point = StudyResultsFragment['points'][number];
type Solved = Point & { plan: NonNullable<Point['solve']['plan']> };

export function StudyResults({ study }: { study: StudyResultsFragment }): ReactNode {
  const format = useFormat();
  const router = useRouter();
  const axes = study.axes.map(({ setting }) => shownSetting(setting, format));
  const nameOf = ({ values }: Point): string => axes.map((axis, index) => axis.write(values[index]!)).join(', ');
  const solved = study.points.flatMap((point): Solved[] =>
    point.solve.plan ? [{ ...point, plan: point.solve.plan }] : [],
  );
  const byCost = solved.toSorted((a, b) => a.plan.cost.total - b.plan.cost.total);
  const [cheapest, dearest] = [byCost[0], byCost.at(-1)];
  const servesLess = cheapest && solved.some(({ plan }) => cheaperByServingLess(cheapest.plan, plan));
  const open = (point?: Solved): void => point && router.push(href('/plan', { id: point.plan.id }));

  const across = axes[0]!;
  const lines = (study.axes[1]?.values ?? [undefined]).map((value) => ({
    label: value === undefined ? undefined : `${axes[1]!.label} ${axes[1]!.write(value)}`,
    points: solved.filter(({ values }) => values[1] === value).sort((a, b) => a.values[0]! - b.values[0]!),
  }));
  const curve = (
    label: string,
    figure: (plan: Solved['plan']) => number,
    y: Axis,
    references?: Reference[],
  ): ReactNode => (
    <Card title={label} description="Choose a point to open its plan.">
      <LineChart
        label={`${label} against ${across.label.toLowerCase()}`}
        x={{ label: across.title, format: (value) => format.number(value, 3), integer: !across.unit }}
        y={y}
        references={references}
        series={lines.map((line) => ({
          label: line.label ?? label,
          dots: true,
          points: line.points.map(({ values, plan }) => ({ x: values[0]! * across.scale, y: figure(plan) })),
        }))}
        onSelect={(line, point) => open(lines[line]?.points[point])}
      />
    </Card>
  );
  // No one line is the target where the study varies it.
  const [target, ...otherTargets] = new Set(solved.map(({ plan }) => plan.settings.targetFillRate));
  const targetLine = target && otherTargets.length === 0 ? [{ value: target, label: 'Target' }] : [];
  const costAxis = {
    label: `Expected cost (${format.currencySymbol})`,
    format: format.money,
    tickFormat: format.compact,
  };

  return (
    <>
      {cheapest && dearest && (
        <>
          <Stats>
            <Stat label="Cheapest" value={nameOf(cheapest)} hint={axes.map(({ label }) => label).join(', ')} />
            <Stat label="Its expected cost" value={format.money(cheapest.plan.cost.total)} />
            <Stat
              label="Its fill rate"
              tone={servesLess ? 'warn' : undefined}
              value={format.percent(cheapest.plan.fillRate)}
            />
            <Stat
              label="Against the dearest"
              value={format.moneyChange(cheapest.plan.cost.total - dearest.plan.cost.total)}
              hint={
                dearest !== cheapest && (
                  <Link className="link" href={href('/compare', { ids: `${dearest.plan.id},${cheapest.plan.id}` })}>
                    Is it luck? Compare them
                  </Link>
                )
              }
            />
          </Stats>
          {servesLess && (
            <Notice tone="warn" title="The cheapest plan also serves less">
              {unpricedLossesNote}
            </Notice>
          )}
          <div className="grid gap-5 lg:grid-cols-2">
            {curve('Expected cost', ({ cost }) => cost.total, costAxis)}
            {curve(
              'Fill rate',
              ({ fillRate }) => fillRate,
              fillRateAxis(
                [...solved.map(({ plan }) => plan.fillRate), ...targetLine.map(({ value }) => value)],
                format,
              ),
              targetLine,
            )}
          </div>
          <Card title="Where the cost goes">
            <StackedBars
              label="Cost parts of each plan"
              parts={costParts}
              x={costAxis}
              rows={solved.map((point) => ({ label: nameOf(point), values: point.plan.cost }))}
              onSelect={(index) => open(solved[index])}
            />
          </Card>
        </>
      )}
      <Card title="Solves" flush>
        <DataTable
          label="Solves"
          className="max-h-120"
          rows={study.points}
          rowId={({ solve }) => solve.id}
          columns={[
            ...axes.map(({ label, unit, scale }, index) => ({
              id: `value${index}`,
              header: label,
              unit,
              width: 190,
              grow: 1,
              value: ({ values }: Point) => Number((values[index]! * scale).toPrecision(12)),
            })),
            {
              id: 'plan',
              header: 'Plan',
              width: 140,
              grow: 2,
              value: ({ solve }) => solve.failure ?? statusLabel(solve.status),
              cell: ({ solve }) =>
                solve.plan ? (
                  <Link className="link" href={href('/plan', { id: solve.plan.id })}>
                    Open plan
                  </Link>
                ) : (
                  <>
                    <StatusBadge status={solve.status} />
                    <span className="truncate text-muted" title={solve.failure ?? undefined}>
                      {solve.failure}
                    </span>
                  </>
                ),
            },
            { id: 'routes', header: 'Routes', numeric: true, value: ({ solve }) => solve.plan?.routeCount },
            {
              id: 'distance',
              header: 'Distance',
              unit: format.distanceUnit,
              numeric: true,
              width: 120,
              value: ({ solve }) => solve.plan && Math.round(solve.plan.distance / format.kmPerUnit),
            },
            {
              id: 'fill',
              header: 'Fill rate',
              numeric: true,
              value: ({ solve }) => solve.plan?.fillRate,
              cell: ({ solve }) => format.percent(solve.plan?.fillRate),
            },
            {
              id: 'cost',
              header: 'Expected cost',
              numeric: true,
              width: 124,
              value: ({ solve }) => solve.plan?.cost.total,
              cell: ({ solve }) => format.money(solve.plan?.cost.total),
            },
          ]}
        />
      </Card>
    </>
  );
}
