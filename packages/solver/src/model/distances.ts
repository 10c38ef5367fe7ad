import type { Problem } from './problem.ts';

export interface Place {
  x?: number;
  y?: number;
  lat?: number;
  lon?: number;
}

/** The parts of a problem that its distances follow from. */
export interface Geography extends Pick<Problem, 'roadFactor' | 'distances'> {
  warehouse: Place;
  customers: readonly Place[];
}

/** Sites are numbered with the warehouse as 0, and `customers[i]` as i + 1. */
export type DistanceFunction = (from: number, to: number) => number;

const EARTH_RADIUS_KM = 6371.0088;
const RADIANS = Math.PI / 180;

/** Kilometres along the great circle for `lat` and `lon`; otherwise the straight line between `x` and `y`. */
export function directDistance(a: Place, b: Place): number {
  if (a.lat === undefined) {
    const dx = a.x! - b.x!;
    const dy = a.y! - b.y!;
    return Math.sqrt(dx * dx + dy * dy);
  }
  const north = Math.sin(((b.lat! - a.lat) * RADIANS) / 2);
  const east = Math.sin(((b.lon! - a.lon!) * RADIANS) / 2);
  const haversine = north * north + east * east * Math.cos(a.lat * RADIANS) * Math.cos(b.lat! * RADIANS);
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.sqrt(Math.min(1, haversine)));
}

/** Works each distance out when asked, so it costs nothing to set up. */
export function distanceFunction({ warehouse, customers, roadFactor, distances }: Geography): DistanceFunction {
  if (distances) return (from, to) => distances[from]![to]!;
  const sites = [warehouse, ...customers];
  return (from, to) => roadFactor * directDistance(sites[from]!, sites[to]!);
}

/** Every distance, at `from * (customers.length + 1) + to`. */
export function distanceMatrix(geography: Geography): Float64Array {
  const size = geography.customers.length + 1;
  const matrix = new Float64Array(size * size);
  if (geography.distances) {
    for (const [from, row] of geography.distances.entries()) matrix.set(row, from * size);
    return matrix;
  }
  const distance = distanceFunction(geography);
  for (let from = 0; from < size; from++)
    for (let to = 0; to < from; to++) matrix[from * size + to] = matrix[to * size + from] = distance(from, to);
  return matrix;
}
