import { openFile } from '../files/open-file.ts';
import type { Sheet } from '../files/sheet.ts';
import { listSome, quote, Unreadable } from '../issues.ts';
import { findTable, type Table } from '../layout/find-table.ts';
import { keyOf, SHEET_NAMES } from '../layout/vocabulary.ts';
import type { Reading, ReadOptions, TableKind } from '../model.ts';
import { Context } from './context.ts';
import { Fields } from './fields.ts';

export interface Found<T> {
  records: T[];
  rows: number[];
}

const SAMPLE_SHOWN = { rows: 8, columns: 60 };

/** The steps common to all kinds: open the file, find the table, and turn a fatal fault into an error. */
export function readTable<T>(
  kind: TableKind,
  bytes: Uint8Array,
  options: ReadOptions,
  read: (fields: Fields, context: Context) => Found<T>,
): Reading<T> {
  const context = new Context(options);
  const { layout, issues } = context;
  let found: Found<T> = { records: [], rows: [] };
  try {
    const table = chooseTable(openFile(bytes, options.encoding, layout, issues), kind, context);
    const sample = table.sample.map(({ cells }) => cells.slice(0, SAMPLE_SHOWN.columns));
    context.sampleCells = sample.flat();
    Object.assign(layout, {
      sheet: table.sheet.name,
      headerRow: table.header.number,
      shape: 'long',
      columns: table.columns,
      sample: sample.slice(0, SAMPLE_SHOWN.rows).map((cells) => cells.map((cell) => String(cell).slice(0, 200))),
    });
    const fields = new Fields(kind, table, context);
    if (table.sample.length > 0) found = read(fields, context);
    if (context.rowsRead === 0 && issues.errors.length === 0)
      throw new Unreadable('empty', 'The table has a header but no rows.');
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    const { code, message, ...place } = error.issue;
    issues.error(code, message, place);
  }
  const { rowsRead, skipped } = context;
  return { ...found, rowsRead, skipped, warnings: issues.warnings, errors: issues.errors, layout };
}

export function kindOfSheet(name = ''): TableKind | undefined {
  const kinds = Object.keys(SHEET_NAMES) as TableKind[];
  return kinds.find((kind) => SHEET_NAMES[kind].some((known) => keyOf(known) === keyOf(name)));
}

/** The sheet asked for, or the one named for the kind, or the one with most known headings. */
function chooseTable(sheets: Sheet[], kind: TableKind, { options, issues, layout }: Context): Table {
  const asked = layout.format === 'xlsx' ? options.sheet : undefined;
  const candidates = sheets.filter(({ name, hidden }) =>
    asked === undefined ? !hidden : name?.toLowerCase() === asked.toLowerCase(),
  );
  if (asked !== undefined && candidates.length === 0) {
    throw new Unreadable(
      'bad-option',
      `There is no sheet ${quote(asked)}. The sheets are ${listSome(layout.sheets.map(quote))}.`,
    );
  }
  const named = candidates.filter(({ name }) => kindOfSheet(name) === kind);
  const tablesOf = (some: Sheet[]): Table[] => some.flatMap((sheet) => findTable(sheet, kind, options) ?? []);
  const preferred = tablesOf(named);
  const [table, ...others] = (preferred.length > 0 ? preferred : tablesOf(candidates)).sort(
    (a, b) => b.score - a.score,
  );
  if (!table) throw new Unreadable('empty', 'The file is empty.');
  const alike = others
    .filter(({ score }) => score >= Math.max(2, table.score / 2))
    .map(({ sheet }) => quote(sheet.name));
  if (alike.length > 0) {
    issues.warn(
      'other-sheets',
      `Only the sheet ${quote(table.sheet.name)} was read. Choose ${listSome(alike)} to read another.`,
    );
  }
  return table;
}
