export * from './public.ts';

// The rest is for this repository's other workspaces. The installed package leaves it out, so it may change.
export { MinCostFlow, type FlowLimits } from './flow/min-cost-flow.ts';
export { assertFitsDimacs } from './formats/write-dimacs.ts';
export { directDistance, distanceFunction, distanceMatrix } from './model/distances.ts';
export type { DistanceFunction, Geography, Place } from './model/distances.ts';
export { parseInput, parseJson, versionSchema } from './model/parse-input.ts';
export { costsSchema, isOpen, REPLENISHMENTS, transferCost, transfersSchema, vehicleSchema } from './model/problem.ts';
export { addQuantities, roundDownToPacks, subtractQuantities } from './model/quantities.ts';
export { Random } from './model/random.ts';
export { isStopRequested } from './model/solve-options.ts';
export { visitRules, type VisitRules } from './model/visit-rules.ts';
export { showQuantity, showSite } from './model/wording.ts';
export type { ScheduleGraph, ScheduleStep } from './search/schedules/schedule-graph.ts';
export { solveSchedules, solveSchedulesSync } from './search/solve-schedules.ts';
export type { ScheduledPlan, ScheduleOptions, ScheduleProgress, ScheduleResult } from './search/solve-schedules.ts';
