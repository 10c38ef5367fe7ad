import { directDistance, type Place } from '../model/distances.ts';
import { InputError } from '../model/input-error.ts';

export interface Row {
  /** Counted from 1. */
  line: number;
  text: string;
}

/** The lines that are not blank, trimmed. Trimming also drops a byte-order mark. */
export function rowsOf(text: string): Row[] {
  return text
    .split(/\r\n|\r|\n/)
    .map((line, i) => ({ line: i + 1, text: line.trim() }))
    .filter((row) => row.text !== '');
}

export function rowError({ line }: Row, message: string, subject?: string): InputError {
  return new InputError([{ path: `line ${line}`, message }], subject);
}

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Reads a row of exactly one number for each name. */
export function numbersOf<const Names extends readonly string[]>(
  row: Row,
  names: Names,
  subject?: string,
): Record<Names[number], number> {
  const cells = row.text.split(/\s+/);
  if (cells.length !== names.length)
    throw rowError(row, `Expected ${names.length} numbers (${names.join(', ')}), and found ${cells.length}.`, subject);
  const entries = cells.map((cell, i) => {
    const name = names[i]!;
    if (!NUMBER.test(cell)) throw rowError(row, `The ${name} must be a number, not "${cell.slice(0, 40)}".`, subject);
    if (Number(cell) < 0 && name !== 'x' && name !== 'y')
      throw rowError(row, `The ${name} must be at least 0, not ${cell}.`, subject);
    return [name, Number(cell)];
  });
  return Object.fromEntries(entries) as Record<Names[number], number>;
}

/** Benchmark files round each distance to the nearest integer. */
export function roundedDistances(sites: readonly Place[]): number[][] {
  return sites.map((from) => sites.map((to) => Math.round(directDistance(from, to))));
}
