import { quote } from '../issues.ts';
import { isTotalLabel } from '../layout/vocabulary.ts';
import type { SiteRecord } from '../model.ts';
import type { Context } from './context.ts';
import type { Found } from './read-table.ts';

const EARTH_RADIUS_KM = 6371.0088;
/** A site is far out when it is beyond both this distance and this multiple of the usual one from the middle. */
const FAR = { km: 1000, multiple: 10 };
const OWN_FIELDS = ['name', 'type', 'lat', 'lon', 'x', 'y'] as const;

interface Position {
  lat: number;
  lon: number;
}

/** Applies the rules for duplicates, stock levels and coordinates. */
export function checkSites(read: Found<SiteRecord>, context: Context): Found<SiteRecord> {
  const found = withoutDuplicates(withoutTotal(read, context), context);
  const { issues, layout } = context;
  const rowsWhere = (test: (site: SiteRecord) => boolean): number[] =>
    found.rows.filter((_, index) => test(found.records[index]!));

  const overfull = rowsWhere(({ stock = 0, capacity = Infinity }) => stock > capacity);
  issues.warnRows(
    'stock-over-capacity',
    'Stock is above capacity. It is kept as given, and the site counts as full.',
    overfull,
    layout.mapping.stock,
  );
  for (const row of rowsWhere(({ minStock = 0, capacity = Infinity }) => minStock > capacity)) {
    issues.error('out-of-range', 'The minimum stock is above the capacity.', { row, column: layout.mapping.minStock });
  }
  for (const row of rowsWhere(({ openPeriods = [], openCycle = Infinity }) => (openPeriods.at(-1) ?? 0) > openCycle)) {
    const column = layout.mapping.openCycle;
    issues.error('out-of-range', 'The cycle ends before the last open period.', { row, column });
  }
  const isHalf = (a?: number, b?: number): boolean => (a === undefined) !== (b === undefined);
  for (const row of rowsWhere(({ lat, lon, x, y }) => isHalf(lat, lon) || isHalf(x, y))) {
    issues.error('missing-value', 'One of the two coordinates is missing.', { row });
  }
  const unplaced = rowsWhere(({ lat, lon, x, y }) => (lat ?? lon ?? x ?? y) === undefined);
  issues.warnRows('no-coordinates', 'A site without coordinates can be planned only with a distance matrix.', unplaced);
  checkPositions(found, context);
  return found;
}

/** A total that sums the coordinates too looks like a site, until the sum is checked. */
function withoutTotal({ records, rows }: Found<SiteRecord>, context: Context): Found<SiteRecord> {
  const [last, others] = [records.at(-1), records.slice(0, -1)];
  const across = ({ lat, x }: SiteRecord): number => lat ?? x ?? 0;
  const sum = others.reduce((total, site) => total + across(site), 0);
  if (!last || others.length < 2 || !isTotalLabel(last.id) || Math.abs(across(last) - sum) > 0.01)
    return { records, rows };
  context.rowsRead--;
  context.issues.warnRows('not-data', 'A total was left out.', rows.slice(-1));
  return { records: others, rows: rows.slice(0, -1) };
}

/** A row repeated exactly is read once. Rows that disagree about one site are an error, as neither can be preferred. */
function withoutDuplicates({ records, rows }: Found<SiteRecord>, context: Context): Found<SiteRecord> {
  const kept: Found<SiteRecord> = { records: [], rows: [] };
  const firstOfSite = new Map<string, number>();
  const firstOfStockPoint = new Map<string, number>();
  const repeated: number[] = [];
  records.forEach((site, index) => {
    const key = `${site.id}\0${site.product ?? ''}`;
    const [twin, sibling] = [firstOfStockPoint.get(key), firstOfSite.get(site.id)];
    if (twin !== undefined && JSON.stringify(records[twin]) === JSON.stringify(site)) {
      repeated.push(rows[index]!);
    } else if (
      twin !== undefined ||
      (sibling !== undefined && OWN_FIELDS.some((field) => records[sibling]![field] !== site[field]))
    ) {
      const message = `The site ${quote(site.id)} is also in row ${rows[twin ?? sibling!]}, with other values. Keep one, or give each its own id.`;
      context.issues.error('duplicate-site', message, { row: rows[index], column: context.layout.mapping.id });
    } else {
      firstOfStockPoint.set(key, index);
      firstOfSite.set(site.id, sibling ?? index);
      kept.records.push(site);
      kept.rows.push(rows[index]!);
    }
  });
  context.skipped += repeated.length;
  context.issues.warnRows('duplicates', 'A row that repeats an earlier one exactly is read once.', repeated);
  return kept;
}

function checkPositions({ records, rows }: Found<SiteRecord>, { issues, layout }: Context): void {
  const placed: (Position & { id: string; row: number })[] = [];
  records.forEach(({ id, lat, lon }, index) => {
    if (lat === undefined || lon === undefined) return;
    const row = rows[index]!;
    if (Math.abs(lat) <= 90 && Math.abs(lon) <= 180) {
      placed.push({ id, lat, lon, row });
    } else if (Math.abs(lon) <= 90 && Math.abs(lat) <= 180) {
      const message = `A latitude of ${lat} is impossible. Latitude and longitude look swapped: try ${lon}, ${lat}.`;
      issues.error('swapped-coordinates', message, { row, column: layout.mapping.lat });
    } else {
      const message = `${lat}, ${lon} is not on the globe: latitude runs from -90 to 90, and longitude from -180 to 180.`;
      issues.error('out-of-range', message, { row, column: layout.mapping[Math.abs(lat) > 90 ? 'lat' : 'lon'] });
    }
  });
  if (placed.length < 3) return;

  const middle = { lat: median(placed.map(({ lat }) => lat)), lon: median(placed.map(({ lon }) => lon)) };
  const limit = Math.max(FAR.km, FAR.multiple * median(placed.map((site) => kilometres(site, middle))));
  const far = placed.filter((site) => kilometres(site, middle) > limit);
  const looksSwapped = ({ lat, lon }: Position): boolean => kilometres({ lat: lon, lon: lat }, middle) <= limit;
  for (const swapped of [true, false]) {
    const sites = far.filter((site) => looksSwapped(site) === swapped);
    if (!sites[0]) continue;
    const distance = `${quote(sites[0].id)} is ${Math.round(kilometres(sites[0], middle)).toLocaleString('en')} km from the other sites.`;
    const advice = swapped ? 'Its latitude and longitude look swapped.' : 'Check its coordinates.';
    issues.warnRows(
      swapped ? 'swapped-coordinates' : 'far-site',
      `${distance} ${advice} They are kept as given.`,
      sites.map(({ row }) => row),
    );
  }
}

function median(values: number[]): number {
  return values.sort((a, b) => a - b)[(values.length - 1) >> 1]!;
}

function kilometres(a: Position, b: Position): number {
  const radians = Math.PI / 180;
  const haversine = (degrees: number): number => Math.sin((degrees * radians) / 2) ** 2;
  const h = haversine(a.lat - b.lat) + Math.cos(a.lat * radians) * Math.cos(b.lat * radians) * haversine(a.lon - b.lon);
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.sqrt(Math.min(1, Math.max(0, h))));
}
