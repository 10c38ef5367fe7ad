import type { Search } from '../search.ts';

const NEAREST = 16;

/**
 * Reverses any stretch of a route that shortens it (2-opt), looking only around the stops that a move has just placed.
 * It follows every move, so that a good choice of visits is not refused for the order they happened to land in.
 */
export function untangle(search: Search): void {
  if (!search.instance.symmetric) return;
  const { insertedCells, next, previous } = search.routes;
  for (let k = 0; k < insertedCells.size; k++) {
    const cell = insertedCells.items[k]!;
    while (shorten(search, cell, next.values) || shorten(search, cell, previous.values));
  }
}

/** Tries to replace the leg from this stop to its `onward` one by a leg to a nearer customer of the same route. */
function shorten(search: Search, cell: number, onward: Int32Array): boolean {
  const { sites, distance, scales } = search.instance;
  const routeOf = search.routes.routeOf.values;
  const route = routeOf[cell]!;
  if (route < 0) return false;
  const row = search.routes.periodOf[route]! * sites;
  const site = cell - row;
  const following = onward[cell]!;
  const leg = distance[site * sites + following]!;
  const near = search.neighbours.of(site);
  for (let k = 0; k < near.length && k < NEAREST; k++) {
    const other = near[k]!;
    const saved = leg - distance[site * sites + other]!;
    if (saved <= 0) return false;
    if (routeOf[row + other] !== route) continue;
    const beyond = onward[row + other]!;
    const cut = distance[other * sites + beyond]!;
    if (saved + cut - distance[following * sites + beyond]! <= (scales.hop + leg + cut) * 1e-9) continue;
    if (onward === search.routes.next.values) reverseBetween(search, route, site, other);
    else reverseBetween(search, route, following, beyond);
    return true;
  }
  return false;
}

/** Reverses the stops after the earlier of the two (0: from the start), up to and including the later. */
function reverseBetween({ routes, instance }: Search, route: number, one: number, other: number): void {
  const period = routes.periodOf[route]!;
  const row = period * instance.sites;
  const next = routes.next.values;
  let probe = other === 0 ? 0 : one;
  while (probe !== 0 && probe !== other) probe = next[row + probe]!;
  const inOrder = one === 0 || probe !== 0;
  const start = inOrder ? one : other;
  const end = inOrder ? other : one;
  const first = start === 0 ? routes.first.values[route]! : next[row + start]!;
  for (let site = first; site !== end;) {
    site = next[row + first]!;
    const quantity = routes.quantity.values[row + site]!;
    routes.remove(site, period);
    routes.insert(site, route, start, quantity);
  }
}
