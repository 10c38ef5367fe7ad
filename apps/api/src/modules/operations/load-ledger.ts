import type { Context } from '../../platform/context.ts';
import { fromJson, toDateColumn } from '../../platform/stored.ts';
import { drawUpLedger, total, type Ledger } from './ledger.ts';
import { actualsOf, type OperatingPeriod } from './operating-period.ts';

/** The current period opens with the stock that the network holds now. A closed one keeps its ledger. */
export async function ledgerOf(ctx: Context, period: OperatingPeriod): Promise<Ledger> {
  const { view, number, operation, productId } = period;
  if (operation?.ledger) return fromJson<Ledger>(operation.ledger);
  const date = { gte: toDateColumn(period.startsOn), lte: toDateColumn(period.endsOn) };
  const stockPoints = await ctx.db.stockPoint.findMany({
    where: { productId },
    include: { demand: { where: { date, archivedAt: null, quantity: { gt: 0 } } } },
  });
  const pointAt = new Map(stockPoints.map((point) => [point.siteId, point]));
  const openingAt = (siteId: string): number => pointAt.get(siteId)?.stock ?? 0;
  const planned = plannedDeliveries(period, openingAt);
  const { costs } = view.outline.settings;

  const bases = view.outline.sites.map((site, index) => {
    const point = pointAt.get(site.id);
    const expected = view.content.outlook.sites[index]!.periods[number - 1]!;
    // A customer that changed warehouse may have had these days closed there.
    const isServed = point?.closedUntil && point.closedUntil >= date.gte;
    return {
      siteId: site.id,
      opening: openingAt(site.id),
      plannedDelivery: planned.get(site.id) ?? 0,
      expectedDemand: expected.demand,
      expectedStock: expected.stock,
      storedDemand: isServed ? 0 : total(point?.demand.map((row) => row.quantity ?? 0) ?? []),
      holdingCost: site.holdingCost ?? costs.holding,
      shortageCost: site.shortageCost ?? costs.shortage ?? 0,
    };
  });
  const routing = total(view.content.periods[number - 1]!.routes.map(({ cost }) => cost));
  return drawUpLedger(bases, actualsOf(period), operation?.transfers ?? [], routing);
}

/** What the driver's sheet says, in whole packs: a quantity as far as it fits, or a level as far as the vehicle has room. */
function plannedDeliveries(
  { view, number }: OperatingPeriod,
  openingAt: (siteId: string) => number,
): Map<string, number> {
  const planned = new Map<string, number>();
  for (const { vehicleType, load, stops } of view.content.periods[number - 1]!.routes) {
    let spare = Math.max(0, view.outline.settings.vehicles[vehicleType]!.capacity - load);
    for (const { site, quantity, fillTo } of stops) {
      const { id, capacity = 0, packSize } = view.site(site)!;
      const room = total([fillTo ?? capacity, -openingAt(id)]);
      const most = Math.max(0, Math.min(room, fillTo === undefined ? quantity : total([quantity, spare])));
      const delivered = packSize ? total([Math.floor(most / packSize + 1e-9) * packSize]) : most;
      spare = total([spare, quantity, -delivered]);
      planned.set(id, delivered);
    }
  }
  return planned;
}
