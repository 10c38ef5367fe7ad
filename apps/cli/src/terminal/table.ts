import { formatNumber, print, printable } from './output.ts';

export type Cell = string | number | null | undefined;

export interface Column {
  title: string;
  decimals?: number;
  /** Columns that hold numbers align right by themselves. */
  align?: 'left' | 'right';
}

export function formatTable(headings: readonly (string | Column)[], rows: readonly (readonly Cell[])[]): string {
  const columns = headings.map((heading, index) => {
    const column: Column = typeof heading === 'string' ? { title: heading } : heading;
    const texts = [printable(column.title), ...rows.map((row) => cellText(row[index], column))];
    const width = texts.reduce((widest, text) => Math.max(widest, text.length), 0);
    const right = column.align ? column.align === 'right' : rows.some((row) => typeof row[index] === 'number');
    texts.splice(1, 0, '-'.repeat(width));
    return texts.map((text) => (right ? text.padStart(width) : text.padEnd(width)));
  });
  const line = (index: number): string => columns.map((texts) => texts[index]).join('  ');
  return Array.from({ length: rows.length + 2 }, (_, index) => line(index).trimEnd()).join('\n');
}

export function printTable(headings: readonly (string | Column)[], rows: readonly (readonly Cell[])[]): void {
  print(formatTable(headings, rows));
}

function cellText(cell: Cell, column: Column): string {
  return typeof cell === 'number' ? formatNumber(cell, column.decimals) : printable(cell ?? '');
}
