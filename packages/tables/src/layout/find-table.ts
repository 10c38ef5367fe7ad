import { columnLetter, firstRows, type Cell, type Row, type Sheet } from '../files/sheet.ts';
import type { ReadOptions, TableKind } from '../model.ts';
import { isWrittenDate, periodOfYear } from '../values/parse-date.ts';
import { isNumber } from '../values/parse-number.ts';
import { countKnownHeadings } from './match-columns.ts';
import { keyOf } from './vocabulary.ts';

export interface Table {
  sheet: Sheet;
  /** Row 0, with no cells, when the data starts at once. */
  header: Row;
  /** The row over the header, which may give the years of its weeks or months. */
  above: Cell[];
  /** A distinct name for each column. */
  columns: string[];
  /** The first rows under the header. */
  sample: Row[];
  /** How many headings were recognised. */
  score: number;
}

const SAMPLE_ROWS = 120;
const MAX_TITLE_ROWS = 40;
const HEADINGS_SCORED = 80;

export const countFilled = (cells: readonly Cell[]): number =>
  cells.reduce<number>((n, cell) => n + (cell === '' ? 0 : 1), 0);

/** Finds the header under any titles: the row with most known headings, or else the first that is as wide as the data. */
export function findTable(sheet: Sheet, kind: TableKind, options: ReadOptions): Table | undefined {
  const rows = firstRows(sheet, SAMPLE_ROWS);
  if (rows.length === 0) return undefined;
  const widths = rows.map(({ cells }) => countFilled(cells));
  const usualWidth = widths.toSorted((a, b) => a - b)[widths.length >> 1]!;
  const mapped = new Set(
    Object.values({ ...options.rememberedMapping, ...options.mapping })
      .map(keyOf)
      .filter(Boolean),
  );
  const scores = rows
    .slice(0, MAX_TITLE_ROWS)
    .map(({ cells }, index) =>
      widths[index]! < Math.min(usualWidth, Math.max(2, usualWidth / 2)) ? 0 : headerScore(cells, kind, mapped),
    );
  // A matrix is headed by ids, which may look like anything.
  const cornerAt =
    kind === 'distances'
      ? rows.findIndex(
          ({ cells }, index) =>
            countFilled(cells) > 1 && cells.includes(rows[index + 1]?.cells[0] || NaN, 1) && index < MAX_TITLE_ROWS,
        )
      : -1;
  if (cornerAt >= 0 && scores.slice(0, cornerAt).every((score) => score < 2)) scores.fill(0)[cornerAt] = 3;
  const best = Math.max(...scores);
  const at =
    best >= 2 ? scores.indexOf(best) : widths.findIndex((width) => width >= usualWidth - (usualWidth > 2 ? 1 : 0));

  const headless = best < 2 && looksLikeData(rows[at]!.cells, kind);
  const header = headless ? { number: 0, cells: [] } : rows[at]!;
  const above = headless ? [] : (rows[at - 1]?.cells ?? []);
  const sample = rows.slice(headless ? at : at + 1);
  const width = headless ? Math.max(...sample.map(({ cells }) => cells.length)) : header.cells.length;
  const stacked = header.cells.filter(periodOfYear).length >= 2 && countFilled(above) > 1;
  const headings = Array.from({ length: width }, (_, index) => {
    const own = header.cells[index] ?? '';
    return stacked && !periodOfYear(own) ? above[index] || own : own;
  });
  return { sheet, header, above, columns: distinctNames(headings), sample, score: best };
}

function headerScore(cells: Cell[], kind: TableKind, mapped: Set<string>): number {
  const headings = cells
    .slice(0, HEADINGS_SCORED)
    .filter((cell) => cell !== '')
    .map(String);
  const known = countKnownHeadings(kind, headings) + headings.filter((heading) => mapped.has(keyOf(heading))).length;
  const periods = kind === 'demand' ? headings.filter((cell) => isWrittenDate(cell) || periodOfYear(cell)).length : 0;
  if (periods >= 2 && periods > headings.filter(isNumber).length && (known > 0 || periods > headings.length / 2))
    return known + periods;
  // A data row may hold a word such as "customer", but it also holds numbers or a date.
  return headings.some((cell) => isNumber(cell) || isWrittenDate(cell)) ? Math.min(known, 1) : known;
}

function looksLikeData(cells: Cell[], kind: TableKind): boolean {
  if (kind === 'distances') return false;
  if (kind === 'demand') return cells.filter(isWrittenDate).length === 1 && cells.some(isNumber);
  return cells.filter(isNumber).length >= Math.min(2, cells.length - 1) && cells.some(isNumber);
}

function distinctNames(headings: Cell[]): string[] {
  const seen = new Set<string>();
  return headings.map((heading, index) => {
    const text = String(heading).replace(/\s+/g, ' ');
    const name =
      text === '' ? `Column ${columnLetter(index)}` : seen.has(text) ? `${text} (${columnLetter(index)})` : text;
    seen.add(name);
    return name;
  });
}

/** Whether a column has values in the sample, and nearly all of them pass the test. */
export function holds(table: Table, index: number, test: (cell: Cell) => boolean): boolean {
  const cells = table.sample.map(({ cells }) => cells[index] ?? '').filter((cell) => cell !== '');
  const allowedMisses = Math.max(cells.length >= 3 ? 1 : 0, cells.length / 5);
  return cells.length > 0 && cells.filter((cell) => !test(cell)).length <= allowedMisses;
}
