import { type Geography, WAREHOUSE } from '../case/geography.ts';
import type { Network } from '../case/network.ts';
import { sum } from '../case/quantities.ts';
import type { SiteDemand } from '../case/site-demand.ts';

export interface VisitPrice {
  /** Equally likely prices of a visit in some later period: a route may or may not pass close by. */
  draws: number[];
  mean: number;
  /** The price when a route passes close by. */
  onRoute: number;
  /** The price when no route was planned to pass by. */
  offRoute: number;
}

// A detour, as multiples of three distances.
const TO_NEAREST_STOP = 1;
const TO_SHARED_TRIP = 1.8;
const TO_WAREHOUSE = 0.05;
// And its spread, as multiples of itself.
const DRAWS = [0.4, 1, 1.6];
const OFF_ROUTE = 3.2;
/** The share of a site's room that a typical delivery fills. */
const TYPICAL_FILL = 0.6;
const FIRST_GUESS_OF_FREQUENCY = 0.25;

/** Estimates what a visit to each site will cost in periods that have no routes yet. */
export function visitPrices(network: Network, demand: readonly SiteDemand[]): VisitPrice[] {
  const { sites, geography, settings, largestLoad } = network;
  const vehicle = settings.vehicles.find(({ capacity, count }) => count > 0 && capacity === largestLoad);
  const perDistance = vehicle?.perDistance ?? settings.costs.perDistance;

  const priced = (frequencies: readonly number[]): VisitPrice[] => {
    const fixed = settings.costs.perStop + (vehicle?.fixedCost ?? 0) / Math.max(1, sum(frequencies));
    return sites.map((_, site) => {
      const detour = perDistance * likelyDetour(geography, site, frequencies);
      const draws = DRAWS.map((factor) => fixed + factor * detour);
      return { draws, mean: fixed + detour, onRoute: draws[0]!, offRoute: fixed + OFF_ROUTE * detour };
    });
  };

  // Visits come as often as room forces, or as the economic order quantity suggests (Harris 1913).
  const frequenciesAt = (prices: readonly VisitPrice[]): number[] =>
    sites.map(({ capacity, holdingCost }, site) => {
      const { mean } = demand[site]!.usual;
      if (mean === 0) return 0;
      const economic = Math.sqrt((holdingCost * mean) / (2 * prices[site]!.mean)) || 0;
      return Math.min(1, Math.max(economic, mean / (TYPICAL_FILL * Math.min(capacity, largestLoad))));
    });

  return priced(frequenciesAt(priced(sites.map(() => FIRST_GUESS_OF_FREQUENCY))));
}

/**
 * A detour grows with the distance to the nearest other stop, so it follows from how often the neighbours are visited.
 * A site that needs visits more often than its neighbours pays for the extra trips itself, there and back.
 */
function likelyDetour(geography: Geography, site: number, frequencies: readonly number[]): number {
  const fromWarehouse = geography.between(WAREHOUSE, site);
  let [toNearestStop, noStopYet] = [0, 1];
  let [toSharedTrip, unshared] = [0, 1];
  for (const other of geography.neighbours[site]!) {
    const distance = geography.between(other, site);
    if (distance >= fromWarehouse) break;
    toNearestStop += noStopYet * frequencies[other]! * distance;
    noStopYet *= 1 - frequencies[other]!;
    const stillUnshared = Math.min(unshared, Math.max(0, 1 - frequencies[other]! / frequencies[site]!) || 0);
    toSharedTrip += (unshared - stillUnshared) * distance;
    unshared = stillUnshared;
  }
  toNearestStop += noStopYet * fromWarehouse;
  toSharedTrip += unshared * fromWarehouse;
  return Math.max(TO_NEAREST_STOP * toNearestStop, TO_SHARED_TRIP * toSharedTrip) + TO_WAREHOUSE * fromWarehouse;
}
