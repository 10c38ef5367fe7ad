import { guard } from '../../platform/access.ts';
import { batched, batchedList } from '../../platform/batched.ts';
import type { Context } from '../../platform/context.ts';

export const networkById = batched((db, ids) => db.network.findMany({ where: { id: { in: ids } } }));
export const siteById = batched((db, ids) => db.site.findMany({ where: { id: { in: ids } } }));
export const productById = batched((db, ids) => db.product.findMany({ where: { id: { in: ids } } }));
export const stockPointById = batched((db, ids) => db.stockPoint.findMany({ where: { id: { in: ids } } }));

export const productsOfNetwork = batchedList(
  (db, ids) => db.product.findMany({ where: { networkId: { in: ids } }, orderBy: { externalId: 'asc' } }),
  (product) => product.networkId,
);

export const warehousesOfNetwork = batchedList(
  (db, ids) =>
    db.site.findMany({
      where: { networkId: { in: ids }, kind: 'WAREHOUSE', archivedAt: null },
      orderBy: { externalId: 'asc' },
    }),
  (site) => site.networkId,
);

export const stockPointsOfSite = batchedList(
  (db, ids) =>
    db.stockPoint.findMany({ where: { siteId: { in: ids }, product: { archivedAt: null } }, orderBy: { id: 'asc' } }),
  (stockPoint) => stockPoint.siteId,
);

/** The team of anything that belongs to a network. */
export async function teamIdVia(row: { networkId: string }, ctx: Context): Promise<string> {
  return (await networkById.existing(ctx, row.networkId)).teamId;
}

export const networks = guard('network', networkById, (network) => network.teamId);
export const sites = guard('site', siteById, teamIdVia);
export const products = guard('product', productById, teamIdVia);
export const stockPoints = guard('stock point', stockPointById, async (stockPoint, ctx) =>
  teamIdVia(await siteById.existing(ctx, stockPoint.siteId), ctx),
);
