import {
  isStopRequested,
  type Reason,
  type ScheduledPlan,
  type ScheduleProgress,
  solveSchedules,
} from '@tideover/solver';
import type { PreparedCase } from '../case/prepare-case.ts';
import { sum } from '../case/quantities.ts';
import type { PlanRoutes } from '../model/dated-plan.ts';
import type { PlanOptions } from '../model/results.ts';
import { decisionsOf } from '../simulation/trial.ts';
import { priceSchedules, type Pricing } from './price-schedules.ts';

/**
 * A short search may end with its vehicles overloaded, where far more is wanted than they can carry. Serving fewer
 * sites is always allowed, so it is tried again with the sites' needs weighing less and less.
 */
const RETREAT_WEIGHTS = [1, 0.1, 0.001, 0];
const RETREAT_ITERATIONS = 3000;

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
  const { timeLimitSeconds, iterations, seed, threads, stop, locks = [], initial, onProgress } = options;
  const schedules = priceSchedules(prepared, locks, pricing);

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

  const graphs = schedules.map(({ steps }) => steps);
  const start = { seed, locks, initial: initial && decisionsOf(initial) };
  const limits = { timeLimitSeconds, iterations, threads, stop };
  let result = await solveSchedules(problem, graphs, { ...start, ...limits, onProgress: report });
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
