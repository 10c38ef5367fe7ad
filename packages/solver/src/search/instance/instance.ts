import { distanceMatrix } from '../../model/distances.ts';
import type { Lock } from '../../model/locks.ts';
import type { Problem, TransferPrices } from '../../model/problem.ts';
import type { ScheduleGraph } from '../schedules/schedule-graph.ts';
import { measureScales, type Scales } from './scales.ts';
import { compileStocks, type Stocks } from './stocks.ts';
import { unitsOf } from './units.ts';
import { compileVisitRules, type VisitRules } from './visit-rules.ts';

export interface Vehicle {
  count: number;
  /** This type's routes are numbered from here within each period. */
  firstSlot: number;
  capacity: number;
  fixedCost: number;
  perDistance: number;
  maxDistance: number;
  /** The shift, and a minute of service, as the distance that could be driven in that time. */
  shiftDistance: number;
  distancePerMinute: number;
}

/**
 * A problem as flat arrays that can cross threads. Site 0 is the warehouse, periods count from 0, and a "cell" is
 * `period * sites + site`. Every quantity is a whole number of units, so that sums are exact.
 */
export interface Instance extends Stocks, VisitRules {
  sites: number;
  periods: number;
  /** Units in a quantity of 1. */
  units: number;
  /** At `from * sites + to`; `reverse` is its transpose, so that both ways can be read along a row. */
  distance: Float64Array;
  reverse: Float64Array;
  symmetric: boolean;
  vehicles: Vehicle[];
  /** Routes in a period. A route's number is `period * slots + slot`. */
  slots: number;
  perStop: number;
  serviceMinutes: Float64Array;
  limitsRoutes: boolean;
  orderUpTo: boolean;
  transfers: TransferPrices | undefined;
  /** One for each customer, in place of its stock and demand. */
  graphs: readonly ScheduleGraph[] | undefined;
  scales: Scales;
}

export function compileInstance(problem: Problem, locks: readonly Lock[], graphs?: readonly ScheduleGraph[]): Instance {
  const units = unitsOf(problem, locks, graphs);
  const vehicles = compileVehicles(problem, units);
  const unscaled = {
    sites: problem.customers.length + 1,
    periods: problem.periods,
    units,
    ...compileDistances(problem),
    vehicles,
    slots: vehicles.reduce((sum, { count }) => sum + count, 0),
    perStop: problem.costs.perStop,
    serviceMinutes: Float64Array.from([0, ...problem.customers.map(({ serviceMinutes }) => serviceMinutes ?? 0)]),
    limitsRoutes: vehicles.some(({ maxDistance, shiftDistance }) => Math.min(maxDistance, shiftDistance) < Infinity),
    orderUpTo: problem.replenishment === 'order-up-to',
    transfers: graphs ? undefined : problem.transfers,
    graphs,
    ...compileStocks(problem, units, graphs !== undefined),
    ...compileVisitRules(problem, locks, units),
  };
  return { ...unscaled, scales: measureScales(unscaled) };
}

function compileVehicles({ vehicles, customers, costs }: Problem, units: number): Vehicle[] {
  let slots = 0;
  return vehicles.map((type) => {
    const count = Math.min(type.count, customers.length);
    const distancePerMinute = (type.speed ?? 0) / 60;
    slots += count;
    return {
      count,
      firstSlot: slots - count,
      capacity: Math.round(type.capacity * units),
      fixedCost: type.fixedCost ?? 0,
      perDistance: type.perDistance ?? costs.perDistance,
      maxDistance: type.maxDistance ?? Infinity,
      shiftDistance: type.maxMinutes === undefined ? Infinity : type.maxMinutes * distancePerMinute,
      distancePerMinute,
    };
  });
}

function compileDistances(problem: Problem): Pick<Instance, 'distance' | 'reverse' | 'symmetric'> {
  const sites = problem.customers.length + 1;
  const distance = distanceMatrix(problem);
  for (let site = 0; site < sites; site++) distance[site * sites + site] = 0;
  const symmetric =
    problem.distances?.every((row, from) => row.every((d, to) => to <= from || d === distance[to * sites + from])) ??
    true;
  if (symmetric) return { distance, reverse: distance, symmetric };
  const reverse = new Float64Array(distance.length);
  for (let from = 0; from < sites; from++)
    for (let to = 0; to < sites; to++) reverse[to * sites + from] = distance[from * sites + to]!;
  return { distance, reverse, symmetric };
}
