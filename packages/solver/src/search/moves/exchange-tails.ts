import type { Search } from '../search.ts';

/** Takes the stops after `after` off the route, or those up to it, into the scratch list from `count` on. */
function lift(search: Search, route: number, after: number, head: boolean, count: number): number {
  const { routes, list, keys } = search;
  const period = routes.periodOf[route]!;
  const row = period * search.instance.sites;
  const onward = head ? routes.previous.values : routes.next.values;
  let site = head ? after : after === 0 ? routes.first.values[route]! : onward[row + after]!;
  while (site !== 0) {
    const following = onward[row + site]!;
    list[count] = site;
    keys[count++] = routes.quantity.values[row + site]!;
    routes.remove(site, period);
    site = following;
  }
  return count;
}

/**
 * Cuts two routes of a period after the given stops (0: at the start) and joins them crosswise. If `turned`, the two
 * heads are joined to each other and so are the two tails, which reverses one of each.
 */
export function exchangeTails(
  search: Search,
  route: number,
  after: number,
  other: number,
  otherAfter: number,
  turned: boolean,
): void {
  const { routes, list, keys } = search;
  const middle = lift(search, route, after, false, 0);
  const end = lift(search, other, otherAfter, turned, middle);
  for (let k = middle; k < end; k++) routes.insert(list[k]!, route, routes.last.values[route]!, keys[k]!);
  for (let k = 0; k < middle; k++) routes.insert(list[k]!, other, turned ? 0 : routes.last.values[other]!, keys[k]!);
}
