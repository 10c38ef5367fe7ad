import { addPeriods } from '@tideover/forecast';
import type { Case, CaseSite } from '../model/case.ts';

export interface Stocks {
  /** Absent for an unlimited warehouse. */
  warehouse: number | undefined;
  sites: number[];
}

/**
 * The case as a planner would have had it, `back` periods before its history ends. This is all that a replayed plan
 * sees. Overrides, known orders and demand factors were written with hindsight, so they are left out. The replay
 * began `shift` periods ago, and so did any calendar with no date, and the inflow, which repeats with the horizon.
 */
export function caseAsOf(input: Case, back: number, shift: number, stocks: Stocks): Case {
  const { settings, warehouse } = input;
  const cycle = Array.from({ length: settings.horizon }, (_, t) => (t + shift) % settings.horizon);
  const { inflow } = warehouse;
  const began = addPeriods(input.startsOn, settings.period, -back - shift);
  return {
    ...input,
    startsOn: addPeriods(input.startsOn, settings.period, -back),
    warehouse: {
      ...warehouse,
      stock: stocks.warehouse,
      inflow: inflow?.length ? cycle.map((t) => inflow[t] ?? 0) : [],
    },
    sites: input.sites.map(({ forecastOverrides, knownOrders, demandFactor, ...site }, i) => ({
      ...site,
      stock: stocks.sites[i],
      history: historyAsOf(site.history, back),
      openFrom: site.openFrom ?? began,
    })),
  };
}

/** Whether a site with no demand so far reads as zeros or as unknown depends on its later records, so both are zeros. */
function historyAsOf(history: CaseSite['history'], back: number): CaseSite['history'] {
  const past = history.slice(0, -back);
  return past.some(Boolean) ? past : past.fill(0);
}
