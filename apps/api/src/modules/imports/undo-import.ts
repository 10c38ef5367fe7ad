import { Prisma, type Database, type Import } from '@tideover/db';
import type { Context } from '../../platform/context.ts';
import { conflict, type Refusal } from '../../platform/refusal.ts';
import { fromJson } from '../../platform/stored.ts';
import { beginDataChange, recordNetworkChange } from '../networks/change-network.ts';
import { calendarFault, calendarOf } from '../networks/site-calendar.ts';
import { Catalogue } from './catalogue.ts';
import { imports, type ImportRow } from './find.ts';
import { IMPORT_TIMEOUT_MS } from './import-file.ts';
import { isSame, writeChanges, type Changes, type TrackedTable, type Values } from './tracked-rows.ts';
import { preferIndexes } from './merge-demand.ts';

const TABLES: TrackedTable[] = ['Product', 'Site', 'StockPoint'];

/** Puts back what an import replaced and removes what it added. It refuses rather than lose any later change. */
export function undoImport(ctx: Context, importId: string): Promise<ImportRow> {
  return ctx.transaction(async (tx) => {
    const { id, networkId } = await imports.require(tx, importId, 'edit');
    const network = await beginDataChange(tx, networkId);
    const imported = await tx.db.import.findUniqueOrThrow({ where: { id } });
    if (imported.undoneAt) throw conflict('This import has already been undone.');

    await undoDemand(tx.db, id);
    await undoDistances(tx.db, imported);
    await undoCatalogue(tx.db, imported);
    await recordNetworkChange(tx, network, 'import.undone', `undid the import of “${imported.fileName}”`);
    const data = { undoneAt: new Date(), changes: {}, demand: { deleteMany: {} }, distances: { deleteMany: {} } };
    return tx.db.import.update({ where: { id }, data, omit: { changes: true } });
  }, IMPORT_TIMEOUT_MS);
}

function builtUpon(what: string): Refusal {
  return conflict(
    `${what} since this import, and undoing it would lose that. Undo the later imports first, or import a corrected file.`,
  );
}

async function undoDemand(db: Database, importId: string): Promise<void> {
  await preferIndexes(db);
  const cells = Prisma.sql`(
    SELECT "stockPointId" AS point, (cell->>0)::date AS date, (cell->>1)::float8 AS written, cell->2 IS NOT NULL AS held,
           (cell->>2)::float8 AS before, (cell->>3)::timestamp AS archived, (cell->>4)::date AS covers
    FROM "ImportedDemand", jsonb_array_elements(cells::jsonb) AS cell WHERE "importId" = ${importId})`;
  // A row is as the import left it if it is a plain one that is still in use, or a closed period's total that it retired.
  const untouched = Prisma.sql`d."stockPointId" = c.point AND d.date = c.date AND d.quantity IS NOT DISTINCT FROM c.written
    AND CASE WHEN d."coversUntil" IS NULL THEN d."archivedAt" IS NULL OR NOT c.held
             ELSE d."archivedAt" IS NOT NULL AND d."coversUntil" = c.covers END`;
  const [left] = await db.$queryRaw<{ site: string; date: string }[]>`
    WITH c AS MATERIALIZED ${cells},
      removed AS (DELETE FROM "Demand" d USING c WHERE NOT c.held AND ${untouched} RETURNING c.point, c.date),
      restored AS (UPDATE "Demand" d SET quantity = c.before, "archivedAt" = c.archived, "coversUntil" = c.covers FROM c
                   WHERE c.held AND ${untouched} RETURNING c.point, c.date),
      missed AS (SELECT point, date FROM c EXCEPT SELECT * FROM removed EXCEPT SELECT * FROM restored LIMIT 1)
    SELECT s.name AS site, missed.date::text
    FROM missed JOIN "StockPoint" p ON p.id = missed.point JOIN "Site" s ON s.id = p."siteId"`;
  if (left) throw builtUpon(`The demand of “${left.site}” on ${left.date} has changed`);
}

async function undoDistances(db: Database, { id, networkId, createdAt }: Import): Promise<void> {
  const rows = await db.importedDistances.findMany({ where: { importId: id }, select: { siteId: true } });
  if (rows.length === 0) return;
  const later = await db.import.findFirst({
    where: { networkId, id: { not: id }, createdAt: { gte: createdAt }, distances: { some: {} } },
    select: { fileName: true },
  });
  if (later) throw builtUpon(`“${later.fileName}” has changed the distances`);
  await db.distanceRow.deleteMany({ where: { siteId: { in: rows.map(({ siteId }) => siteId) } } });
  await db.$executeRaw`
    INSERT INTO "DistanceRow" ("siteId", "toSiteIds", distances)
    SELECT "siteId", "toSiteIds", distances FROM "ImportedDistances" WHERE "importId" = ${id} AND cardinality(distances) > 0`;
}

async function undoCatalogue(db: Database, { networkId, changes: stored, createdAt }: Import): Promise<void> {
  const changes = fromJson<Changes>(stored);
  const catalogue = await Catalogue.load(db, networkId);
  requireUntouched(catalogue, changes);
  requireCalendarsFit(catalogue, changes);
  const addedTo = (table: TrackedTable): string[] => changes[table].filter(({ before }) => !before).map(({ id }) => id);
  const [products, sites, points] = TABLES.map(addedTo) as [string[], string[], string[]];
  await requireUnused(db, { products, sites, points });

  for (const table of TABLES) {
    await writeChanges(
      db,
      table,
      changes[table].flatMap(({ id, before, after }) => (before ? { id, before: after, after: before } : [])),
    );
  }
  // Scenarios and their plans may refer to what was added, so then it is archived rather than deleted.
  if (
    (await db.scenario.count({
      where: {
        networkId,
        OR: [{ updatedAt: { gte: createdAt } }, { solves: { some: { job: { createdAt: { gte: createdAt } } } } }],
      },
    })) > 0
  ) {
    await db.$executeRaw`UPDATE "Site" SET "archivedAt" = now(), version = version + 1 WHERE id = ANY(${sites})`;
    await db.$executeRaw`UPDATE "Product" SET "archivedAt" = now(), version = version + 1 WHERE id = ANY(${products})`;
    await db.$executeRaw`DELETE FROM "StockPoint" WHERE id = ANY(${points}) AND "siteId" <> ALL(${sites}) AND "productId" <> ALL(${products})`;
  } else {
    await db.$executeRaw`DELETE FROM "StockPoint" WHERE id = ANY(${points})`;
    await db.$executeRaw`DELETE FROM "Site" WHERE id = ANY(${sites})`;
    await db.$executeRaw`DELETE FROM "Product" WHERE id = ANY(${products})`;
  }
}

function requireUntouched({ products, sites, stockPoints }: Catalogue, changes: Changes): void {
  const now = new Map<unknown, Values>(
    [...products.rows, ...sites.rows, ...stockPoints.rows].map((row) => [row.id, row]),
  );
  for (const { id, before, after } of TABLES.flatMap((table) => changes[table])) {
    const row = now.get(id);
    if (row && Object.entries(after).every(([key, value]) => isSame(row[key], value))) continue;
    if (!row && !before) continue;
    const name = row?.name ?? now.get(row?.siteId)?.name;
    throw builtUpon(typeof name === 'string' ? `“${name}” has changed` : 'A site has been removed');
  }
}

/** An approval may have given a site a cycle that is too short for the list of periods that would come back. */
function requireCalendarsFit({ sites }: Catalogue, changes: Changes): void {
  const earlier = new Map(changes.Site.map(({ id, before }) => [id, before]));
  for (const site of sites.rows) {
    const { openPeriods = null, openCycle = null } = calendarOf({ ...site, ...earlier.get(site.id), openFrom: null });
    if (calendarFault({ openPeriods, openCycle })) throw builtUpon(`The calendar of “${site.name}” has changed`);
  }
}

async function requireUnused(
  db: Database,
  { products, sites, points }: Record<'products' | 'sites' | 'points', string[]>,
): Promise<void> {
  const [used] = await db.$queryRaw<{ name: string }[]>`
    SELECT s.name FROM "StockPoint" p JOIN "Site" s ON s.id = p."siteId"
    WHERE p.id = ANY(${points}) AND (EXISTS (SELECT FROM "Demand" WHERE "stockPointId" = p.id)
                                  OR EXISTS (SELECT FROM "ForecastOverride" WHERE "stockPointId" = p.id))
       OR p.id <> ALL(${points}) AND (p."siteId" = ANY(${sites}) OR p."productId" = ANY(${products}))
    UNION ALL SELECT s.name FROM "DistanceRow" r JOIN "Site" s ON s.id = r."siteId" WHERE s.id = ANY(${sites})
    LIMIT 1`;
  if (used) throw builtUpon(`“${used.name}” has been given more data`);
}
