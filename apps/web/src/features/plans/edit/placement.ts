import type { Content, Site } from '../view/content.ts';
import {
  type Draft,
  dropStop,
  findStop,
  isFrozen,
  loadOf,
  lockSite,
  placeStop,
  routesIn,
  siteLock,
  type Slot,
  type Stop,
  tidy,
} from './draft.ts';

/** Only for choosing between places on a route. The server works out the real distances. */
function gap(a: Site, b: Site): number {
  if (a.lat == null || b.lat == null) return Math.hypot((a.x ?? 0) - (b.x ?? 0), (a.y ?? 0) - (b.y ?? 0));
  const east = ((((a.lon ?? 0) - (b.lon ?? 0) + 540) % 360) - 180) * Math.cos((a.lat * Math.PI) / 180);
  return Math.hypot(east, a.lat - b.lat);
}

/** A new route, on a type of vehicle that is not all in use if there is one. */
export function newRouteSlot({ settings }: Content, draft: Draft, period: number): Slot & { spare: boolean } {
  const routes = routesIn(draft, period);
  const spare = settings.vehicles.findIndex(
    ({ count }, type) => routes.filter(({ vehicleType }) => vehicleType === type).length < count,
  );
  return { period, route: routes.length, position: 0, vehicleType: Math.max(0, spare), spare: spare >= 0 };
}

/** The shortest detour on a vehicle with room; failing that a spare vehicle; failing that the shortest detour. */
export function bestSlot(content: Content, draft: Draft, period: number, stop: Stop, onlyRoute?: number): Slot {
  const sites = new Map(content.sites.map((site) => [site.externalId, site]));
  const here = sites.get(stop.site)!;
  const slots = routesIn(draft, period).flatMap((route, index) => {
    if (onlyRoute === undefined ? isFrozen(draft, period, route) : index !== onlyRoute) return [];
    const fits = tidy(loadOf(route) + stop.quantity) <= (content.settings.vehicles[route.vehicleType]?.capacity ?? 0);
    const path = [content.warehouse, ...route.stops.map(({ site }) => sites.get(site)!), content.warehouse];
    return path.slice(1).map((after, position) => {
      const before = path[position]!;
      return {
        period,
        route: index,
        position,
        fits,
        detour: gap(before, here) + gap(here, after) - gap(before, after),
      };
    });
  });
  const [best] = slots.sort((a, b) => Number(b.fits) - Number(a.fits) || a.detour - b.detour);
  const fresh = newRouteSlot(content, draft, period);
  return best && (best.fits || !fresh.spare || onlyRoute !== undefined) ? best : fresh;
}

/** A delivery of about `wanted` that the site is expected to have room for. By default, its demand to the plan's end. */
export function sizedStop(content: Content, period: number, site: string, wanted?: number): Stop {
  const index = content.sites.findIndex(({ externalId }) => externalId === site);
  const { capacity, stock } = content.sites[index]!;
  const { periods } = content.outlook.sites[index]!;
  const room = tidy(Math.max(0, (capacity ?? 0) - (periods[period - 2]?.stock ?? stock ?? 0)));
  if (content.settings.replenishment === 'ORDER_UP_TO')
    return { site, quantity: room, fillTo: period > 1 ? capacity : null };
  const demand = periods.slice(period - 1).reduce((sum, { demand }) => sum + demand, 0);
  const largestLoad = Math.max(...content.settings.vehicles.map((vehicle) => vehicle.capacity));
  const most = period > 1 ? (capacity ?? 0) : room;
  return {
    site,
    quantity: Math.min(wanted ?? Math.min(Math.max(1, Math.ceil(demand)), Math.ceil(room) || 1, largestLoad), most),
  };
}

/** Moves the site's stop to a route of its period, or gives it one there. Without a route, the best is chosen. */
export function putOnRoute(
  content: Content,
  draft: Draft,
  site: string,
  to: Pick<Slot, 'period'> & Partial<Slot>,
): Draft {
  const { period, route, position } = to;
  const stop = findStop(draft, period, site)?.stop ?? sizedStop(content, period, site);
  if (route !== undefined && route >= routesIn(draft, period).length)
    return placeStop(draft, stop, newRouteSlot(content, draft, period));
  if (route !== undefined && position !== undefined) return placeStop(draft, stop, { period, route, position });
  return placeStop(draft, stop, bestSlot(content, draft, period, stop, route));
}

/** A stop takes its lock along. If the site already has a stop in the new period, the two become one. */
export function moveToPeriod(content: Content, draft: Draft, site: string, from: number, to: number): Draft {
  if (from === to || !draft.periods[to - 1]) return draft;
  const [moved, met] = [findStop(draft, from, site), findStop(draft, to, site)];
  if (!moved) return met ? draft : putOnRoute(content, draft, site, { period: to });
  const rest = dropStop(draft, from, site);
  const stop = sizedStop(content, to, site, tidy(moved.stop.quantity + (met?.stop.quantity ?? 0)));
  const placed = placeStop(rest, stop, met ?? bestSlot(content, rest, to, stop));
  return lockSite(placed, to, site, (siteLock(draft, from, site) ?? siteLock(placed, to, site))?.kind ?? null);
}
