import {
  isStopRequested,
  type PlanDecisions,
  type Reason,
  type ScheduledPlan,
  type ScheduleGraph,
  type ScheduleProgress,
  solveSchedules,
} from '@tideover/solver';
import type { PreparedCase } from '../case/prepare-case.ts';
import { sum } from '../case/quantities.ts';
import type { PlanRoutes } from '../model/dated-plan.ts';
import type { PlanOptions } from '../model/results.ts';
import { decisionsOf } from '../simulation/trial.ts';
import { BudgetShares } from './budget-shares.ts';
import { priceSchedules, type Pricing } from './price-schedules.ts';

/**
 * A short search may end with its vehicles overloaded, where far more is wanted than they can carry. Serving fewer
 * sites is always allowed, so it is tried again with the sites' needs weighing less and less.
 */
const RETREAT_WEIGHTS = [1, 0.1, 0.001, 0];
const RETREAT_ITERATIONS = 3000;
/** The share of the budget that goes to a first sketch, and the share of the real routing cost that it pays. */
const SKETCH_SHARE = 0.1;
const SKETCH_ROUTING = 0.25;
/** A sketch has no true cost to report, so a long solve must not stay silent for its share. */
const LONGEST_SKETCH_SECONDS = 1;

export interface FoundRoutes {
  routes: PlanRoutes;
  /** Routing and the prices of the chosen schedules. */
  cost: number;
  /** Why there is no valid plan. The routes are then empty. */
  reasons: Reason[];
}

/** Prices each site's schedules, and has the search trade them against routing. */
export async function searchRoutes(
  prepared: PreparedCase,
  pricing: Pricing,
  options: PlanOptions,
): Promise<FoundRoutes> {
  const { problem, indexOf, dates } = prepared.network;
  const { seed, threads, stop, locks = [] } = options;
  const shares = new BudgetShares(options);
  const schedules = priceSchedules(prepared, locks, pricing);
  const graphs = schedules.map(({ steps }) => steps);
  const sketchShare = Math.min(SKETCH_SHARE, LONGEST_SKETCH_SECONDS / (options.timeLimitSeconds ?? 0));
  const initial = await sketchRoutes(prepared, graphs, shares.next(sketchShare));
  const { timeLimitSeconds, iterations, onProgress } = shares.next(1 - sketchShare);

  const routesOf = (found: ScheduledPlan): PlanRoutes =>
    found.periods.map(({ routes }, t) => ({
      routes: routes.map(({ vehicleType, stops }) => ({
        vehicleType,
        stops: stops.map(({ site, quantity }) => {
          const index = indexOf.get(site)!;
          const { steps, fillTo } = schedules[index]!;
          const level = fillTo[found.paths[index]!.find((step) => steps[step]!.period === t + 1)!];
          return { site, quantity, ...(level !== undefined && { fillTo: level }) };
        }),
      })),
    }));

  const noRoutes = dates.map(() => ({ routes: [] }));
  const report = ({ elapsedSeconds, iterations, fraction, bestCost, best }: ScheduleProgress): void => {
    if (bestCost === undefined || !best) return;
    const bestRoutes = (): PlanRoutes => {
      const found = best();
      return found.feasible ? routesOf(found) : noRoutes;
    };
    onProgress?.({ elapsedSeconds, iterations, fraction, bestCost, bestRoutes });
  };

  const start = { seed, locks, initial };
  const limits = { timeLimitSeconds, iterations, threads, stop };
  let result = await solveSchedules(problem, graphs, { ...start, ...limits, onProgress: report });
  if (options.initial) {
    // The search went on from the sketch, so it may have ended above the routes that it was given.
    const given = await solveSchedules(problem, graphs, {
      seed,
      locks,
      initial: decisionsOf(options.initial),
      iterations: 0,
    });
    if (given.feasible && result.feasible && given.cost.total < result.cost.total) result = given;
  }
  for (const weight of RETREAT_WEIGHTS) {
    if (result.feasible || result.reasons.some(({ proven }) => proven)) break;
    const lighter = graphs.map((steps) => steps.map((step) => ({ ...step, cost: weight * step.cost })));
    if (!isStopRequested(stop))
      result = await solveSchedules(problem, lighter, { ...start, stop, iterations: RETREAT_ITERATIONS });
    // A stop breaks off even the building of a first plan, so one is built without the flag, and not searched from.
    if (!result.feasible && isStopRequested(stop))
      result = await solveSchedules(problem, lighter, { ...start, iterations: 1 });
  }
  if (!result.feasible) return { routes: noRoutes, cost: Infinity, reasons: result.reasons };

  const scheduleCosts = result.paths.flatMap((path, site) => path.map((step) => graphs[site]![step]!.cost));
  const cost = result.cost.routing + result.cost.warehouseHolding + sum(scheduleCosts);
  return { routes: routesOf(result), cost, reasons: [] };
}

/**
 * Routes for the search to start from. No one site can pay for opening a route, so a search from few routes stays with
 * too few. Here a visit mostly costs what it would if a route passed by, and the search then drops what does not pay.
 */
async function sketchRoutes(
  { network, models }: PreparedCase,
  graphs: readonly ScheduleGraph[],
  { timeLimitSeconds, iterations, seed, stop, locks, initial: given }: PlanOptions,
): Promise<PlanDecisions | undefined> {
  const initial = given && decisionsOf(given);
  if (isStopRequested(stop)) return initial;
  const eager = graphs.map((steps, site) => {
    const price = (1 - SKETCH_ROUTING) * models[site]!.visit.onRoute;
    return steps.map((step) => ({ ...step, cost: (step.cost + (step.period ? price : 0)) / SKETCH_ROUTING }));
  });
  const sketch = await solveSchedules(network.problem, eager, {
    timeLimitSeconds,
    iterations,
    seed,
    stop,
    locks,
    initial,
  });
  return sketch.feasible ? sketch : initial;
}
