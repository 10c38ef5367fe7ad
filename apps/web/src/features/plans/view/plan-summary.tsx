import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { costParts } from '@/lib/colors.ts';
import { useFormat } from '@/lib/format.ts';
import { Swatch } from '@/ui/badge.tsx';
import type { Content } from './content.ts';
import { useScene } from './scene.ts';

interface FigureProps {
  label: string;
  value: string;
  hint: string;
  /** Positive is worse. */
  change?: { by: number; text: string };
}

function Figure({ label, value, hint, change }: FigureProps): ReactNode {
  return (
    <div className="min-w-0">
      <dt className="text-xs text-muted">{label}</dt>
      <dd className="flex items-baseline gap-1.5 whitespace-nowrap">
        <span className="text-lg font-semibold tracking-tight">{value}</span>
        {change && /[1-9]/.test(change.text) && (
          <span className={clsx('text-xs font-medium', change.by > 0 ? 'text-bad' : 'text-good')}>{change.text}</span>
        )}
      </dd>
      <dd className="text-xs text-muted">{hint}</dd>
    </div>
  );
}

function likely({ low, high }: { low: number; high: number }, write: (figure: number) => string): string {
  return `Likely ${[...new Set([write(low), write(high)])].join(' to ')}`;
}

export function PlanSummary({ baseline }: { baseline?: Content }): ReactNode {
  const format = useFormat();
  const { content } = useScene();
  const { cost, fillRate, distance, outlook } = content;
  const { total } = outlook.costRange;
  const signed = (by: number, text: string): string => `${by > 0 ? '+' : '-'}${text}`;
  const before = baseline ?? content;
  const [dearer, fuller, further] = [
    cost.total - before.cost.total,
    fillRate - before.fillRate,
    distance - before.distance,
  ];
  return (
    <section
      aria-label="Summary"
      className="flex shrink-0 flex-wrap items-center gap-x-10 gap-y-3 border-b px-4 py-3 md:px-5"
    >
      <dl className="grid grid-cols-2 gap-x-10 gap-y-3 max-sm:w-full max-sm:gap-x-4 sm:flex sm:flex-wrap">
        <Figure
          label="Expected cost"
          value={format.money(cost.total)}
          hint={likely(total, format.money)}
          change={{ by: dearer, text: format.moneyChange(dearer) }}
        />
        <Figure
          label="Fill rate"
          value={format.percent(fillRate)}
          hint={likely(outlook.fillRateRange, format.percent)}
          change={{ by: -fuller, text: signed(fuller, `${format.number(Math.abs(fuller) * 100, 1)} pt`) }}
        />
        <Figure
          label="Deliveries"
          value={format.number(content.stopCount)}
          hint={
            outlook.transferCount >= 0.5
              ? `and about ${format.count(Math.round(outlook.transferCount), 'transfer')}`
              : `to ${format.count(content.sites.length, 'site')}`
          }
        />
        <Figure
          label="Distance"
          value={format.distance(distance)}
          hint={`${format.count(content.routeCount, 'route')}, ${format.percent(outlook.loadUse, 0)} full`}
          change={{ by: further, text: signed(further, format.distance(Math.abs(further))) }}
        />
      </dl>
      <div className="ml-auto max-w-md min-w-64 flex-1 max-xl:hidden">
        <div aria-hidden className="flex h-1.5 gap-0.5 overflow-hidden rounded-full">
          {costParts.map(
            ({ id, color }) =>
              cost[id] > 0 && <span key={id} style={{ background: color, flexGrow: (100 * cost[id]) / cost.total }} />,
          )}
        </div>
        <dl className="mt-2 grid grid-cols-2 gap-x-6 gap-y-1 text-xs">
          {costParts.map(({ id, label, color }) => (
            <div key={id} className="flex justify-between gap-2">
              <dt className="flex items-center gap-1.5 text-muted">
                <Swatch color={color} />
                {label}
              </dt>
              <dd>{format.money(cost[id])}</dd>
            </div>
          ))}
        </dl>
      </div>
    </section>
  );
}
