import type { Row } from '../files/sheet.ts';
import { Unreadable } from '../issues.ts';
import type { Table } from '../layout/find-table.ts';
import { LIMITS } from '../limits.ts';
import { Column } from '../values/column.ts';

/** The body of a wide table: labels down the side, and all values as one column, since they share one format. */
export class Grid {
  readonly rows: number[] = [];
  /** Row after row: the value of `rows[r]` under `across[c]` is at `r * across.length + c`. */
  readonly values: Column;
  private readonly labels = new Map<number, Column>();

  constructor(
    private readonly table: Table,
    labelColumns: number[],
    readonly across: number[],
    body: Iterable<Row>,
  ) {
    this.values = new Column((position) =>
      this.place(Math.floor(position / across.length), across[position % across.length]!),
    );
    for (const index of labelColumns) this.labels.set(index, new Column((position) => this.place(position, index)));
    const used = [...labelColumns, ...across];
    for (const { number, cells } of body) {
      if (used.every((index) => (cells[index] ?? '') === '')) continue;
      if (this.rows.push(number) * across.length > LIMITS.values) {
        throw new Unreadable('too-large', `The table has over ${LIMITS.values.toLocaleString('en')} values. Split it.`);
      }
      for (const [index, column] of this.labels) column.push(cells[index] ?? '');
      for (const index of across) this.values.push(cells[index] ?? '');
    }
  }

  label(index: number | undefined): Column | undefined {
    return this.labels.get(index ?? -1);
  }

  /** The headings over the values, or what they stand for, as a column of their own. */
  headings(cells = this.across.map((index) => this.table.header.cells[index] ?? '')): Column {
    const { header, columns } = this.table;
    const column = new Column((position) => ({ row: header.number, column: columns[this.across[position]!]! }));
    for (const cell of cells) column.push(cell);
    return column;
  }

  private place(position: number, index: number): { row: number; column: string } {
    return { row: this.rows[position]!, column: this.table.columns[index]! };
  }
}
