import type { Cell } from '../files/sheet.ts';
import { quote, Unreadable } from '../issues.ts';
import { holds, type Table } from '../layout/find-table.ts';
import { namesWeeks } from '../layout/match-columns.ts';
import { calendarDate, fullYear, monthNamed, weekStart } from '../values/calendar.ts';
import type { Column } from '../values/column.ts';
import { isDate, isWrittenDate, periodOfYear } from '../values/parse-date.ts';
import { isNumber } from '../values/parse-number.ts';
import { readDates } from '../values/read-dates.ts';
import type { Context } from './context.ts';
import { required, type Fields } from './fields.ts';

export const DATE_FIELDS = ['date', 'year', 'month', 'week', 'day'];

/** Settles on one date column, or on a year column with months or weeks, and drops the other candidates. */
export function chooseDateColumns(fields: Fields): void {
  const parts = DATE_FIELDS.slice(1);
  const keep = (...kept: string[]): void => {
    for (const field of DATE_FIELDS) if (!kept.includes(field)) fields.set(field, undefined);
  };
  const chosen = (field: string): boolean => fields.has(field) && fields.isSettled(field);
  if (fields.has('date') && (chosen('date') || !parts.some(chosen))) return keep('date');

  // A column headed "month" or "week" often holds whole dates.
  const whole = ['day', 'week', 'month'].find(
    (part) =>
      fields.has(part) &&
      holds(fields.table, fields.index(part)!, (cell) => isDate(cell) || /^\d{4}\D?\d\d$/.test(String(cell))),
  );
  if (whole) {
    fields.set('date', fields.index(whole));
    return keep('date');
  }
  const hasDays = fields.has('day') && holds(fields.table, fields.index('day')!, isNumber);
  if (fields.has('year') && fields.has('month') && hasDays) return keep('year', 'month', 'day');
  if (fields.has('year') && fields.has('week') && !chosen('month') && !countsWeeksOfMonth(fields))
    return keep('year', 'week');
  if (fields.has('year') && fields.has('month')) return keep('year', 'month');
  keep();
  fields.guess('date', isWrittenDate, { byContent: true });
  fields.guess('date', isDate);
}

/** Week 1 of March is not week 1 of the year. */
function countsWeeksOfMonth(fields: Fields): boolean {
  const [month, week] = [fields.index('month'), fields.index('week')!];
  if (month === undefined || fields.isSettled('week')) return false;
  return fields.table.sample.some(({ cells }) => {
    const monthNumber = monthNamed(String(cells[month])) ?? Number(cells[month]);
    const weekNumber = Number(/\d+/.exec(String(cells[week]))?.[0]);
    // The last days of December may lie in week 1.
    return monthNumber >= 3 && monthNumber <= 11 && weekNumber <= 6;
  });
}

/** The date of each row, from whichever columns hold it. */
export function readRowDates(
  columnOf: (field: string) => Column | undefined,
  fields: Fields,
  context: Context,
): (position: number) => string | undefined {
  const dates = columnOf('date');
  if (dates) {
    if (/^week.?end/i.test(fields.heading('date')!)) {
      const message = 'Dates are kept as given, and a week is taken to start on its date. Give its first day instead.';
      context.issues.warn('week-ending', message, { column: fields.heading('date') });
    }
    const weeks = namesWeeks(fields.heading('date')!);
    return required('date', dates, (column) => readDates(column, context, { weeks }), context);
  }
  const [years, weeks, days] = [columnOf('year')!, columnOf('week'), columnOf('day')];
  const periods = weeks ?? columnOf('month')!;
  const known = new Map<string, string | undefined>();
  return (position) => {
    const [year, period, day] = [years.cell(position), periods.cell(position), days?.cell(position)];
    const text = `${day ?? ''} ${period} ${year}`.trim();
    if (!known.has(text))
      known.set(text, dateFromParts(String(year), String(period), weeks ? 'week' : Number(day ?? 1)));
    const date = known.get(text);
    if (date === undefined) {
      const what = weeks ? 'an ISO week and year' : days ? 'a day, month and year' : 'a month and year';
      context.issues.error('bad-date', `${quote(text)} is not ${what}.`, periods.placeOf(position));
    }
    return date;
  };
}

function dateFromParts(year: string, period: string, day: number | 'week'): string | undefined {
  if (!/^\d+$/.test(year)) return undefined;
  const number = Number(/^\D*(\d\d?)\D*$/.exec(period)?.[1]);
  return day === 'week'
    ? weekStart(fullYear(year), number)
    : calendarDate(fullYear(year), monthNamed(period) ?? number, day);
}

/** The columns headed by a period, each with a date to read. Bare numbers count only with `serials`, as they may be ids. */
export function periodHeadings(table: Table, { serials }: { serials: boolean }): Map<number, Cell> {
  const { cells } = table.header;
  const dated = [...cells.entries()].filter(([, cell]) => (serials ? isDate(cell) : isWrittenDate(cell)));
  const yearless = [...cells.keys()].filter((index) => periodOfYear(cells[index]!));
  return new Map(dated.length >= yearless.length || yearless.length < 2 ? dated : withYears(table, yearless));
}

/** Gives "Week 7" or "Feb" the year written above it, or above a neighbour, as merged cells leave the rest blank. */
function withYears({ header, above, columns }: Table, indexes: number[]): [number, Cell][] {
  const periods = indexes.map((index) => periodOfYear(header.cells[index]!)!);
  const numbers = periods.map((period) => ('week' in period ? period.week : period.month));
  const written = indexes.map((index) =>
    /^(19|20)\d\d$/.test(String(above[index])) ? Number(above[index]) : undefined,
  );
  const first = written.findIndex((year) => year !== undefined);
  if (first < 0) {
    const message =
      'The periods have no year. Head them like "Jan 2024" or "2024-W01", or put the years in the row above.';
    throw new Unreadable('bad-date', message, { row: header.number, column: columns[indexes[0]!] });
  }
  const startsYear = (at: number): number => (at > 0 && numbers[at]! <= numbers[at - 1]! ? 1 : 0);
  let year = written[first]!;
  for (let at = first; at > 0; at--) year -= startsYear(at);
  return indexes.map((index, at) => {
    year = written[at] ?? year + startsYear(at);
    return [index, `${year}-${'week' in periods[at]! ? 'W' : 'M'}${numbers[at]}`];
  });
}
