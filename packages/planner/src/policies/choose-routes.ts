import { isStopRequested, type Lock } from '@tideover/solver';
import type { PreparedCase } from '../case/prepare-case.ts';
import type { PlanOptions } from '../model/results.ts';
import { decisionsOf, Trial } from '../simulation/trial.ts';
import type { SiteValue } from '../value/site-value.ts';
import { BudgetShares } from './budget-shares.ts';
import { type FoundRoutes, searchRoutes } from './search-routes.ts';

const DEFAULT_SECONDS = 10;
/** The share of the budget that goes to choosing the first period. */
const FIRST_PERIOD_SHARE = 0.7;
/** A search that was stopped still fills its later periods in, briefly. */
const AFTER_A_STOP = { stop: undefined, timeLimitSeconds: 0.3, iterations: 2000 };
/** Searches toward a target fill rate, which share the budget. */
const ROUNDS = 4;
/** What a missed target multiplies the price of a lost unit by. */
const RAISE = 4;

/** Chooses the routes of a plan. With `firstPeriodOnly`, the later periods may be no more than a sketch. */
export function chooseRoutes(
  prepared: PreparedCase,
  given: PlanOptions,
  firstPeriodOnly = false,
): Promise<FoundRoutes> {
  const { policy, targetFillRate, horizon } = prepared.network.settings;
  const timeLimitSeconds = given.timeLimitSeconds ?? (given.iterations === undefined ? DEFAULT_SECONDS : undefined);
  const options = { ...given, timeLimitSeconds };
  if (policy === 'risk' && targetFillRate !== undefined) return reachTarget(prepared, targetFillRate, options);
  if (policy === 'risk' && horizon > 1 && !firstPeriodOnly) return firmThenLater(prepared, prepared.values, options);
  return searchRoutes(prepared, { values: prepared.values, replanning: true }, options);
}

/**
 * The first period is chosen knowing that later ones will be planned again. It is then held, and the later periods
 * are searched once more with no such help, so that the plan is also good if it is driven as written.
 */
async function firmThenLater(
  prepared: PreparedCase,
  values: readonly SiteValue[],
  options: PlanOptions,
): Promise<FoundRoutes> {
  const shares = new BudgetShares(options);
  const first = await searchRoutes(prepared, { values, replanning: true }, shares.next(FIRST_PERIOD_SHARE));
  if (first.reasons.length > 0) return first;

  const { routes } = decisionsOf(first.routes).periods[0]!;
  const visited = new Set(routes.flatMap(({ stops }) => stops.map(({ site }) => site)));
  const locks: Lock[] = [
    ...(options.locks ?? []).filter(({ period }) => period > 1),
    ...routes.map((route): Lock => ({ kind: 'freeze-route', period: 1, ...route })),
    ...prepared.network.sites
      .filter(({ id }) => !visited.has(id))
      .map(({ id }): Lock => ({ kind: 'forbid-visit', period: 1, site: id })),
  ];
  const rest = shares.next(1 - FIRST_PERIOD_SHARE);
  const later = await searchRoutes(
    prepared,
    { values, replanning: false },
    {
      ...rest,
      ...(isStopRequested(options.stop) && AFTER_A_STOP),
      locks,
      initial: first.routes,
      // The two searches' costs are not comparable, and the first is the one to expect from planning each period.
      onProgress: (progress) => rest.onProgress?.({ ...progress, bestCost: first.cost }),
    },
  );
  return later.reasons.length > 0 ? first : later;
}

/**
 * Searches in rounds. The price of a lost unit goes up while the plan misses the target in simulation, and then back
 * toward the last price that missed.
 */
async function reachTarget(prepared: PreparedCase, target: number, options: PlanOptions): Promise<FoundRoutes> {
  const { locks, paths, seed = 1 } = options;
  const { network, shortagePrices } = prepared;
  const shares = new BudgetShares(options);
  let best: { found: FoundRoutes; miss: number; markup: number } | undefined;
  let [missedAt, metAt] = [1, Infinity];
  for (let round = 0; round < ROUNDS && !(best && isStopRequested(options.stop)); round++) {
    const markup = !best ? 1 : metAt < Infinity ? Math.sqrt(missedAt * metAt) : RAISE * missedAt;
    const prices = shortagePrices.map((price, i) => network.sites[i]!.shortageCost ?? markup * price);
    const values = markup === 1 ? prepared.values : prepared.valuesAt(prices);
    const initial = best?.found.routes ?? options.initial;
    const found = await firmThenLater(prepared, values, { ...shares.next(1 / ROUNDS), initial, seed: seed + round });
    if (found.reasons.length > 0) return best?.found ?? found;

    const miss = Math.max(0, target - new Trial(prepared, found.routes, locks, paths).simulation.fillRate);
    if (miss > 0) missedAt = markup;
    else metAt = markup;
    if (!best || (miss - best.miss || markup - best.markup || found.cost - best.found.cost) < 0)
      best = { found, miss, markup };
  }
  return best!.found;
}
