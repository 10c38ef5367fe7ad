import { roundDown } from '../instance/stocks.ts';
import { OPTIONAL } from '../instance/visit-rules.ts';
import type { Search } from '../search.ts';
import { NO_ROUTE } from '../state/routes.ts';
import type { Move } from './move.ts';
import { nearbyPeriod } from './retime.ts';

/**
 * Adds, drops or postpones single visits of a few neighbours, and leaves the flow to cover the rest. This finds what
 * no customer would choose for itself, such as taking a delivery only to pass it on.
 */
export const flipVisits: Move = {
  weight: ({ graphs, transfers, warehouseSupply }) => (graphs ? 0 : transfers ? 90 : warehouseSupply ? 20 : 0),

  apply(search) {
    const { random, instance } = search;
    const seed = search.randomCustomer();
    const near = search.neighbours.of(seed);
    const period = random.below(instance.periods);
    let site = seed;
    do {
      const when = site === seed || random.next() < 0.6 ? period : random.below(instance.periods);
      flip(search, site, when);
      // Flipping the same visit back draws a new quantity for it.
      if (random.next() < 0.4) flip(search, site, random.next() < 0.15 ? when : nearbyPeriod(search, when));
      site = near[Math.floor(Math.min(near.length, 8) * random.next() ** 2)] ?? seed;
    } while (random.next() < 0.45);
    return search.routes.touchedSites.size > 0;
  },
};

function flip(search: Search, site: number, period: number): void {
  const { sites, visitRule, capacity, packSize } = search.instance;
  const cell = period * sites + site;
  const visited = search.movableRoute(site, period) !== NO_ROUTE;
  if (visited) search.routes.remove(site, period);
  if (visited ? visitRule[cell] === OPTIONAL : visitRule[cell] !== OPTIONAL) return;
  if (!visited && search.offers.surcharge[period]! > 0) return;
  const step = packSize[site]! || 1;
  search.visit(site, period, roundDown(search.random.next() * (capacity[site]! + step), step));
}
