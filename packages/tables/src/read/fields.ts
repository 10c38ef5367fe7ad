import type { Cell } from '../files/sheet.ts';
import { listSome, quote, Unreadable } from '../issues.ts';
import { dataRows } from '../layout/data-rows.ts';
import { holds, type Table } from '../layout/find-table.ts';
import { columnsMentioning, columnsNamed, matchColumns, type Mapping } from '../layout/match-columns.ts';
import type { TableKind } from '../model.ts';
import { Column, type Values } from '../values/column.ts';
import type { Context } from './context.ts';

/** Which column of a table holds which field. Every change shows in the layout, so a reading that fails can be corrected. */
export class Fields {
  private readonly mapping: Mapping;
  private readonly settled: Set<string>;

  constructor(
    private readonly kind: TableKind,
    readonly table: Table,
    private readonly context: Context,
  ) {
    ({ mapping: this.mapping, settled: this.settled } = matchColumns(kind, table.columns, context.options));
    this.publish();
  }

  has(field: string): boolean {
    return this.mapping.has(field);
  }

  /** Whether the user named this field's column, or it is known to have none. */
  isSettled(field: string): boolean {
    return this.settled.has(field);
  }

  index(field: string): number | undefined {
    return this.mapping.get(field);
  }

  indexes(...fields: string[]): number[] {
    return fields.flatMap((field) => this.mapping.get(field) ?? []);
  }

  heading(field: string): string | undefined {
    return this.table.columns[this.mapping.get(field) ?? -1];
  }

  set(field: string, index: number | undefined): void {
    if (index === undefined) this.mapping.delete(field);
    else this.mapping.set(field, index);
    this.publish();
  }

  /** Settles that the field has no column, so that no later guess gives it one. */
  leaveOut(field: string): void {
    this.settled.add(field);
    this.set(field, undefined);
  }

  unused(): number[] {
    const used = new Set(this.mapping.values());
    return [...this.table.columns.keys()].filter((index) => !used.has(index));
  }

  /** Takes the one unused column that mentions the field, or with `byContent` the only one that passes the test. */
  guess(field: string, test: (cell: Cell) => boolean, { byContent = false } = {}): void {
    if (this.has(field) || this.isSettled(field)) return;
    const fitting = this.unused().filter((index) => holds(this.table, index, test));
    const mentioning = columnsMentioning(this.kind, field, this.table.columns).filter((index) =>
      fitting.includes(index),
    );
    const candidates = mentioning.length > 0 || !byContent ? mentioning : fitting;
    if (candidates.length !== 1) return;
    this.set(field, candidates[0]);
    this.context.issues.warn('guessed-column', `Taken as the ${field}. If that is wrong, map another column.`, {
      column: this.heading(field),
    });
  }

  /** Says so when the field's column was picked from several with fitting names. */
  warnOfRivals(field: string): void {
    if (!this.has(field) || this.isSettled(field)) return;
    const unused = this.unused();
    const rivals = columnsNamed(this.kind, field, this.table.columns).filter((index) => unused.includes(index));
    if (rivals.length === 0) return;
    const message = `Taken as the ${field}, rather than ${this.list(rivals)}. If that is wrong, map another column.`;
    this.context.issues.warn('guessed-column', message, { column: this.heading(field) });
  }

  require(field: string, test: (cell: Cell) => boolean = () => true): void {
    if (this.has(field)) return;
    const candidates = this.unused().filter((index) => holds(this.table, index, test));
    const hint =
      candidates.length > 0
        ? `It could be ${this.list(candidates)}.`
        : `The columns are ${this.list([...this.table.columns.keys()])}.`;
    const place = this.table.header.number > 0 ? { row: this.table.header.number } : {};
    throw new Unreadable(
      'missing-column',
      `No column is clearly the ${field}. ${hint} Map one, or head it ${quote(field)}.`,
      place,
    );
  }

  /** Reads every mapped column to the end. `keys` are as for `dataRows`. */
  collect(keys: number[]): { rows: number[]; columns: Map<string, Column> } {
    const rows: number[] = [];
    const targets = [...this.mapping].map(([field, index]) => {
      const column = new Column((position) => ({ row: rows[position]!, column: this.table.columns[index]! }));
      return { field, index, column };
    });
    for (const { number, cells } of dataRows(this.table, keys, this.context)) {
      rows.push(number);
      for (const { index, column } of targets) column.push(cells[index] ?? '');
    }
    return { rows, columns: new Map(targets.map(({ field, column }) => [field, column])) };
  }

  list(indexes: number[]): string {
    return listSome(indexes.map((index) => quote(this.table.columns[index])));
  }

  private publish(): void {
    this.context.layout.mapping = Object.fromEntries(
      [...this.mapping].map(([field, index]) => [field, this.table.columns[index]!]),
    );
  }
}

type Read<T> = (column: Column, context: Context) => Values<T>;

/** A field's values, where an empty cell is an error. */
export function required<T>(
  what: string,
  column: Column,
  read: Read<T>,
  context: Context,
): (position: number) => T | undefined {
  const valueAt = read(column, context);
  return (position) => {
    const value = valueAt(position);
    if (value === null) context.issues.error('missing-value', `The ${what} is missing.`, column.placeOf(position));
    return value ?? undefined;
  };
}

/** A field's values, all empty if it has no column. */
export function optional<T>(column: Column | undefined, read: Read<T>, context: Context): Values<T> {
  return column ? read(column, context) : () => null;
}
