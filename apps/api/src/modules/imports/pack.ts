import type { DemandKey, DemandReading, DemandRecord, DistanceRecord, Reading } from '@tideover/tables';
import type { DemandSummary } from './report.ts';

const MAX_PRODUCTS_SUMMARISED = 20;

/** One site's demand for one product. The lists are Postgres array literals, so the server's thread never touches a row. */
export interface PackedSeries {
  site: string;
  product: string | null;
  count: number;
  first: string;
  last: string;
  dates: string;
  quantities: string;
}

/** The distances from each site, with sites named by their position in `sites`. */
export interface PackedDistances {
  sites: string[];
  rows: Map<number, { to: Uint32Array; distances: Float64Array }>;
}

/** A return never lowers a sale, so it is stored only on a day without one. 0.1 + 0.2 is 0.3. */
function add(a: number, b: number): number {
  if (a < 0 !== b < 0) return Math.max(a, b);
  return Number((a + b).toPrecision(15));
}

/** Sums the order lines of each day. The dates stay as given. */
export function packDemand({ records, unknown }: DemandReading, unnamedProduct: string | null): PackedSeries[] {
  type Line = DemandKey & { quantity?: number };
  const byProduct = new Map<string | null, Map<string, Line[]>>();
  for (const lines of [unknown, records]) {
    for (const line of lines) {
      const bySite = ensure(byProduct, line.product ?? unnamedProduct);
      if (!bySite.get(line.site)?.push(line)) bySite.set(line.site, [line]);
    }
  }
  return [...byProduct].flatMap(([product, bySite]) =>
    [...bySite].map(([site, lines]) => {
      const days = new Map<string, number | undefined>();
      for (const { date, quantity } of lines) {
        const earlier = days.get(date);
        days.set(
          date,
          earlier === undefined || quantity === undefined ? (quantity ?? earlier) : add(earlier, quantity),
        );
      }
      const dates = [...days.keys()].sort();
      const quantities = `{${dates.map((date) => days.get(date) ?? 'NULL').join(',')}}`;
      return {
        site,
        product,
        count: dates.length,
        first: dates[0]!,
        last: dates.at(-1)!,
        dates: `{${dates.join(',')}}`,
        quantities,
      };
    }),
  );
}

export function summariseDemand(records: DemandRecord[]): DemandSummary | undefined {
  if (!records[0]) return undefined;
  const sites = new Set<string>();
  const sums = new Map<string | null, number>();
  let [from, until] = [records[0].date, records[0].date];
  for (const { site, product, date, quantity } of records) {
    sites.add(site);
    sums.set(product, (sums.get(product) ?? 0) + quantity);
    if (date < from) from = date;
    if (date > until) until = date;
  }
  const totals = [...sums].map(([product, sum]) => ({ product, quantity: Number(sum.toPrecision(12)) }));
  totals.sort((a, b) => b.quantity - a.quantity).splice(MAX_PRODUCTS_SUMMARISED);
  return { siteCount: sites.size, from, until, totals };
}

/** A distance given in one direction only is taken for both, as in a triangular table. */
export function packDistances({ records, warnings }: Reading<DistanceRecord>): PackedDistances {
  const positions = new Map<string, number>();
  const positionOf = (site: string): number => positions.get(site) ?? positions.set(site, positions.size).size - 1;
  const known = new Map<number, Map<number, number>>();
  for (const { from, to, distance } of records) ensure(known, positionOf(from)).set(positionOf(to), distance);
  let mirrored = 0;
  for (const { from, to, distance } of records) {
    const back = ensure(known, positionOf(to));
    if (back.has(positionOf(from))) continue;
    back.set(positionOf(from), distance);
    mirrored++;
  }
  if (mirrored > 0) {
    warnings.push({
      code: 'one-way',
      message: `Distances given in one direction only (${mirrored}) are taken for both.`,
    });
  }
  const rows = [...known].map(
    ([from, row]) => [from, { to: Uint32Array.from(row.keys()), distances: Float64Array.from(row.values()) }] as const,
  );
  return { sites: [...positions.keys()], rows: new Map(rows) };
}

function ensure<Key, InnerKey, Value>(map: Map<Key, Map<InnerKey, Value>>, key: Key): Map<InnerKey, Value> {
  let inner = map.get(key);
  if (!inner) map.set(key, (inner = new Map<InnerKey, Value>()));
  return inner;
}
