import type { Product, Site } from '@tideover/db';
import { directDistance, type Place } from '@tideover/solver';
import type { Context } from '../../platform/context.ts';
import { invalid, notFound } from '../../platform/refusal.ts';
import { withoutNulls } from '../../platform/validate.ts';
import { productsOfNetwork, warehousesOfNetwork } from './find.ts';

/** The id of the product that a network gets when its data names none. */
export const DEFAULT_PRODUCT = 'default';

export async function activeProducts(ctx: Context, networkId: string): Promise<Product[]> {
  return (await productsOfNetwork(ctx, networkId)).filter((product) => !product.archivedAt);
}

/** The product with this id, or the network's only one. */
export async function chooseProduct(ctx: Context, networkId: string, id?: string | null): Promise<Product> {
  return choose('product', await activeProducts(ctx, networkId), id);
}

/** As `chooseProduct`, but a network with no product yet gets one. Call it with the network locked. */
export async function chooseOrAddProduct(tx: Context, networkId: string, id?: string | null): Promise<Product> {
  if (id || (await productsOfNetwork(tx, networkId)).length > 0) return chooseProduct(tx, networkId, id);
  return tx.db.product.create({ data: { networkId, externalId: DEFAULT_PRODUCT, name: 'Product' } });
}

/** The warehouse with this id, or the network's only one. */
export async function chooseWarehouse(ctx: Context, networkId: string, id?: string | null): Promise<Site> {
  return choose('warehouse', await warehousesOfNetwork(ctx, networkId), id);
}

function choose<Row extends { id: string }>(noun: string, rows: Row[], id?: string | null): Row {
  const field = `${noun}Id`;
  const [chosen, other] = id != null ? rows.filter((row) => row.id === id) : rows;
  if (other) throw invalid(`The network has ${rows.length} ${noun}s. Name one.`, field);
  if (chosen) return chosen;
  if (id != null) throw notFound(`The network has no such ${noun}, or it is archived.`, field);
  throw invalid(`The network has no ${noun} yet. Import its sites first.`, field);
}

export function placeOf({ externalId, lat, lon, x, y }: Site): Place & { id: string } {
  return withoutNulls({ id: externalId, lat, lon, x, y });
}

/** A customer belongs to the nearest warehouse, as the crow flies, unless it is assigned to one. */
export function servingWarehouse(customer: Site, warehouses: Site[]): Site | undefined {
  const assigned = warehouses.find(({ id }) => id === customer.warehouseId);
  if (assigned || warehouses.length < 2) return assigned ?? warehouses[0];
  const away = (warehouse: Site): number => directDistance(placeOf(customer), placeOf(warehouse));
  if (warehouses.map(away).some(Number.isNaN)) return undefined;
  return warehouses.reduce((nearest, warehouse) => (away(warehouse) < away(nearest) ? warehouse : nearest));
}
