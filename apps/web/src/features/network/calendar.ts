import type { Format } from '../../lib/format.ts';

/** When a site takes deliveries. Without `openPeriods`, it always does. */
export interface Calendar {
  /** Counted from 1 within the cycle. */
  openPeriods?: number[] | null;
  /** A day in the cycle's first period. Without it, the cycle starts with the next plan. */
  openFrom?: string | null;
  /** How many periods pass before it repeats. */
  openCycle?: number | null;
}

export const LONGEST_CYCLE = 400;

const isWeekly = ({ openFrom, openCycle }: Calendar, { period }: Format): boolean =>
  period === 'DAY' && openCycle === 7 && Boolean(openFrom);

function dayIn(period: number, from: string, unit: Format['period']): Date {
  const day = new Date(from);
  if (unit === 'MONTH') day.setUTCMonth(day.getUTCMonth() + period - 1, 1);
  else day.setUTCDate(day.getUTCDate() + (period - 1) * (unit === 'WEEK' ? 7 : 1));
  return day;
}

/** "Mon" in a week of days, "Jun 3" in any other dated cycle, and "week 2" in one with no date. */
export function periodName(period: number, calendar: Calendar, format: Format): string {
  if (!calendar.openFrom || Number.isNaN(Date.parse(calendar.openFrom))) return `${format.periodUnit} ${period}`;
  const day = dayIn(period, calendar.openFrom, format.period);
  return isWeekly(calendar, format)
    ? day.toLocaleDateString(format.locale, { weekday: 'short', timeZone: 'UTC' })
    : format.periodLabel(day.toISOString());
}

/** Weekdays, or every other week or month. */
export function firstCalendar(startsOn: string, period: Format['period']): Calendar {
  if (period !== 'DAY') return { openPeriods: [1], openFrom: startsOn, openCycle: 2 };
  const sinceMonday = (new Date(startsOn).getUTCDay() + 6) % 7;
  const monday = dayIn(1 - sinceMonday, startsOn, period);
  return { openPeriods: [1, 2, 3, 4, 5], openFrom: monday.toISOString().slice(0, 10), openCycle: 7 };
}

/** A cycle is shortened and lengthened as its number is typed, so periods past its end are dropped only on saving. */
export function withinCycle(calendar: Calendar): Calendar {
  const { openPeriods, openCycle } = calendar;
  return { ...calendar, openPeriods: openPeriods && openPeriods.filter((period) => period <= (openCycle ?? Infinity)) };
}

export function describeCalendar(calendar: Calendar, format: Format): string {
  const { openPeriods, openFrom, openCycle } = calendar;
  if (!openPeriods) return `Takes deliveries in any ${format.periodUnit}.`;
  if (openPeriods.length === 0) return 'Takes no deliveries.';
  const names = new Intl.ListFormat('en-GB').format(openPeriods.map((period) => periodName(period, calendar, format)));
  if (isWeekly(calendar, format)) return `Takes deliveries on ${names}.`;
  const plural = openPeriods.length > 1 ? 's' : '';
  const dated = { DAY: `on ${names}`, WEEK: `in the week${plural} of ${names}`, MONTH: `in ${names}` }[format.period];
  const repeat = openCycle ? `, and again every ${format.periods(openCycle)}` : '';
  return `Takes deliveries ${openFrom ? dated : `in ${names} of the next plan`}${repeat}.`;
}
