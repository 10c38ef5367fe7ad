import type { Cell } from '../files/sheet.ts';
import { holds } from '../layout/find-table.ts';
import type { DemandKey, DemandReading, DemandRecord, ReadOptions } from '../model.ts';
import { isDate } from '../values/parse-date.ts';
import { isMissing, isNumber } from '../values/parse-number.ts';
import { readIds } from '../values/read-ids.ts';
import { readNumbers } from '../values/read-numbers.ts';
import { checkDemand } from './check-demand.ts';
import type { Context } from './context.ts';
import { chooseSiteColumn, isLabel, warnOfUnused } from './demand-columns.ts';
import { chooseDateColumns, DATE_FIELDS, periodHeadings, readRowDates } from './demand-dates.ts';
import { optional, required, type Fields } from './fields.ts';
import { keepKnownSites } from './known-sites.ts';
import { readTable, type Found } from './read-table.ts';
import { type Add, readPeriodsAcross, readPeriodsDown } from './wide-demand.ts';

const isQuantity = (cell: Cell): boolean => isNumber(cell) || isMissing(cell);

/** Reads demand as it stands: nothing is summed, and returns stay negative. */
export function readDemand(bytes: Uint8Array, options: ReadOptions = {}): DemandReading {
  const knownSites = options.knownSites && new Set(options.knownSites);
  const unknown: DemandKey[] = [];
  const reading = readTable('demand', bytes, { ...options, knownSites }, (fields, context) => {
    const found: Found<DemandRecord> = { records: [], rows: [] };
    const unknownRows: number[] = [];
    readAnyShape(fields, context, (row, site, product, date, quantity) => {
      if (site === undefined || product === undefined || date === undefined || quantity === undefined) return;
      if (quantity !== null) {
        found.records.push({ site, product, date, quantity });
        found.rows.push(row);
      } else if (knownSites?.has(site) ?? true) {
        unknown.push({ site, product, date });
        unknownRows.push(row);
      }
    });
    context.issues.warnRows('unknown-demand', 'An empty quantity is taken as unknown, not as zero.', unknownRows);
    const kept = keepKnownSites(found, ({ site }) => [site], context);
    checkDemand(kept, context);
    return kept;
  });
  return { ...reading, unknown };
}

function readAnyShape(fields: Fields, context: Context, add: Add): void {
  const { table } = fields;
  const wantsLong = fields.has('quantity') && fields.isSettled('quantity');
  const periods = wantsLong ? new Map<number, Cell>() : periodHeadings(table, { serials: false });
  if (periods.size >= 2) return readPeriodsAcross(fields, periods, context, add);

  chooseDateColumns(fields);
  if (fields.indexes(...DATE_FIELDS).length === 0) {
    const loosely = periodHeadings(table, { serials: true });
    if (!wantsLong && loosely.size > 0) return readPeriodsAcross(fields, loosely, context, add);
    fields.require('date', isDate);
  }
  const others = fields.unused().filter((index) => holds(table, index, () => true));
  const onlyNumbers = others.length > 0 && others.every((index) => holds(table, index, isQuantity));
  const headed = table.header.number > 0;
  if (headed && onlyNumbers && !fields.has('site') && !fields.has('quantity'))
    return readPeriodsDown(fields, context, add);
  readLong(fields, context, add);
}

function readLong(fields: Fields, context: Context, add: Add): void {
  const { table } = fields;
  if (
    table.header.number === 0 &&
    table.columns.length === 3 &&
    fields.index('date') === 1 &&
    !fields.isSettled('site')
  )
    fields.set('site', 0);
  const isOneSeries =
    !fields.has('site') && !fields.has('product') && fields.has('quantity') && fields.unused().length === 0;
  if (!isOneSeries) chooseSiteColumn(fields, context);
  fields.guess('quantity', isQuantity, { byContent: true });
  if (!isOneSeries) fields.require('site');
  fields.require('quantity', isNumber);
  fields.guess('product', isLabel);
  for (const field of ['date', 'quantity']) fields.warnOfRivals(field);
  warnOfUnused(
    fields,
    fields.unused().filter((index) => holds(table, index, () => true)),
    context,
  );

  const { rows, columns } = fields.collect(fields.indexes('date', 'month', 'week'));
  const siteAt = isOneSeries
    ? () => fields.heading('quantity')
    : required('site', columns.get('site')!, readIds, context);
  const productAt = optional(columns.get('product'), readIds, context);
  const dateAt = readRowDates((field) => columns.get(field), fields, context);
  const quantityAt = readNumbers(columns.get('quantity')!, context);
  rows.forEach((row, at) => add(row, siteAt(at), productAt(at), dateAt(at), quantityAt(at)));
}
