import type { Database, Network } from '@tideover/db';
import { addPeriods, buildHistory, spanOf } from '@tideover/forecast';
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

/** The periods that a product's history covers, up to `from` if given. Null with no history and no `from`. */
export async function loadSpan(db: Database, network: Network, productId: string, from?: string): Promise<Span | null> {
  const rows = await db.$queryRaw<{ date: string }[]>`
    SELECT date::text FROM (
      SELECT DISTINCT d.date FROM "Demand" d JOIN "StockPoint" p ON p.id = d."stockPointId"
      WHERE p."productId" = ${productId} AND d."archivedAt" IS NULL) AS dates
    ORDER BY 1`;
  const dates = rows.map((row) => row.date);
  const product = await db.product.findUniqueOrThrow({ where: { id: productId } });
  const knownUntil = product.knownUntil && fromDateColumn(product.knownUntil);
  if (!from && knownUntil && knownUntil >= (dates.at(-1) ?? '')) from = addPeriods(knownUntil, 'day', 1);
  if (dates.length === 0 && !from) return null;
  try {
    return spanOf(dates, { period: periodOf(network), from });
  } catch (error) {
    throw error instanceof RangeError ? invalid(error.message) : error;
  }
}

/** Each stock point's demand over the span, in the order asked. */
export async function loadHistories(db: Database, span: Span, stockPointIds: string[]): Promise<StockPointHistory[]> {
  const histories: StockPointHistory[] = [];
  for (let start = 0; start < stockPointIds.length; start += STOCK_POINTS_AT_ONCE) {
    const ids = stockPointIds.slice(start, start + STOCK_POINTS_AT_ONCE);
    const { records, unknown } = await loadRecords(db, ids);
    const include = ids.map((site) => ({ site }));
    const { series } = buildHistory(records, { period: span.period, from: span.nextStartsOn, include, unknown });
    for (const { history, notes } of series) {
      // The span may begin before these sites' first row. That is no demand, unless the site is new.
      const before = history.some((quantity) => quantity !== null) ? 0 : null;
      histories.push({ history: Array<number | null>(span.length - history.length).fill(before).concat(history), notes });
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
