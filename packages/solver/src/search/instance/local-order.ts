import { distanceFunction, type DistanceFunction } from '../../model/distances.ts';
import type { Problem } from '../../model/problem.ts';
import type { ScheduleGraph } from '../schedules/schedule-graph.ts';

/** Up to this many customers, all the distances stay in the processor's cache in any order. */
const CACHED_CUSTOMERS = 400;
/** This many distances share a line of that cache. */
const CACHE_LINE = 8;

export interface OrderedProblem {
  problem: Problem;
  graphs: readonly ScheduleGraph[] | undefined;
}

/**
 * The same problem, with customers that are near each other listed near each other. A move reads the distances among
 * neighbours, which then lie together in memory. Plans name customers by id, so nothing has to be mapped back.
 */
export function inLocalOrder(problem: Problem, graphs?: readonly ScheduleGraph[]): OrderedProblem {
  const { customers, distances } = problem;
  if (customers.length <= CACHED_CUSTOMERS) return { problem, graphs };
  const order = bisect(
    customers.map((_, k) => k + 1),
    distanceFunction(problem),
  );
  const sites = [0, ...order];
  return {
    problem: {
      ...problem,
      customers: order.map((site) => customers[site - 1]!),
      distances: distances && sites.map((from) => sites.map((to) => distances[from]![to]!)),
    },
    graphs: graphs && order.map((site) => graphs[site - 1]!),
  };
}

/** Halves the sites between two that lie far apart, again and again. It needs no coordinates. */
function bisect(sites: number[], distance: DistanceFunction): number[] {
  if (sites.length <= CACHE_LINE) return sites;
  const farthestFrom = (from: number): number =>
    sites.reduce((farthest, site) => (distance(from, site) > distance(from, farthest) ? site : farthest));
  const one = farthestFrom(sites[0]!);
  const other = farthestFrom(one);
  const sorted = sites
    .map((site) => ({ site, along: distance(one, site) - distance(other, site) }))
    .sort((a, b) => a.along - b.along)
    .map(({ site }) => site);
  const half = sites.length >> 1;
  return [...bisect(sorted.slice(0, half), distance), ...bisect(sorted.slice(half), distance)];
}
