import type { Note } from '../note.ts';
import { addPeriods, dateOfDay, dayNumber, monthNumber, type Period, periodIndex } from './calendar.ts';

export interface SpanOptions {
  period: Period;
  /** The first period to forecast. Only earlier records are used, and weeks begin on its weekday. */
  from?: string;
  /** The last date of history. */
  until?: string;
}

/** The whole periods that a history covers. */
export interface Span {
  period: Period;
  /** The first day of the first period of history. */
  startsOn: string;
  length: number;
  /** The first day after the history, where a forecast begins. */
  nextStartsOn: string;
  notes: Note[];
}

const A_MONDAY = '2001-01-01';
const MAX_PERIODS = 20_000;

/**
 * Lays periods over the dates of some records. Dates that all share a weekday label whole weeks, and one date a
 * month labels whole months; only finer dates can leave the last period partial, and then it is left out.
 */
export function spanOf(allDates: Iterable<string>, { period, from, until }: SpanOptions): Span {
  const sorted = [...new Set(allDates)].sort();
  const cut = from === undefined ? undefined : addPeriods(from, period, 0);
  const dates = sorted.filter((date) => (cut === undefined || date < cut) && (until === undefined || date <= until));
  const first = dates[0];
  const last = dates.at(-1);
  if (first === undefined || last === undefined) {
    const next = cut ?? (until === undefined ? undefined : dateOfDay(dayNumber(until) + 1));
    if (next === undefined) throw new RangeError('There is no demand history, so a first period must be named.');
    const nextStartsOn = addPeriods(next, period, 0);
    return { period, startsOn: nextStartsOn, length: 0, nextStartsOn, notes: [] };
  }

  const weekly = dates.every((date) => (dayNumber(date) - dayNumber(first)) % 7 === 0);
  const monthly = new Set(dates.map(monthNumber)).size === dates.length;
  const anchor = cut ?? (weekly ? first : A_MONDAY);
  const startsOn = addPeriods(anchor, period, periodIndex(anchor, period, first));
  const indexOf = (date: string): number => periodIndex(startsOn, period, date);
  const notes: Note[] = [];

  let length: number;
  if (cut !== undefined) {
    length = indexOf(cut);
  } else {
    const end = until ?? last;
    const labelled = period === 'day' || (period === 'week' ? weekly : monthly);
    const labelIsLater = sorted.some((date) => date > end && indexOf(date) === indexOf(end));
    const coveredTo = Math.max(dayNumber(end), dayNumber(last) + (weekly ? 6 : 0));
    const whole = labelled
      ? !labelIsLater || indexOf(last) === indexOf(end)
      : indexOf(dateOfDay(coveredTo + 1)) > indexOf(end);
    length = indexOf(end) + (whole ? 1 : 0);
    if (!whole && !labelled) {
      const message = `The history ends on ${end}, partway through the ${period} of ${addPeriods(startsOn, period, length)}. That ${period} is left out, and is the first to be forecast.`;
      notes.push({ code: 'partial-period', message });
    }
  }

  if (length > MAX_PERIODS) {
    throw new RangeError(
      `The history from ${first} to ${addPeriods(startsOn, period, length)} is over ${MAX_PERIODS} ${period}s long. Look for a mistyped date, or use a longer period.`,
    );
  }
  if (length - indexOf(last) > 2) {
    const message = `The last record is dated ${last}. The ${length - indexOf(last) - 1} ${period}s after it were taken as zero for every site.`;
    notes.push({ code: 'history-ends-early', message });
  }
  const spacing = dates.length < 6 ? 'day' : monthly ? 'month' : weekly ? 'week' : 'day';
  if (spacing !== 'day' && spacing !== period && period !== 'month') {
    const message = `The records have one date a ${spacing}, but the period is a ${period}. If each is a ${spacing}'s total, choose ${spacing}.`;
    notes.push({ code: 'coarse-dates', message });
  }
  return { period, startsOn, length, nextStartsOn: addPeriods(startsOn, period, length), notes };
}
