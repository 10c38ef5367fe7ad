/** The stretch from one period up to, but not including, the next visit or the end of the plan. */
export interface Leg {
  /** The level that a visit at its start should fill to. */
  level: number;
  /** Its cost, from this stock after any delivery at its start. The last leg includes the value of what is left. */
  cost(stock: number): number;
  /** The mean stock at its end. */
  left(stock: number): number;
}

/** How a policy prices the schedules of one site. */
export interface SitePolicy {
  /** The legs that end at period `end`, by the period that they start in. */
  legsTo(end: number): Leg[];
  /** What the policy holds against making, or not making, a visit in the first period. */
  firstPeriodCost?(visited: boolean): number;
  /** What the policy holds against a part load, times the share that is left off. */
  partLoadPrice?: number;
}
