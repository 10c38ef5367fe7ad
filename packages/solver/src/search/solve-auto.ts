import { betterPlan } from '../evaluate/better-plan.ts';
import { evaluate } from '../evaluate/evaluate.ts';
import { finishPlan } from '../evaluate/finish-plan.ts';
import type { Plan, PlanPeriod } from '../model/plan.ts';
import type { Problem } from '../model/problem.ts';
import { DEFAULT_SEED, type Progress, type SolveOptions } from '../model/solve-options.ts';
import { provenReasons } from '../reasons/proven-reasons.ts';
import { now } from './race/heat.ts';
import { Race } from './race/race.ts';

/** The `auto` method. Whatever the search believes, the evaluator has the last word on validity and cost. */
export async function solveAuto(problem: Problem, options: SolveOptions): Promise<Plan> {
  const startedAt = now();
  const { locks = [], seed = DEFAULT_SEED, threads = 1, initial, onProgress } = options;
  const finish = (periods: PlanPeriod[] = []): Plan => finishPlan(problem, periods, locks);
  if (provenReasons(problem, locks).length > 0) return { ...finish(), search: { method: 'auto', seed, iterations: 0 } };

  const given = initial && evaluate(problem, initial, { locks }).feasible ? finish(initial.periods) : undefined;
  const report = (progress: Progress, readBest: () => PlanPeriod[]): void => {
    if (given && given.cost.total <= (progress.bestCost ?? Infinity))
      onProgress?.({ ...progress, bestCost: given.cost.total, bestPlan: () => given });
    else onProgress?.(progress.bestCost === undefined ? progress : { ...progress, bestPlan: () => finish(readBest()) });
  };
  const race = new Race(problem, { ...options, locks, startedAt, onProgress: onProgress && report });
  const { periods, iterations } = await race.run(threads);
  const found = finish(periods);
  return { ...(given ? betterPlan(given, found) : found), search: { method: 'auto', seed, iterations } };
}
