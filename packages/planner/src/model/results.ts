import type { Lock, StopFlag } from '@tideover/solver';
import type { CostParts, PlanRoutes, Range, RouteInput, Transfer } from './dated-plan.ts';
import type { Policy } from './settings.ts';

export interface SearchLimits {
  /** Seconds of search. With `iterations` alone there is no time limit, and the result is reproducible. */
  timeLimitSeconds?: number;
  iterations?: number;
  seed?: number;
  threads?: number;
  /** Ends the work soon, and keeps the best so far. */
  stop?: StopFlag;
}

export interface PlanProgress {
  elapsedSeconds: number;
  iterations: number;
  /** The share of the budget that is spent, from 0 to 1. */
  fraction: number;
  /** The search's estimate for its best plan. It values closing stock too, so it is only near the simulated cost. */
  bestCost: number;
  /** Call it before the callback returns. */
  bestRoutes(): PlanRoutes;
}

export interface PlanOptions extends SearchLimits {
  locks?: readonly Lock[];
  /** Routes to start from. Stops that no longer fit the case are dropped. */
  initial?: PlanRoutes;
  /** Demand paths to simulate; 1,000 by default. */
  paths?: number;
  onProgress?: (progress: PlanProgress) => void;
}

export interface AssessOptions {
  locks?: readonly Lock[];
  paths?: number;
}

/** A mean over the shared demand paths, with its 95% confidence interval. */
export interface Difference extends Range {
  mean: number;
}

export interface DeliveryChange {
  kind: 'added' | 'dropped' | 'moved' | 'resized';
  site: string;
  /** In the first plan, and in this one. */
  before?: { startsOn: string; quantity: number };
  after?: { startsOn: string; quantity: number };
}

export interface ComparisonEntry {
  cost: CostParts;
  fillRate: number;
  distance: number;
  loadUse: number;
  closingStock: number;
  /** This plan less the first. */
  difference: Record<keyof CostParts | 'fillRate', Difference>;
  /** Against the first plan. */
  changes: DeliveryChange[];
}

export interface Comparison {
  paths: number;
  entries: ComparisonEntry[];
  /** How the plans are not like for like. */
  warnings: string[];
}

/** What is known once a period's vehicles are back and its demand is in, by site id. */
export interface PeriodActuals {
  /** Counted from 1; 1 when absent. */
  period?: number;
  /** Stock after deliveries and before demand. A site left out has the case's opening stock. */
  stock: Record<string, number>;
  /** A site left out had none. */
  demand: Record<string, number>;
  /** Transfers that were turned down, and are not to be offered again. */
  refused?: Pick<Transfer, 'from' | 'to'>[];
}

export interface SuggestedTransfer extends Transfer {
  distance: number;
  cost: number;
  reason: string;
}

export interface TransferSuggestion {
  transfers: SuggestedTransfer[];
  cost: number;
  /** Demand that is still lost after them. */
  lost: { site: string; quantity: number }[];
}

export interface BacktestProgress {
  policy: Policy;
  /** Periods replayed so far, of `periods`. */
  done: number;
  periods: number;
  cost: CostParts;
}

/** The limits of time and iterations are for each period. */
export interface BacktestOptions extends SearchLimits {
  /** The first replayed period, YYYY-MM-DD. It must lie within the case's history. */
  from: string;
  periods: number;
  /** Absent: the policy of the settings. */
  policy?: Policy;
  onProgress?: (progress: BacktestProgress) => void;
}

export interface BacktestPeriod {
  startsOn: string;
  routes: Required<RouteInput>[];
  transfers: Transfer[];
  cost: CostParts;
  demand: number;
  lost: number;
  closingStock: number;
}

/** What a policy would have done, as a plan.json. A stopped backtest holds the periods it finished. */
export interface Backtest {
  version: 1;
  feasible: true;
  policy: Policy;
  cost: CostParts;
  fillRate: number;
  /** How often a site closed a period under its `minStock`, and how often one lost a sale. */
  misses: { minStock: number; runOuts: number };
  periods: BacktestPeriod[];
}
