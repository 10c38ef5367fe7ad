import { isStopRequested } from '@tideover/solver';
import type { PreparedCase } from '../case/prepare-case.ts';
import type { PlanOptions } from '../model/results.ts';
import { Trial } from '../simulation/trial.ts';
import { type FoundRoutes, searchRoutes } from './search-routes.ts';

const DEFAULT_SECONDS = 10;
/** Searches toward a target fill rate, which share the budget. */
const ROUNDS = 5;
/** What a missed target multiplies the price of a lost unit by. */
const RAISE = 3;

/**
 * Chooses the routes. With a target fill rate, `risk` searches in rounds, and raises the price of a lost unit after
 * each round whose plan misses the target in simulation.
 */
export async function chooseRoutes(prepared: PreparedCase, options: PlanOptions): Promise<FoundRoutes> {
  const { settings, sites } = prepared.network;
  const { iterations, locks, onProgress } = options;
  const timeLimitSeconds = options.timeLimitSeconds ?? (iterations === undefined ? DEFAULT_SECONDS : undefined);
  const target = settings.targetFillRate;
  if (target === undefined || settings.policy !== 'risk')
    return searchRoutes(prepared, prepared.values, { ...options, timeLimitSeconds });

  const started = performance.now();
  let { values, shortagePrices: prices } = prepared;
  let best: { found: FoundRoutes; miss: number; worth: number } | undefined;
  let iterationsDone = 0;
  for (let round = 0; round < ROUNDS && !(best && isStopRequested(options.stop)); round++) {
    const iterationsBefore = iterationsDone;
    const found = await searchRoutes(prepared, values, {
      ...options,
      initial: best?.found.routes ?? options.initial,
      seed: (options.seed ?? 1) + round,
      timeLimitSeconds: timeLimitSeconds && timeLimitSeconds / ROUNDS,
      iterations: iterations && Math.ceil(iterations / ROUNDS),
      onProgress: (progress) => {
        iterationsDone = iterationsBefore + progress.iterations;
        onProgress?.({
          ...progress,
          elapsedSeconds: (performance.now() - started) / 1000,
          iterations: iterationsDone,
          fraction: (round + progress.fraction) / ROUNDS,
        });
      },
    });
    if (found.reasons.length > 0) return best?.found ?? found;
    const miss = Math.max(0, target - new Trial(prepared, found.routes, locks, options.paths).simulation.fillRate);
    if (!best || miss < best.miss || (miss === 0 && found.cost < best.worth)) best = { found, miss, worth: found.cost };
    if (best.miss === 0) continue;
    prices = prices.map((price, i) => sites[i]!.shortageCost ?? RAISE * price);
    values = prepared.valuesAt(prices);
  }
  return best!.found;
}
