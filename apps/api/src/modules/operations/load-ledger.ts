import { plannedDeliveries } from '@tideover/planner';
import type { Context } from '../../platform/context.ts';
import { fromJson, toDateColumn } from '../../platform/stored.ts';
import { drawUpLedger, total, type Ledger } from './ledger.ts';
import { actualsOf, type OperatingPeriod } from './operating-period.ts';

/** The current period opens with the stock that the network holds now. A closed one keeps its ledger. */
export async function ledgerOf(ctx: Context, period: OperatingPeriod): Promise<Ledger> {
  const { view, number, operation, productId, warehouseId } = period;
  if (operation?.ledger) return fromJson<Ledger>(operation.ledger);
  const date = { gte: toDateColumn(period.startsOn), lte: toDateColumn(period.endsOn) };
  const stockPoints = await ctx.db.stockPoint.findMany({
    where: { productId },
    include: { demand: { where: { date, archivedAt: null, quantity: { gt: 0 } } } },
  });
  const pointAt = new Map(stockPoints.map((point) => [point.siteId, point]));
  const openingAt = (siteId: string): number => pointAt.get(siteId)?.stock ?? 0;
  const { settings, sites } = view.outline;
  const { costs } = settings;
  const { routes } = view.content.periods[number - 1]!;
  const source = pointAt.get(warehouseId);
  const planned = plannedDeliveries(
    routes,
    sites.map(({ id, externalId, capacity = 0, packSize, minDrop }) => ({
      id: externalId,
      stock: openingAt(id),
      capacity,
      packSize,
      minDrop,
    })),
    settings,
    source?.stock == null ? Infinity : total([source.stock, source.inflow ?? 0]),
  );

  const bases = sites.map((site, index) => {
    const point = pointAt.get(site.id);
    const expected = view.content.outlook.sites[index]!.periods[number - 1]!;
    // A customer that changed warehouse may have had these days closed there.
    const isServed = point?.closedUntil && point.closedUntil >= date.gte;
    return {
      siteId: site.id,
      opening: openingAt(site.id),
      plannedDelivery: planned[index]!,
      expectedDemand: expected.demand,
      expectedStock: expected.stock,
      storedDemand: isServed ? 0 : total(point?.demand.map((row) => row.quantity ?? 0) ?? []),
      holdingCost: site.holdingCost ?? costs.holding,
      shortageCost: site.shortageCost ?? costs.shortage ?? 0,
    };
  });
  const routing = total(routes.map(({ cost }) => cost));
  return drawUpLedger(bases, actualsOf(period), operation?.transfers ?? [], routing);
}
