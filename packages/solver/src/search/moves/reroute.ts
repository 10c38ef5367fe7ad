import { chooseStrings, orderChosen, randomVisit } from './choose.ts';
import type { Move } from './move.ts';

const MEAN_STOPS = 10;

/** Takes strings of stops off the routes of one period, and puts each back at its best place in that period. */
export const reroute: Move = {
  weight: () => 30,

  apply(search) {
    const { chosen, routes, keys, instance } = search;
    const cell = randomVisit(search);
    if (cell === 0) return false;
    const period = Math.floor(cell / instance.sites);
    chooseStrings(search, cell % instance.sites, period, MEAN_STOPS);
    orderChosen(search);
    for (let k = 0; k < chosen.size; k++) {
      keys[k] = routes.quantity.values[period * instance.sites + chosen.items[k]!]!;
      routes.remove(chosen.items[k]!, period);
    }
    // Nobody would open a route alone, least of all on a larger vehicle, though several together might gain by it.
    if (search.random.next() < 0.03) search.offers.openingShare[period] = search.random.next();
    for (let k = 0; k < chosen.size; k++) if (!search.visit(chosen.items[k]!, period, keys[k]!)) return false;
    return true;
  },
};
