import { quote, Unreadable } from '../issues.ts';
import { dataRows } from '../layout/data-rows.ts';
import type { Table } from '../layout/find-table.ts';
import type { DistanceRecord, Reading, ReadOptions } from '../model.ts';
import { isNumber } from '../values/parse-number.ts';
import { readIds } from '../values/read-ids.ts';
import { readNumbers } from '../values/read-numbers.ts';
import type { Context } from './context.ts';
import { required, type Fields } from './fields.ts';
import { Grid } from './grid.ts';
import { keepKnownSites } from './known-sites.ts';
import { readTable, type Found } from './read-table.ts';

type Add = (row: number, from?: string, to?: string, distance?: number | null) => void;

/** Reads a matrix with sites down the side and across the top, or a list of from, to and distance. */
export function readDistances(bytes: Uint8Array, options: ReadOptions = {}): Reading<DistanceRecord> {
  return readTable('distances', bytes, options, (fields, context) => {
    const found: Found<DistanceRecord> = { records: [], rows: [] };
    const positions = new Map<string, Map<string, number>>();
    const isList = fields.has('from') && fields.has('to') && !hasIdsBothWays(fields.table);
    (isList ? readList : readMatrix)(fields, context, (row, from, to, distance) => {
      if (from === undefined || to === undefined || distance == null || from === to) return;
      const pair = (): string => `The distance from ${quote(from)} to ${quote(to)}`;
      if (distance < 0) return context.issues.error('out-of-range', `${pair()} must be 0 or more.`, { row });
      if (!positions.has(from)) positions.set(from, new Map());
      const earlier = positions.get(from)!.get(to);
      if (earlier === undefined) {
        positions.get(from)!.set(to, found.records.push({ from, to, distance }) - 1);
        found.rows.push(row);
      } else if (found.records[earlier]!.distance !== distance) {
        context.issues.error(
          'duplicate-distance',
          `${pair()} is also in row ${found.rows[earlier]}, with another value.`,
          { row },
        );
      }
    });
    return keepKnownSites(found, ({ from, to }) => [from, to], context);
  });
}

function readList(fields: Fields, context: Context, add: Add): void {
  fields.guess('distance', isNumber, { byContent: true });
  fields.require('distance', isNumber);
  const { rows, columns } = fields.collect(fields.indexes('to'));
  const fromAt = required('origin', columns.get('from')!, readIds, context);
  const toAt = required('destination', columns.get('to')!, readIds, context);
  const distanceAt = required('distance', columns.get('distance')!, readNumbers, context);
  rows.forEach((row, at) => add(row, fromAt(at), toAt(at), distanceAt(at)));
}

function readMatrix(fields: Fields, context: Context, add: Add): void {
  const { table } = fields;
  context.layout.shape = 'matrix';
  const side = sideOf(table);
  const across = [...table.header.cells.keys()].filter((index) => index > side && table.header.cells[index] !== '');
  if (!hasIdsBothWays(table)) {
    const message =
      'Distances need the same site ids down the first column and across the top, or columns "from", "to" and "distance".';
    throw new Unreadable('missing-column', message, { row: table.header.number });
  }
  for (const field of ['to', 'distance']) fields.set(field, undefined);
  fields.set('from', side);

  const grid = new Grid(table, [side], across, dataRows(table, [side, ...across], context));
  const destinations = across.map((_, at) => at).map(required('site', grid.headings(), readIds, context));
  const fromAt = required('site', grid.label(side)!, readIds, context);
  const distanceAt = readNumbers(grid.values, context);
  grid.rows.forEach((row, at) => {
    const from = fromAt(at);
    destinations.forEach((to, offset) => add(row, from, to, distanceAt(at * across.length + offset)));
  });
}

function sideOf({ sample }: Table): number {
  return sample[0]!.cells.findIndex((cell) => cell !== '');
}

/** A matrix of bare numbers has a zero in its corner, and its first row only seems to repeat its first column. */
function hasIdsBothWays(table: Table): boolean {
  const side = sideOf(table);
  const [corner, ...headings] = table.header.cells.slice(side).map(String);
  const repeated = table.sample.filter(({ cells }) => headings.includes(String(cells[side])));
  return corner !== '0' && repeated.length > table.sample.length / 2;
}
