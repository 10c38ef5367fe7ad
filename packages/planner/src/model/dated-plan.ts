import type { Policy } from './settings.ts';

export interface CostParts {
  total: number;
  routing: number;
  holding: number;
  transfers: number;
  shortage: number;
}

export interface Range {
  low: number;
  high: number;
}

export interface StopInput {
  site: string;
  /** Firm in the first period. Later it is what the stop is expected to take, and the room kept for it. */
  quantity: number;
  /** After the first period: bring the stock up to this level. Absent: deliver `quantity`, as far as it fits. */
  fillTo?: number;
}

export interface RouteInput {
  /** Indexes `settings.vehicles`; 0 when absent. */
  vehicleType?: number;
  stops: StopInput[];
}

/** The decisions of a plan, one entry a period. The `periods` of a `DatedPlan` fit. */
export type PlanRoutes = { routes: RouteInput[] }[];

export interface DatedStop extends StopInput {
  /** Why the stop is made, in a planner's words. */
  reason: string;
  /** The distance that this stop adds to its route. */
  detour: number;
}

export interface DatedRoute {
  vehicleType: number;
  stops: DatedStop[];
  distance: number;
  load: number;
  cost: number;
  /** Driving and service, where the vehicle has a speed. */
  minutes?: number;
}

export interface Transfer {
  from: string;
  to: string;
  quantity: number;
}

export interface DatedPeriod {
  startsOn: string;
  routes: DatedRoute[];
  /** Empty in a plan: transfers are chosen once demand is known. */
  transfers: Transfer[];
}

export interface SitePeriodOutlook {
  /** Mean demand. */
  demand: number;
  /** Closing stock: its mean, and its 10th and 90th percentile. */
  stock: number;
  stockLow: number;
  stockHigh: number;
  /** The chance that demand has outrun the site's own stock by the end of this period, before transfers. */
  runOutChance: number;
  /** The chance that this period's demand is more than the site has, before transfers. */
  shortfallChance: number;
}

export interface SiteOutlook {
  site: string;
  /** The chance that demand outruns the site's own stock at some time in the plan, before transfers. */
  runOutChance: number;
  /** The chance that it loses a sale even after transfers. */
  lostSaleChance: number;
  /** Mean units lost over the plan. */
  expectedLost: number;
  periods: SitePeriodOutlook[];
  /** For a site at risk that gets no delivery in the first period: why not. */
  leftOutReason?: string;
}

/** A transfer that the plan is likely to need. Its quantity is the mean on the paths that make it. */
export interface LikelyTransfer extends Transfer {
  /** Counted from 1. */
  period: number;
  chance: number;
}

/** What to expect of a plan, from running it against sampled demand. */
export interface Outlook {
  paths: number;
  /** The 10th and 90th percentile of each part. Their means are the plan's `cost`. */
  costRange: Record<keyof CostParts, Range>;
  fillRate: number;
  fillRateRange: Range;
  /** Mean stock over all sites after the last period. */
  closingStock: number;
  /** Mean number of transfers over the plan. */
  transferCount: number;
  /** For each period, up to ten with a chance of at least 2%, the likeliest first. */
  likelyTransfers: LikelyTransfer[];
  distance: number;
  /** Load over the capacity of the vehicles that drive. */
  loadUse: number;
  /** In the order of the case's sites. */
  sites: SiteOutlook[];
}

export interface BrokenRule {
  /** Which kind of rule, such as `vehicle-capacity`. */
  rule?: string;
  message: string;
  site?: string;
  /** Counted from 1. */
  period?: number;
  /** Indexes the period's routes. */
  route?: number;
}

/** A plan.json with dates, reasons and an outlook. */
export interface DatedPlan {
  version: 1;
  /** False when `reasons` is not empty. The periods are still there, to be mended. */
  feasible: boolean;
  /** The hard rules that the plan breaks. */
  reasons: BrokenRule[];
  /** What a planner should know, such as a fill rate that cannot be reached. */
  warnings: string[];
  policy: Policy;
  /** Expected cost. */
  cost: CostParts;
  periods: DatedPeriod[];
  outlook: Outlook;
}
