/** What the command line asks of every table. */
export interface BenchOptions {
  /** The data folder. */
  data: string;
  /** How many single-thread runs go side by side. */
  jobs: number;
  /** In place of a gap table's own. */
  threads?: number;
  seed: number;
  /** Multiplies every time limit, for a quick trial. */
  timeScale: number;
  /** Keeps only the instances whose names match. */
  only?: RegExp;
  /** Commands with placeholders: see `runTemplate`. */
  rival?: string;
  rivalPolicies?: string;
  judge?: string;
  /** A folder to save plans in. */
  plans?: string;
}

/** A table's file exports `run`. It prints with `printTable`, and throws if a result is invalid. */
export interface TableModule {
  run(options: BenchOptions): Promise<void> | void;
}

export interface TableEntry {
  name: string;
  summary: string;
  load(): Promise<TableModule>;
}
