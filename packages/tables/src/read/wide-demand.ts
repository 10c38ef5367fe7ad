import type { Cell } from '../files/sheet.ts';
import { quote } from '../issues.ts';
import { dataRows } from '../layout/data-rows.ts';
import { holds } from '../layout/find-table.ts';
import { isTotalLabel, mentionsTotal } from '../layout/vocabulary.ts';
import { isNumber } from '../values/parse-number.ts';
import { readDates } from '../values/read-dates.ts';
import { readIds } from '../values/read-ids.ts';
import { readNumbers } from '../values/read-numbers.ts';
import type { Context } from './context.ts';
import { chooseSiteColumn, isLabel, warnOfUnused } from './demand-columns.ts';
import { DATE_FIELDS, readRowDates } from './demand-dates.ts';
import { optional, required, type Fields } from './fields.ts';
import { findSums } from './find-sums.ts';
import { Grid } from './grid.ts';

/** Takes one row or cell. An undefined part was faulty and has been reported; a null quantity is unknown. */
export type Add = (
  row: number,
  site?: string,
  product?: string | null,
  date?: string,
  quantity?: number | null,
) => void;

export function readPeriodsAcross(fields: Fields, periods: Map<number, Cell>, context: Context, add: Add): void {
  const { table } = fields;
  context.layout.shape = 'periods-across';
  for (const field of [...DATE_FIELDS, 'quantity']) fields.set(field, undefined);
  chooseSiteColumn(fields, context);
  const across = [...periods.keys()];
  if (!fields.has('site') && across[0] === 1) fields.set('site', 0);
  fields.require('site', isLabel);
  fields.guess('product', isLabel);
  warnOfUnused(
    fields,
    fields.unused().filter((index) => !periods.has(index) && holds(table, index, isLabel)),
    context,
  );
  checkOtherNumbers(fields, across, context);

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

export function readPeriodsDown(fields: Fields, context: Context, add: Add): void {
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

/** A column of numbers that is no period is a price or a total, unless its heading looks like a mistyped date. */
function checkOtherNumbers(fields: Fields, across: number[], context: Context): void {
  const { table } = fields;
  const digitsMasked = (text: string): string => text.replace(/\d/g, '0');
  const ignored = fields.unused().filter((index) => !across.includes(index) && holds(table, index, isNumber));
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
}

function readQuantities({ values }: Grid, context: Context): (number | null | undefined)[] {
  const quantityAt = readNumbers(values, context);
  return Array.from({ length: values.length }, (_, position) => quantityAt(position));
}
