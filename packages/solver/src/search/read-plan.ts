import type { PlanDecisions, PlanPeriod, Route } from '../model/plan.ts';
import type { Problem } from '../model/problem.ts';
import type { StartingRoute } from './construct.ts';
import { OPTIONAL, siteNumbers } from './instance/visit-rules.ts';
import type { Search } from './search.ts';
import type { Snapshot } from './state/journal.ts';

/** The decisions of a snapshot, in the problem's ids and quantities. It overwrites the search's own state. */
export function readPeriods(problem: Problem, search: Search, snapshot: Snapshot): PlanPeriod[] {
  const { routes, instance, list } = search;
  const { sites, units } = instance;
  const idOf = (site: number): string => problem.customers[site - 1]!.id;
  search.journal.restore(snapshot);
  if (!instance.graphs) dropIdleStops(search);
  return Array.from({ length: instance.periods }, (_, period) => ({
    routes: instance.vehicles.flatMap((_vehicle, vehicleType) =>
      Array.from({ length: routes.countInUse(period, vehicleType) }, (_route, index): Route => {
        const count = routes.list(routes.routeInUse(period, vehicleType, index), list);
        const stops = Array.from(list.subarray(0, count), (site) => ({
          site: idOf(site),
          quantity: routes.quantity.values[period * sites + site]! / units,
        }));
        return { vehicleType, stops };
      }),
    ),
    transfers: search.quantities
      .transfers(period)
      .map(({ from, to, quantity }) => ({ from: idOf(from), to: idOf(to), quantity: quantity / units })),
  }));
}

/** A flow can leave a stop with nothing to deliver. It stays only if it is locked, or is a short cut. */
function dropIdleStops({ routes, instance: { sites, visitRule, distance } }: Search): void {
  routes.routeOf.values.forEach((route, cell) => {
    if (route < 0 || routes.quantity.values[cell]! > 0 || visitRule[cell] !== OPTIONAL) return;
    const [site, after, before] = [cell % sites, routes.previous.values[cell]!, routes.next.values[cell]!];
    if (distance[after * sites + before]! <= distance[after * sites + site]! + distance[site * sites + before]!)
      routes.remove(site, routes.periodOf[route]!);
  });
}

/** A warm start may come from an older problem, so what no longer exists is left out. */
export function startingRoutes(problem: Problem, plan: PlanDecisions, units: number): StartingRoute[] {
  const numbers = siteNumbers(problem);
  return plan.periods.slice(0, problem.periods).flatMap(({ routes }, period) =>
    routes.map(({ vehicleType, stops }) => ({
      period,
      vehicleType: vehicleType < problem.vehicles.length ? vehicleType : 0,
      stops: stops
        .filter(({ site }) => numbers.has(site))
        .map(({ site, quantity }) => ({ site: numbers.get(site)!, quantity: Math.round(quantity * units) })),
    })),
  );
}
