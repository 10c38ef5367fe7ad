import { evaluate, type Lock, type PlanPeriod, type Problem, type Route, type Transfer } from '../../src/index.ts';

function everyRouting({ customers, vehicles }: Problem) {
  let routings: Route[][] = [[]];
  for (const { id: site, capacity } of customers)
    routings = routings.flatMap((routes) => [
      routes,
      ...Array.from({ length: capacity + 1 }, (_, quantity) => ({ site, quantity })).flatMap((stop) => [
        ...vehicles.map((_, vehicleType) => [...routes, { vehicleType, stops: [stop] }]),
        ...routes.flatMap((route, r) =>
          Array.from({ length: route.stops.length + 1 }, (_, at) =>
            routes.with(r, { ...route, stops: route.stops.toSpliced(at, 0, stop) }),
          ),
        ),
      ]),
    ]);
  return routings;
}

/** With two customers, one transfer a period is all that can help. */
function everyTransfer({ customers, transfers }: Problem): Transfer[][] {
  if (!transfers) return [[]];
  if (customers.length !== 2) throw new Error('Transfers are enumerated for two customers only.');
  const moves = customers.flatMap(({ id: from, capacity }, i) =>
    Array.from({ length: capacity }, (_, less) => [{ from, to: customers[1 - i]!.id, quantity: capacity - less }]),
  );
  return [[], ...moves];
}

function keepsRouteRules(problem: Problem, routes: Route[], period: number, locks: Lock[]) {
  const periods = Array.from({ length: problem.periods }, (_, t) => ({
    routes: t + 1 === period ? routes : [],
    transfers: [],
  }));
  return !evaluate(problem, { periods }, { locks, anyDemand: true }).violations.some(
    (violation) => violation.period === period,
  );
}

/** The least cost over all plans in whole units, or Infinity. Of plans that reach the same stock, the cheapest goes on. */
export function cheapestOfEveryPlan(problem: Problem, locks: Lock[]) {
  let survivors: { periods: PlanPeriod[]; cost: number }[] = [{ periods: [], cost: 0 }];
  for (let length = 1; length <= problem.periods; length++) {
    const choices = everyRouting(problem)
      .filter((routes) => keepsRouteRules(problem, routes, length, locks))
      .flatMap((routes) => everyTransfer(problem).map((transfers) => ({ routes, transfers })));
    const byStock = new Map<string, (typeof survivors)[number]>();
    for (const survivor of survivors)
      for (const choice of choices) {
        const periods = [...survivor.periods, choice];
        const result = evaluate({ ...problem, periods: length }, { periods }, { locks });
        if (!result.feasible) continue;
        const key = [
          result.periods.at(-1)!.warehouseStock,
          ...result.stock.map(({ closing }) => closing.at(-1)),
        ].join();
        if (result.cost.total < (byStock.get(key)?.cost ?? Infinity))
          byStock.set(key, { periods, cost: result.cost.total });
      }
    survivors = [...byStock.values()];
  }
  return Math.min(...survivors.map(({ cost }) => cost));
}
