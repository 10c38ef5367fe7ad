import { closest } from '../closest.ts';
import { listSome, quote, Unreadable } from '../issues.ts';
import { FIELDS, keyOf } from '../layout/vocabulary.ts';
import type { Reading, ReadOptions, SiteRecord } from '../model.ts';
import type { Column, Values } from '../values/column.ts';
import { isWrittenDate } from '../values/parse-date.ts';
import { isNumber } from '../values/parse-number.ts';
import { readDates } from '../values/read-dates.ts';
import { readIds } from '../values/read-ids.ts';
import { readNumbers } from '../values/read-numbers.ts';
import { checkSites } from './check-sites.ts';
import type { Context } from './context.ts';
import { required, type Fields } from './fields.ts';
import { readTable, type Found } from './read-table.ts';

/** In periods. The API allows the same. */
const LONGEST_CYCLE = 400;

const WAREHOUSE =
  'warehouse depot dc distributioncentre distributioncenter hub plant supplier lager zentrallager entrepot almacen bodega deposito armazem';
const CUSTOMER = 'customer client site store shop branch retailer kunde filiale magasin cliente tienda loja';
const TYPES = new Map([
  ...WAREHOUSE.split(' ').map((word) => [keyOf(word), 'warehouse'] as const),
  ...CUSTOMER.split(' ').map((word) => [keyOf(word), 'customer'] as const),
]);

interface Range {
  allows: (value: number) => boolean;
  inWords: string;
}

const NOT_NEGATIVE: Range = { allows: (value) => value >= 0, inWords: '0 or more' };
const RANGES: Record<string, Range> = {
  packSize: { allows: (value) => value > 0, inWords: 'above 0' },
  openCycle: {
    allows: (value) => Number.isInteger(value) && value >= 1 && value <= LONGEST_CYCLE,
    inWords: `a whole number from 1 to ${LONGEST_CYCLE}`,
  },
};

export function readSites(bytes: Uint8Array, options: ReadOptions = {}): Reading<SiteRecord> {
  return readTable('sites', bytes, options, (fields, context) => {
    chooseColumns(fields, context);
    const positions = fields.indexes('lat', 'lon', 'x', 'y');
    const { rows, columns } = fields.collect(positions.length > 0 ? positions : fields.indexes('id'));
    const idAt = required('id', columns.get('id')!, readIds, context);
    const others = Object.keys(FIELDS.sites).flatMap((field) => {
      const column = field === 'id' ? undefined : columns.get(field);
      return column ? [{ field, valueAt: readField(field, column, context) }] : [];
    });

    const found: Found<SiteRecord> = { records: [], rows: [] };
    rows.forEach((row, position) => {
      const values = [['id', idAt(position)], ...others.map(({ field, valueAt }) => [field, valueAt(position)])];
      if (values.some(([, value]) => value === undefined)) return;
      found.records.push(Object.fromEntries(values.filter(([, value]) => value !== null)) as SiteRecord);
      found.rows.push(row);
    });
    return checkSites(found, context);
  });
}

function chooseColumns(fields: Fields, { issues }: Context): void {
  for (const field of ['lat', 'lon', 'capacity', 'stock']) fields.guess(field, isNumber);
  if (!fields.has('name')) fields.guess('id', (cell) => !isWrittenDate(cell));
  if (!fields.has('id')) fields.set('id', fields.index('name'));
  fields.require('id');
  for (const [one, other] of [
    ['lat', 'lon'],
    ['lon', 'lat'],
    ['x', 'y'],
    ['y', 'x'],
  ] as const) {
    if (fields.has(one)) fields.require(other, isNumber);
  }
  const { columns, sample } = fields.table;
  const ignored = fields.unused().filter((index) => sample.some(({ cells }) => (cells[index] ?? '') !== ''));
  if (
    !fields.has('lat') &&
    !fields.has('x') &&
    ['date', 'quantity'].every((word) => columns.some((name) => keyOf(name) === word))
  ) {
    throw new Unreadable(
      'wrong-kind',
      'The table has dates and quantities, so it looks like demand rather than sites.',
    );
  }
  if (ignored.length === 0) return;
  const unmapped = Object.keys(FIELDS.sites).filter((field) => !fields.has(field) && field.length > 3);
  const hints = ignored.slice(0, 50).flatMap((index) => {
    const likely = closest(keyOf(columns[index]!), unmapped);
    return likely ? ` Is ${quote(columns[index])} the ${likely}?` : [];
  });
  issues.warn('unused-columns', `These columns were not used: ${fields.list(ignored)}.${hints.join('')}`);
}

function readField(field: string, column: Column, context: Context): Values<unknown> {
  if (['name', 'product', 'servedBy', 'productName', 'unit'].includes(field)) return readIds(column, context);
  if (field === 'type') return readTypes(column, context);
  if (field === 'openPeriods') return readPeriodLists(column, context);
  if (field === 'openFrom') return readDates(column, context);
  if (field === 'lat' || field === 'lon') return readDegrees(column, context);
  const valueAt = readNumbers(column, context);
  if (field === 'x' || field === 'y') return valueAt;
  const { allows, inWords } = RANGES[field] ?? NOT_NEGATIVE;
  return (position) => {
    const value = valueAt(position);
    if (typeof value !== 'number' || allows(value)) return value;
    const message = `${quote(column.cell(position))} must be ${inWords}.`;
    context.issues.error('out-of-range', message, column.placeOf(position));
    return undefined;
  };
}

/** Decimal degrees, with a sign or a compass letter, or degrees, minutes and seconds. */
function readDegrees(column: Column, context: Context): Values<number> {
  const compass =
    /^(\d{1,3}(?:[.,]\d+)?) ?[°º]? ?(?:(\d\d?(?:[.,]\d+)?) ?['′’] ?)?(?:(\d\d?(?:[.,]\d+)?) ?(?:["″”]|'') ?)?([NSEW])$/i;
  column.distinct.forEach((cell, index) => {
    const parts = compass.exec(String(cell).replace(/^([NSEW]) ?(\d.*)$/i, '$2$1'));
    if (!parts) return;
    const [degrees = 0, minutes = 0, seconds = 0] = parts
      .slice(1, 4)
      .map((part = '0') => Number(part.replace(',', '.')));
    column.distinct[index] = (/[SW]/i.test(parts[4]!) ? -1 : 1) * (degrees + minutes / 60 + seconds / 3600);
  });
  const valueAt = readNumbers(column, context, { grouped: false });
  return (position) => {
    const value = valueAt(position);
    const cell = column.cell(position);
    // Any other word would be dropped as a unit, and O is east in German but west in French.
    if (typeof value !== 'number' || !/[a-z]\.?$/i.test(String(cell)) || /deg$/i.test(String(cell))) return value;
    const message = `${quote(cell)} has no clear direction. Write N, S, E or W, or a minus sign for south and west.`;
    context.issues.error('bad-number', message, column.placeOf(position));
    return undefined;
  };
}

function readTypes(column: Column, { issues }: Context): Values<SiteRecord['type']> {
  const types = column.distinct.map((cell) => (cell === '' ? null : TYPES.get(keyOf(String(cell)))));
  const others = column.distinct.filter((_, index) => types[index] === undefined);
  if (others.length > 0) {
    const message = `Sites of type ${listSome(others.map(quote))} were taken as customers. Write "warehouse" for a warehouse.`;
    issues.warn('unknown-type', message, column.firstPlaceOf(types.indexOf(undefined)));
  }
  return column.lookup(types.map((type) => (type === undefined ? 'customer' : type)));
}

/** Lists such as "1 3 5", "1;3" or "1-4"; "none" for a site that is closed throughout. */
function readPeriodLists(column: Column, { issues }: Context): Values<number[]> {
  return (position) => {
    const text = String(column.cell(position));
    if (text === '') return null;
    if (/^(none|\[\])$/i.test(text)) return [];
    const ranges = text
      .replace(/ ?- ?/g, '-')
      .split(/[\s,;|[\]]+/)
      .filter(Boolean)
      .map((part) => /^([1-9]\d{0,2})(?:-([1-9]\d{0,2}))?$/.exec(part));
    if (ranges.length > 0 && ranges.every((range) => range && Number(range[2] ?? range[1]) >= Number(range[1]))) {
      const periods = new Set<number>();
      for (const range of ranges)
        for (let period = Number(range![1]); period <= Number(range![2] ?? range![1]); period++) periods.add(period);
      const listed = [...periods].sort((a, b) => a - b);
      if (listed.at(-1)! <= LONGEST_CYCLE) return listed;
      issues.error('out-of-range', `${quote(text)} goes past period ${LONGEST_CYCLE}.`, column.placeOf(position));
      return undefined;
    }
    issues.error(
      'bad-periods',
      `${quote(text)} is not a list of periods, such as "1 3 5" or "1-4".`,
      column.placeOf(position),
    );
    return undefined;
  };
}
