import { isCalendarDate, periodIndex } from '@tideover/forecast';
import { InputError } from '@tideover/solver';
import type { CaseSite } from '../model/case.ts';
import type { Settings } from '../model/settings.ts';

type Calendar = Pick<CaseSite, 'openPeriods' | 'openFrom' | 'openCycle'>;

/** The periods, counted from 1, of a plan from `startsOn` in which a site is open. Absent: it has no calendar. */
export function openPeriodsOf(
  { openPeriods, openFrom, openCycle }: Calendar,
  startsOn: string,
  { period, horizon }: Pick<Settings, 'period' | 'horizon'>,
): number[] | undefined {
  if (!openPeriods) return undefined;
  const cycle = openCycle ?? Math.max(horizon, ...openPeriods);
  const first = openFrom === undefined ? 0 : periodIndex(startsOn, period, openFrom);
  const placeOf = (planned: number): number => ((((planned - 1 - first) % cycle) + cycle) % cycle) + 1;
  return Array.from({ length: horizon }, (_, t) => t + 1).filter((planned) => openPeriods.includes(placeOf(planned)));
}

export function checkCalendar({ id, openPeriods = [], openFrom, openCycle }: CaseSite): void {
  const refuse = (field: keyof Calendar, message: string): never => {
    throw new InputError([{ path: `Site ${id}, ${field}`, message }]);
  };
  const odd = openPeriods.find((period) => !Number.isInteger(period) || period < 1);
  if (odd !== undefined) refuse('openPeriods', `Must be whole numbers from 1, not ${odd}.`);
  if (openFrom !== undefined && !isCalendarDate(openFrom))
    refuse('openFrom', `Must be a real date written YYYY-MM-DD, not "${openFrom}".`);
  const last = Math.max(1, ...openPeriods);
  if (openCycle !== undefined && !(Number.isInteger(openCycle) && openCycle >= last))
    refuse('openCycle', `Must be a whole number of at least ${last}, not ${openCycle}.`);
}
