import type { OutputCell, OutputTable } from './output-table.ts';

/** CSV as spreadsheets open it: UTF-8 with a mark, CRLF, and an apostrophe before text that would run as a formula. */
export function writeCsv({ columns, rows }: Omit<OutputTable, 'name'>): string {
  return `\ufeff${[columns, ...rows].map((cells) => `${cells.map(csvCell).join(',')}\r\n`).join('')}`;
}

function csvCell(cell: OutputCell): string {
  if (cell == null) return '';
  if (typeof cell !== 'string') return typeof cell === 'number' ? String(cell) : cell.date;
  // Text that already starts like a guard gets one more, so that reading removes only ours.
  const text = /^\s*'*[=+\-@]|^'+\d+$/.test(cell) ? `'${cell}` : cell;
  return /[",;|\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
