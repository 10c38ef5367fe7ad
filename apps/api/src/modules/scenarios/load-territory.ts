import type { ForecastOverride, Network, Product, Site, StockPoint } from '@tideover/db';
import type { Span } from '@tideover/forecast';
import type { Context } from '../../platform/context.ts';
import { invalid } from '../../platform/refusal.ts';
import { chooseProduct, chooseWarehouse, servingWarehouse } from '../networks/choose.ts';
import { warehousesOfNetwork } from '../networks/find.ts';
import { label, loadDistances } from '../networks/load-distances.ts';
import { loadHistories, loadSpan } from '../networks/load-history.ts';

export interface TerritoryCustomer {
  site: Site;
  stockPoint: StockPoint & { forecastOverrides: ForecastOverride[] };
  history: (number | null)[];
}

/** The part of a network that one scenario plans: one product, one warehouse and its customers. */
export interface Territory {
  network: Network;
  product: Product;
  warehouse: { site: Site; stockPoint?: StockPoint };
  customers: TerritoryCustomer[];
  span: Span;
  /** Warehouse first. */
  distances?: number[][];
}

export interface TerritoryChoice {
  warehouseId?: string | null;
  productId?: string | null;
  startsOn?: string;
}

export async function loadTerritory(ctx: Context, network: Network, choice: TerritoryChoice): Promise<Territory> {
  const warehouse = await chooseWarehouse(ctx, network.id, choice.warehouseId);
  const product = await chooseProduct(ctx, network.id, choice.productId);
  const warehouses = await warehousesOfNetwork(ctx, network.id);
  const stockPoints = await ctx.db.stockPoint.findMany({
    where: { productId: product.id, site: { archivedAt: null } },
    include: { site: true, forecastOverrides: true },
    orderBy: { site: { externalId: 'asc' } },
  });
  const stray = stockPoints.find(({ site }) => site.kind === 'CUSTOMER' && !servingWarehouse(site, warehouses));
  if (stray) throw invalid(`No coordinates tell which warehouse is nearest to ${label(stray.site)}. Assign it to one.`);
  const served = stockPoints.filter(
    ({ site }) => site.kind === 'CUSTOMER' && servingWarehouse(site, warehouses)?.id === warehouse.id,
  );
  if (served.length === 0) throw invalid(`No customer of ${label(warehouse)} stocks “${product.name}”.`);

  const within = served.map((point) => point.id);
  const span = await loadSpan(ctx.db, network, product.id, { from: choice.startsOn, within });
  if (!span) throw invalid('The network has no demand history. Import some, or name the first period.', 'startsOn');
  const histories = await loadHistories(ctx.db, span, within);
  return {
    network,
    product,
    warehouse: { site: warehouse, stockPoint: stockPoints.find((point) => point.siteId === warehouse.id) },
    customers: served.map(({ site, ...stockPoint }, i) => ({ site, stockPoint, history: histories[i]!.history })),
    span,
    distances: await loadDistances(ctx.db, [warehouse, ...served.map((point) => point.site)]),
  };
}
