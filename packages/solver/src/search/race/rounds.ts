import type { StartingRoute } from '../construct.ts';
import type { Instance } from '../instance/instance.ts';
import { byQuality, type Heat, type Result } from './heat.ts';

export interface Round {
  heats: Heat[];
  /** The share of the whole budget that is spent when it ends. */
  until: number;
}

/** Temperatures, in hops: at the start of a new plan, of a shaken one, and of the last round; and at the end. */
const HOT = 4;
const WARM = 1.5;
const MILD = 0.7;
const COOL = 0.1;
const COLD = 0.03;
/** Transfers soften the cost of a wrong visit, so less heat does the same work. */
const COOLER_WITH_TRANSFERS = 0.5;
/** Iterations for each customer and period that a heat needs to show what its plan is worth. */
const TRIAL = 8;
const SHORTEST_TRIAL = 3;
const AMPLE_EFFORT = 10_000;
const WIDEST = 32;
const TRIAL_ROUNDS = 5;
const TRIAL_SHARE = 0.7;
const RELAY_LEGS = 12;
const FINAL_ROUNDS = 2;
const SHAKEN_SHARE = 0.55;

/**
 * The race: many short heats from nothing, then ever fewer and longer ones from the best so far, some of them shaken.
 * A heat settles early which periods get how many routes and seldom revises it, so that is chosen by comparing heats.
 * `iterations` is for each thread.
 */
export function* rounds(
  instance: Instance,
  iterations: number,
  threads: number,
  routes: StartingRoute[] | undefined,
): Generator<Round, void, Result[]> {
  const effort = iterations / ((instance.sites - 1) * instance.periods);
  const trial = Math.max(SHORTEST_TRIAL, Math.min(TRIAL, Math.sqrt(effort) / 2)) * (instance.transfers ? 2 : 1);
  // With one period there is no timing to choose, and one long heat beats many until it has all but converged.
  const trials = instance.periods === 1 && effort < AMPLE_EFFORT ? 0 : (TRIAL_SHARE * effort) / trial;
  const trialRounds = Math.min(TRIAL_ROUNDS, Math.floor(Math.log2(1 + trials / 2)));
  // A search too short to cool down again must not get as hot.
  const cautious = effort < 4 * TRIAL;
  const scale = Math.min(1, effort / (4 * TRIAL)) * (instance.transfers ? COOLER_WITH_TRANSFERS : 1);
  let lineages = 0;
  const fresh = (k: number, cold: number): Heat =>
    routes && k === 0
      ? { lineage: lineages++, routes, cautious, hot: MILD * scale, cold }
      : {
          lineage: lineages++,
          shaken: k % 2 === 1 && trialRounds > 1,
          cautious,
          hot: (instance.periods > 1 ? HOT : WARM) * scale,
          cold,
        };

  if (trialRounds < 2) {
    yield* relay(Array.from({ length: threads }, (_, k) => fresh(k, COLD * scale)));
    return;
  }

  const widest = Math.min(WIDEST, (1.4 * trials) / trialRounds) * threads;
  let field: Result[] = [];
  for (let round = 0; round < trialRounds; round++) {
    const width = threads * Math.ceil((widest * 0.65 ** round) / threads);
    const continued = Math.ceil(width * (1 - SHAKEN_SHARE));
    const heats = Array.from({ length: width }, (_, k): Heat => {
      if (round === 0) return fresh(k, COOL);
      const shaken = k >= Math.min(continued, field.length);
      const { snapshot, lineage } = field[shaken ? Math.floor((k % continued) / 2) % field.length : k]!;
      return { lineage: shaken ? lineages++ : lineage, snapshot, shaken, hot: WARM * scale, cold: COOL * scale };
    });
    field = ranked([...field, ...(yield { heats, until: (TRIAL_SHARE * (round + 1)) / trialRounds })]);
  }

  for (let round = 1; round <= FINAL_ROUNDS; round++) {
    const last = round === FINAL_ROUNDS;
    const heats = Array.from({ length: last ? threads : Math.max(2, threads) }, (_, k): Heat => {
      const { snapshot, lineage } = field[last ? 0 : k % field.length]!;
      return { lineage, snapshot, hot: (last ? MILD / 2 : MILD) * scale, cold: COLD };
    });
    const until = TRIAL_SHARE + (1 - TRIAL_SHARE) * (last ? 1 : 0.65);
    field = ranked([...field, ...(yield { heats, until })]);
  }
}

/** One long cooling. Several threads run it in legs, and all go on from the best plan after each. */
function* relay(starts: Heat[]): Generator<Round, void, Result[]> {
  const legs = starts.length > 1 ? RELAY_LEGS : 1;
  const cooled = ({ hot, cold }: Heat, leg: number): number => hot * (cold / hot) ** (leg / legs) || 0;
  let results = yield { heats: starts.map((heat) => ({ ...heat, cold: cooled(heat, 1) })), until: 1 / legs };
  for (let leg = 1; leg < legs; leg++) {
    const { snapshot, lineage } = ranked(results)[0]!;
    const start = starts.find((heat) => heat.lineage === lineage)!;
    const heat = { lineage, snapshot, hot: cooled(start, leg), cold: cooled(start, leg + 1) };
    results = yield { heats: starts.map(() => heat), until: (leg + 1) / legs };
  }
}

/** The best first, with one of each lineage and of each cost, so that one plan's copies cannot crowd out the rest. */
function ranked(results: Result[]): Result[] {
  const lineages = new Set<number>();
  return results.sort(byQuality).filter(({ cost, lineage }, k) => {
    const repeats = lineages.has(lineage) || (k > 0 && Math.abs(cost - results[k - 1]!.cost) < 1e-6);
    lineages.add(lineage);
    return !repeats;
  });
}
