import type { Cell } from '../files/sheet.ts';
import { quote } from '../issues.ts';
import { dataRows } from '../layout/data-rows.ts';
import { holds } from '../layout/find-table.ts';
import { isTotalLabel, mentionsTotal } from '../layout/vocabulary.ts';
import type { DemandKey, DemandReading, DemandRecord, ReadOptions } from '../model.ts';
import { isDate, isWrittenDate } from '../values/parse-date.ts';
import { isMissing, isNumber } from '../values/parse-number.ts';
import { readDates } from '../values/read-dates.ts';
import { readIds } from '../values/read-ids.ts';
import { readNumbers } from '../values/read-numbers.ts';
import { checkDemand } from './check-demand.ts';
import type { Context } from './context.ts';
import { chooseDateColumns, DATE_FIELDS, periodHeadings, readRowDates } from './demand-dates.ts';
import { optional, required, type Fields } from './fields.ts';
import { findSums } from './find-sums.ts';
import { Grid } from './grid.ts';
import { keepKnownSites } from './known-sites.ts';
import { readTable, type Found } from './read-table.ts';

/** Takes one row or cell. An undefined part was faulty and has been reported; a null quantity is unknown. */
type Add = (row: number, site?: string, product?: string | null, date?: string, quantity?: number | null) => void;

const isLabel = (cell: Cell): boolean => !isNumber(cell) && !isWrittenDate(cell);
const digitsMasked = (text: string): string => text.replace(/\d/g, '0');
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

/** A table about items alone has a series for each, so they stand in for sites. */
function chooseSiteColumn(fields: Fields, { issues }: Context): void {
  fields.guess('site', (cell) => !isWrittenDate(cell));
  const hasLabels = fields.unused().some((index) => holds(fields.table, index, isLabel));
  const itemsOnly =
    fields.has('product') && (!hasLabels || fields.isSettled('site') || fields.table.columns.length > 12);
  if (!fields.has('site') && itemsOnly) {
    issues.warn('no-sites', 'The table has no site column, so each item is read as a site.', {
      column: fields.heading('product'),
    });
    fields.set('site', fields.index('product'));
    if (!fields.isSettled('product')) fields.set('product', undefined);
  }
  fields.guess('site', isLabel, { byContent: true });
}

/** A product in a column with an unknown heading would otherwise be summed with the others unnoticed. */
function warnOfUnused(fields: Fields, unused: number[], { issues }: Context): void {
  if (unused.length === 0) return;
  const advice =
    fields.has('product') || fields.isSettled('product')
      ? ''
      : ' If one names the product, map it: otherwise all rows count as one product.';
  issues.warn('unused-columns', `These columns were not used: ${fields.list(unused)}.${advice}`);
}

function readQuantities({ values }: Grid, context: Context): (number | null | undefined)[] {
  const quantityAt = readNumbers(values, context);
  return Array.from({ length: values.length }, (_, position) => quantityAt(position));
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

function readPeriodsAcross(fields: Fields, periods: Map<number, Cell>, context: Context, add: Add): void {
  const { table } = fields;
  context.layout.shape = 'periods-across';
  for (const field of [...DATE_FIELDS, 'quantity']) fields.set(field, undefined);
  chooseSiteColumn(fields, context);
  const across = [...periods.keys()];
  if (!fields.has('site') && across[0] === 1) fields.set('site', 0);
  fields.require('site', isLabel);
  warnOfUnused(
    fields,
    fields.unused().filter((index) => !periods.has(index) && holds(table, index, isLabel)),
    context,
  );

  const ignored = fields.unused().filter((index) => !periods.has(index) && holds(table, index, isNumber));
  for (const index of ignored) {
    const heading = String(table.header.cells[index] ?? '');
    if (index < across[0]! || !/\d/.test(heading) || mentionsTotal(heading) || /^(q[1-4]\b|\d{4}$)/i.test(heading))
      continue;
    const likeOthers = digitsMasked(heading) === digitsMasked(table.columns[across.at(-1)!]!);
    if (index < across.at(-1)! || likeOthers)
      context.issues.error('bad-date', `${quote(heading)} is not a date, like the headings beside it.`, {
        row: table.header.number,
        column: table.columns[index],
      });
  }
  if (ignored.length > 0)
    context.issues.warn('unused-columns', `These columns are not periods, and were not used: ${fields.list(ignored)}.`);

  const grid = new Grid(
    table,
    fields.indexes('site', 'product'),
    across,
    dataRows(table, fields.indexes('site'), context),
  );
  context.rowsRead = grid.rows.length;
  const dates = across
    .map((_, at) => at)
    .map(required('date', grid.headings([...periods.values()]), readDates, context));
  const siteAt = required('site', grid.label(fields.index('site'))!, readIds, context);
  const productAt = optional(grid.label(fields.index('product')), readIds, context);
  const sites = grid.rows.map((_, at) => siteAt(at));
  const quantities = readQuantities(grid, context);
  const sums = findSums(sites, dates.length, (at, offset) => quantities[at * dates.length + offset]);
  context.rowsRead -= sums.size;
  context.issues.warnRows(
    'not-data',
    'Sums of the rows above were left out.',
    [...sums].map((at) => grid.rows[at]!),
  );
  grid.rows.forEach((row, at) => {
    if (sums.has(at)) return;
    const product = productAt(at);
    dates.forEach((date, offset) => add(row, sites[at], product, date, quantities[at * dates.length + offset]));
  });
}

function readPeriodsDown(fields: Fields, context: Context, add: Add): void {
  const { table } = fields;
  context.layout.shape = 'periods-down';
  const headed = fields.unused().filter((index) => (table.header.cells[index] ?? '') !== '');
  const totals = headed.filter((index) => isTotalLabel(table.columns[index]!));
  if (totals.length > 0) context.issues.warn('unused-columns', `Totals were left out: ${fields.list(totals)}.`);
  const across = headed.filter((index) => !totals.includes(index));
  if (across.length === 0) fields.require('quantity', isNumber);

  const body = dataRows(table, fields.indexes('date', 'month', 'week'), context);
  const grid = new Grid(table, fields.indexes(...DATE_FIELDS, 'product'), across, body);
  const sites = across.map((_, at) => at).map(required('site', grid.headings(), readIds, context));
  const productAt = optional(grid.label(fields.index('product')), readIds, context);
  const dateAt = readRowDates((field) => grid.label(fields.index(field)), fields, context);
  const quantities = readQuantities(grid, context);
  const sums = findSums(sites, grid.rows.length, (offset, at) => quantities[at * sites.length + offset]);
  if (sums.size > 0)
    context.issues.warn('unused-columns', `Totals were left out: ${fields.list([...sums].map((at) => across[at]!))}.`);
  const firstRowOf = new Map<string, number>();
  for (const [at, row] of grid.rows.entries()) {
    const [date, product] = [dateAt(at), productAt(at)];
    const earlier = date === undefined ? undefined : firstRowOf.get(`${date} ${product}`);
    // A date that repeats means a long table with unknown headings, whose ids would be counted as demand.
    if (earlier !== undefined && sites.length > 1) {
      const advice = `If one of ${fields.list(across)} holds the site and one the quantity, map them.`;
      return context.issues.error(
        'missing-column',
        `The table seems to have a column for each site, but this date is also in row ${earlier}. ${advice}`,
        { row },
      );
    }
    firstRowOf.set(`${date} ${product}`, row);
    sites.forEach((site, offset) => {
      if (!sums.has(offset)) add(row, site, product, date, quantities[at * sites.length + offset]);
    });
  }
}
