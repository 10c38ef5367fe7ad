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
const HOT_ROUTING = 1.5;
const WARM = 1.5;
const MILD = 0.7;
const COOL = 0.1;
const COLD = 0.025;
/** Transfers soften the cost of a wrong visit, so less heat does the same work. */
const COOLER_WITH_TRANSFERS = 0.5;
/** Iterations for each customer and period that a heat needs to show what its plan is worth. */
const TRIAL = 8;
const TRIAL_WITH_TRANSFERS = 16;
const WIDEST = 32;
const TRIAL_ROUNDS = 5;
const TRIAL_SHARE = 0.7;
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
  const trials =
    instance.periods === 1 && effort < 1e4
      ? 0
      : (TRIAL_SHARE * effort) / (instance.transfers ? TRIAL_WITH_TRANSFERS : TRIAL);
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
          hot: (instance.periods > 1 ? HOT : HOT_ROUTING) * scale,
          cold,
        };

  if (trialRounds < 2) {
    yield { heats: Array.from({ length: threads }, (_, k) => fresh(k, COLD * scale)), until: 1 };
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

/** The best first, with one of each lineage and of each cost, so that one plan's copies cannot crowd out the rest. */
function ranked(results: Result[]): Result[] {
  const lineages = new Set<number>();
  return results.sort(byQuality).filter(({ cost, lineage }, k) => {
    const repeats = lineages.has(lineage) || (k > 0 && Math.abs(cost - results[k - 1]!.cost) < 1e-6);
    lineages.add(lineage);
    return !repeats;
  });
}
