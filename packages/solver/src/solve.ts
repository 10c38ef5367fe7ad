import { solveExact } from './exact/solve-exact.ts';
import type { Plan } from './model/plan.ts';
import type { Problem } from './model/problem.ts';
import type { Method, SolveOptions } from './model/solve-options.ts';
import { checkOptions } from './search/check-options.ts';
import { solveAuto } from './search/solve-auto.ts';

const SOLVERS: Partial<Record<Method, (problem: Problem, options: SolveOptions) => Plan | Promise<Plan>>> = {
  auto: solveAuto,
  exact: solveExact,
};

/**
 * Plans a problem with known demand. The plan has been through the evaluator: it is valid, or has `feasible: false`
 * and its reasons. The search keeps the calling thread busy, so a server should call it from a worker thread.
 */
export async function solve(problem: Problem, options: SolveOptions = {}): Promise<Plan> {
  return SOLVERS[options.method ?? 'auto']!(problem, checkOptions(problem, options));
}
