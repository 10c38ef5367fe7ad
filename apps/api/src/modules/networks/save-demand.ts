import type { Database, Prisma } from '@tideover/db';
import type { Context } from '../../platform/context.ts';
import { invalid, limitExceeded, notFound } from '../../platform/refusal.ts';
import { toDateColumn } from '../../platform/stored.ts';
import { archiving, beginDataChange, lockNetwork, raiseRevision, recordNetworkChange } from './change-network.ts';
import { activeProducts, chooseOrAddProduct } from './choose.ts';

const MAX_UPSERT = 50_000;

export interface DemandLine {
  /** External ids. */
  site: string;
  product?: string | null;
  date: string;
  quantity: number;
}

/** Sets the demand of each site, product and date named. Lines that share all three are added up, less any return. */
export function upsertDemand(ctx: Context, input: { networkId: string; lines: DemandLine[] }): Promise<number> {
  return ctx.transaction(async (tx) => {
    const network = await lockNetwork(tx, input.networkId);
    const { lines } = input;
    if (lines.length > MAX_UPSERT) throw limitExceeded(`Send at most ${MAX_UPSERT} lines, or import a file.`, 'lines');
    const { siteIds, productIds } = await resolveIds(tx, network.id, lines);
    const pairs = new Map(siteIds.map((siteId, i) => [siteId + productIds[i], { siteId, productId: productIds[i]! }]));
    await tx.db.stockPoint.createMany({ data: [...pairs.values()], skipDuplicates: true });
    const written = await tx.db.$executeRaw`
      INSERT INTO "Demand" AS held ("stockPointId", date, quantity)
      SELECT p.id, line.date, coalesce(sum(line.quantity::numeric) FILTER (WHERE line.quantity >= 0), sum(line.quantity::numeric))
      FROM unnest(${siteIds}::text[], ${productIds}::text[], ${lines.map((line) => line.date)}::date[],
                  ${lines.map((line) => line.quantity)}::float8[]) AS line(site, product, date, quantity)
      JOIN "StockPoint" p ON p."siteId" = line.site AND p."productId" = line.product
      GROUP BY p.id, line.date
      ON CONFLICT ("stockPointId", date) DO UPDATE SET quantity = excluded.quantity, "archivedAt" = NULL, "coversUntil" = NULL
      WHERE held.quantity IS DISTINCT FROM excluded.quantity OR held."archivedAt" IS NOT NULL OR held."coversUntil" IS NOT NULL`;
    if (written > 0) {
      await retireClosedTotals(tx.db, [...new Set(productIds)]);
      await raiseRevision(tx, network);
      await recordNetworkChange(tx, network, 'demand.updated', `set ${written} rows of demand`);
    }
    return new Set(lines.map(({ date }, i) => `${siteIds[i]}${productIds[i]}${date}`)).size;
  });
}

export interface RetiredTotal {
  stockPointId: string;
  date: string;
  quantity: number;
  coversUntil: string;
}

/** A total that closing a period wrote gives way to that period's own rows when they come, or both would count. */
export function retireClosedTotals(db: Database, productIds: string[]): Promise<RetiredTotal[]> {
  return db.$queryRaw`
    UPDATE "Demand" total SET "archivedAt" = now() FROM "StockPoint" p
    WHERE p."productId" = ANY(${productIds}) AND p."closedUntil" IS NOT NULL AND total."stockPointId" = p.id
      AND total."coversUntil" IS NOT NULL AND total."archivedAt" IS NULL
      AND EXISTS (
        SELECT FROM "Demand" line WHERE line."stockPointId" = p.id AND line.date > total.date
          AND line.date <= total."coversUntil" AND line."archivedAt" IS NULL AND line.quantity IS NOT NULL)
    RETURNING total."stockPointId", total.date::text, total.quantity, total."coversUntil"::text`;
}

async function resolveIds(
  tx: Context,
  networkId: string,
  lines: DemandLine[],
): Promise<{ siteIds: string[]; productIds: string[] }> {
  const idsOf = (rows: { id: string; externalId: string }[]): Map<string, string> =>
    new Map(rows.map((row) => [row.externalId, row.id]));
  const unnamed = lines.some((line) => line.product == null) ? await chooseOrAddProduct(tx, networkId) : undefined;
  const customers = idsOf(await tx.db.site.findMany({ where: { networkId, kind: 'CUSTOMER' } }));
  const products = idsOf(await activeProducts(tx, networkId));
  const ids: { siteIds: string[]; productIds: string[] } = { siteIds: [], productIds: [] };
  lines.forEach((line, index) => {
    const siteId = customers.get(line.site);
    const productId = line.product == null ? unnamed?.id : products.get(line.product);
    if (!siteId) throw notFound(`The network has no customer “${line.site}”.`, `lines.${index}.site`);
    if (!productId) throw notFound(`The network has no product “${line.product}”.`, `lines.${index}.product`);
    if (Math.abs(line.quantity) > 1e12) throw invalid('Is too large.', `lines.${index}.quantity`);
    ids.siteIds.push(siteId);
    ids.productIds.push(productId);
  });
  return ids;
}

export interface DemandFilter {
  siteId?: string | null;
  productId?: string | null;
  from?: string | null;
  until?: string | null;
}

export function matchingDemand(
  networkId: string,
  { siteId, productId, from, until }: DemandFilter,
): Prisma.DemandWhereInput {
  return {
    stockPoint: { site: { networkId }, siteId: siteId ?? undefined, productId: productId ?? undefined },
    date: { gte: from ? toDateColumn(from) : undefined, lte: until ? toDateColumn(until) : undefined },
  };
}

export function archiveDemand(
  ctx: Context,
  input: DemandFilter & { networkId: string; from: string; until: string; restore?: boolean | null },
): Promise<number> {
  return ctx.transaction(async (tx) => {
    const network = await beginDataChange(tx, input.networkId);
    const { archivedAt, verb } = archiving(input.restore);
    const { count } = await tx.db.demand.updateMany({
      where: { ...matchingDemand(network.id, input), archivedAt: archivedAt ? null : { not: null } },
      data: { archivedAt },
    });
    const summary = `${verb} ${count} rows of demand from ${input.from} to ${input.until}`;
    await recordNetworkChange(tx, network, `demand.${verb}`, summary);
    return count;
  });
}
