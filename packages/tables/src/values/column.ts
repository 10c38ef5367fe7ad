import type { Cell } from '../files/sheet.ts';

/**
 * A whole column, held as its distinct values and an index into them for each row. Formats are decided on the distinct
 * values and each is parsed once, and a million rows about one site share one string.
 */
export class Column {
  readonly distinct: Cell[] = [];
  private readonly indexOf = new Map<Cell, number>();
  private indexes = new Uint32Array(256);
  length = 0;

  /** `placeOf` gives the row and heading of the cell at a position. */
  constructor(readonly placeOf: (position: number) => { row: number; column: string }) {}

  push(cell: Cell): void {
    let index = this.indexOf.get(cell);
    if (index === undefined) this.indexOf.set(cell, (index = this.distinct.push(cell) - 1));
    if (this.length === this.indexes.length) {
      const grown = new Uint32Array(2 * this.length);
      grown.set(this.indexes);
      this.indexes = grown;
    }
    this.indexes[this.length++] = index;
  }

  cell(position: number): Cell {
    return this.distinct[this.indexes[position]!]!;
  }

  /** Looks up by position in `values`, which has an entry for each distinct cell. */
  lookup<T>(values: readonly T[]): (position: number) => T {
    return (position) => values[this.indexes[position]!]!;
  }

  firstPlaceOf(distinctIndex: number): { row: number; column: string } {
    return this.placeOf(this.indexes.indexOf(distinctIndex));
  }
}

/** A column's values by position: null where the cell is empty, undefined where it is faulty and has been reported. */
export type Values<T> = (position: number) => T | null | undefined;
