import { type ReactNode, useMemo } from 'react';
import { type HeatCell, HeatMap } from '@/charts/heat-map.tsx';
import { useFormat } from '@/lib/format.ts';
import { useUrlChoice } from '@/lib/url-state.ts';
import { Segmented } from '@/ui/tabs.tsx';
import { findStop } from '../edit/draft.ts';
import { atRisk, shortfallChance, type SiteOutlook } from './content.ts';
import { useScene } from './scene.ts';
import { select } from './selection.ts';

const orders = [
  { value: 'risk', label: 'Riskiest first' },
  { value: 'name', label: 'By name' },
] as const;

const riskOf = ({ periods }: SiteOutlook): number => periods.at(-1)?.runOutChance ?? 0;

export default function StockMap(): ReactNode {
  const format = useFormat();
  const { content, draft, sites, period, site } = useScene();
  const [order, setOrder] = useUrlChoice('order', ['risk', 'name']);
  const rows = useMemo(
    () =>
      [...sites.values()]
        .sort((a, b) => (order === 'risk' ? riskOf(b.outlook) - riskOf(a.outlook) : 0) || a.name.localeCompare(b.name))
        .map((each) => ({ ...each, id: each.externalId, label: each.name })),
    [sites, order],
  );

  function cell(row: number, column: number): HeatCell {
    const { id, capacity, outlook } = rows[row]!;
    const { stock, stockLow, stockHigh } = outlook.periods[column]!;
    const chance = shortfallChance(outlook, column + 1);
    const stop = findStop(draft, column + 1, id)?.stop;
    const closes = `closes with about ${format.number(stock, 1)} of ${format.quantity(capacity)} (likely ${format.number(stockLow, 1)} to ${format.number(stockHigh, 1)})`;
    return {
      level: capacity ? stock / capacity : 0,
      text: format.number(stock, stock < 10 ? 1 : 0),
      marked: stop !== undefined,
      alert: chance >= atRisk,
      detail: `${stop ? `gets ${format.number(stop.quantity)}, ` : ''}${closes}; ${format.percent(chance, 0)} chance of running out.`,
    };
  }

  return (
    <div className="flex min-h-0 flex-1 flex-col gap-3 p-4">
      <div className="flex flex-wrap items-center justify-between gap-2">
        <h2 className="font-semibold">
          Expected closing stock <span className="ml-1 font-normal text-muted">in {format.quantityUnit}</span>
        </h2>
        <Segmented label="Order of sites" value={order} onChange={setOrder} options={orders} />
      </div>
      <HeatMap
        label="Expected closing stock"
        rowHeader="Site"
        rows={rows}
        columns={content.periods.map(({ startsOn }) => format.periodLabel(startsOn))}
        cell={cell}
        legend={{
          low: 'Nearly empty',
          high: 'Full',
          marked: 'Delivery',
          alert: `${format.percent(atRisk)} or more chance of running out`,
        }}
        selectedId={site}
        selectedColumn={period - 1}
        onSelect={(id, column) => select({ site: id, period: column + 1 })}
        className="max-lg:max-h-[28rem] lg:flex-1"
      />
    </div>
  );
}
