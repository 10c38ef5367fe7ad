import { OPTIONAL } from '../instance/visit-rules.ts';
import { NO_ROUTE } from '../state/routes.ts';
import { chooseString, randomVisit } from './choose.ts';
import type { Move } from './move.ts';
import { nearbyPeriod } from './retime.ts';

const LONGEST_STRING = 8;

/** Moves a string of stops to another period, or trades it for what lies there, and leaves the rest to the flow. */
export const shiftVisits: Move = {
  weight: ({ transfers, periods }) => (transfers && periods > 1 ? 6 : 0),

  apply(search) {
    const { random, routes, chosen } = search;
    const { sites, visitRule } = search.instance;
    const cell = randomVisit(search);
    if (cell === 0) return false;
    const period = Math.floor(cell / sites);
    const target = nearbyPeriod(search, period);
    chooseString(search, cell % sites, period, 1 + random.below(LONGEST_STRING));
    const leaving = chosen.size;
    const partner = search.neighbours.of(cell % sites).find((site) => search.movableRoute(site, target) !== NO_ROUTE);
    if (partner !== undefined && random.next() < 0.4) chooseString(search, partner, target, 1 + random.below(leaving));

    const { keys: quantity } = search;
    for (let k = 0; k < chosen.size; k++) {
      const from = (k < leaving ? period : target) * sites + chosen.items[k]!;
      if (visitRule[from] !== OPTIONAL) return false;
      quantity[k] = routes.quantity.values[from]!;
      routes.remove(chosen.items[k]!, k < leaving ? period : target);
    }
    for (let k = 0; k < chosen.size; k++) {
      const to = k < leaving ? target : period;
      if (routes.routeOf.values[to * sites + chosen.items[k]!] === NO_ROUTE && random.next() < 0.85)
        search.visit(chosen.items[k]!, to, quantity[k]!);
    }
    return true;
  },
};
