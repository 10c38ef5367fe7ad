import { betterPlan } from '../evaluate/better-plan.ts';
import { evaluate } from '../evaluate/evaluate.ts';
import { finishPlan } from '../evaluate/finish-plan.ts';
import type { Plan, PlanPeriod } from '../model/plan.ts';
import type { Problem } from '../model/problem.ts';
import {
  DEFAULT_SEED,
  isStopRequested,
  timeLimitOf,
  type Progress,
  type SolveOptions,
} from '../model/solve-options.ts';
import { provenReasons } from '../reasons/proven-reasons.ts';
import { now } from './race/heat.ts';
import { OUT_OF_TIME, Race } from './race/race.ts';

/** Customers times periods. Above this, a search that weighs transfers is too slow to lay out the routes as well. */
const STAGED_CELLS = 300;
const FIRST_STAGE_SHARE = 0.4;

/** Roughly what setting up the flow for transfers takes, which cannot be cut short. */
const SET_UP_SECONDS_PER_CELL = 4e-5;

interface Stage {
  problem: Problem;
  /** Its part of the budget. */
  from: number;
  until: number;
}

function stagesOf(problem: Problem, options: SolveOptions): Stage[] {
  const cells = problem.customers.length * problem.periods;
  const plain = { ...problem, transfers: undefined };
  if (!problem.transfers || cells <= STAGED_CELLS || provenReasons(plain, options.locks).length > 0)
    return [{ problem, from: 0, until: 1 }];
  if (timeLimitOf(options) * (1 - FIRST_STAGE_SHARE) < cells * SET_UP_SECONDS_PER_CELL)
    return [{ problem: plain, from: 0, until: 1 }];
  if (options.initial) return [{ problem, from: 0, until: 1 }];
  return [
    { problem: plain, from: 0, until: FIRST_STAGE_SHARE },
    { problem, from: FIRST_STAGE_SHARE, until: 1 },
  ];
}

/** The `auto` method. Whatever the search believes, the evaluator has the last word on validity and cost. */
export async function solveAuto(problem: Problem, options: SolveOptions): Promise<Plan> {
  const startedAt = now();
  const { locks = [], seed = DEFAULT_SEED, threads = 1, onProgress } = options;
  const finish = (periods: PlanPeriod[] = []): Plan => finishPlan(problem, periods, locks);
  if (provenReasons(problem, locks).length > 0) return { ...finish(), search: { method: 'auto', seed, iterations: 0 } };

  let { initial } = options;
  let best = initial && evaluate(problem, initial, { locks }).feasible ? finish(initial.periods) : undefined;
  let iterations = 0;
  const report = (own: Progress, readBest: () => PlanPeriod[]): void => {
    const progress = { ...own, iterations: iterations + own.iterations };
    const known = best;
    if (known?.feasible && known.cost.total <= (own.bestCost ?? Infinity))
      onProgress?.({ ...progress, bestCost: known.cost.total, bestPlan: () => known });
    else onProgress?.(own.bestCost === undefined ? progress : { ...progress, bestPlan: () => finish(readBest()) });
  };

  for (const { problem: staged, ...share } of stagesOf(problem, options)) {
    const isLate = now() - startedAt >= 1000 * timeLimitOf(options);
    if (share.from > 0 && (isLate || isStopRequested(options.stop))) break;
    const race = new Race(staged, { ...options, initial, locks, startedAt, share, onProgress: onProgress && report });
    const outcome = await race.run(threads);
    iterations += outcome.iterations;
    const found = finish(outcome.periods);
    if (!found.feasible && !outcome.periods) found.reasons = [OUT_OF_TIME];
    best = best?.feasible ? betterPlan(best, found) : found;
    initial = best.feasible ? best : undefined;
  }
  return { ...best!, search: { method: 'auto', seed, iterations } };
}
