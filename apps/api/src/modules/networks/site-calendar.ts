import { isDeepStrictEqual } from 'node:util';
import type { Database, Site } from '@tideover/db';
import type { CaseSite } from '@tideover/planner';
import { fromDateColumn, fromJson, toDateColumn } from '../../platform/stored.ts';

type Key = 'openPeriods' | 'openFrom' | 'openCycle';

/** When a site takes deliveries: a list of periods, counted from a date, that repeats. Empty if it is always open. */
export type Calendar = Pick<CaseSite, Key>;
export type CalendarChanges = { [Field in Key]?: Calendar[Field] | null };

export interface CalendarColumns {
  openPeriods: number[] | null;
  openFrom: Date | null;
  openCycle: number | null;
}

export function calendarOf({ openPeriods, openFrom, openCycle }: Partial<Pick<Site, Key>>): Calendar {
  if (!openPeriods) return {};
  return {
    openPeriods: fromJson<number[]>(openPeriods),
    openFrom: openFrom ? fromDateColumn(openFrom) : undefined,
    openCycle: openCycle ?? undefined,
  };
}

/** What is left out stays, except that a new list is a new calendar: it keeps neither the old date nor the old cycle. */
export function reviseCalendar(before: Calendar, changes: CalendarChanges): CalendarColumns {
  const { openPeriods: listed = before.openPeriods } = changes;
  if (!listed) return { openPeriods: null, openFrom: null, openCycle: null };
  const openPeriods = [...new Set(listed)].sort((a, b) => a - b);
  const kept = isDeepStrictEqual(openPeriods, before.openPeriods) ? before : {};
  const { openFrom = kept.openFrom, openCycle = kept.openCycle } = changes;
  return { openPeriods, openFrom: openFrom ? toDateColumn(openFrom) : null, openCycle: openCycle ?? null };
}

/** Why the calendar's parts do not fit together, if they do not. */
export function calendarFault({
  openPeriods,
  openCycle,
}: Pick<CalendarColumns, 'openPeriods' | 'openCycle'>): string | undefined {
  const last = openPeriods?.at(-1) ?? 0;
  if (openCycle !== null && openCycle < last) return `A cycle of ${openCycle} periods has no period ${last}.`;
  return undefined;
}

/**
 * Gives calendars without a date or a cycle those by which a plan read them, so that later plans read them alike.
 * Call it with the network locked. Returns how many sites changed.
 */
export function anchorCalendars(db: Database, siteIds: string[], startsOn: Date, horizon: number): Promise<number> {
  return db.$executeRaw`
    UPDATE "Site" SET version = version + 1,
      "openFrom" = coalesce("openFrom", ${fromDateColumn(startsOn)}::date),
      "openCycle" = coalesce("openCycle", greatest(${horizon}::int, ("openPeriods"->>-1)::int))
    WHERE id = ANY(${siteIds}) AND "openPeriods" IS NOT NULL AND ("openFrom" IS NULL OR "openCycle" IS NULL)`;
}
