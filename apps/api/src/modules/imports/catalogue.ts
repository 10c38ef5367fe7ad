import type { Database, Product, Site, StockPoint } from '@tideover/db';
import { DEFAULT_PRODUCT } from '../networks/choose.ts';
import { TrackedRows, writeChanges, type Changes } from './tracked-rows.ts';

type Managed<Row, Required extends keyof Row> = Pick<Row, Required> & Partial<Row>;
export type SiteRow = Managed<Site, 'id' | 'networkId' | 'externalId' | 'name' | 'kind'>;
export type ProductRow = Managed<Product, 'id' | 'networkId' | 'externalId' | 'name'>;
export type StockPointRow = Managed<StockPoint, 'id' | 'siteId' | 'productId'>;

export const STOCK_FIELDS = [
  'capacity',
  'stock',
  'minStock',
  'holdingCost',
  'shortageCost',
  'packSize',
  'minDrop',
  'inflow',
  'statedRate',
] as const;

/** A network's sites, products and stock points while an import or an upsert works on them. Use it with the network locked. */
export class Catalogue {
  private constructor(
    readonly networkId: string,
    readonly sites: TrackedRows<SiteRow>,
    readonly products: TrackedRows<ProductRow>,
    readonly stockPoints: TrackedRows<StockPointRow>,
  ) {}

  static async load(db: Database, networkId: string): Promise<Catalogue> {
    return new Catalogue(
      networkId,
      new TrackedRows<SiteRow>(await db.site.findMany({ where: { networkId } }), (site) => site.externalId),
      new TrackedRows<ProductRow>(await db.product.findMany({ where: { networkId } }), (product) => product.externalId),
      new TrackedRows<StockPointRow>(
        await db.stockPoint.findMany({ where: { site: { networkId } } }),
        (point) => point.siteId + point.productId,
      ),
    );
  }

  get activeProducts(): ProductRow[] {
    return this.products.rows.filter((product) => !product.archivedAt);
  }

  /** The product with this id, which is added or restored if need be. */
  product(externalId: string): ProductRow {
    const held = this.products.get(externalId);
    if (held?.archivedAt) this.products.update(held, { archivedAt: null });
    return (
      held ??
      this.products.add({
        networkId: this.networkId,
        externalId,
        name: externalId === DEFAULT_PRODUCT ? 'Product' : externalId,
      })
    );
  }

  /** The product that a row naming none must mean, unless there are several. */
  onlyProduct(): ProductRow | undefined {
    const [first, second] = this.activeProducts;
    return second ? undefined : (first ?? this.product(DEFAULT_PRODUCT));
  }

  heldStockPoint(site: SiteRow, product: ProductRow): StockPointRow | undefined {
    return this.stockPoints.get(site.id + product.id);
  }

  stockPoint(site: SiteRow, product: ProductRow): StockPointRow {
    return this.heldStockPoint(site, product) ?? this.stockPoints.add({ siteId: site.id, productId: product.id });
  }

  async write(db: Database): Promise<Changes> {
    // A customer may name a warehouse that the same file adds.
    const isNewWarehouse = (change: Changes['Site'][number]): number => Number(change.after.kind === 'WAREHOUSE');
    const sites = this.sites.changes.sort((a, b) => isNewWarehouse(b) - isNewWarehouse(a));
    const changes: Changes = { Product: this.products.changes, Site: sites, StockPoint: this.stockPoints.changes };
    for (const table of ['Product', 'Site', 'StockPoint'] as const) await writeChanges(db, table, changes[table]);
    return changes;
  }
}
