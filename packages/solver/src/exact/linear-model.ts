import type { ModelData, VariableType } from 'highs';

/** A column and its coefficient. */
export type Term = readonly [column: number, coefficient: number];

export interface Row {
  terms: readonly Term[];
  lower: number;
  upper: number;
}

interface ColumnSpec {
  cost?: number;
  lower?: number;
  upper?: number;
  integer?: boolean;
}

export const times = (coefficient: number, columns: readonly number[]): Term[] =>
  columns.map((column) => [column, coefficient]);

export function sparseRows(rows: readonly Row[], numCols: number): ModelData['matrix'] {
  const [starts, indices, values]: [number[], number[], number[]] = [[0], [], []];
  for (const { terms } of rows) {
    const merged = new Map<number, number>();
    for (const [column, coefficient] of terms) merged.set(column, (merged.get(column) ?? 0) + coefficient);
    for (const [column, coefficient] of merged) {
      if (coefficient === 0) continue;
      indices.push(column);
      values.push(coefficient);
    }
    starts.push(indices.length);
  }
  return { format: 'csr', numRows: rows.length, numCols, starts, indices, values };
}

/** A mixed-integer model to minimise, built up a column and a row at a time. */
export class LinearModel {
  readonly columns: Required<ColumnSpec>[] = [];
  readonly rows: Row[] = [];

  column({ cost = 0, lower = 0, upper = Infinity, integer = false }: ColumnSpec = {}): number {
    return this.columns.push({ cost, lower, upper, integer }) - 1;
  }

  binary(cost = 0): number {
    return this.column({ cost, upper: 1, integer: true });
  }

  constant(value: number): number {
    return this.column({ lower: value, upper: value });
  }

  atMost(upper: number, ...terms: Term[]): void {
    this.rows.push({ terms, lower: -Infinity, upper });
  }

  atLeast(lower: number, ...terms: Term[]): void {
    this.rows.push({ terms, lower, upper: Infinity });
  }

  equal(value: number, ...terms: Term[]): void {
    this.rows.push({ terms, lower: value, upper: value });
  }

  /** The model with every column continuous. */
  relaxation(): ModelData {
    const { columns, rows } = this;
    return {
      numCols: columns.length,
      numRows: rows.length,
      colCost: columns.map(({ cost }) => cost),
      colLower: columns.map(({ lower }) => lower),
      colUpper: columns.map(({ upper }) => upper),
      rowLower: rows.map(({ lower }) => lower),
      rowUpper: rows.map(({ upper }) => upper),
      matrix: sparseRows(rows, columns.length),
    };
  }

  withIntegers(): ModelData {
    return { ...this.relaxation(), integrality: this.columns.map(({ integer }): VariableType => (integer ? 1 : 0)) };
  }
}
