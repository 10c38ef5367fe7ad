import { FORBIDDEN, FROZEN, REQUIRED } from './instance/visit-rules.ts';
import { NO_VISIT } from './schedules/scheduler.ts';
import type { Search } from './search.ts';
import { NO_ROUTE } from './state/routes.ts';

/** A route of a plan to start from, in the search's numbers. */
export interface StartingRoute {
  period: number;
  vehicleType: number;
  stops: { site: number; quantity: number }[];
}

/** `hopeless`: some customer has no schedule whatever the routes, and is left out. */
export type Construction = 'done' | 'hopeless' | 'interrupted';

const CAUTION = 1e6;
const CUSTOMERS_BETWEEN_CHECKS = 128;

/**
 * Builds a plan in an empty search: whatever fits of `start`, then each customer still in need. If `cautious`, it
 * breaks a vehicle's limits only where it sees no other way.
 */
export function construct(
  search: Search,
  start: readonly StartingRoute[] | undefined,
  cautious: boolean,
): Construction {
  const { instance, routes, offers, random } = search;
  const { sites, distance } = instance;
  for (const route of start ?? []) place(search, route);

  // Far customers first lay the routes out, and near ones then fall on the way.
  const farness = Float64Array.from({ length: sites }, (_, site) => distance[site]! * (0.3 + random.next()));
  const order = Array.from({ length: sites - 1 }, (_, k) => k + 1).sort((a, b) => farness[b]! - farness[a]!);
  let outcome: Construction = 'done';
  for (const [k, site] of order.entries()) {
    if ((k + 1) % CUSTOMERS_BETWEEN_CHECKS === 0 && search.interrupted()) return 'interrupted';
    offers.reset(0, 0);
    routes.touchedSites.add(site);
    if (start && keep(search, site)) continue;
    if (cautious) offers.harden(CAUTION);
    search.unschedule(site);
    if (!search.schedule(site)) outcome = 'hopeless';
  }
  if (!search.settle(Infinity)) return 'interrupted';
  search.commit();
  // A flow may have traded an overload for a saving.
  for (let tries = 0; cautious && routes.overload > 0 && tries < 4; tries++) search.press(8, 1);
  return outcome;
}

function place({ routes, instance }: Search, { period, vehicleType, stops }: StartingRoute): void {
  const route = routes.idleRoute(period, vehicleType);
  if (route === NO_ROUTE) return;
  for (const { site, quantity } of stops) {
    const cell = period * instance.sites + site;
    const rule = instance.visitRule[cell];
    if (rule !== FORBIDDEN && rule !== FROZEN && routes.routeOf.values[cell] === NO_ROUTE)
      routes.insert(site, route, routes.last.values[route]!, quantity);
  }
}

/** Fits a schedule to the visits that the customer has. False if they cannot serve it. */
function keep(search: Search, site: number): boolean {
  const { routes, offers, quantities } = search;
  const { periods, sites, visitRule } = search.instance;
  for (let cell = site; cell < periods * sites; cell += sites)
    if (visitRule[cell] === REQUIRED && routes.routeOf.values[cell] === NO_ROUTE) return false;
  if (quantities.takesAnyVisits) return true;

  offers.gatherCurrent(site);
  const schedule = search.ask(site);
  offers.reset(0, 0);
  if (!schedule) return false;
  for (let period = 0; period < periods; period++) {
    if (schedule.offer[period] !== NO_VISIT) routes.setQuantity(period * sites + site, schedule.quantity[period]!);
    else if (search.movableRoute(site, period) !== NO_ROUTE) routes.remove(site, period);
  }
  quantities.adopt(site, schedule);
  return true;
}
