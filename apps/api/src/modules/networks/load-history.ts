import type { Database, Network } from '@tideover/db';
import { addPeriods, buildHistory, periodIndex, spanOf } from '@tideover/forecast';
import type { DemandCell, DemandRecord, Note, Period, Span } from '@tideover/forecast';
import { invalid } from '../../platform/refusal.ts';
import { fromDateColumn } from '../../platform/stored.ts';

/** Summing a million rows in one go would hold up every other request. */
const STOCK_POINTS_AT_ONCE = 50;

export interface StockPointHistory {
  /** Demand in each period of the span, oldest first. Null is unknown. */
  history: (number | null)[];
  notes: Note[];
}

export function periodOf(network: Network): Period {
  return network.period.toLowerCase() as Period;
}

export interface KnownSpan extends Span {
  /** Fewer than `length` when the plan starts some time after the history ends. The rest are unknown, not zero. */
  knownLength: number;
}

/**
 * The periods that a product's history covers, up to `from` if given. Null with no history and no `from`.
 * With `within`, periods that were closed at other stock points do not move the calendar on.
 */
export async function loadSpan(
  db: Database,
  network: Network,
  productId: string,
  { from, within }: { from?: string; within?: string[] } = {},
): Promise<KnownSpan | null> {
  const rows = await db.$queryRaw<{ date: string }[]>`
    SELECT date::text FROM (
      SELECT DISTINCT d.date FROM "Demand" d JOIN "StockPoint" p ON p.id = d."stockPointId"
      WHERE p."productId" = ${productId} AND d."archivedAt" IS NULL
        AND (d."coversUntil" IS NULL OR ${!within} OR p.id = ANY(${within ?? []}))) AS dates
    ORDER BY 1`;
  const dates = rows.map((row) => row.date);
  const closed = await closedUntil(db, productId, within);
  const afterClose = closed && closed >= (dates.at(-1) ?? '') ? addPeriods(closed, 'day', 1) : undefined;
  if (dates.length === 0 && !from && !afterClose) return null;
  const period = periodOf(network);
  try {
    const span = spanOf(dates, { period, from: from ?? afterClose });
    if (!from || dates.length === 0) return { ...span, knownLength: span.length };
    const lastKnownDay = addPeriods(afterClose ?? spanOf(dates, { period }).nextStartsOn, 'day', -1);
    return { ...span, knownLength: Math.min(span.length, periodIndex(span.startsOn, period, lastKnownDay) + 1) };
  } catch (error) {
    throw error instanceof RangeError ? invalid(error.message) : error;
  }
}

async function closedUntil(db: Database, productId: string, within?: string[]): Promise<string | null> {
  const { _max } = await db.stockPoint.aggregate({
    where: { productId, id: within && { in: within } },
    _max: { closedUntil: true },
  });
  return _max.closedUntil && fromDateColumn(_max.closedUntil);
}

/** Each stock point's demand over the span, in the order asked. */
export async function loadHistories(
  db: Database,
  span: KnownSpan,
  stockPointIds: string[],
): Promise<StockPointHistory[]> {
  const histories: StockPointHistory[] = [];
  for (let start = 0; start < stockPointIds.length; start += STOCK_POINTS_AT_ONCE) {
    const ids = stockPointIds.slice(start, start + STOCK_POINTS_AT_ONCE);
    const { records, unknown } = await loadRecords(db, ids);
    const include = ids.map((site) => ({ site }));
    const { series } = buildHistory(records, { period: span.period, from: span.nextStartsOn, include, unknown });
    for (const { history, notes } of series) {
      // The span may begin before these sites' first row. That is no demand, unless the site is new.
      const before = history.some((quantity) => quantity !== null) ? 0 : null;
      histories.push({
        history: Array<number | null>(span.length - history.length)
          .fill(before)
          .concat(history)
          .fill(null, span.knownLength),
        notes,
      });
    }
  }
  return histories;
}

async function loadRecords(db: Database, ids: string[]): Promise<{ records: DemandRecord[]; unknown: DemandCell[] }> {
  const rows = await db.$queryRaw<{ site: string; dates: string[]; quantities: (number | null)[] }[]>`
    SELECT "stockPointId" AS site, json_agg(date) AS dates, json_agg(quantity) AS quantities
    FROM "Demand" WHERE "stockPointId" = ANY(${ids}) AND "archivedAt" IS NULL GROUP BY 1`;
  const records: DemandRecord[] = [];
  const unknown: DemandCell[] = [];
  for (const { site, dates, quantities } of rows) {
    dates.forEach((date, index) => {
      const quantity = quantities[index];
      if (quantity == null) unknown.push({ site, date });
      else records.push({ site, date, quantity });
    });
  }
  return { records, unknown };
}
