// What `tideover/solver` gives. Every name here is promised to later releases, and described in docs/solver.md.
export { ALNS_OPERATORS } from './alns/operators.ts';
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
export { readProblem } from './formats/read-problem.ts';
export { writeDimacsSolution, type DimacsRun } from './formats/write-dimacs.ts';
export { generateProblem, type Recipe } from './generate-problem.ts';
export { InputError, type InputIssue } from './model/input-error.ts';
export { parseLocks, type Lock } from './model/locks.ts';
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
export { parseProblem } from './model/problem.ts';
export type {
  Customer,
  Problem,
  ProblemInput,
  Replenishment,
  TransferPrices,
  VehicleType,
  Warehouse,
} from './model/problem.ts';
export { createStopFlag, METHODS, requestStop } from './model/solve-options.ts';
export type { Method, Progress, SolveOptions, StopFlag } from './model/solve-options.ts';
export type { Cause } from './reasons/cause.ts';
export { provenReasons } from './reasons/proven-reasons.ts';
export { solve } from './solve.ts';
