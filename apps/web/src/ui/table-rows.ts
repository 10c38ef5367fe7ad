import type { ReactNode } from 'react';
import type { Cell } from '../lib/download.ts';

export interface Column<Row> {
  id: string;
  header: string;
  /** Shown after the header, and in the export. */
  unit?: string;
  /** What is sorted, searched, filtered and exported. A column of buttons has none. */
  value?: (row: Row) => Cell;
  cell?: (row: Row) => ReactNode;
  /** Aligns right. */
  numeric?: boolean;
  /** The least width in pixels. */
  width?: number;
  /** Its share of spare width: 1 by default, 3 for the first column. */
  grow?: number;
  /** Offers the column's values as a filter. */
  filter?: boolean;
  /** Searched and exported, but not shown. */
  hidden?: boolean;
}

export interface TableView {
  search: string;
  /** A column's id, with a leading minus for descending order. */
  sort: string;
  filters: Record<string, string | null>;
}

const collator = new Intl.Collator(undefined, { numeric: true, sensitivity: 'base' });
const fold = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

function compare(a: Cell, b: Cell, direction: number): number {
  // Missing values go last in both directions.
  if (a == null || b == null) return Number(a == null) - Number(b == null);
  if (a === b) return 0;
  return direction * (typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(String(a), String(b)));
}

export function visibleRows<Row>(
  rows: readonly Row[],
  columns: readonly Column<Row>[],
  { search, sort, filters }: TableView,
): Row[] {
  const words = fold(search).split(/\s+/).filter(Boolean);
  const filtered = columns.filter((column) => filters[column.id]);
  const searched = columns.filter((column) => !column.numeric);
  const kept = rows.filter((row) => {
    if (filtered.some((column) => String(column.value?.(row)) !== filters[column.id])) return false;
    if (words.length === 0) return true;
    const text = fold(searched.map((column) => column.value?.(row) ?? '').join(' '));
    return words.every((word) => text.includes(word));
  });
  const value = columns.find((column) => column.id === sort.replace(/^-/, ''))?.value;
  return value ? kept.sort((a, b) => compare(value(a), value(b), sort.startsWith('-') ? -1 : 1)) : kept;
}

export function distinctValues<Row>(rows: readonly Row[], column: Column<Row>): string[] {
  return [...new Set(rows.map((row) => String(column.value?.(row) ?? '')))].filter(Boolean).sort(collator.compare);
}
