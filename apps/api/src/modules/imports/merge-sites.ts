import type { SiteKind } from '@tideover/db';
import type { SiteRecord } from '@tideover/tables';
import { calendarFault, calendarOf, reviseCalendar } from '../networks/site-calendar.ts';
import { STOCK_FIELDS, type Catalogue, type ProductRow, type SiteRow } from './catalogue.ts';
import { addExample, warnOfRows, type TableReport } from './report.ts';

const SITE_FIELDS = ['lat', 'lon', 'x', 'y', 'serviceMinutes'] as const;
const CALENDAR_FIELDS = ['openPeriods', 'openFrom', 'openCycle'];
const MAX_ERRORS = 100;

/** Adds and updates sites. An empty cell clears its value, a missing column leaves it, and no site is ever removed. */
export function mergeSites(catalogue: Catalogue, records: SiteRecord[], rows: number[], report: TableReport): void {
  const { mapping } = report.layout;
  const given = <Field extends keyof SiteRecord>(
    record: SiteRecord,
    fields: readonly Field[],
  ): { [F in Field]?: NonNullable<SiteRecord[F]> | null } =>
    Object.fromEntries(
      fields.filter((field) => field in mapping).map((field) => [field, record[field] ?? null]),
    ) as never;
  const wasActive = new Set(catalogue.sites.rows.filter((site) => !site.archivedAt).map((site) => site.externalId));
  const restored = rows.filter((_, index) => catalogue.sites.get(records[index]!.id)?.archivedAt);
  const differences = records.map((record) => mergeSite(catalogue, record, given(record, SITE_FIELDS)));
  const products = catalogue.activeProducts;
  const shared: number[] = [];

  records.forEach((record, index) => {
    const site = catalogue.sites.get(record.id)!;
    const changed = differences[index]!;
    if (CALENDAR_FIELDS.some((field) => field in mapping))
      changed.push(...mergeCalendar(catalogue, site, record, rows[index]!, report));
    if ('servedBy' in mapping) changed.push(...assignWarehouse(catalogue, site, record, rows[index]!, report));

    const values = given(record, STOCK_FIELDS);
    const hasValues = Object.values(values).some((value) => value !== null);
    const stocksIt = hasValues || record.product !== undefined || (site.kind === 'CUSTOMER' && !('product' in mapping));
    const targets = productsOf(catalogue, site, record, products, stocksIt);
    if (targets.length > 1 && hasValues) shared.push(rows[index]!);
    let isNew = !wasActive.has(record.id);
    for (const product of targets) {
      isNew ||= !catalogue.heldStockPoint(site, product);
      changed.push(...catalogue.stockPoints.update(catalogue.stockPoint(site, product), values));
      changed.push(...catalogue.products.update(product, { name: record.productName, unit: record.unit }));
    }
    report[isNew ? 'added' : changed.length > 0 ? 'changed' : 'unchanged']++;
    if (!isNew && changed.length > 0) addExample(report, `${site.name}: ${[...new Set(changed)].join(', ')}`);
  });

  warnOfRows(report, 'restored', 'Archived sites that the table lists are restored.', restored);
  warnOfRows(
    report,
    'shared-capacity',
    'The table names no product, so its values hold for each product of a site.',
    shared,
  );
  if (!catalogue.sites.rows.some((site) => site.kind === 'WAREHOUSE' && !site.archivedAt)) {
    const message = 'The network has no warehouse yet. Write "warehouse" in a type column, or add one to the network.';
    report.warnings.push({ code: 'no-warehouse', message });
  }
}

function mergeSite(catalogue: Catalogue, record: SiteRecord, given: Partial<SiteRow>): string[] {
  // A site lies on the globe or on a plane, never both.
  const cleared =
    record.lat !== undefined ? { x: null, y: null } : record.x !== undefined ? { lat: null, lon: null } : {};
  const values = { ...given, ...cleared };
  const kind = record.type?.toUpperCase() as SiteKind | undefined;
  const held = catalogue.sites.get(record.id);
  if (held) return catalogue.sites.update(held, { ...values, name: record.name, kind, archivedAt: null });
  const { networkId } = catalogue;
  catalogue.sites.add({
    ...values,
    networkId,
    externalId: record.id,
    name: record.name ?? record.id,
    kind: kind ?? 'CUSTOMER',
  });
  return [];
}

/** An empty date or cycle counts as left out, so that sending a file again keeps what an approval filled in. */
function mergeCalendar(
  catalogue: Catalogue,
  site: SiteRow,
  { openPeriods, openFrom, openCycle }: SiteRecord,
  row: number,
  report: TableReport,
): string[] {
  const { mapping } = report.layout;
  const listed = 'openPeriods' in mapping ? (openPeriods ?? null) : undefined;
  const calendar = reviseCalendar(calendarOf(site), { openPeriods: listed, openFrom, openCycle });
  const message = calendarFault(calendar);
  if (message && report.errors.length < MAX_ERRORS)
    report.errors.push({ code: 'out-of-range', message, row, column: mapping.openCycle });
  return catalogue.sites.update(site, calendar);
}

function assignWarehouse(
  catalogue: Catalogue,
  site: SiteRow,
  { servedBy }: SiteRecord,
  row: number,
  report: TableReport,
): string[] {
  const warehouse = servedBy === undefined ? undefined : catalogue.sites.get(servedBy);
  if (servedBy !== undefined && warehouse?.kind !== 'WAREHOUSE' && report.errors.length < MAX_ERRORS) {
    const column = report.layout.mapping.servedBy;
    report.errors.push({ code: 'unknown-sites', message: `There is no warehouse "${servedBy}".`, row, column });
  }
  const warehouseId = site.kind === 'CUSTOMER' ? (warehouse?.id ?? null) : null;
  return catalogue.sites.update(site, { warehouseId }).map(() => `served by ${servedBy ?? 'the nearest warehouse'}`);
}

/** A row that names no product is about every product that the site holds. */
function productsOf(
  catalogue: Catalogue,
  site: SiteRow,
  record: SiteRecord,
  active: ProductRow[],
  stocksIt: boolean,
): ProductRow[] {
  if (record.product !== undefined) return [catalogue.product(record.product)];
  const held = active.filter((product) => catalogue.heldStockPoint(site, product));
  if (held.length > 0 || !stocksIt) return held;
  const only = catalogue.onlyProduct();
  return only ? [only] : catalogue.activeProducts;
}
