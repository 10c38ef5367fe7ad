import type { Database } from '@tideover/db';
import { DEFAULT_PRODUCT } from '../networks/choose.ts';
import { STOCK_FIELDS, type Catalogue, type ProductRow, type StockPointRow } from './catalogue.ts';
import type { TableReport } from './report.ts';

interface Line {
  site: string;
  product?: string | null;
}

/**
 * Sites imported without products keep their capacities under a stand-in product. When a table first names products,
 * a single one takes the stand-in's place, and several each start from a copy of it.
 */
export async function nameProducts(
  db: Database,
  catalogue: Catalogue,
  lines: Line[],
  report: TableReport,
): Promise<void> {
  const fresh = new Set(
    lines.flatMap(({ product }) => (product == null || catalogue.products.get(product) ? [] : product)),
  );
  const standIn = catalogue.products.get(DEFAULT_PRODUCT);
  if (fresh.size === 0 || !standIn) return;
  const inUse =
    lines.some(({ product }) => (product ?? DEFAULT_PRODUCT) === DEFAULT_PRODUCT) ||
    (await db.demand.findFirst({ where: { stockPoint: { productId: standIn.id } } })) !== null;
  if (inUse) return;

  if (fresh.size === 1 && !standIn.archivedAt && catalogue.activeProducts.length === 1) {
    const [externalId] = fresh;
    catalogue.products.update(standIn, { externalId, name: standIn.name === 'Product' ? externalId : undefined });
    return;
  }
  const copy = (siteId: string, product: string): void => {
    const site = catalogue.sites.get(siteId);
    const model = site && catalogue.heldStockPoint(site, standIn);
    if (!model) return;
    const values = Object.fromEntries(STOCK_FIELDS.map((field) => [field, model[field]]));
    catalogue.stockPoints.update(
      catalogue.stockPoint(site, catalogue.product(product)),
      values as Partial<StockPointRow>,
    );
  };
  for (const { site, product } of lines) if (product != null && fresh.has(product)) copy(site, product);
  for (const site of catalogue.sites.rows)
    if (site.kind === 'WAREHOUSE') for (const product of fresh) copy(site.externalId, product);
  if (!standIn.archivedAt) catalogue.products.update(standIn, { archivedAt: new Date() });
  const message =
    'Each new product starts with the capacity and stock of its site. To give each its own, import sites with a product column.';
  if (report.kind !== 'sites') report.warnings.push({ code: 'shared-capacity', message });
}

/** The product for the lines that name none. With several to choose from, that is an error in the report. */
export function unnamedProduct(catalogue: Catalogue, lines: Line[], report: TableReport): ProductRow | undefined {
  const named = new Set(lines.flatMap(({ product }) => product ?? []));
  if (lines.every(({ product }) => product != null)) return undefined;
  for (const product of named) catalogue.product(product);
  const product = named.size === 0 ? catalogue.onlyProduct() : undefined;
  if (!product) {
    const cause =
      named.size > 0
        ? 'Some rows name a product and some do not.'
        : 'The network has several products, and the table names none.';
    report.errors.push({
      code: 'missing-product',
      message: `${cause} Fill a product column, or choose the product for these rows.`,
    });
  }
  return product;
}
