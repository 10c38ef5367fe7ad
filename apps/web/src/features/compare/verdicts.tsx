import type { ReactNode } from 'react';
import { useFormat } from '@/lib/format.ts';
import { Badge } from '@/ui/badge.tsx';
import { RangeBar } from '../plans/view/range-bar.tsx';
import { type Compared, isClear } from './compared.ts';

/** For each plan after the first: is it cheaper, and is that luck? */
export function Verdicts({ entries }: { entries: readonly Compared[] }): ReactNode {
  const format = useFormat();
  const [base, ...others] = entries as [Compared, ...Compared[]];
  const reach = 1.1 * Math.max(...others.flatMap(({ difference: { total } }) => [-total.low, total.high])) || 1;
  const place = (amount: number): number => 50 + (50 * amount) / reach;
  return (
    <>
      <ul className="divide-y">
        {others.map(({ name, difference: { total } }, index) => {
          const same = total.low === 0 && total.high === 0;
          const tone = isClear(total) ? (total.mean < 0 ? 'good' : 'bad') : 'neutral';
          const share = base.cost.total > 0 ? ` (${format.percent(Math.abs(total.mean) / base.cost.total)})` : '';
          return (
            <li key={index} className="grid items-center gap-x-8 gap-y-3 py-3 first:pt-0 md:grid-cols-2">
              <div className="min-w-0">
                <p className="text-base break-words">
                  <span className="font-semibold">{name}</span> costs{' '}
                  <span className="font-semibold">
                    {same ? 'the same' : `${format.money(Math.abs(total.mean))} ${total.mean < 0 ? 'less' : 'more'}`}
                  </span>
                  {!same && share}
                </p>
                {!same && (
                  <p className="mt-1 flex flex-wrap items-center gap-2 text-xs text-muted">
                    <Badge tone={tone}>{isClear(total) ? 'Not luck' : 'Could be luck'}</Badge>
                    95% interval {format.moneyChange(total.low)} to {format.moneyChange(total.high)}
                  </p>
                )}
              </div>
              <div className="relative py-3">
                <RangeBar
                  low={place(total.low)}
                  mean={place(total.mean)}
                  high={place(total.high)}
                  color={`var(--${tone === 'neutral' ? 'muted' : tone})`}
                />
                <span className="absolute inset-y-0 left-1/2 border-l border-faint" />
              </div>
            </li>
          );
        })}
      </ul>
      <p aria-hidden className="-mt-2 grid grid-cols-3 text-xs text-muted md:ml-[calc(50%+1rem)]">
        <span>{format.money(reach)} less</span>
        <span className="text-center">Plan 1</span>
        <span className="text-right">{format.money(reach)} more</span>
      </p>
    </>
  );
}
