import type { Cell, Row } from '../files/sheet.ts';
import { Unreadable } from '../issues.ts';
import { LIMITS } from '../limits.ts';
import type { Context } from '../read/context.ts';
import { isNumber } from '../values/parse-number.ts';
import { countFilled, type Table } from './find-table.ts';
import { isTotalLabel, mentionsTotal } from './vocabulary.ts';

const MAX_FOOTER_ROWS = 30;

/**
 * Streams a table's data, leaving out totals, repeated headers and notes at the foot. `keys` are the columns that every
 * real row fills and a total does not, which is how a filling station named Total is told from a sum.
 */
export function* dataRows(table: Table, keys: number[], context: Context): Generator<Row> {
  const { header, sheet, columns } = table;
  const firstRow = table.sample[0]?.number ?? Infinity;
  const left: number[] = [];
  const footer: Row[] = [];
  let previous = header.number;

  for (const row of sheet.rows(context.options.onProgress)) {
    if (row.number < firstRow) continue;
    const { cells, number } = row;
    const afterGap = number > previous + 1 || footer.length > 0;
    previous = number;
    if (isTotal(cells, keys) || repeats(cells, header.cells) || (number === firstRow && givesUnits(cells, table))) {
      left.push(number);
    } else if (columns.length > 1 && footer.length < MAX_FOOTER_ROWS && isNote(cells, keys, afterGap)) {
      footer.push(row);
    } else if (
      context.layout.format === 'text' &&
      cells.length > columns.length &&
      countFilled(cells.slice(columns.length)) > 0
    ) {
      const advice = `Put quotation marks around any value that contains "${context.layout.separator}".`;
      context.issues.error(
        'extra-cells',
        `The row has ${cells.length} cells, but the header has ${columns.length}. ${advice}`,
        { row: number },
      );
    } else {
      // What looked like the foot of the table was inside it, and is judged as data.
      context.rowsRead += footer.length + 1;
      if (context.rowsRead > LIMITS.rows) {
        throw new Unreadable(
          'too-large',
          `The table has over ${LIMITS.rows.toLocaleString('en')} rows. Split it, for example by year.`,
        );
      }
      if (footer.length > 0) yield* footer.splice(0);
      yield row;
    }
  }
  left.push(...footer.map(({ number }) => number));
  context.issues.warnRows('not-data', 'Totals, notes and repeated headers were left out.', left);
}

function isTotal(cells: Cell[], keys: number[]): boolean {
  for (const key of keys) {
    const cell = cells[key] ?? '';
    if (cell !== '' && (typeof cell === 'number' || cell.charCodeAt(0) <= 57 || !isTotalLabel(cell))) return false;
  }
  return cells.some((cell) => typeof cell === 'string' && mentionsTotal(cell));
}

/** A second header row, such as ",,kg" or "(id),(date),(litres)", has words where the next row has numbers. */
function givesUnits(cells: Cell[], { sample }: Table): boolean {
  const next = sample[1]?.cells ?? [];
  const unlabelled = /^$|^[-([]/.test(String(cells[0] ?? ''));
  return (
    unlabelled && !/\d/.test(cells.join()) && cells.some((cell, index) => cell !== '' && isNumber(next[index] ?? ''))
  );
}

function repeats(cells: Cell[], header: Cell[]): boolean {
  return header.length > 0 && header.every((heading, index) => heading === (cells[index] ?? ''));
}

/** A lone remark, or figures with no label. A row that is merely cut short is neither, and is reported as faulty. */
function isNote(cells: Cell[], keys: number[], afterGap: boolean): boolean {
  const first = cells[0] ?? '';
  if (first === '')
    return keys.every((key) => (cells[key] ?? '') === '') && cells.every((cell) => cell === '' || isNumber(cell));
  if (countFilled(cells) > 1) return typeof first === 'string' && first.endsWith(':');
  return afterGap || /[\s:*#]|^[-=_`]+$/.test(String(first));
}
