import type { Cell } from '../files/sheet.ts';
import type { DateOrder } from '../model.ts';
import { calendarDate, dateFromSerial, fold, fullYear, monthNamed, weekStart } from './calendar.ts';

/** The date under each order of day, month and year in which the text is one. */
export type DateReadings = Record<DateOrder, string | undefined>;

const TIME =
  /(?:t|,? +(?:at |um |a )?)\d{1,2}[:h]\d\d(?::\d\d(?:[.,]\d+)?)? ?(?:[ap]\.? ?m\.?|uhr)? ?(?:z|[a-z]{3,4})? ?(?:[+-]\d\d(?::?\d\d)?)?$/;
const WEEKDAY =
  /^(?:(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?|[a-z]+tag|mittwoch|[a-z]+di|dimanche|lunes|martes|miercoles|jueves|viernes|sabado|domingo|[a-z]+-feira|mo|di|mi|do|fr|sa|so)\.?,? +/;
const WEEK = '(?:w|wk|week|kw|cw|woche|s|sem|semaine|semana)\\.? ?';
const YEAR_THEN_WEEK = new RegExp(`^(\\d{4})[-/ _]?${WEEK}(\\d\\d?)(?:-?([1-7]))?$`);
const WEEK_THEN_YEAR = new RegExp(`^${WEEK}(\\d\\d?)[-/ .,]+(\\d{4}|\\d\\d)$`);
const WEEK_ALONE = new RegExp(`^${WEEK}(\\d\\d?)$`);

/** Reads the calendar date as written, whatever time or zone follows. In a column of weeks, 2024-05 is a week. */
export function parseDate(cell: Cell, weeks = false): DateReadings {
  const written = String(cell);
  if (written.length > 60) return inAnyOrder(undefined);
  const text = fold(written)
    .replace(TIME, '')
    .replace(WEEKDAY, '')
    .replace(/[年月]/g, '-')
    .replace(/[-.日]$/, '');
  const parts = /^(\d\d?)[-/. ] ?(\d\d?)[-/. ] ?(\d{4}|\d\d)$/.exec(text) ?? /^(\d\d)(\d\d)(20\d\d)$/.exec(text);
  const certain = unambiguousDate(text, weeks);
  if (certain !== undefined || !parts) return inAnyOrder(certain);
  const [, first = '', second = '', third = ''] = parts;
  const allShort = first.length === 2 && third.length === 2;
  return {
    'day-first': calendarDate(fullYear(third), +second, +first),
    'month-first': calendarDate(fullYear(third), +first, +second),
    'year-first': allShort ? calendarDate(fullYear(first), +second, +third) : undefined,
  };
}

export function isDate(cell: Cell): boolean {
  return /\d/.test(String(cell)) && Object.values(parseDate(cell)).some(Boolean);
}

/** A date that could not equally be an id or a quantity, as 45292 could. */
export function isWrittenDate(cell: Cell): boolean {
  return typeof cell === 'string' && !/^\d+([.,]\d+)?$/.test(cell) && isDate(cell);
}

/** The week or month of a heading such as "Week 7" or "Feb", whose year stands elsewhere. */
export function periodOfYear(cell: Cell): { week: number } | { month: number } | undefined {
  if (typeof cell !== 'string' || cell.length > 20) return undefined;
  const week = WEEK_ALONE.exec(fold(cell));
  if (week) return { week: Number(week[1]) };
  const month = monthNamed(cell);
  return month === undefined ? undefined : { month };
}

function inAnyOrder(date: string | undefined): DateReadings {
  return { 'day-first': date, 'month-first': date, 'year-first': date };
}

function unambiguousDate(text: string, weeks: boolean): string | undefined {
  const period = (year: string, part: string): string | undefined =>
    weeks ? weekStart(+year, +part) : calendarDate(+year, +part, 1);
  let m: RegExpExecArray | null;
  if ((m = /^(\d{4})[-/. ] ?(\d\d?)[-/. ] ?(\d\d?)$/.exec(text) ?? /^((?:19|20)\d\d)(\d\d)(\d\d)$/.exec(text))) {
    return calendarDate(+m[1]!, +m[2]!, +m[3]!);
  }
  if ((m = /^(\d{4})(?:[-/_]|[- ]?m)(\d\d?)$/.exec(text) ?? /^((?:19|20)\d\d)\.?(\d\d)$/.exec(text)))
    return period(m[1]!, m[2]!);
  if ((m = /^(\d\d?)[-/.](\d{4})$/.exec(text))) return period(m[2]!, m[1]!);
  if ((m = /^([2-6]\d{4})([.,]\d+)?$/.exec(text))) return dateFromSerial(+m[1]!);
  if ((m = WEEK_THEN_YEAR.exec(text))) return weekStart(fullYear(m[2]!), +m[1]!);
  if ((m = YEAR_THEN_WEEK.exec(text))) {
    const monday = weekStart(+m[1]!, +m[2]!);
    return monday && new Date(Date.parse(monday) + (Number(m[3] ?? 1) - 1) * 86_400_000).toISOString().slice(0, 10);
  }
  return dateWithMonthName(text);
}

function dateWithMonthName(text: string): string | undefined {
  const tokens = text.replace(/(?<=\d)(st|nd|rd|th|er|o)\b|\b(de|del|of)\b/g, ' ').match(/[a-z]+|\d+/g) ?? [];
  const [name, ...otherWords] = tokens.filter((token) => /[a-z]/.test(token));
  const month = name !== undefined && otherWords.length === 0 ? monthNamed(name) : undefined;
  const [first, second, third] = tokens.filter((token) => /\d/.test(token));
  if (month === undefined || first === undefined || third !== undefined) return undefined;
  if (second !== undefined) {
    return first.length === 4 ? calendarDate(+first, month, +second) : calendarDate(fullYear(second), month, +first);
  }
  // "24-Jan" is a day with no year, while "Jan-24" is a month.
  return first.length === 4 || tokens[0] === name ? calendarDate(fullYear(first), month, 1) : undefined;
}
