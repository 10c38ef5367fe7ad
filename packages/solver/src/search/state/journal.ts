function doubled<Values extends Int32Array | Float64Array>(values: Values, larger: Values): Values {
  larger.set(values);
  return larger;
}

/** Whole numbers that remember their recent changes. Read `values` directly, and write through `set`. */
export class IntColumn {
  readonly values: Int32Array;
  private log = new Int32Array(512);
  private logged = 0;

  constructor(length: number, initial: number) {
    this.values = new Int32Array(length).fill(initial);
  }

  set(index: number, value: number): void {
    if (this.logged === this.log.length) this.log = doubled(this.log, new Int32Array(2 * this.logged));
    this.log[this.logged++] = index;
    this.log[this.logged++] = this.values[index]!;
    this.values[index] = value;
  }

  commit(): void {
    this.logged = 0;
  }

  undo(): void {
    const { log, values } = this;
    for (let entry = this.logged - 2; entry >= 0; entry -= 2) values[log[entry]!] = log[entry + 1]!;
    this.logged = 0;
  }
}

/** The same for any numbers. It is a class of its own so that each compiles to one kind of array access. */
export class FloatColumn {
  readonly values: Float64Array;
  private log = new Float64Array(512);
  private logged = 0;

  constructor(length: number) {
    this.values = new Float64Array(length);
  }

  set(index: number, value: number): void {
    if (this.logged === this.log.length) this.log = doubled(this.log, new Float64Array(2 * this.logged));
    this.log[this.logged++] = index;
    this.log[this.logged++] = this.values[index]!;
    this.values[index] = value;
  }

  add(index: number, amount: number): void {
    this.set(index, this.values[index]! + amount);
  }

  commit(): void {
    this.logged = 0;
  }

  undo(): void {
    const { log, values } = this;
    for (let entry = this.logged - 2; entry >= 0; entry -= 2) values[log[entry]! | 0] = log[entry + 1]!;
    this.logged = 0;
  }
}

/** A copy of the whole state. Any search of the same instance, on any thread, can restore it. */
export interface Snapshot {
  ints: Int32Array[];
  floats: Float64Array[];
}

/** Holds all of a search's state, so that undoing a move costs as much as the move, whatever the problem's size. */
export class Journal {
  private readonly intColumns: IntColumn[] = [];
  private readonly floatColumns: FloatColumn[] = [];
  private readonly running: Float64Array[] = [];
  private readonly committed: Float64Array[] = [];

  ints(length: number, initial = 0): IntColumn {
    const column = new IntColumn(length, initial);
    this.intColumns.push(column);
    return column;
  }

  floats(length: number): FloatColumn {
    const column = new FloatColumn(length);
    this.floatColumns.push(column);
    return column;
  }

  /** A few numbers that change too often to log. Write them directly: each commit copies them. */
  totals(length: number): Float64Array {
    const totals = new Float64Array(length);
    this.running.push(totals);
    this.committed.push(new Float64Array(length));
    return totals;
  }

  commit(): void {
    for (const column of this.intColumns) column.commit();
    for (const column of this.floatColumns) column.commit();
    copyEach(this.running, this.committed);
  }

  undo(): void {
    for (const column of this.intColumns) column.undo();
    for (const column of this.floatColumns) column.undo();
    copyEach(this.committed, this.running);
  }

  /** Overwrites `reused` if there is one. */
  snapshot(reused?: Snapshot): Snapshot {
    const { ints, floats } = this.live();
    if (!reused) return { ints: ints.map((values) => values.slice()), floats: floats.map((values) => values.slice()) };
    ints.forEach((values, k) => reused.ints[k]!.set(values));
    floats.forEach((values, k) => reused.floats[k]!.set(values));
    return reused;
  }

  restore(snapshot: Snapshot): void {
    const { ints, floats } = this.live();
    ints.forEach((values, k) => values.set(snapshot.ints[k]!));
    floats.forEach((values, k) => values.set(snapshot.floats[k]!));
    this.commit();
  }

  private live(): Snapshot {
    return {
      ints: this.intColumns.map(({ values }) => values),
      floats: [...this.floatColumns.map(({ values }) => values), ...this.running],
    };
  }
}

function copyEach(sources: Float64Array[], targets: Float64Array[]): void {
  for (let k = 0; k < sources.length; k++) {
    const source = sources[k]!;
    const target = targets[k]!;
    for (let index = 0; index < source.length; index++) target[index] = source[index]!;
  }
}
