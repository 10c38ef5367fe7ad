import { Prisma, type Database } from '@tideover/db';
import { conflict } from '../../platform/refusal.ts';
import { retireClosedTotals } from '../networks/save-demand.ts';
import type { Catalogue } from './catalogue.ts';
import { unnamedProduct } from './name-products.ts';
import type { PackedSeries } from './pack.ts';
import { addExample, type TableReport } from './report.ts';

const ROWS_AT_ONCE = 25_000;

export type PlacedSeries = PackedSeries & { stockPointId: string; productId: string };

interface Outcome {
  added: number;
  changed: number;
  examples: { point: string; date: string; before: number | null; quantity: number }[] | null;
}

/** Finds or adds the stock point of each series. */
export function placeDemand(catalogue: Catalogue, series: PackedSeries[], report: TableReport): PlacedSeries[] {
  const unnamed = unnamedProduct(catalogue, series, report);
  if (report.errors.length > 0) return [];
  return series.map((each) => {
    const site = catalogue.sites.get(each.site);
    if (!site) throw conflict(`The site “${each.site}” was changed during the import. Try again.`);
    const product = each.product === null ? unnamed! : catalogue.product(each.product);
    return { ...each, productId: product.id, stockPointId: catalogue.stockPoint(site, product).id };
  });
}

/**
 * Sets the demand of each site, product and date in the table, and leaves other dates alone. An unknown quantity never
 * replaces a known one. Without an `importId` it only counts.
 */
export async function mergeDemand(
  db: Database,
  series: PlacedSeries[],
  report: TableReport,
  importId: string | undefined,
  onProgress: (done: number) => void,
): Promise<void> {
  await preferIndexes(db);
  const rowCount = series.reduce((sum, { count }) => sum + count, 0);
  let done = 0;
  for (const batch of inBatches(series)) {
    const { added, changed, examples } = await mergeBatch(db, batch, importId);
    report.added += added;
    report.changed += changed;
    for (const { point, date, before, quantity } of examples ?? []) {
      const { site } = batch.find(({ stockPointId }) => stockPointId === point)!;
      addExample(report, `${site} on ${date}: ${before ?? 'unknown'} → ${quantity}`);
    }
    done += batch.reduce((sum, { count }) => sum + count, 0);
    onProgress(done / rowCount);
  }
  report.unchanged = rowCount - report.added - report.changed;
}

/** Archives the totals of closed periods whose own rows have now come, and remembers them for an undo. */
export async function retireTotals(db: Database, series: PlacedSeries[], importId: string): Promise<void> {
  const retired = await retireClosedTotals(db, [...new Set(series.map(({ productId }) => productId))]);
  await db.importedDemand.createMany({
    data: retired.map(({ stockPointId, date, quantity, coversUntil }) => ({
      importId,
      stockPointId,
      cells: [[date, quantity, quantity, null, coversUntil]],
    })),
  });
}

/** The table may grow a thousandfold within the transaction, so its statistics would lead to a scan for every row. */
export async function preferIndexes(db: Database): Promise<void> {
  await db.$executeRaw`SELECT set_config('enable_seqscan', 'off', true), set_config('jit', 'off', true)`;
}

function* inBatches(series: PlacedSeries[]): Generator<PlacedSeries[]> {
  let [start, rows] = [0, 0];
  for (const [index, { count }] of series.entries()) {
    rows += count;
    if (rows < ROWS_AT_ONCE && index < series.length - 1) continue;
    yield series.slice(start, index + 1);
    [start, rows] = [index + 1, 0];
  }
}

async function mergeBatch(db: Database, batch: PlacedSeries[], importId: string | undefined): Promise<Outcome> {
  const writes = Prisma.sql`,
    inserted AS (
      INSERT INTO "Demand" ("stockPointId", date, quantity) SELECT point, date, quantity FROM differing WHERE NOT held),
    updated AS (
      INSERT INTO "Demand" ("stockPointId", date, quantity) SELECT point, date, quantity FROM differing WHERE held
      ON CONFLICT ("stockPointId", date) DO UPDATE SET quantity = excluded.quantity, "archivedAt" = NULL, "coversUntil" = NULL),
    remembered AS (
      INSERT INTO "ImportedDemand" ("importId", "stockPointId", cells)
      SELECT ${importId}, point, json_agg(
        CASE WHEN held THEN json_build_array(date, quantity, before, archived, covers) ELSE json_build_array(date, quantity) END)
      FROM differing GROUP BY point)`;
  const [outcome] = await db.$queryRaw<Outcome[]>`
    WITH differing AS MATERIALIZED (
      SELECT series.point, line.date, line.quantity,
             stored.date IS NOT NULL AS held, stored.quantity AS before, stored."archivedAt" AS archived,
             stored."coversUntil" AS covers
      FROM unnest(${batch.map((each) => each.stockPointId)}::text[], ${batch.map((each) => each.dates)}::text[],
                  ${batch.map((each) => each.quantities)}::text[]) AS series(point, dates, quantities)
      CROSS JOIN unnest(series.dates::date[], series.quantities::float8[]) AS line(date, quantity)
      LEFT JOIN LATERAL (
        SELECT * FROM "Demand" WHERE "stockPointId" = series.point AND date = line.date LIMIT 1) AS stored ON true
      WHERE stored.date IS NULL
         OR (line.quantity IS NOT NULL AND (stored."archivedAt" IS NOT NULL OR line.quantity::numeric IS DISTINCT FROM stored.quantity::numeric))
         -- Beside other days of its period, a line is that day's own, even if it equals the period's total.
         OR (line.quantity IS NOT NULL AND stored."coversUntil" IS NOT NULL AND EXISTS (
               SELECT FROM unnest(series.dates::date[]) AS day WHERE day > line.date AND day <= stored."coversUntil"))
    ) ${importId === undefined ? Prisma.empty : writes}
    SELECT count(*) FILTER (WHERE NOT held OR archived IS NOT NULL)::int AS added,
           count(*) FILTER (WHERE held AND archived IS NULL)::int AS changed,
           (SELECT json_agg(few) FROM (
              SELECT point, date, before, quantity FROM differing WHERE held AND archived IS NULL LIMIT 20) AS few) AS examples
    FROM differing`;
  return outcome!;
}
