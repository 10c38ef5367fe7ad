import { solveAlns } from './alns/solve-alns.ts';
import { solveExact } from './exact/solve-exact.ts';
import { checkOptions } from './model/check-options.ts';
import { InputError } from './model/input-error.ts';
import type { Plan } from './model/plan.ts';
import type { Problem } from './model/problem.ts';
import type { Method, SolveOptions } from './model/solve-options.ts';
import { solveAuto } from './search/solve-auto.ts';
import { solveTabu } from './tabu/solve-tabu.ts';

const SOLVERS: Record<Method, (problem: Problem, options: SolveOptions) => Plan | Promise<Plan>> = {
  auto: solveAuto,
  alns: solveAlns,
  tabu: solveTabu,
  exact: (problem, options) => solveExact(problem, options, solveAuto),
};

/**
 * Plans a problem with known demand. The plan has been through the evaluator: it is valid, or has `feasible: false`
 * and its reasons. The search keeps the calling thread busy, so a server should call it from a worker thread.
 */
export async function solve(problem: Problem, options: SolveOptions = {}): Promise<Plan> {
  const { method = 'auto', withoutOperators = [] } = options;
  if (method !== 'alns' && withoutOperators.length > 0)
    throw new InputError('Only the alns method has operators to switch off.');
  return SOLVERS[method](problem, checkOptions(problem, options));
}
