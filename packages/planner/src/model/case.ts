import type { DatedQuantity } from '@tideover/forecast';
import type { Settings } from './settings.ts';

/** Either `x` and `y`, or `lat` and `lon`; neither is needed when the case has `distances`. */
export interface Place {
  id: string;
  name?: string;
  x?: number;
  y?: number;
  lat?: number;
  lon?: number;
}

export interface CaseWarehouse extends Place {
  /** Absent: unlimited. */
  stock?: number;
  /** What arrives in each planned period; periods past its end get nothing. */
  inflow?: number[];
  holdingCost?: number;
}

export interface CaseSite extends Place {
  capacity: number;
  /** At the start of the first planned period. */
  stock?: number;
  /** Demand in each period, oldest first, ending with the period before `startsOn`. Null is unknown. */
  history: (number | null)[];
  holdingCost?: number;
  shortageCost?: number;
  minStock?: number;
  /** The periods of its calendar, counted from 1, in which it takes deliveries and transfers. Absent: all. */
  openPeriods?: number[];
  /** A day in period 1 of the calendar. Absent: the first planned period. */
  openFrom?: string;
  /** The calendar repeats after this many periods, backwards too. Absent: the horizon, or the last period listed. */
  openCycle?: number;
  packSize?: number;
  minDrop?: number;
  serviceMinutes?: number;
  /** Mean demand a period, for a site with no history. */
  statedRate?: number;
  /** Scales the forecast: 1.2 is 20% more. Overrides and known orders are not scaled. */
  demandFactor?: number;
  /** Replaces the forecast's mean in a period. */
  forecastOverrides?: DatedQuantity[];
  /** Demand that is certain, on top of the forecast. */
  knownOrders?: DatedQuantity[];
}

/** All that a plan from history depends on, as plain JSON. */
export interface Case {
  settings: Settings;
  /** The first day of the first planned period, YYYY-MM-DD. */
  startsOn: string;
  warehouse: CaseWarehouse;
  sites: CaseSite[];
  /** Warehouse first, then `sites` in order. */
  distances?: number[][];
}
