import { betterPlan } from '../evaluate/better-plan.ts';
import { finishPlan } from '../evaluate/finish-plan.ts';
import { Budget } from '../model/budget.ts';
import type { Plan } from '../model/plan.ts';
import type { Problem } from '../model/problem.ts';
import { refuseSettings } from '../model/refuse-settings.ts';
import { DEFAULT_SEED, type SolveOptions } from '../model/solve-options.ts';
import { proven } from '../reasons/cause.ts';
import { formulate, startingValues } from './formulation.ts';
import { readSolution } from './read-solution.ts';
import { branchAndCut, loadHighs, tighten } from './run-highs.ts';

/** Beyond this, building the model alone would overrun a usual time limit. */
const MOST_ARCS = 65_000;
const OPTIMALITY_TOLERANCE = 1e-7;

const SHARE_FOR_START = 0.15;
const ITERATIONS_FOR_START = 10_000;

type Heuristic = (problem: Problem, options: SolveOptions) => Promise<Plan>;

const NO_SOLUTION =
  'No plan can meet all the rules together. Try more or larger vehicles, fewer locks, or a shortage cost.';

/** Solves the mixed-integer model on HiGHS. An iteration is a node of its search tree. */
export async function solveExact(problem: Problem, options: SolveOptions = {}, findStart?: Heuristic): Promise<Plan> {
  const { locks = [], seed = DEFAULT_SEED, threads = 1 } = options;
  const budget = new Budget(options);
  const finish = (plan: Plan, bound?: number): Plan => {
    const search = { method: 'exact', seed, iterations: budget.iterations };
    if (bound === undefined) return { ...plan, optimal: false, search };
    const optimal = plan.feasible && plan.cost.total - bound <= OPTIMALITY_TOLERANCE * (10 + plan.cost.total);
    return { ...plan, lowerBound: optimal ? plan.cost.total : bound, optimal, search };
  };
  const arcs = problem.customers.length ** 2 * problem.periods * problem.vehicles.length;
  refuseSettings('exact', {
    'more than one thread': threads > 1,
    [`a problem of this size (customers² × periods × vehicle types is ${arcs}, over ${MOST_ARCS})`]: arcs > MOST_ARCS,
  });

  let best = finishPlan(problem, options.initial?.periods ?? [], locks);
  if (best.reasons?.some((reason) => reason.proven)) return finish(best);
  if (problem.customers.length === 0) return finish(best, best.cost.total);

  if (findStart) {
    const timeLimitSeconds = SHARE_FOR_START * budget.secondsLeft;
    best = await findStart(problem, {
      ...options,
      iterations: ITERATIONS_FOR_START,
      timeLimitSeconds,
      onProgress: undefined,
    });
  }

  const highs = await loadHighs();
  const formulation = formulate(problem, locks);
  const relaxedBound = tighten(highs, formulation, budget);
  if (budget.isInterrupted) return finish(best, relaxedBound);

  const start = best.feasible ? { values: startingValues(formulation, best), cost: best.cost.total } : undefined;
  const { values, lowerBound, infeasible } = branchAndCut(highs, formulation, {
    budget,
    seed,
    mostNodes: options.iterations,
    start,
  });
  if (infeasible && !best.feasible) return finish({ ...best, reasons: [proven('no-solution', NO_SOLUTION)] });
  if (values) best = betterPlan(finishPlan(problem, readSolution(formulation, locks, values), locks), best);
  return finish(best, Number.isFinite(lowerBound) ? Math.max(relaxedBound, lowerBound) : relaxedBound);
}
