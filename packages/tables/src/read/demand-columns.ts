import type { Cell } from '../files/sheet.ts';
import { holds } from '../layout/find-table.ts';
import { describesItem } from '../layout/vocabulary.ts';
import { isWrittenDate } from '../values/parse-date.ts';
import { isNumber } from '../values/parse-number.ts';
import type { Context } from './context.ts';
import type { Fields } from './fields.ts';

export const isLabel = (cell: Cell): boolean => !isNumber(cell) && !isWrittenDate(cell);

/** A table about items alone has a series for each, so they stand in for sites. */
export function chooseSiteColumn(fields: Fields, { issues }: Context): void {
  fields.guess('site', (cell) => !isWrittenDate(cell));
  const { table } = fields;
  const hasLabels = fields
    .unused()
    .some((index) => holds(table, index, isLabel) && !describesItem(table.columns[index]!));
  const itemsOnly = fields.has('product') && (!hasLabels || fields.isSettled('site') || table.columns.length > 12);
  if (!fields.has('site') && itemsOnly) {
    issues.warn('no-sites', 'The table has no site column, so each item is read as a site.', {
      column: fields.heading('product'),
    });
    fields.set('site', fields.index('product'));
    if (!fields.isSettled('product')) fields.leaveOut('product');
  }
  fields.guess('site', isLabel, { byContent: true });
}

/** A product in a column with an unknown heading would otherwise be summed with the others unnoticed. */
export function warnOfUnused(fields: Fields, unused: number[], { issues }: Context): void {
  if (unused.length === 0) return;
  const advice =
    fields.has('product') || fields.isSettled('product')
      ? ''
      : ' If one names the product, map it: otherwise all rows count as one product.';
  issues.warn('unused-columns', `These columns were not used: ${fields.list(unused)}.${advice}`);
}
