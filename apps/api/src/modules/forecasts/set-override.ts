import type { StockPoint } from '@tideover/db';
import { addPeriods, periodIndex } from '@tideover/forecast';
import { MAX_HORIZON } from '@tideover/planner';
import { z } from 'zod';
import type { Context } from '../../platform/context.ts';
import { invalid } from '../../platform/refusal.ts';
import { toDateColumn } from '../../platform/stored.ts';
import { amountSchema, validate } from '../../platform/validate.ts';
import { beginDataChange, recordNetworkChange } from '../networks/change-network.ts';
import { siteById, stockPoints } from '../networks/find.ts';
import { loadSpan } from '../networks/load-history.ts';

const entrySchema = z.object({
  mean: amountSchema.nullable(),
  knownOrder: amountSchema.nullable(),
  note: z.string().trim().max(500, 'Use at most 500 characters.').nullable(),
});

export type OverrideEntry = z.infer<typeof entrySchema>;

/** The entries of one period as one. There are several only after a network's periods were made longer. */
export function mergeEntries(rows: readonly OverrideEntry[]): OverrideEntry {
  const orders = rows.flatMap(({ knownOrder }) => knownOrder ?? []);
  return {
    mean: rows.findLast(({ mean }) => mean !== null)?.mean ?? null,
    knownOrder: orders.length > 0 ? orders.reduce((sum, order) => sum + order) : null,
    note: rows.findLast(({ note }) => note)?.note ?? null,
  };
}

/** A field left out stays as it is; null clears it. */
export function setOverride(
  ctx: Context,
  input: Partial<OverrideEntry> & { stockPointId: string; date: string },
): Promise<StockPoint> {
  return ctx.transaction(async (tx) => {
    const stockPoint = await stockPoints.require(tx, input.stockPointId, 'edit');
    const site = await siteById.existing(tx, stockPoint.siteId);
    if (site.kind !== 'CUSTOMER') throw invalid('A warehouse has no forecast.', 'stockPointId');
    const network = await beginDataChange(tx, site.networkId);
    const span = await loadSpan(tx.db, network, stockPoint.productId);
    if (!span) throw invalid('The product has no demand history, so it has no forecast yet.', 'stockPointId');

    const { period, nextStartsOn } = span;
    const step = periodIndex(nextStartsOn, period, input.date);
    if (step < 0 || step >= MAX_HORIZON) {
      throw invalid(
        `Choose a date in the ${MAX_HORIZON} ${period}s from ${nextStartsOn}, where the history ends.`,
        'date',
      );
    }
    const startsOn = addPeriods(nextStartsOn, period, step);
    const where = {
      stockPointId: stockPoint.id,
      startsOn: { gte: toDateColumn(startsOn), lt: toDateColumn(addPeriods(startsOn, period, 1)) },
    };
    const before = mergeEntries(await tx.db.forecastOverride.findMany({ where, orderBy: { startsOn: 'asc' } }));
    const entry = validate(entrySchema, { ...before, ...input });

    await tx.db.forecastOverride.deleteMany({ where });
    const changes = [
      entry.mean !== null && `a forecast of ${entry.mean}`,
      entry.knownOrder !== null && `known orders of ${entry.knownOrder}`,
    ].filter(Boolean);
    if (changes.length > 0 || entry.note) {
      await tx.db.forecastOverride.create({
        data: { ...entry, stockPointId: stockPoint.id, startsOn: toDateColumn(startsOn) },
      });
    }
    const what =
      changes.length > 0 ? `set ${changes.join(' and ')}` : entry.note ? 'left a note' : 'cleared the override';
    await recordNetworkChange(
      tx,
      network,
      'forecast.overridden',
      `${what} for “${site.name}” in the ${period} of ${startsOn}`,
    );
    return stockPoint;
  });
}
