import { distanceFunction, type DistanceFunction } from '../model/distances.ts';
import type { Customer, Problem, VehicleType } from '../model/problem.ts';
import { exceeds } from '../model/quantities.ts';

/** The length of the shortest way from the warehouse to each site (Dijkstra, on a full matrix). */
function shortestWays(size: number, distance: DistanceFunction): Float64Array {
  const way = new Float64Array(size).fill(Infinity);
  const settled = new Uint8Array(size);
  way[0] = 0;
  for (let at = 0; at >= 0;) {
    settled[at] = 1;
    let nearest = -1;
    for (let site = 0; site < size; site++) {
      if (settled[site]) continue;
      way[site] = Math.min(way[site]!, way[at]! + distance(at, site));
      if (nearest < 0 || way[site]! < way[nearest]!) nearest = site;
    }
    at = nearest;
  }
  return way;
}

function canDrive(
  { maxDistance = Infinity, maxMinutes, speed }: VehicleType,
  length: number,
  customer: Customer,
): boolean {
  if (exceeds(length, maxDistance)) return false;
  return maxMinutes === undefined || !exceeds((60 * length) / speed! + (customer.serviceMinutes ?? 0), maxMinutes);
}

export interface Reach {
  /** No route through the customer is shorter. */
  roundTrip: number;
  /** The capacity of the largest vehicle that can drive that far, or 0. */
  largestLoad: number;
}

export function reachOfCustomers(problem: Problem): Reach[] {
  const distance = distanceFunction(problem);
  const fleet = problem.vehicles.filter(({ count }) => count > 0);
  const size = problem.customers.length + 1;
  // In a matrix, the way through other customers may be shorter than the direct one.
  const mayDetour = problem.distances && fleet.some((vehicle) => vehicle.maxDistance ?? vehicle.maxMinutes);
  const out = mayDetour ? shortestWays(size, distance) : undefined;
  const back = mayDetour ? shortestWays(size, (from, to) => distance(to, from)) : undefined;
  return problem.customers.map((customer, i) => {
    const roundTrip = (out?.[i + 1] ?? distance(0, i + 1)) + (back?.[i + 1] ?? distance(i + 1, 0));
    const able = fleet.filter((vehicle) => canDrive(vehicle, roundTrip, customer));
    return { roundTrip, largestLoad: Math.max(0, ...able.map(({ capacity }) => capacity)) };
  });
}
