import type { Lock } from '../model/locks.ts';
import type { PlanPeriod, Route } from '../model/plan.ts';
import { subtractQuantities } from '../model/quantities.ts';
import type { Formulation } from './formulation.ts';
import type { FleetColumns } from './route-model.ts';
import { realQuantity } from './units.ts';

interface Move {
  from: number;
  to: number;
  quantity: number;
}

/** The customers of each route, by following legs from the warehouse. */
function followLegs({ legs }: FleetColumns, values: Float64Array, symmetric: boolean): number[][] {
  const left = legs.flatMap((leg) => new Array<typeof leg>(Math.max(0, Math.round(values[leg.column]!))).fill(leg));
  const leave = (node: number): number => {
    const at = left.findIndex(({ from, to }) => from === node || (symmetric && to === node));
    if (at < 0) return 0;
    const { from, to } = left.splice(at, 1)[0]!;
    return from === node ? to : from;
  };
  const tours: number[][] = [];
  for (let node = leave(0); node !== 0; node = leave(0)) {
    const tour = [];
    for (; node !== 0; node = leave(node)) tour.push(node - 1);
    tours.push(tour);
  }
  return tours;
}

/** Orders transfers so that a site receives before it sends. A cycle achieves nothing, and is cancelled. */
function inWorkingOrder(moves: Move[]): Move[] {
  const ordered: Move[] = [];
  let waiting = moves;
  while ((waiting = waiting.filter(({ quantity }) => quantity > 0)).length > 0) {
    const chain = [waiting[0]!];
    const feeder = (): Move | undefined => waiting.find(({ to }) => to === chain.at(-1)!.from);
    let before = feeder();
    for (; before && !chain.includes(before); before = feeder()) chain.push(before);
    if (before) {
      const cycle = chain.slice(chain.indexOf(before));
      const least = Math.min(...cycle.map(({ quantity }) => quantity));
      for (const move of cycle) move.quantity = subtractQuantities(move.quantity, least);
    } else ordered.push(...waiting.splice(waiting.indexOf(chain.at(-1)!), 1));
  }
  return ordered;
}

export function readSolution(formulation: Formulation, locks: readonly Lock[], values: Float64Array): PlanPeriod[] {
  const { problem, units, symmetric } = formulation;
  const idOf = (i: number): string => problem.customers[i]!.id;
  const frozen = locks.filter((lock) => lock.kind === 'freeze-route');
  return formulation.periods.map(({ sites, fleets, transfers }, t) => {
    const routes = fleets.flatMap((fleet) =>
      followLegs(fleet, values, symmetric).map((tour): Route => {
        const stops = tour.map((i) => ({ site: idOf(i), quantity: realQuantity(values[sites[i]!.quantity]!, units) }));
        // A leg may have no direction, but a frozen route has.
        const lock = frozen.find(
          (route) => route.period === t + 1 && stops.some(({ site }) => site === route.stops[0]!.site),
        );
        return { vehicleType: fleet.vehicleType, stops: lock?.stops ?? stops };
      }),
    );
    const moves = transfers.map(({ from, to, quantity }) => ({
      from,
      to,
      quantity: realQuantity(values[quantity]!, units),
    }));
    return {
      routes,
      transfers: inWorkingOrder(moves).map(({ from, to, quantity }) => ({ from: idOf(from), to: idOf(to), quantity })),
    };
  });
}
