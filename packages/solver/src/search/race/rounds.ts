import type { StartingRoute } from '../construct.ts';
import type { Instance } from '../instance/instance.ts';
import { byQuality, type Heat, type Result } from './heat.ts';

export interface Round {
  heats: Heat[];
  /** The share of the whole budget that is spent when it ends. */
  until: number;
}

const HOT = 1.5;
const WARM = 0.6;
const COLD = 0.03;
const MOST_STARTS = 48;
/** Iterations for each customer and period that a first heat needs to show what its plan is worth. */
const TRIAL = 25;

/**
 * The race: many short runs from nothing, then ever fewer and longer ones from the best so far. A run settles early
 * which periods get how many routes and seldom revises it, so that choice is made by comparing runs.
 */
export function* rounds(
  instance: Instance,
  iterations: number,
  threads: number,
  routes: StartingRoute[] | undefined,
): Generator<Round, void, Result[]> {
  const effort = iterations / ((instance.sites - 1) * instance.periods);
  const affordable = instance.fixedDrops ? 1 : Math.min(MOST_STARTS, Math.floor((0.3 * effort) / TRIAL));
  let width = threads * Math.max(1, affordable);
  // A search too short to cool down again must not get as hot.
  const hot = HOT * Math.min(1, Math.sqrt(effort / TRIAL));
  const count = affordable < 2 && threads === 1 ? 1 : 1 + Math.max(2, Math.ceil(Math.log2(width) / 1.3));
  const heats = Array.from({ length: width }, (): Heat => ({ hot, cold: COLD }));
  if (routes) heats[0] = { routes, hot: hot / 4, cold: COLD };
  let until = count === 1 ? 1 : 0.3;
  let field = yield { heats, until };

  for (let round = 1; round < count; round++) {
    width = threads * Math.ceil(width ** (1 - 1 / (count - round)) / threads - 1e-9);
    field = distinct(field).slice(0, width);
    until += 0.7 / (count - 1);
    const warm = (WARM * hot) / HOT;
    const next = Array.from({ length: width }, (_, k) => ({
      snapshot: field[k % field.length]!.snapshot,
      hot: warm,
      cold: COLD / 2,
    }));
    field = [...field, ...(yield { heats: next, until })];
  }
}

function distinct(results: Result[]): Result[] {
  return results.sort(byQuality).filter(({ cost }, k) => k === 0 || Math.abs(cost - results[k - 1]!.cost) > 1e-6);
}
