import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import type { IntervalFragment } from '@/generated/graphql.ts';
import { costParts } from '@/lib/colors.ts';
import { useFormat } from '@/lib/format.ts';
import { href } from '@/lib/url-state.ts';
import { Swatch } from '@/ui/badge.tsx';
import { Link } from '@/ui/link.tsx';
import { type Compared, isClear } from './compared.ts';

interface Figure {
  label: string;
  color?: string;
  value: (entry: Compared) => string;
  interval?: (entry: Compared) => IntervalFragment;
  write?: (difference: number) => string;
  moreIsBetter?: boolean;
}

export function FiguresTable({ entries }: { entries: readonly Compared[] }): ReactNode {
  const format = useFormat();
  const points = (share: number): string => `${share > 0 ? '+' : ''}${format.number(share * 100, 2)} pt`;
  const figures: Figure[] = [
    ...[{ id: 'total', label: 'Expected cost', color: undefined } as const, ...costParts].map(
      ({ id, label, color }): Figure => ({
        label,
        color,
        value: ({ cost }) => format.money(cost[id]),
        interval: ({ difference }) => difference[id],
        write: format.moneyChange,
      }),
    ),
    {
      label: 'Fill rate',
      value: ({ fillRate }) => format.percent(fillRate),
      interval: ({ difference }) => difference.fillRate,
      write: points,
      moreIsBetter: true,
    },
    { label: 'Distance', value: ({ distance }) => format.distance(distance) },
    { label: 'Routes driven', value: ({ version }) => format.number(version.routeCount) },
    { label: 'Deliveries', value: ({ version }) => format.number(version.stopCount) },
    { label: 'Vehicle space used', value: ({ loadUse }) => format.percent(loadUse, 0) },
    {
      label: 'Closing stock',
      value: ({ closingStock, version }) => `${format.number(closingStock, 0)} ${version.unit}`,
    },
  ];
  return (
    <div role="region" aria-label="Figures by plan" tabIndex={0} className="overflow-x-auto -outline-offset-2">
      <table className="w-full whitespace-nowrap">
        <thead>
          <tr className="bg-subtle *:px-3 sm:*:px-4 *:py-2 *:font-medium">
            <th className="text-left text-xs text-muted">Figure</th>
            {entries.map(({ plan, version, name }, index) => (
              <th
                key={index}
                className={clsx(
                  'max-w-64 border-l whitespace-normal wrap-break-word',
                  index === 0 ? 'text-right' : 'text-right sm:text-left',
                )}
              >
                <span className="mr-1.5 text-muted">{index + 1}</span>
                <Link
                  href={href('/plan', { id: plan.id, version: name === plan.name ? null : version.number })}
                  className="hover:underline"
                >
                  {name}
                </Link>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {figures.map((figure, row) => (
            <tr key={figure.label} className={clsx('border-t *:py-1.5 *:align-baseline', row === 0 && 'font-semibold')}>
              <th
                scope="row"
                className={clsx(
                  'px-3 text-left whitespace-normal sm:px-4 sm:whitespace-nowrap',
                  row > 0 && 'font-normal',
                )}
              >
                <span className="flex items-center gap-2">
                  {figure.color && <Swatch color={figure.color} />}
                  {figure.label}
                </span>
              </th>
              {entries.map((entry, index) => (
                <Cell key={index} figure={figure} entry={entry} first={index === 0} />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function Cell({
  figure: { value, interval, write, moreIsBetter },
  entry,
  first,
}: {
  figure: Figure;
  entry: Compared;
  first: boolean;
}): ReactNode {
  const gap = interval?.(entry);
  if (first) return <td className="border-l px-3 text-right sm:px-4">{value(entry)}</td>;
  return (
    <td className="border-l px-3 sm:px-4">
      <span className="flex items-baseline gap-x-4 max-sm:flex-col max-sm:items-end">
        <span className="text-right sm:min-w-20">{value(entry)}</span>{' '}
        {gap && write && (gap.low !== 0 || gap.high !== 0) && (
          <span className="text-xs font-normal text-muted">
            <span
              className={clsx(
                'font-medium',
                isClear(gap) && (gap.mean > 0 === Boolean(moreIsBetter) ? 'text-good' : 'text-bad'),
              )}
            >
              {write(gap.mean)}
            </span>{' '}
            {write(gap.low) !== write(gap.high) && (
              <span className="ml-1 max-sm:hidden">
                ({write(gap.low)} to {write(gap.high)})
              </span>
            )}
          </span>
        )}
      </span>
    </td>
  );
}
