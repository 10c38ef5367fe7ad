/** One way to get from one state of a customer to a later one, with at most one visit on the way. */
export interface ScheduleStep {
  /** States are small whole numbers of the caller's choosing, and `from` is less than `to`. */
  from: number;
  to: number;
  /** Everything this step costs the customer (holding, shortage, the value of what is left), but no routing. */
  cost: number;
  /** The period of the visit, counted from 1. Absent when the step has no visit. */
  period?: number;
  /** The room that the visit takes on its vehicle, and the stock it takes from the warehouse. */
  quantity?: number;
}

/**
 * Every schedule that a customer could follow: the paths from state 0 to the highest state, with visits in rising
 * periods. The search asks it for the cheapest path at each route's current detour and spare room. It is plain data,
 * so it crosses threads, and one answer takes time in proportion to its steps.
 */
export type ScheduleGraph = readonly ScheduleStep[];
