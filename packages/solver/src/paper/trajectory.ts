import { betterPlan } from '../evaluate/better-plan.ts';
import { finishPlan } from '../evaluate/finish-plan.ts';
import type { Plan } from '../model/plan.ts';
import type { Problem } from '../model/problem.ts';
import type { SolveOptions } from '../model/solve-options.ts';
import { Candidate } from './candidate.ts';
import { greedyStart } from './greedy-start.ts';
import { Network } from './network.ts';
import { periodsOf, settle, toursOf, type Solution } from './settle.ts';

/** The paper stops after 2,000 iterations or 1,800 seconds. That holds unless a limit is given. */
export function withPaperStopRule(options: SolveOptions): SolveOptions {
  const limited = options.iterations !== undefined || options.timeLimitSeconds !== undefined;
  return limited ? options : { ...options, iterations: 2000, timeLimitSeconds: 1800 };
}

const STRICTER = 1.01;
const LAXER = 0.998;
const MOST_STRICTNESS = 1e6;

/** Where a search stands, and the best that it has seen. */
export class Trajectory {
  readonly network: Network;
  readonly candidate: Candidate;
  current: Solution;
  best: Solution;
  private readonly options: SolveOptions;

  constructor(problem: Problem, options: SolveOptions) {
    this.options = options;
    this.network = new Network(problem);
    this.candidate = new Candidate(this.network);
    if (options.initial) this.candidate.reset(toursOf(this.network, options.initial));
    else greedyStart(this.candidate);
    this.current = this.best = settle(this.candidate);
  }

  /** `Infinity` until there is a valid plan. */
  get bestCost(): number {
    return this.best.penalty === 0 ? this.best.cost : Infinity;
  }

  objective({ cost, penalty }: Solution): number {
    return cost + penalty * this.network.strictness;
  }

  /** Keeps the solution if it is the best so far, and says whether it was. */
  record(solution: Solution): boolean {
    const { cost, penalty } = this.best;
    const better = solution.penalty === penalty ? solution.cost < cost - 1e-9 * cost : solution.penalty < penalty;
    if (better) this.best = solution;
    return better;
  }

  /** Call once an iteration: broken limits grow dearer for as long as the search stays among them. */
  adaptStrictness(): void {
    const { network } = this;
    network.strictness = Math.min(
      MOST_STRICTNESS,
      Math.max(1, network.strictness * (this.current.penalty > 0 ? STRICTER : LAXER)),
    );
  }

  /** The best plan, by the evaluator, and never worse than the warm start. */
  plan(): Plan {
    const { problem } = this.network;
    const { initial } = this.options;
    return betterPlan(
      finishPlan(problem, periodsOf(this.network, this.best)),
      initial && finishPlan(problem, initial.periods),
    );
  }
}
