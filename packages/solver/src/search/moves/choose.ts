import type { Search } from '../search.ts';
import { NO_ROUTE } from '../state/routes.ts';

const LONGEST_STRING = 10;
const TRIES = 30;
/** With more customers times periods than this, a random move seldom happens upon an overloaded route. */
const SPARSE_CELLS = 3000;
const REPAIR_SHARE = 0.2;

/** The cell of a random visit that may be moved, or 0 if none turns up. */
export function randomVisit(search: Search): number {
  const { periods, sites } = search.instance;
  if (periods * sites > SPARSE_CELLS && search.routes.overload > 0 && search.random.next() < REPAIR_SHARE) {
    const cell = overloadedVisit(search);
    if (cell > 0) return cell;
  }
  for (let tries = 0; tries < TRIES; tries++) {
    const site = search.randomCustomer();
    const period = search.random.below(periods);
    if (search.movableRoute(site, period) !== NO_ROUTE) return period * sites + site;
  }
  return 0;
}

/** A random visit of the next overloaded route after a random one, or 0. */
function overloadedVisit({ routes, random, instance, list }: Search): number {
  const { load, capacity, frozen, periodOf } = routes;
  for (let left = capacity.length, route = random.below(left); left > 0; left--, route++) {
    if (route === capacity.length) route = 0;
    if (load.values[route]! > capacity[route]! && !frozen[route])
      return periodOf[route]! * instance.sites + list[random.below(routes.list(route, list))]!;
  }
  return 0;
}

/** Chooses up to `length` consecutive stops around this one. With `gap`, that many in their middle stay. */
export function chooseString(search: Search, site: number, period: number, length: number, gap = 0): void {
  const row = period * search.instance.sites;
  const next = search.routes.next.values;
  const previous = search.routes.previous.values;
  let [first, last] = [site, site];
  let count = 1;
  for (let back = search.random.below(length + gap); count < length + gap; count++, back--) {
    if (previous[row + first] !== 0 && (back > 0 || next[row + last] === 0)) first = previous[row + first]!;
    else if (next[row + last] !== 0) last = next[row + last]!;
    else break;
  }
  const kept = Math.max(0, count - length);
  const keptFrom = 1 + search.random.below(length);
  for (let k = 0, stop = first; k < count; k++, stop = next[row + stop]!)
    if (k < keptFrom || k >= keptFrom + kept) search.chosen.add(stop);
}

/**
 * Chooses strings of stops from routes that pass near a customer, about `mean` stops in all, so that they can trade
 * room and places (Christiaens and Vanden Berghe 2020).
 */
export function chooseStrings(search: Search, seed: number, period: number, mean: number): void {
  const { random, routes, instance, list: cutRoutes } = search;
  let used = 0;
  for (let type = 0; type < instance.vehicles.length; type++) used += routes.countInUse(period, type);
  const longest = Math.min(LONGEST_STRING, mean, routes.stops[period]! / used);
  const strings = 1 + random.below((4 * mean) / (1 + longest) - 1);
  const near = search.neighbours.of(seed);
  for (let k = -1, cut = 0; k < near.length && cut < strings; k++) {
    const site = k < 0 ? seed : near[k]!;
    const route = search.movableRoute(site, period);
    if (route === NO_ROUTE || search.chosen.has(site)) continue;
    // With few routes, a second pass of the same one is as good a partner as another.
    let fresh = true;
    for (let earlier = 0; earlier < cut && strings <= used; earlier++) fresh &&= cutRoutes[earlier] !== route;
    if (!fresh) continue;
    cutRoutes[cut++] = route;
    chooseString(search, site, period, 1 + random.below(longest), random.next() < 0.3 ? 1 + random.below(longest) : 0);
  }
}

/** Chooses a customer and some of its nearest neighbours, whenever they are visited. */
export function chooseNear(search: Search, seed: number, count: number): void {
  const near = search.neighbours.of(seed);
  search.chosen.add(seed);
  for (let k = 0; k < near.length && search.chosen.size < count; k++)
    if (search.random.next() < 0.8) search.chosen.add(near[k]!);
}

/** Orders the chosen customers at random, or the large, the far or the near first. */
export function orderChosen({ chosen, keys, random, instance }: Search): void {
  const { items, size } = chosen;
  const rule = random.next();
  for (let k = 0; k < size; k++) {
    const site = items[k]!;
    let key = instance.distance[site]!;
    if (rule < 0.4) key = random.next();
    else if (rule < 0.7) key = -instance.capacity[site]!;
    else if (rule < 0.9) key = -key;
    let place = k;
    for (; place > 0 && keys[place - 1]! > key; place--) {
      keys[place] = keys[place - 1]!;
      items[place] = items[place - 1]!;
    }
    keys[place] = key;
    items[place] = site;
  }
}
