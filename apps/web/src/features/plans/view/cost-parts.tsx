import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { Legend } from '@/charts/legend.tsx';
import { costParts } from '@/lib/colors.ts';
import { useFormat } from '@/lib/format.ts';
import { Facts } from '@/ui/card.tsx';
import { RangeBar } from './range-bar.tsx';
import { useScene } from './scene.ts';

const parts = [...costParts, { id: 'total', label: 'Total', color: 'var(--ink)' }] as const;

export function CostParts(): ReactNode {
  const format = useFormat();
  const { content, sites } = useScene();
  const { cost, outlook } = content;
  const most = Math.max(outlook.costRange.total.high, cost.total) || 1;
  const share = (amount: number): number => (100 * amount) / most;
  const losing = [...sites.values()].filter((site) => site.outlook.lostSaleChance >= 0.1);
  return (
    <div
      role="region"
      aria-label="Cost"
      tabIndex={0}
      className="flex min-h-0 flex-1 flex-col gap-4 overflow-auto p-4 -outline-offset-2 md:p-5"
    >
      <div>
        <h2 className="font-semibold">What the plan is expected to cost</h2>
        <p className="mt-0.5 text-xs text-muted">
          Over {format.periods(content.periods.length)}, from running it against {format.number(outlook.paths)}{' '}
          simulated futures.
        </p>
      </div>
      <table className="w-full whitespace-nowrap">
        <thead className="text-xs text-muted">
          <tr className="*:pb-2 *:font-normal">
            <th className="text-left">Part</th>
            <th className="w-full px-5 max-sm:hidden">
              <span className="flex justify-between">
                <span>{format.money(0)}</span>
                <span>{format.money(most)}</span>
              </span>
            </th>
            <th className="text-right">Expected</th>
            <th className="pl-5 text-right">Likely range</th>
          </tr>
        </thead>
        <tbody>
          {parts.map(({ id, label, color }) => {
            const { low, high } = outlook.costRange[id];
            return (
              <tr key={id} className={clsx('border-t *:py-3', id === 'total' && 'font-semibold')}>
                <td>{label}</td>
                <td className="px-5 max-sm:hidden">
                  <RangeBar low={share(low)} mean={share(cost[id])} high={share(high)} color={color} />
                </td>
                <td className="text-right">{format.money(cost[id])}</td>
                <td className="pl-5 text-right font-normal text-muted">
                  {low === high ? format.money(low) : `${format.money(low)} to ${format.money(high)}`}
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
      <div className="max-sm:hidden">
        <Legend items={[{ label: 'Eight of ten futures fall in the band', color: 'var(--ink)', shape: 'band' }]} />
      </div>
      <h2 className="mt-3 font-semibold">Behind the figures</h2>
      <div className="max-w-md">
        <Facts
          items={[
            ['Expected transfers, chosen once demand is known', format.number(outlook.transferCount, 1)],
            ['Sites with a 10% or more chance of a lost sale', format.number(losing.length)],
            ['Stock left at sites when the plan ends', format.quantity(Math.round(outlook.closingStock))],
            ['Vehicle space used', format.percent(outlook.loadUse, 0)],
          ]}
        />
      </div>
    </div>
  );
}
