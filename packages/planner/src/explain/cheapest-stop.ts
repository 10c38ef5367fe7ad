import type { RouteSummary, VehicleType } from '@tideover/solver';
import { WAREHOUSE } from '../case/geography.ts';
import type { Network } from '../case/network.ts';
import { TINY } from '../case/quantities.ts';
import type { RouteInput } from '../model/dated-plan.ts';

const PARKED: RouteSummary = { distance: 0, load: 0, cost: 0 };

function fits(vehicle: VehicleType, route: RouteSummary, detour: number, serviceMinutes = 0): boolean {
  const { maxDistance = Infinity, maxMinutes = Infinity, speed = Infinity } = vehicle;
  const minutes = (route.minutes ?? 0) + (60 * detour) / speed + serviceMinutes;
  return route.distance + detour <= maxDistance + TINY && minutes <= maxMinutes + TINY;
}

export function isReachable({ settings, geography, sites }: Network, site: number): boolean {
  return settings.vehicles.some(
    (vehicle) => vehicle.count > 0 && fits(vehicle, PARKED, geography.roundTrip(site), sites[site]!.serviceMinutes),
  );
}

/** The cheapest way to add one stop to a period, on a route or on an idle vehicle. Absent if there is none. */
export function cheapestStop(
  { settings, geography, sites, indexOf }: Network,
  routes: readonly RouteInput[],
  summaries: readonly RouteSummary[],
  site: number,
  quantity: number,
): { detour: number; cost: number } | undefined {
  const { costs, vehicles } = settings;
  const idle = vehicles.flatMap(({ count }, type): RouteInput[] => {
    const used = routes.filter(({ vehicleType = 0, stops }) => vehicleType === type && stops.length > 0).length;
    return used < count ? [{ vehicleType: type, stops: [] }] : [];
  });
  let best: { detour: number; cost: number } | undefined;
  for (const [r, { vehicleType = 0, stops }] of [...routes, ...idle].entries()) {
    const vehicle = vehicles[vehicleType];
    const summary = summaries[r] ?? PARKED;
    if (!vehicle || summary.load + quantity > vehicle.capacity + TINY) continue;
    let detour = Infinity;
    let before = WAREHOUSE;
    for (const after of [...stops.map((stop) => indexOf.get(stop.site) ?? WAREHOUSE), WAREHOUSE]) {
      const direct = geography.between(before, after);
      detour = Math.min(detour, geography.between(before, site) + geography.between(site, after) - direct);
      before = after;
    }
    if (!fits(vehicle, summary, detour, sites[site]!.serviceMinutes)) continue;
    const start = stops.length === 0 ? (vehicle.fixedCost ?? 0) : 0;
    const cost = start + costs.perStop + detour * (vehicle.perDistance ?? costs.perDistance);
    if (!best || cost < best.cost) best = { detour, cost };
  }
  return best;
}
