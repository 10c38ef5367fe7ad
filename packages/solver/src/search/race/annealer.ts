import { Random } from '../../model/random.ts';
import { isStopRequested, type StopFlag } from '../../model/solve-options.ts';
import { construct } from '../construct.ts';
import type { Instance } from '../instance/instance.ts';
import { moveList } from '../moves/move-list.ts';
import type { Move } from '../moves/move.ts';
import { NO_PERIOD, shake } from '../moves/shake.ts';
import { untangle } from '../moves/untangle.ts';
import { Search } from '../search.ts';
import type { Snapshot } from '../state/journal.ts';
import { now, type Batch, type BatchResult, type Heat, type Result } from './heat.ts';
import { Thermostat } from './thermostat.ts';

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

/** The share of a shaken heat for which it avoids the period that was emptied. */
const AVOIDING_SHARE = 0.8;
/** The share of moves that treat a vehicle's capacity as all but firm. */
const STRICT_SHARE = 0.1;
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
  private lineage = 0;
  private hasValidPlan = false;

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
    this.lineage = heat.lineage;
    this.best = undefined;
    this.restore(heat.snapshot ?? this.empty);
    if (!heat.snapshot) {
      if (heat.cautious) search.penalties.stiffen();
      const construction = construct(search, heat.routes, heat.cautious ?? false);
      if (construction === 'interrupted') return undefined;
      if (construction === 'hopeless') return { ...this.current(), hopeless: true };
      if (!search.feasible && !this.hasValidPlan && (heat.routes || !heat.cautious)) this.buildFallback();
    }
    const avoided = heat.shaken ? shake(search) : NO_PERIOD;
    this.remember();
    this.anneal(heat, avoided, iterations, endsAt, watch);
    this.savedAt = -Infinity;
    this.remember();
    return this.best ?? this.current();
  }

  /** Builds a plan that breaks no limit if it can help it, so that even the shortest search has one to return. */
  private buildFallback(): void {
    const { search } = this;
    const first = search.journal.snapshot();
    this.restore(this.empty);
    search.penalties.stiffen();
    if (construct(search, undefined, true) === 'done') this.remember();
    this.restore(first);
  }

  private restore(snapshot: Snapshot): void {
    this.search.undo();
    this.search.journal.restore(snapshot);
  }

  private anneal({ hot, cold }: Heat, avoided: number, iterations: number, endsAt: number, watch?: Watcher): void {
    const { search } = this;
    const start = now();
    const [load, length] = [new Thermostat(), new Thermostat()];
    let temperature = 0;
    for (let done = 0; done < iterations; this.iterations++) {
      if (done % CLOCK_EVERY === 0) {
        watch?.(this.iterations, this.best);
        const time = now();
        if (time >= endsAt || search.interrupted()) return;
        const progress = Math.max(done / iterations, (time - start) / (endsAt - start));
        temperature = search.instance.scales.hopCost * hot * (cold / hot) ** progress || 0;
        if (progress > AVOIDING_SHARE) avoided = NO_PERIOD;
      }
      this.step(temperature, avoided);
      load.observe(search.quantitiesFit);
      length.observe(search.routes.overrun === 0);
      if (++done % PRESS_EVERY === 0) search.press(load.factor(), length.factor());
    }
  }

  private step(temperature: number, avoided: number): void {
    const { search } = this;
    const { random, offers } = search;
    const limit = search.energy - temperature * Math.log(1 - random.next());
    search.chosen.clear();
    offers.reset(random.next(), random.next());
    if (random.next() < STRICT_SHARE) offers.harden(10);
    if (avoided !== NO_PERIOD) offers.surcharge[avoided] = search.instance.scales.tripCost;
    if (!random.pick(this.moves).apply(search)) return search.undo();
    untangle(search);
    // A plan that is refused for the sake of an invalid one may still be the best valid one yet.
    const worthSeeing = Math.min(this.best?.cost ?? Infinity, limit + search.instance.scales.hopCost);
    if (!search.settle(Math.max(limit, worthSeeing))) return search.undo();
    this.remember();
    if (search.energy <= limit) search.commit();
    else search.undo();
  }

  private remember(): void {
    const { search, best } = this;
    if (best && (search.cost >= best.cost - 1e-9 || this.iterations < this.savedAt + this.saveEvery)) return;
    if (!search.feasible) return;
    const snapshot = search.journal.snapshot(best?.snapshot);
    this.best = { lineage: this.lineage, snapshot, feasible: true, cost: search.cost };
    this.hasValidPlan = true;
    this.savedAt = this.iterations;
  }

  private current(): Result {
    return {
      lineage: this.lineage,
      snapshot: this.search.journal.snapshot(),
      feasible: false,
      cost: this.search.energy,
    };
  }
}
