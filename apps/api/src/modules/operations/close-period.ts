import type { Context } from '../../platform/context.ts';
import { conflict } from '../../platform/refusal.ts';
import { fromDateColumn, toDateColumn, toJson } from '../../platform/stored.ts';
import { requireVersion } from '../../platform/validate.ts';
import { beginDataChange } from '../networks/change-network.ts';
import { recordPlanChange } from '../plans/store-plan.ts';
import { total, type LedgerLine } from './ledger.ts';
import { ledgerOf } from './load-ledger.ts';
import { createNextScenario } from './next-scenario.ts';
import { findPeriod, lockPeriod, requireCurrent, touch } from './operating-period.ts';
import type { OperatingPeriod, PeriodKey } from './operating-period.ts';
import { requireSendersHadStock } from './transfers.ts';

export function closePeriod(ctx: Context, input: PeriodKey & { version?: number | null }): Promise<OperatingPeriod> {
  return ctx.transaction(async (tx) => {
    const period = await lockPeriod(tx, input);
    if (period.operation?.closedAt) return period;
    requireCurrent(period);
    requireVersion(period.operation?.version ?? 0, input.version, 'period');
    await requireNoEarlierBegun(tx, period);
    await beginDataChange(tx, period.plan.networkId);

    const ledger = await ledgerOf(tx, period);
    requireSendersHadStock(period, ledger.lines);
    await moveStock(tx, period, ledger.lines);
    await extendHistory(tx, period, ledger.lines);
    const next = await createNextScenario(tx, period);

    const { id } = await touch(tx, period);
    await tx.db.transfer.deleteMany({ where: { operationId: id, status: 'SUGGESTED' } });
    await tx.db.operation.update({
      where: { id },
      data: { closedAt: new Date(), ledger: toJson(ledger), nextScenarioId: next.id },
    });
    await recordPlanChange(tx, period.plan, 'period.closed', `closed the period of ${period.startsOn}`);
    return findPeriod(tx, period.plan, period.number);
  });
}

/** Closing would shut out an earlier plan's period for good, and with it what was recorded there. */
async function requireNoEarlierBegun(
  tx: Context,
  { warehouseId, productId, startsOn }: OperatingPeriod,
): Promise<void> {
  const earlier = await tx.db.operation.findMany({
    where: { warehouseId, productId, endsOn: { lt: toDateColumn(startsOn) } },
    select: { startsOn: true, endsOn: true, closedAt: true },
    orderBy: { startsOn: 'asc' },
  });
  for (const begun of earlier.slice(earlier.findLastIndex(({ closedAt }) => closedAt) + 1)) {
    const inCharge = await tx.db.plan.findFirst({
      where: {
        ...{ case: { warehouseId, productId }, startsOn: { lte: begun.startsOn }, endsOn: { gte: begun.endsOn } },
        OR: [{ status: 'APPROVED' }, { supersededFrom: { gt: begun.endsOn } }],
      },
    });
    if (inCharge) throw conflict(`Close the period of ${fromDateColumn(begun.startsOn)} in “${inCharge.name}” first.`);
  }
}

async function moveStock(tx: Context, { warehouseId, productId }: OperatingPeriod, lines: LedgerLine[]): Promise<void> {
  const levels = new Map(lines.map((line) => [line.siteId, line.closing]));
  const source = await tx.db.stockPoint.findUnique({ where: { siteId_productId: { siteId: warehouseId, productId } } });
  if (source?.stock != null) {
    const left = total([source.stock, source.inflow ?? 0, ...lines.map((line) => -line.delivered)]);
    if (left < 0)
      throw conflict(`The deliveries are ${-left} more than the warehouse had. Correct them, or its stock.`);
    levels.set(warehouseId, left);
  }
  await tx.db.$executeRaw`
    UPDATE "StockPoint" p SET stock = level.stock
    FROM unnest(${[...levels.keys()]}::text[], ${[...levels.values()]}::float8[]) AS level(site, stock)
    WHERE p."siteId" = level.site AND p."productId" = ${productId}`;
  await tx.db.site.updateMany({ where: { id: { in: [...levels.keys()] } }, data: { version: { increment: 1 } } });
}

/** Recorded demand takes the place of any rows imported for the period, which are archived. */
async function extendHistory(tx: Context, period: OperatingPeriod, lines: LedgerLine[]): Promise<void> {
  const { productId } = period;
  const [first, last] = [toDateColumn(period.startsOn), toDateColumn(period.endsOn)];
  const recorded = lines.filter((line) => line.recorded.demand !== undefined);
  const siteIds = recorded.map((line) => line.siteId);
  await tx.db.demand.updateMany({
    where: { stockPoint: { productId, siteId: { in: siteIds } }, date: { gte: first, lte: last }, archivedAt: null },
    data: { archivedAt: new Date() },
  });
  await tx.db.$executeRaw`
    INSERT INTO "Demand" ("stockPointId", date, quantity, "coversUntil")
    SELECT p.id, ${period.startsOn}::date, line.demand, ${period.endsOn}::date
    FROM unnest(${siteIds}::text[], ${recorded.map((line) => line.demand)}::float8[]) AS line(site, demand)
    JOIN "StockPoint" p ON p."siteId" = line.site AND p."productId" = ${productId}
    ON CONFLICT ("stockPointId", date)
    DO UPDATE SET quantity = excluded.quantity, "coversUntil" = excluded."coversUntil", "archivedAt" = NULL`;
  await tx.db.stockPoint.updateMany({
    // A customer that changed warehouse may have had later days closed there.
    where: {
      productId,
      siteId: { in: lines.map((line) => line.siteId) },
      OR: [{ closedUntil: null }, { closedUntil: { lt: last } }],
    },
    data: { closedUntil: last },
  });
}
