export { directDistance, distanceFunction, distanceMatrix } from './model/distances.ts';
export type { DistanceFunction, Geography, Place } from './model/distances.ts';
export { InputError, type InputIssue } from './model/input-error.ts';
export { parseLocks, type Lock } from './model/locks.ts';
export { parseInput, parseJson, versionSchema } from './model/parse-input.ts';
export { parsePlan } from './model/plan.ts';
export type {
  Cost,
  OperatorUse,
  Plan,
  PlanDecisions,
  PlanFile,
  PlanPeriod,
  Reason,
  Route,
  SearchReport,
  Stop,
  Transfer,
} from './model/plan.ts';
export {
  costsSchema,
  isOpen,
  parseProblem,
  REPLENISHMENTS,
  transferCost,
  transfersSchema,
  vehicleSchema,
} from './model/problem.ts';
export type {
  Customer,
  Problem,
  ProblemInput,
  Replenishment,
  TransferPrices,
  VehicleType,
  Warehouse,
} from './model/problem.ts';
export { Random } from './model/random.ts';
export { createStopFlag, isStopRequested, METHODS, requestStop } from './model/solve-options.ts';
export type { Method, Progress, SolveOptions, StopFlag } from './model/solve-options.ts';
export type { ScheduleGraph, ScheduleStep } from './search/schedules/schedule-graph.ts';
export { addQuantities, roundDownToPacks, subtractQuantities } from './model/quantities.ts';
export { evaluate } from './evaluate/evaluate.ts';
export type {
  EvaluateOptions,
  Evaluation,
  PeriodSummary,
  RouteSummary,
  Rule,
  SiteStock,
  Violation,
} from './evaluate/evaluation.ts';
export { MinCostFlow, type FlowLimits } from './flow/min-cost-flow.ts';
export { readProblem } from './formats/read-problem.ts';
export { assertFitsDimacs, writeDimacsSolution, type DimacsRun } from './formats/write-dimacs.ts';
export { generateProblem, type Recipe } from './generate-problem.ts';
export type { Cause } from './reasons/cause.ts';
export { provenReasons } from './reasons/proven-reasons.ts';
export { visitRules, type VisitRules } from './model/visit-rules.ts';
export { showQuantity, showSite } from './model/wording.ts';
export { solve } from './solve.ts';
export { solveSchedules, solveSchedulesSync } from './search/solve-schedules.ts';
export type { ScheduledPlan, ScheduleOptions, ScheduleProgress, ScheduleResult } from './search/solve-schedules.ts';
export { ALNS_OPERATORS } from './alns/operators.ts';
