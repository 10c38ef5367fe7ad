export const PERIODS = ['day', 'week', 'month'] as const;
export type Period = (typeof PERIODS)[number];

const DAY_MS = 86_400_000;

/** Whether `text` is a real date written YYYY-MM-DD. */
export function isCalendarDate(text: string): boolean {
  // Date rolls 30 February over into March, which the round trip catches.
  return /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).getUTCDate() === Number(text.slice(8));
}

/** Days since 1970-01-01. Dates have no time zone, so all arithmetic is in UTC. */
export function dayNumber(date: string): number {
  if (!isCalendarDate(date)) throw new RangeError(`"${date}" is not a real date written YYYY-MM-DD.`);
  return Date.parse(date) / DAY_MS;
}

export function dateOfDay(day: number): string {
  return new Date(day * DAY_MS).toISOString().slice(0, 10);
}

export function monthNumber(date: string): number {
  return Number(date.slice(0, 4)) * 12 + Number(date.slice(5, 7)) - 1;
}

/**
 * The first day of the period `count` after the one that begins on `startsOn`; `count` may be negative.
 * Weeks keep the weekday of `startsOn`, and months begin on the 1st.
 */
export function addPeriods(startsOn: string, period: Period, count: number): string {
  const day = dayNumber(startsOn);
  if (period !== 'month') return dateOfDay(day + count * (period === 'week' ? 7 : 1));
  const month = monthNumber(startsOn) + count;
  return `${String(Math.floor(month / 12)).padStart(4, '0')}-${String((month % 12) + 1).padStart(2, '0')}-01`;
}

/** Which period holds `date`, where period 0 begins on `startsOn`. Negative for earlier dates. */
export function periodIndex(startsOn: string, period: Period, date: string): number {
  const days = dayNumber(date) - dayNumber(startsOn);
  if (period === 'month') return monthNumber(date) - monthNumber(startsOn);
  return period === 'week' ? Math.floor(days / 7) : days;
}

/** The first days of `count` periods in a row. */
export function periodStarts(startsOn: string, period: Period, count: number): string[] {
  return Array.from({ length: count }, (_, index) => addPeriods(startsOn, period, index));
}
