import { addPeriods } from '@tideover/forecast';
import type { Case, CaseSite } from '../model/case.ts';

export interface Stocks {
  /** Absent for an unlimited warehouse. */
  warehouse: number | undefined;
  sites: number[];
}

/**
 * The case as a planner would have had it, `back` periods before its history ends. This is all that a replayed plan
 * sees. Overrides, known orders and demand factors were written with hindsight, so they are left out. The calendars
 * and the warehouse's inflow repeat with the horizon, and are `shift` periods into their cycle.
 */
export function caseAsOf(input: Case, back: number, shift: number, stocks: Stocks): Case {
  const { settings, warehouse } = input;
  const cycle = Array.from({ length: settings.horizon }, (_, t) => (t + shift) % settings.horizon);
  const { inflow } = warehouse;
  return {
    ...input,
    startsOn: addPeriods(input.startsOn, settings.period, -back),
    warehouse: {
      ...warehouse,
      stock: stocks.warehouse,
      inflow: inflow?.length ? cycle.map((t) => inflow[t] ?? 0) : [],
    },
    sites: input.sites.map(({ forecastOverrides, knownOrders, demandFactor, openPeriods, ...site }, i) => ({
      ...site,
      stock: stocks.sites[i],
      history: historyAsOf(site.history, back),
      openPeriods: openPeriods && cycle.flatMap((place, t) => (openPeriods.includes(place + 1) ? [t + 1] : [])),
    })),
  };
}

/** Whether a site with no demand so far reads as zeros or as unknown depends on its later records, so both are zeros. */
function historyAsOf(history: CaseSite['history'], back: number): CaseSite['history'] {
  const past = history.slice(0, -back);
  return past.some(Boolean) ? past : past.fill(0);
}
