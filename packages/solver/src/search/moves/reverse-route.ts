import { randomVisit } from './choose.ts';
import type { Move } from './move.ts';

/** Drives a stretch of a route the other way, often to its end. Only one-way distances need it: see `untangle`. */
export const reverseRoute: Move = {
  weight: ({ symmetric }) => (symmetric ? 0 : 10),

  apply(search) {
    const { routes, random, list } = search;
    const cell = randomVisit(search);
    if (cell === 0) return false;
    const route = routes.routeOf.values[cell]!;
    const period = routes.periodOf[route]!;
    const count = routes.list(route, list);
    const start = random.next() < 0.4 ? 0 : random.below(count);
    const end = random.next() < 0.4 ? count : start + 1 + random.below(count - start);
    for (let k = start + 1; k < end; k++) {
      const quantity = routes.quantity.values[period * search.instance.sites + list[k]!]!;
      routes.remove(list[k]!, period);
      routes.insert(list[k]!, route, start === 0 ? 0 : list[start - 1]!, quantity);
    }
    return end > start + 1;
  },
};
