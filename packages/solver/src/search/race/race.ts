import type { Lock } from '../../model/locks.ts';
import type { PlanPeriod, Reason } from '../../model/plan.ts';
import type { Problem } from '../../model/problem.ts';
import {
  DEFAULT_SEED,
  isStopRequested,
  timeLimitOf,
  type Progress,
  type SolveOptions,
} from '../../model/solve-options.ts';
import { compileInstance, type Instance } from '../instance/instance.ts';
import { inLocalOrder } from '../instance/local-order.ts';
import { readPeriods, startingRoutes } from '../read-plan.ts';
import type { ScheduleGraph } from '../schedules/schedule-graph.ts';
import { Search } from '../search.ts';
import { Annealer, type AnnealerSetup } from './annealer.ts';
import { byQuality, now, type Batch, type BatchResult, type Result } from './heat.ts';
import { rounds } from './rounds.ts';
import { SearchThread } from './search-thread.ts';

export interface RaceOptions extends Pick<
  SolveOptions,
  'timeLimitSeconds' | 'iterations' | 'seed' | 'initial' | 'stop'
> {
  locks: readonly Lock[];
  graphs?: readonly ScheduleGraph[];
  /** When the caller was called, by `now`. */
  startedAt: number;
  /** The part of the budget that this race may spend. Default: from 0 until 1. */
  share?: { from: number; until: number };
  /** `readBest` gives the decisions behind `bestCost`. */
  onProgress?: (progress: Progress, readBest: () => PlanPeriod[]) => void;
}

export interface RaceOutcome {
  /** The best valid plan, or else the closest. Absent if time ran out before there was any. */
  periods: PlanPeriod[] | undefined;
  iterations: number;
}

export const OUT_OF_TIME: Reason = {
  message: 'The search ended before it had a plan. Give it more time.',
  proven: false,
};

const REPORT_EVERY_MS = 200;
/** Under this, starting a thread takes longer than it can make up for. */
const SHORTEST_SHARED_SECONDS = 0.5;

/** Only plans the rounds. A slower machine runs the same rounds with fewer iterations in each. */
function usualIterationsASecond({ periods, sites, transfers }: Instance): number {
  const usual = 300_000 / (periods + 2) / Math.max(1, Math.log10(sites) - 1);
  return transfers ? usual / Math.max(1, (sites * periods) / 200) ** 0.6 : usual;
}

/** Runs the rounds of a search within its budget, on the calling thread alone or with others. */
export class Race {
  private readonly problem: Problem;
  private readonly instance: Instance;
  private readonly timeLimit: number;
  private readonly share: { from: number; until: number };
  private readonly deadline: number;
  private reader: Search | undefined;
  private best: Result | undefined;
  private iterations = 0;
  private ownIterations = 0;
  private reportedAt = -Infinity;

  constructor(
    given: Problem,
    private readonly options: RaceOptions,
  ) {
    const { problem, graphs } = inLocalOrder(given, options.graphs);
    this.problem = problem;
    this.instance = compileInstance(problem, options.locks, graphs);
    this.timeLimit = timeLimitOf({ timeLimitSeconds: options.timeLimitSeconds, iterations: options.iterations });
    this.share = options.share ?? { from: 0, until: 1 };
    this.deadline = options.startedAt + 1000 * this.timeLimit * this.share.until;
  }

  runAlone(): RaceOutcome {
    const annealer = new Annealer(this.setup(0));
    const batches = this.batches(1);
    for (let round = batches.next(); !round.done;) round = batches.next([this.runOwn(annealer, round.value[0]!)]);
    return this.outcome(annealer);
  }

  /** Threads meet only between rounds, and always get the same heats, so timing cannot change the result. */
  async run(threads: number): Promise<RaceOutcome> {
    if (threads === 1 || this.timeLimit < SHORTEST_SHARED_SECONDS) return this.runAlone();
    const others = Array.from({ length: threads - 1 }, (_, k) => new SearchThread(this.setup(k + 1)));
    try {
      const annealer = new Annealer(this.setup(0));
      const batches = this.batches(threads);
      for (let round = batches.next(); !round.done;) {
        const [own, ...shared] = round.value;
        const pending = others.map((other, k) => other.run(shared[k]!));
        const ownResult = Promise.resolve().then(() => this.runOwn(annealer, own!));
        round = batches.next(await Promise.all([ownResult, ...pending]));
      }
      return this.outcome(annealer);
    } finally {
      for (const other of others) other.end();
    }
  }

  private setup(thread: number): AnnealerSetup {
    const { seed = DEFAULT_SEED, stop, startedAt } = this.options;
    // Only a first plan can run past this race's share of the time, and there is nothing to hand on without one.
    return { instance: this.instance, seed, thread, deadline: startedAt + 1000 * this.timeLimit, stop };
  }

  private *batches(threads: number): Generator<Batch[], void, BatchResult[]> {
    const { instance, options, deadline, share } = this;
    if (instance.sites === 1) return;
    const { iterations = Infinity, initial } = options;
    const expected =
      Math.min(iterations, this.timeLimit * usualIterationsASecond(instance)) * (share.until - share.from);
    const plan = rounds(instance, expected, threads, initial && startingRoutes(this.problem, initial, instance.units));
    const iterationsBy = (until: number): number =>
      Math.round(iterations * (share.from + (share.until - share.from) * until));
    const start = now();
    for (let round = plan.next(); !round.done;) {
      const { heats, until } = round.value;
      const done = yield Array.from({ length: threads }, (_, thread) => ({
        heats: heats.filter((_heat, k) => k % threads === thread),
        iterations: iterations === Infinity ? Infinity : iterationsBy(until) - iterationsBy(0) - this.ownIterations,
        endsAt: start + (deadline - start) * until,
      }));
      const results = done.flatMap((batch) => batch.results);
      this.ownIterations += done[0]!.iterations;
      for (const batch of done) this.iterations += batch.iterations;
      for (const result of results) if (!this.best || byQuality(result, this.best) <= 0) this.best = result;
      if (results.length === 0 || this.best?.hopeless || now() >= deadline || isStopRequested(options.stop)) break;
      round = plan.next(results);
    }
    this.report(0, share.until);
  }

  private runOwn(annealer: Annealer, batch: Batch): BatchResult {
    if (!this.options.onProgress) return annealer.run(batch);
    let leader = this.best;
    return annealer.run(batch, (iterations, best) => {
      if (best && (!leader || byQuality(best, leader) < 0)) leader = best;
      if (now() >= this.reportedAt + REPORT_EVERY_MS) this.report(iterations, 0, leader);
    });
  }

  private report(iterations: number, leastFraction: number, best = this.best): void {
    const { options } = this;
    const elapsedSeconds = (now() - options.startedAt) / 1000;
    const spent = Math.max(
      leastFraction,
      elapsedSeconds / this.timeLimit || 0,
      this.share.from + ((this.ownIterations + iterations) / (options.iterations ?? Infinity) || 0),
    );
    const progress = { elapsedSeconds, iterations: this.iterations + iterations, fraction: Math.min(1, spent) };
    options.onProgress?.(best?.feasible ? { ...progress, bestCost: best.cost } : progress, () => this.read(best!));
    this.reportedAt = now();
  }

  private read({ snapshot }: Result): PlanPeriod[] {
    return readPeriods(this.problem, (this.reader ??= new Search(this.instance)), snapshot);
  }

  private outcome(finished: Annealer): RaceOutcome {
    this.reader ??= finished.search;
    return { periods: this.best && this.read(this.best), iterations: this.iterations };
  }
}
