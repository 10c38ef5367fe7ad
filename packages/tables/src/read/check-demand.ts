import { plural, quote } from '../issues.ts';
import type { DemandRecord } from '../model.ts';
import type { Context } from './context.ts';
import type { Found } from './read-table.ts';

/** A quantity is far out at this multiple of its series' ninth decile, given enough sales to tell. */
const FAR = { multiple: 20, sales: 8 };
const LONE_DATE_DAYS = 3 * 365;

/** Warns of returns, repeated dates and outliers. Nothing is changed here. */
export function checkDemand({ records, rows }: Found<DemandRecord>, { issues, layout }: Context): void {
  const rowsOf = (indexes: number[]): number[] => indexes.map((index) => rows[index]!);
  const returns: number[] = [];
  const repeated: number[] = [];
  const far: number[] = [];
  const dates = new Set<string>();

  for (const series of groupBySeries(records)) {
    const seen = new Set<string>();
    const sales: number[] = [];
    for (const index of series) {
      const { date, quantity } = records[index]!;
      if (seen.has(date)) repeated.push(index);
      seen.add(date);
      dates.add(date);
      if (quantity < 0) returns.push(index);
      if (quantity > 0) sales.push(quantity);
    }
    if (sales.length < FAR.sales) continue;
    const limit = FAR.multiple * Float64Array.from(sales).sort()[Math.floor(0.9 * (sales.length - 1))]!;
    for (const index of series) if (records[index]!.quantity > limit) far.push(index);
  }

  const column = layout.mapping.quantity;
  const rule = 'They are left out of demand, and never lower another row.';
  issues.warnRows('returns', `Negative quantities (${returns.length}) are returns. ${rule}`, rowsOf(returns), column);
  issues.warnRows(
    'duplicates',
    `Rows for the same site, product and date are added together (${plural(repeated.length, 'repeat')}).`,
    rowsOf(repeated),
  );
  const example = records[far[0] ?? -1];
  if (example) {
    const message = `${example.quantity} at ${quote(example.site)} is over ${FAR.multiple} times its usual large demand. Outliers are kept as given.`;
    issues.warnRows('outliers', message, rowsOf(far), column);
  }
  const lone = loneDates([...dates].sort());
  if (lone.length > 0) {
    const message = `${lone.join(' and ')}: years away from every other date, and kept as given. A mistyped year stretches the history.`;
    issues.warnRows(
      'far-date',
      message,
      rows.filter((_, index) => lone.includes(records[index]!.date)),
      layout.mapping.date,
    );
  }
}

function groupBySeries(records: DemandRecord[]): number[][] {
  const byProduct = new Map<string | null, Map<string, number[]>>();
  records.forEach(({ site, product }, index) => {
    let bySite = byProduct.get(product);
    if (!bySite) byProduct.set(product, (bySite = new Map<string, number[]>()));
    const series = bySite.get(site);
    if (series) series.push(index);
    else bySite.set(site, [index]);
  });
  return [...byProduct.values()].flatMap((bySite) => [...bySite.values()]);
}

function loneDates(sorted: string[]): string[] {
  if (sorted.length < 4) return [];
  const ends = [
    [sorted[0]!, sorted[1]!],
    [sorted.at(-1)!, sorted.at(-2)!],
  ] as const;
  return ends
    .filter(([end, next]) => Math.abs(Date.parse(end) - Date.parse(next)) > LONE_DATE_DAYS * 86_400_000)
    .map(([end]) => end);
}
