import { Random } from '../../model/random.ts';
import { isStopRequested, type StopFlag } from '../../model/solve-options.ts';
import { construct } from '../construct.ts';
import type { Instance } from '../instance/instance.ts';
import { moveList } from '../moves/move-list.ts';
import type { Move } from '../moves/move.ts';
import { shake } from '../moves/shake.ts';
import { untangle } from '../moves/untangle.ts';
import { Search } from '../search.ts';
import type { Snapshot } from '../state/journal.ts';
import { now, type Batch, type BatchResult, type Heat, type Result } from './heat.ts';

/** All that a thread needs to take part in a search. */
export interface AnnealerSetup {
  instance: Instance;
  seed: number;
  thread: number;
  deadline: number;
  stop: StopFlag | undefined;
}

/** Told the iterations of this batch so far, and the best of the current heat, which is only valid during the call. */
export type Watcher = (iterations: number, best: Result | undefined) => void;

const CLOCK_EVERY = 8;
const PRESS_EVERY = 48;
/** The share of iterations that should end on a valid plan. The penalties rise and fall to keep it. */
const FEASIBLE_SHARE = 0.35;
/** Copying this many numbers takes about as long as an iteration. */
const NUMBERS_PER_ITERATION = 15_000;

/** Simulated annealing over the moves. */
export class Annealer {
  readonly search: Search;
  private readonly moves: Move[];
  private readonly empty: Snapshot;
  private readonly saveEvery: number;
  private iterations = 0;
  private best: Result | undefined;
  private savedAt = 0;

  constructor({ instance, seed, thread, deadline, stop }: AnnealerSetup) {
    this.search = new Search(instance, new Random(seed, thread), () => now() >= deadline || isStopRequested(stop));
    this.moves = moveList(instance);
    this.empty = this.search.journal.snapshot();
    const numbers = [...this.empty.ints, ...this.empty.floats].reduce((sum, { length }) => sum + length, 0);
    this.saveEvery = Math.floor(numbers / NUMBERS_PER_ITERATION);
  }

  run({ heats, iterations, endsAt }: Batch, watch?: Watcher): BatchResult {
    const results: Result[] = [];
    this.iterations = 0;
    for (const [k, heat] of heats.entries()) {
      const left = heats.length - k;
      const start = now();
      if (results.length > 0 && (start >= endsAt || this.search.interrupted())) break;
      const share = iterations === Infinity ? Infinity : Math.floor((iterations - this.iterations) / left);
      const result = this.runHeat(heat, share, start + (endsAt - start) / left, watch);
      if (result) results.push(result);
      if (!result || result.hopeless) break;
    }
    return { results, iterations: this.iterations };
  }

  private runHeat(heat: Heat, iterations: number, endsAt: number, watch?: Watcher): Result | undefined {
    const { search } = this;
    search.undo();
    search.journal.restore(heat.snapshot ?? this.empty);
    if (!heat.snapshot) {
      const construction = construct(search, heat.routes);
      if (construction === 'interrupted') return undefined;
      if (construction === 'hopeless') return { ...this.current(), feasible: false, hopeless: true };
    }
    if (heat.shaken) shake(search);
    this.best = undefined;
    this.remember();
    this.anneal(heat, iterations, endsAt, watch);
    this.savedAt = -Infinity;
    this.remember();
    return this.best ?? this.current();
  }

  private anneal({ hot, cold }: Heat, iterations: number, endsAt: number, watch?: Watcher): void {
    const { search } = this;
    const start = now();
    let temperature = 0;
    let fitting = 0;
    let inRange = 0;
    for (let done = 0; done < iterations; this.iterations++) {
      if (done % CLOCK_EVERY === 0) {
        const time = now();
        if (time >= endsAt || search.interrupted()) return;
        const progress = Math.max(done / iterations, (time - start) / (endsAt - start));
        temperature = search.instance.scales.hopCost * hot * (cold / hot) ** progress;
        watch?.(this.iterations, this.best);
      }
      this.step(temperature);
      if (search.quantitiesFit) fitting++;
      if (search.routes.overrun === 0) inRange++;
      if (++done % PRESS_EVERY > 0) continue;
      search.press(this.pressure(fitting), this.pressure(inRange));
      fitting = inRange = 0;
    }
  }

  private pressure(valid: number): number {
    if (valid === 0 && !this.best) return 1.3;
    return 1 + 0.08 * (FEASIBLE_SHARE - valid / PRESS_EVERY);
  }

  private step(temperature: number): void {
    const { search } = this;
    const { random } = search;
    const limit = search.energy - temperature * Math.log(1 - random.next());
    search.chosen.clear();
    search.offers.reset(random.next(), random.next());
    if (!random.pick(this.moves).apply(search)) return search.undo();
    untangle(search);
    // A plan that is refused for the sake of an invalid one may still be the best valid one yet.
    if (!search.settle(Math.max(limit, this.best?.cost ?? limit))) return search.undo();
    this.remember();
    if (search.energy <= limit) search.commit();
    else search.undo();
  }

  private remember(): void {
    const { search, best } = this;
    if (best && (search.cost >= best.cost - 1e-9 || this.iterations < this.savedAt + this.saveEvery)) return;
    if (!search.feasible) return;
    this.best = { snapshot: search.journal.snapshot(best?.snapshot), feasible: true, cost: search.cost };
    this.savedAt = this.iterations;
  }

  private current(): Result {
    return { snapshot: this.search.journal.snapshot(), feasible: false, cost: this.search.energy };
  }
}
