import { distanceFunction } from '../model/distances.ts';
import type { VehicleType } from '../model/problem.ts';
import { times, type LinearModel, type Term } from './linear-model.ts';
import type { Setting, SiteColumns } from './stock-model.ts';

/** Between nodes: the warehouse is 0, and customer i is i + 1. */
export interface Arc {
  from: number;
  to: number;
  column: number;
}

/** The columns of one vehicle type in one period. */
export interface FleetColumns {
  vehicleType: number;
  arcs: Arc[];
  /** How often each leg is driven, in whole numbers. With symmetric distances a leg has no direction. */
  legs: Arc[];
  /** Whether this type visits each customer. */
  visits: number[];
  routeCount: number;
}

function addFleet(
  { model, problem }: Setting,
  vehicleType: number,
  visits: number[],
  symmetric: boolean,
): FleetColumns {
  const { count, fixedCost, perDistance = problem.costs.perDistance } = problem.vehicles[vehicleType]!;
  const distance = distanceFunction(problem);
  const [arcs, legs]: [Arc[], Arc[]] = [[], []];
  const addArc = (from: number, to: number): number => {
    const column = model.column({ cost: perDistance * distance(from, to), upper: 1, integer: !symmetric });
    arcs.push({ from, to, column });
    return column;
  };
  for (let to = 1; to <= visits.length; to++)
    for (let from = 0; from < to; from++) {
      const bothWays = times(1, [addArc(from, to), addArc(to, from)]);
      if (!symmetric) continue;
      // Only the sum of both directions is whole, so the search never branches on which way round a route goes.
      const column = model.column({ upper: from === 0 ? 2 : 1, integer: true });
      model.equal(0, ...bothWays, [column, -1]);
      legs.push({ from, to, column });
    }

  const routeCount = model.column({ cost: fixedCost, upper: count, integer: true });
  for (const [node, degree] of [routeCount, ...visits].entries())
    for (const end of ['from', 'to'] as const)
      model.equal(0, [degree, -1], ...arcs.filter((arc) => arc[end] === node).map(({ column }): Term => [column, 1]));
  return { vehicleType, arcs, legs: symmetric ? legs : arcs, visits, routeCount };
}

/** For each node, the flow that enters less the flow that leaves; an arc carries up to `limit` when it is driven. */
function addFlow(model: LinearModel, nodes: number, arcs: readonly Arc[], limit: (arc: Arc) => number): Term[][] {
  const net = Array.from({ length: nodes }, (): Term[] => []);
  for (const arc of arcs) {
    if (limit(arc) <= 0) continue;
    const flow = model.column();
    model.atMost(0, [flow, 1], [arc.column, -limit(arc)]);
    net[arc.to]!.push([flow, 1]);
    net[arc.from]!.push([flow, -1]);
  }
  return net;
}

/** A route has `limit` of something, such as minutes. Each stop uses up its arc in, and the last its arc home too. */
function addAllowance(
  model: LinearModel,
  { arcs, visits }: FleetColumns,
  limit: number,
  use: (arc: Arc) => number,
): void {
  const net = addFlow(model, visits.length + 1, arcs, ({ to }) => (to === 0 ? 0 : limit));
  for (const arc of arcs) net[arc.to || arc.from]!.push([arc.column, -use(arc)]);
  for (const terms of net.slice(1)) model.equal(0, ...terms);
}

function addLimits(
  { model, problem }: Setting,
  fleet: FleetColumns,
  { maxDistance, maxMinutes, speed }: VehicleType,
): void {
  const distance = distanceFunction(problem);
  if (maxDistance !== undefined) addAllowance(model, fleet, maxDistance, ({ from, to }) => distance(from, to));
  if (maxMinutes === undefined) return;
  const minutes = ({ from, to }: Arc): number =>
    (60 * distance(from, to)) / speed! + (problem.customers[to - 1]?.serviceMinutes ?? 0);
  addAllowance(model, fleet, maxMinutes, minutes);
}

/**
 * Equations 10 to 12, for one period. A load flow (Gavish and Graves 1978) stands in for the paper's subtour
 * constraints, as it is tighter and needs no index for each vehicle.
 */
export function addRoutes(setting: Setting, t: number, sites: SiteColumns[], symmetric: boolean): FleetColumns[] {
  const { model, problem, rules, units } = setting;
  const nodes = sites.length + 1;
  const types = [...problem.vehicles.keys()].filter((type) => problem.vehicles[type]!.count > 0);
  const fleets = types.map((type) =>
    addFleet(
      setting,
      type,
      sites.map(({ visit }) => (types.length === 1 ? visit : model.binary())),
      symmetric,
    ),
  );

  const mostNeeded = sites.reduce((total, { quantity }) => total + model.columns[quantity]!.upper, 0);
  const unloaded = fleets.map((fleet) => {
    const vehicle = problem.vehicles[fleet.vehicleType]!;
    const capacity = Math.min(vehicle.capacity / units.scale, mostNeeded);
    addLimits(setting, fleet, vehicle);
    return addFlow(model, nodes, fleet.arcs, ({ to }) => (to === 0 ? 0 : capacity));
  });
  for (const [i, { visit, quantity }] of sites.entries()) {
    if (fleets.length !== 1) model.equal(0, [visit, -1], ...fleets.map(({ visits }): Term => [visits[i]!, 1]));
    model.equal(0, [quantity, -1], ...unloaded.flatMap((net) => net[i + 1]!));
  }

  // No load ties a required visit that delivers nothing to the warehouse, so a token has to.
  const mayBeEmpty = [...sites.keys()].filter((i) => rules(i, t).required && !rules(i, t).quantity);
  if (mayBeEmpty.length > 0) {
    const tokens = addFlow(
      model,
      nodes,
      fleets.flatMap(({ arcs }) => arcs),
      ({ to }) => (to === 0 ? 0 : mayBeEmpty.length),
    );
    for (const i of sites.keys()) model.equal(mayBeEmpty.includes(i) ? 1 : 0, ...tokens[i + 1]!);
  }
  return fleets;
}
