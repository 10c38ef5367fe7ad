import { NO_ROUTE } from '../state/routes.ts';
import { randomVisit } from './choose.ts';
import { exchangeTails } from './exchange-tails.ts';
import type { Move } from './move.ts';

/** Gives a route to a vehicle of another type, which is idle or hands over its own route in return. */
export const changeVehicle: Move = {
  weight: ({ vehicles }) => (vehicles.length > 1 ? 5 : 0),

  apply(search) {
    const { routes, random, instance } = search;
    const cell = randomVisit(search);
    if (cell === 0) return false;
    const route = routes.routeOf.values[cell]!;
    const period = routes.periodOf[route]!;
    const type = (routes.typeOf[route]! + 1 + random.below(instance.vehicles.length - 1)) % instance.vehicles.length;
    const used = routes.countInUse(period, type);
    let other = routes.idleRoute(period, type);
    if (used > 0 && (other === NO_ROUTE || random.next() < 0.5))
      other = routes.routeInUse(period, type, random.below(used));
    if (other === NO_ROUTE || routes.frozen[other]) return false;
    exchangeTails(search, route, 0, other, 0, false);
    return true;
  },
};
