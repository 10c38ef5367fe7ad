import type { Issue } from './model.ts';

const MAX_ERRORS = 100;
const MAX_ROWS_KEPT = 100;
const MAX_NAMED = 8;

type Place = Pick<Issue, 'row' | 'column'>;

/** A fault after which reading cannot go on. The readers turn it into an entry in `errors`. */
export class Unreadable extends Error {
  readonly issue: Issue;

  constructor(code: string, message: string, place: Place = {}) {
    super(message);
    this.issue = { code, message, ...place };
  }
}

export class Issues {
  readonly warnings: Issue[] = [];
  private readonly listed: Issue[] = [];
  private unlisted = 0;

  get errors(): Issue[] {
    if (this.unlisted === 0) return this.listed;
    return [...this.listed, { code: 'more-errors', message: `There are ${plural(this.unlisted, 'more error')}.` }];
  }

  error(code: string, message: string, place: Place = {}): void {
    if (this.listed.length < MAX_ERRORS) this.listed.push({ code, message, ...place });
    else this.unlisted++;
  }

  warn(code: string, message: string, place: Place = {}): void {
    this.warnings.push({ code, message, ...place });
  }

  /** One warning for all the rows that a rule touched, or none if it touched none. */
  warnRows(code: string, message: string, touched: readonly number[], column?: string): void {
    const rows = [...new Set(touched)].sort((a, b) => a - b);
    if (rows.length === 0) return;
    this.warnings.push({
      code,
      message: rows.length > 1 ? `${message} Rows ${listSome(rows)}.` : message,
      row: rows[0],
      ...(column === undefined ? {} : { column }),
      rows: rows.slice(0, MAX_ROWS_KEPT),
      count: rows.length,
    });
  }
}

/** An issue as one line that starts with its place. */
export function describeIssue({ message, row, column, count = 1 }: Issue): string {
  const place = [row !== undefined && count === 1 && `row ${row}`, column !== undefined && `column ${quote(column)}`];
  const where = place.filter(Boolean).join(', ');
  return where ? `${where[0]!.toUpperCase()}${where.slice(1)}: ${message}` : message;
}

export function quote(value: unknown): string {
  const text = String(value).replace(/\p{Cc}/gu, ' ');
  return `"${text.length > 60 ? `${text.slice(0, 57)}...` : text}"`;
}

export function plural(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export function listSome(items: readonly (string | number)[]): string {
  const rest = items.length - MAX_NAMED;
  return items.slice(0, MAX_NAMED).join(', ') + (rest > 0 ? ` and ${rest.toLocaleString('en')} more` : '');
}
