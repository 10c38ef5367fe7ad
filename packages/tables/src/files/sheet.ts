/** Text is trimmed and an empty cell is `''`. Only workbooks hold numbers; their dates arrive as YYYY-MM-DD. */
export type Cell = string | number;

export interface Row {
  /** Counted from 1, as a spreadsheet shows it. */
  number: number;
  cells: Cell[];
}

export interface Sheet {
  name?: string;
  hidden?: boolean;
  /** Streams the rows that are not blank, from the top each time it is called. */
  rows(onProgress?: (fraction: number) => void): Iterable<Row>;
}

const NEEDS_CLEANING = /[^ -~]|^[ '=]| $/;

/** Removes what cannot be seen, so that ids that look the same are the same. */
export function cleanText(text: string): string {
  if (!NEEDS_CLEANING.test(text)) return text;
  return text
    .replace(/(?![\t\n])\p{Cc}|[\u200b\u2060\ufeff\u200e\u200f]/gu, '')
    .replace(/[\u00a0\u202f]/g, ' ')
    .normalize('NFC')
    .trim();
}

export function firstRows(sheet: Sheet, count: number): Row[] {
  const rows: Row[] = [];
  for (const row of sheet.rows()) if (rows.push(row) === count) break;
  return rows;
}

export function columnLetter(index: number): string {
  return (index >= 26 ? columnLetter(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
}
