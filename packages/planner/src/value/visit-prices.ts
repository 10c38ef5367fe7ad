import { type Network, WAREHOUSE } from '../case/network.ts';
import type { SiteDemand } from '../case/site-demand.ts';
import { TUNING } from '../tuning.ts';

export interface VisitPrice {
  /** Equally likely prices of a visit in some later period: a route may or may not pass close by. */
  draws: number[];
  mean: number;
  /** The price when no route was planned to pass by. */
  offRoute: number;
}

/**
 * Estimates what a visit to each site will cost in periods that have no routes yet. A detour grows with the distance
 * to the nearest other stop, so it follows from how often the neighbours need visits.
 */
export function visitPrices(network: Network, demand: readonly SiteDemand[]): VisitPrice[] {
  const { sites, geography, settings, largestLoad } = network;
  const { perStop } = settings.costs;
  const vehicle = settings.vehicles.find(({ capacity, count }) => count > 0 && capacity === largestLoad);
  const perDistance = vehicle?.perDistance ?? settings.costs.perDistance;

  const priced = (frequencies: readonly number[]): VisitPrice[] => {
    const stops = Math.max(
      1,
      frequencies.reduce((total, frequency) => total + frequency, 0),
    );
    const shared = perStop + (vehicle?.fixedCost ?? 0) / stops;
    return sites.map((_, site) => {
      const fromWarehouse = geography.between(WAREHOUSE, site);
      let toNearestStop = 0;
      let noneYet = 1;
      // The visits that no neighbour needs as often are trips made for this site, there and back.
      let toSharedTrip = 0;
      let unshared = 1;
      for (const other of geography.neighbours[site]!) {
        const distance = geography.between(other, site);
        if (distance >= fromWarehouse) break;
        toNearestStop += noneYet * frequencies[other]! * distance;
        noneYet *= 1 - frequencies[other]!;
        const stillUnshared = Math.min(unshared, Math.max(0, 1 - frequencies[other]! / frequencies[site]!) || 0);
        toSharedTrip += (unshared - stillUnshared) * distance;
        unshared = stillUnshared;
      }
      toNearestStop += noneYet * fromWarehouse;
      toSharedTrip += unshared * fromWarehouse;
      const added = Math.max(TUNING.detour! * toNearestStop, TUNING.own! * toSharedTrip);
      const detour = perDistance * (added + TUNING.haul! * fromWarehouse);
      return {
        draws: [1 - TUNING.spread!, 1, 1 + TUNING.spread!].map((factor) => shared + factor * detour),
        mean: shared + detour,
        offRoute: shared + Math.min(TUNING.offRoute! * detour, TUNING.trip! * perDistance * geography.roundTrip(site)),
      };
    });
  };

  // Visits come as often as room forces, or as the economic order quantity suggests (Harris 1913).
  const frequenciesAt = (prices: readonly VisitPrice[]): number[] =>
    sites.map(({ capacity, holdingCost }, site) => {
      const { mean } = demand[site]!.usual;
      if (mean === 0) return 0;
      const economic = Math.sqrt((holdingCost * mean) / (2 * prices[site]!.mean)) || 0;
      return Math.min(1, Math.max(economic, mean / (0.6 * Math.min(capacity, largestLoad))));
    });

  return priced(frequenciesAt(priced(sites.map(() => 0.25))));
}
