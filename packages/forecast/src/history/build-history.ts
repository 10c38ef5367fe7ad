import { tidy } from '../distribution/distribution.ts';
import { amount, countOf, type Note, someOf } from '../note.ts';
import { periodIndex } from './calendar.ts';
import { type Span, spanOf, type SpanOptions } from './span.ts';

export interface SeriesKey {
  site: string;
  product?: string | null;
}

export interface DemandCell extends SeriesKey {
  /** YYYY-MM-DD. */
  date: string;
}

export interface DemandRecord extends DemandCell {
  quantity: number;
}

export interface HistoryOptions extends SpanOptions {
  /** Cells whose demand is not known, such as the empty cells of a wide table. */
  unknown?: readonly DemandCell[];
  /** Series to list first, in this order. One with no record is new: all its periods are unknown. */
  include?: readonly SeriesKey[];
}

export interface Series {
  site: string;
  product: string | null;
  /** Demand in each period, oldest first. Null is unknown. */
  history: (number | null)[];
  notes: Note[];
}

export interface History extends Span {
  series: Series[];
}

interface Tally {
  site: string;
  product: string | null;
  /** NaN until a record falls in the period. */
  sums: Float64Array;
  unknown: number[];
  returns: DemandRecord[];
  rowsAdded: number;
}

/**
 * Adds dated records up by site, product and period. A period with no record had no demand.
 * Returns (negative quantities) are left out: the sale still had to be served, so they neither raise nor lower demand.
 */
export function buildHistory(records: readonly DemandRecord[], options: HistoryOptions): History {
  const { unknown = [], include = [], until } = options;
  const dates = new Set<string>();
  for (const cells of [records, unknown]) for (const { date } of cells) dates.add(date);
  const span = spanOf(dates, options);
  const periodOf = new Map<string, number>();
  for (const date of dates) {
    const index = periodIndex(span.startsOn, span.period, date);
    if (index >= 0 && index < span.length && (until === undefined || date <= until)) periodOf.set(date, index);
  }

  const tallies: Tally[] = [];
  const byProduct = new Map<string | null, Map<string, Tally>>();
  const tallyOf = ({ site, product = null }: SeriesKey): Tally => {
    let bySite = byProduct.get(product);
    if (!bySite) byProduct.set(product, (bySite = new Map<string, Tally>()));
    let tally = bySite.get(site);
    if (!tally) {
      tally = { site, product, sums: new Float64Array(span.length).fill(NaN), unknown: [], returns: [], rowsAdded: 0 };
      bySite.set(site, tally);
      tallies.push(tally);
    }
    return tally;
  };

  include.forEach(tallyOf);
  for (const record of records) {
    const index = periodOf.get(record.date);
    if (index !== undefined) add(tallyOf(record), index, record);
  }
  for (const cell of unknown) {
    const index = periodOf.get(cell.date);
    if (index !== undefined) tallyOf(cell).unknown.push(index);
  }
  return { ...span, series: tallies.map((tally) => toSeries(tally, span)) };
}

function add(tally: Tally, index: number, record: DemandRecord): void {
  if (!Number.isFinite(record.quantity)) {
    throw new RangeError(`The quantity for site "${record.site}" on ${record.date} is not a finite number.`);
  }
  if (record.quantity < 0) tally.returns.push(record);
  const quantity = Math.max(0, record.quantity);
  const sum = tally.sums[index]!;
  if (Number.isNaN(sum)) {
    tally.sums[index] = quantity;
  } else if (quantity > 0) {
    tally.sums[index] = tidy(sum + quantity);
    if (sum > 0) tally.rowsAdded++;
  }
}

function toSeries({ site, product, sums, unknown, returns, rowsAdded }: Tally, { period }: Span): Series {
  if (sums.every(Number.isNaN)) return { site, product, history: Array.from(sums, () => null), notes: [] };

  const history: (number | null)[] = [];
  let empty = 0;
  for (let index = 0; index < sums.length; index++) {
    history.push(sums[index] || 0);
    if (Number.isNaN(sums[index])) empty++;
  }
  // Where some days of a period are known and others not, what is known is kept.
  const unknownPeriods = new Set(unknown.filter((index) => Number.isNaN(sums[index])));
  for (const index of unknownPeriods) history[index] = null;
  const absent = empty - unknownPeriods.size;

  const notes: Note[] = [];
  if (absent > 0)
    notes.push({ code: 'absent-periods', message: `${countOf(absent, period)} with no row taken as zero.` });
  if (unknownPeriods.size > 0) {
    const message = `${countOf(unknownPeriods.size, period)} with an empty cell taken as unknown, not as zero.`;
    notes.push({ code: 'unknown-periods', message });
  }
  if (rowsAdded > 0) {
    notes.push({ code: 'rows-added', message: `${countOf(rowsAdded, 'row')} added to another of the same ${period}.` });
  }
  if (returns.length > 0) {
    const rows = someOf(returns.map(({ date, quantity }) => `${amount(quantity)} on ${date}`));
    notes.push({ code: 'returns', message: `${countOf(returns.length, 'return')} (negative) set to zero: ${rows}.` });
  }
  return { site, product, history, notes };
}
