import { Budget } from '../model/budget.ts';
import type { Plan } from '../model/plan.ts';
import type { Problem } from '../model/problem.ts';
import { Random } from '../model/random.ts';
import { DEFAULT_SEED, type SolveOptions } from '../model/solve-options.ts';
import type { Visit } from '../paper/candidate.ts';
import { refuseWhatThePaperLacks } from '../paper/network.ts';
import { settle } from '../paper/settle.ts';
import { Trajectory, withPaperStopRule } from '../paper/trajectory.ts';
import { provenReasons } from '../reasons/proven-reasons.ts';
import { stepsOf, type Step } from './steps.ts';
import { untangle } from './untangle.ts';

const CUSTOMERS_AN_ITERATION = 12;
const SHORTEST_TENURE = 3;
const STALL_LENGTH = 200;

/**
 * A tabu search (Glover 1989) over single visits. It takes the best step even when that is worse, and may not touch
 * the same visit again for a while, unless doing so promises the best plan yet.
 */
export function solveTabu(problem: Problem, options: SolveOptions = {}): Plan {
  const budget = new Budget(withPaperStopRule(options));
  refuseWhatThePaperLacks('tabu', problem, options);
  const { seed = DEFAULT_SEED } = options;
  const random = new Random(seed);
  const trajectory = new Trajectory(problem, options);
  const { network, candidate } = trajectory;
  const customers = [...problem.customers.keys()];
  const longestTenure = SHORTEST_TENURE + Math.ceil(1.5 * Math.sqrt(customers.length * problem.periods));
  const tabuUntil = new Float64Array(customers.length * problem.periods);
  const isTabu = (visit?: Visit): boolean =>
    visit !== undefined && tabuUntil[network.cell(visit.customer, visit.t)]! > budget.iterations;
  const worthSearching = customers.length > 0 && provenReasons(problem).length === 0;

  for (let stalled = 0; worthSearching && !budget.isSpent; budget.iterations++) {
    const toBeat = trajectory.bestCost - trajectory.objective(trajectory.current);
    let chosen: Step | undefined;
    for (const customer of random.shuffle(customers).slice(0, CUSTOMERS_AN_ITERATION))
      for (const step of stepsOf(candidate, customer)) {
        // Estimates err, so a promise counts only while the last step has kept it.
        const aspires = stalled === 0 && step.cost < toBeat;
        if (step.cost < (chosen?.cost ?? Infinity) && (aspires || !(isTabu(step.drop) || isTabu(step.add))))
          chosen = step;
      }
    if (chosen?.drop) candidate.remove(chosen.drop);
    if (chosen?.add) candidate.insert(chosen.add);
    for (const visit of [chosen?.drop, chosen?.add]) {
      if (!visit) continue;
      tabuUntil[network.cell(visit.customer, visit.t)] =
        budget.iterations + 1 + random.between(SHORTEST_TENURE, longestTenure);
      for (const tour of candidate.tours[visit.t]!) untangle(network, tour);
    }
    trajectory.current = settle(candidate);
    stalled = trajectory.record(trajectory.current) ? 0 : stalled + 1;
    if (stalled % STALL_LENGTH === STALL_LENGTH - 1) trajectory.current = trajectory.best;
    trajectory.adaptStrictness();
    candidate.reset(trajectory.current.tours);
    budget.report(trajectory.bestCost);
  }
  return { ...trajectory.plan(), search: { method: 'tabu', seed, iterations: budget.iterations } };
}
