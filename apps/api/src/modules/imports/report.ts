import { describeIssue, type Issue, type Layout, type TableKind } from '@tideover/tables';
import { Refusal } from '../../platform/refusal.ts';

const MAX_EXAMPLES = 20;

export interface Counts {
  added: number;
  changed: number;
  unchanged: number;
  skipped: number;
}

/** How one table was read, and what it does to the network. It is stored with the import. */
export interface TableReport extends Counts {
  kind: TableKind;
  layout: Layout;
  rowsRead: number;
  warnings: Issue[];
  errors: Issue[];
  /** The first records as they were understood. */
  preview: { columns: string[]; rows: string[][] };
  /** The first changes to stored values, in words. */
  examples: string[];
  demand?: DemandSummary;
}

export interface DemandSummary {
  siteCount: number;
  from: string;
  until: string;
  totals: { product: string | null; quantity: number }[];
}

export interface ImportReport {
  fileName: string;
  tables: TableReport[];
}

export function total(report: ImportReport, key: keyof Counts | 'rowsRead'): number {
  return report.tables.reduce((sum, table) => sum + table[key], 0);
}

export function hasErrors(report: ImportReport): boolean {
  return report.tables.some((table) => table.errors.length > 0);
}

export function addExample(table: TableReport, example: string): void {
  if (table.examples.length < MAX_EXAMPLES) table.examples.push(example);
}

/** Adds a warning about some rows, if there are any. */
export function warnOfRows(table: TableReport, code: string, message: string, rows: number[]): void {
  if (rows.length > 0)
    table.warnings.push({ code, message, row: rows[0], rows: rows.slice(0, 100), count: rows.length });
}

export function refusalOf({ tables }: ImportReport): Refusal {
  return new Refusal(
    tables.flatMap(({ errors, layout }) =>
      errors.map((issue) => ({
        code: issue.code === 'too-large' ? 'LIMIT_EXCEEDED' : 'INVALID',
        message: (layout.sheets.length > 1 && layout.sheet ? `Sheet "${layout.sheet}". ` : '') + describeIssue(issue),
      })),
    ),
  );
}
