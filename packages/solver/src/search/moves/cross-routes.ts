import type { Search } from '../search.ts';
import { NO_ROUTE } from '../state/routes.ts';
import { randomVisit } from './choose.ts';
import { exchangeTails } from './exchange-tails.ts';
import type { Move } from './move.ts';

const TRIES = 12;
const NEAREST = 12;

/** Cuts two routes where they pass each other and exchanges their ends (2-opt*), if both can roughly carry that. */
export const crossRoutes: Move = {
  weight: ({ slots }) => (slots > 1 ? 8 : 0),

  apply(search) {
    const { routes, random, instance } = search;
    const { sites, distance } = instance;
    for (let tries = 0; tries < TRIES; tries++) {
      const cell = randomVisit(search);
      if (cell === 0) return false;
      const site = cell % sites;
      const row = cell - site;
      const route = routes.routeOf.values[cell]!;
      const near = search.neighbours.of(site)[random.below(NEAREST)];
      const other = near === undefined ? NO_ROUTE : search.movableRoute(near, row / sites);
      if (other === NO_ROUTE || other === route) continue;

      const after = random.next() < 0.5 ? site : routes.previous.values[cell]!;
      const otherAfter = random.next() < 0.5 ? near! : routes.previous.values[row + near!]!;
      const before = after === site ? routes.next.values[cell]! : site;
      const otherBefore = otherAfter === near ? routes.next.values[row + near]! : near!;
      const straight = distance[after * sites + otherBefore]! + distance[otherAfter * sites + before]!;
      const bent = distance[after * sites + otherAfter]! + distance[before * sites + otherBefore]!;
      const cut = distance[after * sites + before]! + distance[otherAfter * sites + otherBefore]!;
      const turned = instance.symmetric && (bent < straight ? random.next() < 0.8 : random.next() < 0.2);
      if ((turned ? bent : straight) - cut > instance.scales.hop) continue;

      const otherHead = loadUpTo(search, row, otherAfter);
      const load = loadUpTo(search, row, after) + (turned ? otherHead : routes.load.values[other]! - otherHead);
      const otherLoad = routes.load.values[route]! + routes.load.values[other]! - load;
      const give = search.quantities.give(route) + search.quantities.give(other) + instance.scales.drop / 4;
      if (load > routes.capacity[route]! + give || otherLoad > routes.capacity[other]! + give) continue;
      exchangeTails(search, route, after, other, otherAfter, turned);
      return true;
    }
    return false;
  },
};

function loadUpTo({ routes }: Search, row: number, last: number): number {
  let load = 0;
  for (let site = last; site !== 0; site = routes.previous.values[row + site]!)
    load += routes.quantity.values[row + site]!;
  return load;
}
