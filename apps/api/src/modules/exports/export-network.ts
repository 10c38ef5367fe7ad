import type { Database } from '@tideover/db';
import { sitesTable, type SiteRecord } from '@tideover/tables';
import { lockRow, type Context } from '../../platform/context.ts';
import { withoutNulls } from '../../platform/validate.ts';
import { networks } from '../networks/find.ts';
import { calendarOf } from '../networks/site-calendar.ts';
import { workbookOf, type Download } from './download.ts';
import type { StoredSeries, WorkbookOrder } from './workbook-task.ts';

const TIMEOUT_MS = 5 * 60_000;

/** All that is not archived in a network, as a workbook that imports again unchanged. */
export async function exportNetwork(ctx: Context, networkId: string): Promise<Download> {
  const { id, name } = await networks.require(ctx, networkId, 'read');
  const order = await ctx.transaction(async (tx): Promise<WorkbookOrder> => {
    // The lock makes the sheets agree with each other.
    await lockRow(tx, 'Network', id);
    const tables = [sitesTable(await loadSites(tx.db, id))];
    return { tables, demand: await loadDemand(tx.db, id), distances: await loadDistances(tx.db, id) };
  }, TIMEOUT_MS);
  return { name, format: 'xlsx', body: await workbookOf(order) };
}

async function loadSites(db: Database, networkId: string): Promise<SiteRecord[]> {
  const sites = await db.site.findMany({
    where: { networkId, archivedAt: null },
    include: {
      warehouse: true,
      stockPoints: {
        where: { product: { archivedAt: null } },
        include: { product: true },
        orderBy: { product: { externalId: 'asc' } },
      },
    },
    orderBy: [{ kind: 'asc' }, { externalId: 'asc' }],
  });
  return sites.flatMap((row) => {
    const { externalId: id, name, kind, lat, lon, x, y, serviceMinutes, warehouse, stockPoints } = row;
    const servedBy = warehouse?.archivedAt ? undefined : warehouse?.externalId;
    const site = { id, name, type: kind.toLowerCase(), lat, lon, x, y, serviceMinutes, servedBy, ...calendarOf(row) };
    const rows = stockPoints.map(({ product, ...point }) => ({
      ...point,
      ...site,
      product: product.externalId,
      productName: product.name,
      unit: product.unit,
    }));
    return withoutNulls<unknown>(rows.length > 0 ? rows : [site]) as SiteRecord[];
  });
}

function loadDemand(db: Database, networkId: string): Promise<StoredSeries[]> {
  return db.$queryRaw`
    SELECT s."externalId" AS site, i."externalId" AS product, d.cells, d.count
    FROM "StockPoint" p JOIN "Site" s ON s.id = p."siteId" JOIN "Product" i ON i.id = p."productId",
      LATERAL (SELECT json_agg(json_build_array(date, quantity) ORDER BY date)::text AS cells, count(*)::int AS count
               FROM "Demand" WHERE "stockPointId" = p.id AND "archivedAt" IS NULL) AS d
    WHERE s."networkId" = ${networkId} AND s."archivedAt" IS NULL AND i."archivedAt" IS NULL AND d.count > 0
    ORDER BY 1, 2`;
}

function loadDistances(db: Database, networkId: string): Promise<WorkbookOrder['distances']> {
  return db.$queryRaw`
    SELECT s."externalId" AS "from", json_agg(json_build_array(t."externalId", way.distance) ORDER BY t."externalId")::text AS ways
    FROM "DistanceRow" r JOIN "Site" s ON s.id = r."siteId",
      unnest(r."toSiteIds", r.distances) AS way(id, distance) JOIN "Site" t ON t.id = way.id
    WHERE s."networkId" = ${networkId} AND s."archivedAt" IS NULL AND t."archivedAt" IS NULL
    GROUP BY 1 ORDER BY 1`;
}
