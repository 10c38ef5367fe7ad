import type { StockRecord } from '@tideover/tables';
import type { Catalogue } from './catalogue.ts';
import { unnamedProduct } from './name-products.ts';
import { addExample, warnOfRows, type TableReport } from './report.ts';

/** Sets the stock that each site holds now. */
export function mergeStock(catalogue: Catalogue, records: StockRecord[], rows: number[], report: TableReport): void {
  const unnamed = unnamedProduct(catalogue, records, report);
  const overfull: number[] = [];
  const strange: number[] = [];
  records.forEach(({ site: siteId, product: productId, stock }, index) => {
    const site = catalogue.sites.get(siteId);
    const product = productId === null ? unnamed : catalogue.products.get(productId);
    if (!site || !product || product.archivedAt) return void strange.push(rows[index]!);
    const point = catalogue.stockPoint(site, product);
    const [difference] = catalogue.stockPoints.update(point, { stock });
    report[difference ? 'changed' : 'unchanged']++;
    if (difference) addExample(report, `${site.name}: ${difference}`);
    if (stock > (point.capacity ?? Infinity)) overfull.push(rows[index]!);
  });
  if (report.errors.length > 0) return;
  report.skipped += strange.length;
  warnOfRows(report, 'unknown-products', 'Counts of products that the network does not have are skipped.', strange);
  warnOfRows(
    report,
    'stock-over-capacity',
    'Stock is above capacity. It is kept as given, and the site counts as full.',
    overfull,
  );
}
