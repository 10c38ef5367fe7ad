import { quote } from '../issues.ts';
import type { DateOrder } from '../model.ts';
import type { Context } from '../read/context.ts';
import type { Column, Values } from './column.ts';
import { parseDate, type DateReadings } from './parse-date.ts';

const ORDERS: DateOrder[] = ['day-first', 'month-first', 'year-first'];

/** Reads a column of dates, in the one order of day and month that fits the whole column. */
export function readDates(column: Column, context: Context, { weeks = false } = {}): Values<string> {
  // Times make nearly every cell distinct, while the days stay few.
  const byDay = new Map<string, DateReadings>();
  const readings = column.distinct.map((cell) => {
    const day = String(cell).replace(/(?<=\d)([T ])\d\d?:[0-5]\d(:[0-5]\d(\.\d+)?)?/, '$100:00');
    if (!byDay.has(day)) byDay.set(day, parseDate(day, weeks));
    return byDay.get(day)!;
  });
  refuseYearlessDays(column, readings, context);
  const order = context.options.dateOrder ?? decideOrder(column, readings, context);
  const readingAt = column.lookup(readings);
  return (position) => {
    const reading = readingAt(position);
    const cell = column.cell(position);
    if (reading[order] !== undefined || cell === '') return reading[order] ?? null;
    const message = ORDERS.some((other) => reading[other])
      ? `${quote(cell)} is not a ${order} date, as the column is read. Write all dates the same way.`
      : `${quote(cell)} is not a date. Write it as, for example, 2024-03-31.`;
    context.issues.error('bad-date', message, column.placeOf(position));
    return undefined;
  };
}

/** "Mar 18" is a month of 2018, unless the column would then be scattered over years, or span decades. */
function refuseYearlessDays(column: Column, readings: DateReadings[], { issues }: Context): void {
  const short = [...readings.keys()].filter(
    (index) => readings[index]!['day-first'] && /^\p{L}+\.?[-/ ]?\d\d$/u.test(String(column.distinct[index])),
  );
  const dates = [...new Set(short.map((index) => readings[index]!['day-first']!))].sort();
  if (dates.length < 2 || dates[0]! < '2001' || dates.at(-1)! >= '2032') return;
  const years = (Date.parse(dates.at(-1)!) - Date.parse(dates[0]!)) / (365 * 86_400_000);
  if (years < 24 && years < Math.max(2, dates.length / 2)) return;
  const message = `${quote(column.distinct[short[0]!])} looks like a day with no year. Write the years in full.`;
  issues.error('bad-date', message, column.firstPlaceOf(short[0]!));
}

function decideOrder(column: Column, readings: DateReadings[], context: Context): DateOrder {
  const distinct = [...new Set(readings)];
  const datesIn = (order: DateOrder): string[] => distinct.flatMap((reading) => reading[order] ?? []);
  const most = Math.max(...ORDERS.map((order) => datesIn(order).length));
  let fitting = ORDERS.filter((order) => datesIn(order).length === most);
  if (fitting.length > 1 && fitting.includes('year-first')) {
    // Taking days for years scatters the dates over many more years.
    const years = (order: DateOrder): number => new Set(datesIn(order).map((date) => date.slice(0, 4))).size;
    fitting = years('year-first') < years(fitting[0]!) ? ['year-first'] : fitting.slice(0, -1);
  }
  const open = readings.findIndex((reading) => fitting.some((order) => reading[order] !== reading[fitting[0]!]));
  if (open < 0) return fitting[0]!;

  const example = String(column.distinct[open]);
  const regular = fitting.filter((order) => isRegular(datesIn(order)));
  // No country writes the month first with dots.
  const assumed = /^\d+\. ?\d+\./.test(example) ? 'day-first' : regular.length === 1 ? regular[0] : undefined;
  const inWords = (order: DateOrder): string =>
    new Date(readings[open]![order] ?? 0).toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
  const question = `Is ${quote(example)} ${fitting.map(inWords).join(' or ')}?`;
  const answers = fitting.map((order) => ({ value: order, label: `${inWords(order)} (${order.replace('-', ' ')})` }));
  context.ask({ option: 'dateOrder', question, answers, assumed });
  const place = column.firstPlaceOf(open);
  if (assumed) {
    const message = `The dates could be day-first or month-first. ${quote(example)} was read as ${inWords(assumed)}.`;
    context.issues.warn('assumed-date-order', message, place);
  } else {
    context.issues.error('ambiguous-date', `${question} Choose the date order: ${fitting.join(' or ')}.`, place);
  }
  return assumed ?? fitting[0]!;
}

/** Several weeks that start on one weekday, or a year or more of months that start on the first. */
function isRegular(dates: string[]): boolean {
  const count = new Set(dates).size;
  if (count >= 4 && new Set(dates.map((date) => new Date(date).getUTCDay())).size === 1) return true;
  return count >= 12 && dates.every((date) => date.endsWith('-01'));
}
