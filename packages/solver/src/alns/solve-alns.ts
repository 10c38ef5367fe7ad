import { Budget } from '../model/budget.ts';
import type { Plan } from '../model/plan.ts';
import type { Problem } from '../model/problem.ts';
import { Random } from '../model/random.ts';
import { DEFAULT_SEED, type SolveOptions } from '../model/solve-options.ts';
import type { Candidate, Visit } from '../paper/candidate.ts';
import { refuseWhatThePaperLacks } from '../paper/network.ts';
import { settle, type Solution } from '../paper/settle.ts';
import { Trajectory, withPaperStopRule } from '../paper/trajectory.ts';
import { provenReasons } from '../reasons/proven-reasons.ts';
import type { InsertionOperator, RemovalOperator } from './operator.ts';
import { operatorsWithout } from './operators.ts';
import { Roulette, type Verdict } from './roulette.ts';

const SEGMENT_LENGTH = 100;
const MOST_REMOVED = 8;
const MOST_UNVISITED = 3;
const DROP_CHANCE = 0.8;
const INSIST_CHANCE = 0.4;
/** As shares of the best cost for each customer. */
const FIRST_TEMPERATURE = 3;
const LAST_TEMPERATURE = 0.1;
/** Only a hot search opens or closes a route, so it cools several times, and one bad start does not decide. */
const COOLINGS = 4;

/** A few random customers join the removed ones: a visit may be better than a transfer, or may stock a donor. */
function waitingList({ network }: Candidate, removed: readonly Visit[], random: Random): number[] {
  const others = Array.from({ length: random.between(1, MOST_UNVISITED) }, () =>
    random.below(network.customers.length),
  );
  return [...new Set([...removed.map(({ customer }) => customer), ...others])];
}

/** Drops the visits that cost more than the transfers or stock that would take their place. */
function dropNeedless(candidate: Candidate, random: Random): void {
  for (const visit of random.shuffle(candidate.visits())) if (candidate.removalCost(visit) < 0) candidate.remove(visit);
}

function destroyAndRepair(
  { candidate, current }: Trajectory,
  removal: RemovalOperator,
  insertion: InsertionOperator,
  random: Random,
): Solution {
  candidate.reset(current.tours);
  const visits = candidate.visits().length;
  const removed =
    visits > 0 ? removal.remove(candidate, random.between(1, Math.min(visits, MOST_REMOVED)), random) : [];
  insertion.insert(
    candidate,
    { customers: waitingList(candidate, removed, random), insist: random.next() < INSIST_CHANCE },
    random,
  );
  if (random.next() < DROP_CHANCE) dropNeedless(candidate, random);
  return settle(candidate);
}

/** Equation 25. A solution that costs what the current one does is most likely the same, and earns nothing. */
function judge(trajectory: Trajectory, solution: Solution, temperature: number, random: Random): Verdict {
  if (trajectory.record(solution) && solution.penalty === 0) return 'best';
  const rise = trajectory.objective(solution) - trajectory.objective(trajectory.current);
  if (Math.abs(rise) <= 1e-9 * solution.cost) return 'rejected';
  if (rise < 0) return 'better';
  return random.next() < Math.exp(-rise / temperature) ? 'accepted' : 'rejected';
}

/** The adaptive large neighbourhood search of Song, Chang and Luo (2023), their algorithm 1. */
export function solveAlns(problem: Problem, options: SolveOptions = {}): Plan {
  const budget = new Budget(withPaperStopRule(options));
  refuseWhatThePaperLacks('alns', problem, options);
  const { seed = DEFAULT_SEED, withoutOperators = [] } = options;
  const operators = operatorsWithout(withoutOperators);
  const removals = new Roulette(operators.removals);
  const insertions = new Roulette(operators.insertions);
  const random = new Random(seed);
  const trajectory = new Trajectory(problem, options);
  const worthSearching = problem.customers.length > 0 && provenReasons(problem).length === 0;

  while (worthSearching && !budget.isSpent) {
    const solution = destroyAndRepair(trajectory, removals.spin(random), insertions.spin(random), random);
    const share = FIRST_TEMPERATURE * (LAST_TEMPERATURE / FIRST_TEMPERATURE) ** ((budget.fraction * COOLINGS) % 1);
    const verdict = judge(trajectory, solution, (share * trajectory.best.cost) / problem.customers.length, random);
    if (verdict !== 'rejected') trajectory.current = solution;
    trajectory.adaptStrictness();
    budget.iterations++;
    for (const roulette of [removals, insertions]) {
      roulette.reward(verdict);
      if (budget.iterations % SEGMENT_LENGTH === 0) roulette.endSegment();
    }
    budget.report(trajectory.bestCost);
  }
  const search = {
    method: 'alns',
    seed,
    iterations: budget.iterations,
    operators: [...removals.report(), ...insertions.report()],
  };
  return { ...trajectory.plan(), search };
}
