'use client';
import type { ReactNode } from 'react';
import { graphql } from '@/generated/gql.ts';
import type { SiteRiskFragment, SiteStockFragment } from '@/generated/graphql.ts';
import { useFormat } from '@/lib/format.ts';
import { Stat, Stats } from '@/ui/card.tsx';
import { Meter } from '@/ui/meter.tsx';

graphql(`
  fragment SiteStock on StockPoint {
    id
    stock
    capacity
    minStock
  }
`);

graphql(`
  fragment SiteRisk on Forecast {
    meanDemand
    periodsOfCover
    soon: runOutChance(periods: 1)
    later: runOutChance(periods: 4)
  }
`);

export function SiteStats({
  stockPoint,
  forecast,
}: {
  stockPoint: SiteStockFragment;
  forecast: SiteRiskFragment;
}): ReactNode {
  const format = useFormat();
  const { capacity, minStock } = stockPoint;
  const stock = stockPoint.stock ?? 0;
  const { meanDemand, periodsOfCover, soon, later } = forecast;
  return (
    <Stats>
      <Stat
        label="In stock"
        value={capacity == null ? format.quantity(stock) : `${format.number(stock)} of ${format.quantity(capacity)}`}
        tone={stock < (minStock ?? 0) ? 'warn' : undefined}
        hint={
          <>
            {capacity != null && (
              <Meter label="Stock against capacity" value={stock} max={capacity} className="my-1.5 w-full max-w-48" />
            )}
            {stockPoint.stock == null && <p>No count yet, so it is planned as empty</p>}
            {minStock ? `Minimum ${format.quantity(minStock)}` : null}
          </>
        }
      />
      <Stat
        label="Expected demand"
        value={format.quantity(Number(meanDemand.toPrecision(3)))}
        hint={`a ${format.periodUnit}`}
      />
      <Stat
        label="Stock lasts"
        value={format.periods(periodsOfCover)}
        hint={periodsOfCover == null ? 'No demand is expected' : 'at the expected demand'}
      />
      <Stat
        label="Chance of running out"
        value={`${format.percent(soon, 0)} in a ${format.periodUnit}`}
        tone={soon >= 0.5 ? 'bad' : soon >= 0.1 ? 'warn' : undefined}
        hint={`${format.percent(later, 0)} in ${format.periods(4)}, with no delivery`}
      />
    </Stats>
  );
}
