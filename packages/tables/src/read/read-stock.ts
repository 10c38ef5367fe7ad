import { quote } from '../issues.ts';
import { namesWeeks } from '../layout/match-columns.ts';
import type { Reading, ReadOptions, StockRecord } from '../model.ts';
import { isWrittenDate } from '../values/parse-date.ts';
import { isNumber } from '../values/parse-number.ts';
import { readDates } from '../values/read-dates.ts';
import { readIds } from '../values/read-ids.ts';
import { readNumbers } from '../values/read-numbers.ts';
import { optional, required } from './fields.ts';
import { keepKnownSites } from './known-sites.ts';
import { readTable } from './read-table.ts';

/** Reads stock counts, and keeps the latest for each site and product. */
export function readStock(bytes: Uint8Array, options: ReadOptions = {}): Reading<StockRecord> {
  return readTable('stock', bytes, options, (fields, context) => {
    fields.guess('date', isWrittenDate, { byContent: true });
    fields.guess('site', (cell) => !isNumber(cell), { byContent: true });
    fields.require('site');
    fields.guess('stock', isNumber, { byContent: true });
    fields.require('stock', isNumber);
    fields.guess('product', (cell) => !isNumber(cell));
    fields.warnOfRivals('stock');

    const { rows, columns } = fields.collect(fields.indexes(fields.has('date') ? 'date' : 'site'));
    const siteAt = required('site', columns.get('site')!, readIds, context);
    const productAt = optional(columns.get('product'), readIds, context);
    const weeks = namesWeeks(fields.heading('date') ?? '');
    const dateAt = optional(columns.get('date'), (dates) => readDates(dates, context, { weeks }), context);
    const stockAt = readNumbers(columns.get('stock')!, context);
    const column = fields.heading('stock');

    const latest = new Map<string, { record: StockRecord; row: number }>();
    const uncounted: number[] = [];
    const superseded: number[] = [];
    rows.forEach((row, at) => {
      const [site, product, date, stock] = [siteAt(at), productAt(at), dateAt(at), stockAt(at)];
      if (site === undefined || product === undefined || date === undefined || stock === undefined) return;
      if (stock === null) return void uncounted.push(row);
      if (stock < 0)
        return context.issues.error('out-of-range', `A stock of ${stock} must be 0 or more.`, { row, column });
      const key = `${site}\0${product ?? ''}`;
      const other = latest.get(key);
      if (other?.record.date === date && other.record.stock !== stock) {
        const message = `${quote(site)} is also counted in row ${other.row}, with another result. Keep one.`;
        return context.issues.error('duplicate-count', message, { row, column });
      }
      const isLatest = !other || (date ?? '') > (other.record.date ?? '');
      if (other) superseded.push(isLatest ? other.row : row);
      if (isLatest) latest.set(key, { record: { site, product, date, stock }, row });
    });
    context.skipped += uncounted.length + superseded.length;
    context.issues.warnRows('not-counted', 'A site with an empty count keeps its stock.', uncounted, column);
    context.issues.warnRows(
      'duplicates',
      'Of several counts for one site and product, only the latest is used.',
      superseded,
    );

    const counts = [...latest.values()];
    const found = { records: counts.map(({ record }) => record), rows: counts.map(({ row }) => row) };
    return keepKnownSites(found, ({ site }) => [site], context);
  });
}
