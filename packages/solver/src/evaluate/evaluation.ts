import type { Lock } from '../model/locks.ts';
import type { Cost } from '../model/plan.ts';

export type Rule =
  | 'period-count'
  | 'unknown-site'
  | 'unknown-vehicle'
  | 'fleet-size'
  | 'vehicle-capacity'
  | 'max-distance'
  | 'max-minutes'
  | 'one-visit'
  | 'closed'
  | 'quantity'
  | 'pack-size'
  | 'min-drop'
  | 'site-capacity'
  | 'order-up-to'
  | 'transfer'
  | 'transfer-stock'
  | 'transfer-cap'
  | 'stock-out'
  | 'min-stock'
  | 'warehouse-stock'
  | 'lock';

export interface Violation {
  rule: Rule;
  /** A whole sentence, for a planner. */
  message: string;
  /** Counted from 1. */
  period?: number;
  site?: string;
  /** Indexes the period's routes. */
  route?: number;
}

export interface RouteSummary {
  distance: number;
  load: number;
  /** Driving and service. Absent when the vehicle has no speed. */
  minutes?: number;
  cost: number;
}

export interface PeriodSummary {
  cost: Cost;
  /** One for each route of the plan, in its order. */
  routes: RouteSummary[];
  /** One for each transfer of the plan, in its order. */
  transfers: { distance: number; cost: number }[];
  /** At the close. Absent for an unlimited warehouse. */
  warehouseStock?: number;
}

/** One number for each period. */
export interface SiteStock {
  site: string;
  delivered: number[];
  /** Received less sent. */
  transferred: number[];
  lost: number[];
  closing: number[];
}

export interface Evaluation {
  feasible: boolean;
  cost: Cost;
  violations: Violation[];
  periods: PeriodSummary[];
  /** In the order of the problem's customers. */
  stock: SiteStock[];
  /** The share of demand that is served. */
  fillRate: number;
}

export interface EvaluateOptions {
  locks?: readonly Lock[];
  /**
   * Checks only what holds for any demand: loads, shifts, calendars, locks, the warehouse, and quantities in the
   * first period. Costs and stock still follow the problem's demand.
   */
  anyDemand?: boolean;
}
