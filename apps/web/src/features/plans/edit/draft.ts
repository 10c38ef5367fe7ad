import type { PlanLockKind } from '../../../generated/graphql.ts';
import type { Content } from '../view/content.ts';

export interface Stop {
  site: string;
  quantity: number;
  fillTo?: number | null;
}

export interface Route {
  vehicleType: number;
  stops: Stop[];
}

export interface Lock {
  kind: PlanLockKind;
  period: number;
  site?: string | null;
  quantity?: number | null;
  vehicleType?: number | null;
  stops?: Stop[] | null;
}

/** A plan's decisions, as the API takes them. It is never changed in place. Periods count from 1, routes from 0. */
export interface Draft {
  periods: { routes: Route[] }[];
  locks: Lock[];
}

/** Before the stop now at `position`. A route past the last is a new one, of `vehicleType`. */
export interface Slot {
  period: number;
  route: number;
  position: number;
  vehicleType?: number;
}

export function draftOf({ periods, locks }: Pick<Content, 'periods' | 'locks'>): Draft {
  return {
    periods: periods.map(({ routes }) => ({
      routes: routes.map(({ vehicleType, stops }) => ({
        vehicleType,
        stops: stops.map(({ site, quantity, fillTo }) => ({ site: site.externalId, quantity, fillTo })),
      })),
    })),
    locks: locks.map(({ kind, period, site, quantity, vehicleType, stops }) => ({
      kind,
      period,
      site,
      quantity,
      vehicleType,
      stops: stops?.map(({ site, quantity }) => ({ site, quantity })),
    })),
  };
}

export const routesIn = (draft: Draft, period: number): Route[] => draft.periods[period - 1]?.routes ?? [];

/** Rounded, so that 0.1 and 0.2 fit a vehicle of 0.3. */
export const tidy = (quantity: number): number => Math.round(quantity * 1e6) / 1e6;

export const loadOf = ({ stops }: Pick<Route, 'stops'>): number =>
  tidy(stops.reduce((sum, { quantity }) => sum + quantity, 0));

export function findStop(draft: Draft, period: number, site: string): (Slot & { stop: Stop }) | undefined {
  for (const [route, { stops }] of routesIn(draft, period).entries()) {
    const position = stops.findIndex((stop) => stop.site === site);
    if (position >= 0) return { period, route, position, stop: stops[position]! };
  }
  return undefined;
}

function withRoutes(draft: Draft, period: number, routes: Route[]): Draft {
  return {
    ...draft,
    periods: draft.periods.with(period - 1, { routes: routes.filter(({ stops }) => stops.length > 0) }),
  };
}

const mapStops = (routes: Route[], change: (stops: Stop[]) => Stop[]): Route[] =>
  routes.map((route) => ({ ...route, stops: change(route.stops) }));

export function siteLock({ locks }: Draft, period: number, site: string): Lock | undefined {
  const own = locks.filter((lock) => lock.period === period && lock.site === site);
  return own.find(({ kind }) => kind === 'FIX_QUANTITY') ?? own[0];
}

/** A site has one lock a period; null takes it off. */
export function lockSite(draft: Draft, period: number, site: string, kind: PlanLockKind | null): Draft {
  const others = draft.locks.filter((lock) => lock.period !== period || lock.site !== site);
  const quantity = kind === 'FIX_QUANTITY' ? findStop(draft, period, site)?.stop.quantity : undefined;
  return { ...draft, locks: kind ? [...others, { kind, period, site, quantity }] : others };
}

function freezes(lock: Lock, period: number, { vehicleType, stops }: Route): boolean {
  return (
    lock.period === period &&
    lock.vehicleType === vehicleType &&
    lock.stops?.length === stops.length &&
    lock.stops.every(({ site, quantity }, index) => site === stops[index]!.site && quantity === stops[index]!.quantity)
  );
}

export const isFrozen = (draft: Draft, period: number, route: Route): boolean =>
  draft.locks.some((lock) => freezes(lock, period, route));

export function toggleFrozen(draft: Draft, period: number, route: Route): Draft {
  const others = draft.locks.filter((lock) => !freezes(lock, period, route));
  if (others.length < draft.locks.length) return { ...draft, locks: others };
  const stops = route.stops.map(({ site, quantity }) => ({ site, quantity }));
  return { ...draft, locks: [...others, { kind: 'FREEZE_ROUTE', period, vehicleType: route.vehicleType, stops }] };
}

export function changesFrozenRoute(before: Draft, after: Draft): boolean {
  const holds = (draft: Draft, lock: Lock): boolean =>
    routesIn(draft, lock.period).some((route) => freezes(lock, lock.period, route));
  return after.locks.some((lock) => lock.kind === 'FREEZE_ROUTE' && holds(before, lock) && !holds(after, lock));
}

export function dropStop(draft: Draft, period: number, site: string): Draft {
  const routes = mapStops(routesIn(draft, period), (stops) => stops.filter((stop) => stop.site !== site));
  return lockSite(withRoutes(draft, period, routes), period, site, null);
}

/** Puts a stop in a slot, in place of any that its site has in that period. */
export function placeStop(draft: Draft, stop: Stop, { period, route, position, vehicleType = 0 }: Slot): Draft {
  const routes = routesIn(draft, period);
  const target = routes[route] ?? { vehicleType, stops: [] };
  const entered = routes.toSpliced(route, 1, { ...target, stops: target.stops.toSpliced(position, 0, { ...stop }) });
  const fresh = entered[Math.min(route, routes.length)]!.stops[Math.min(position, target.stops.length)];
  const placed = withRoutes(
    draft,
    period,
    mapStops(entered, (stops) => stops.filter((other) => other === fresh || other.site !== stop.site)),
  );
  return siteLock(draft, period, stop.site)?.kind === 'FORBID_VISIT'
    ? lockSite(placed, period, stop.site, null)
    : placed;
}

/** A typed quantity is meant as typed, so the stop no longer fills to a level. */
export function setQuantity(draft: Draft, period: number, site: string, quantity: number): Draft {
  const routes = mapStops(routesIn(draft, period), (stops) =>
    stops.map((stop) => (stop.site === site ? { site, quantity } : stop)),
  );
  return lockSite(withRoutes(draft, period, routes), period, site, siteLock(draft, period, site)?.kind ?? null);
}

export function setVehicle(draft: Draft, period: number, route: number, vehicleType: number): Draft {
  const routes = routesIn(draft, period);
  return withRoutes(draft, period, routes.with(route, { ...routes[route]!, vehicleType }));
}

export function reverseRoute(draft: Draft, period: number, route: number): Draft {
  const routes = routesIn(draft, period);
  return withRoutes(draft, period, routes.with(route, { ...routes[route]!, stops: routes[route]!.stops.toReversed() }));
}

/** One place up or down, passing on to the next route that is not frozen. */
export function nudgeStop(draft: Draft, period: number, site: string, step: 1 | -1): Draft {
  const at = findStop(draft, period, site);
  const routes = routesIn(draft, period);
  if (!at) return draft;
  if (routes[at.route]!.stops[at.position + step])
    return placeStop(draft, at.stop, { ...at, position: at.position + (step > 0 ? 2 : -1) });
  let route = at.route + step;
  while (routes[route] && isFrozen(draft, period, routes[route]!)) route += step;
  const next = routes[route];
  return next ? placeStop(draft, at.stop, { period, route, position: step > 0 ? 0 : next.stops.length }) : draft;
}
