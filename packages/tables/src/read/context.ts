import type { Cell } from '../files/sheet.ts';
import { Issues } from '../issues.ts';
import type { Choice, Layout, ReadOptions } from '../model.ts';

/** What the steps of reading one file share. */
export class Context {
  readonly issues = new Issues();
  readonly layout: Layout = { sheets: [], columns: [], mapping: {}, sample: [], choices: [] };
  /** Cells from all columns, as evidence of the file's decimal mark. */
  sampleCells: Cell[] = [];
  rowsRead = 0;
  skipped = 0;

  constructor(readonly options: ReadOptions) {}

  ask(choice: Choice): void {
    const { choices } = this.layout;
    const earlier = choices.findIndex(({ option }) => option === choice.option);
    if (earlier < 0) choices.push(choice);
    else if (choice.assumed === undefined && choices[earlier]!.assumed !== undefined) choices[earlier] = choice;
  }
}
