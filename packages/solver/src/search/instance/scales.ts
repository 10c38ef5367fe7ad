import { nearest } from '../state/neighbours.ts';
import type { Instance } from './instance.ts';

/** Typical sizes. Temperatures and penalties are multiples of them, so no setting depends on a problem's units. */
export interface Scales {
  /** The distance between near customers, and the cost of driving it to one more stop. */
  hop: number;
  hopCost: number;
  /** The cost of the dearest route with one stop. */
  tripCost: number;
  /** The size of a delivery. */
  drop: number;
  /** A price for a unit that no sensible plan would pay. */
  prohibitive: number;
}

const SAMPLE = 200;

export function measureScales(instance: Omit<Instance, 'scales'>): Scales {
  const { sites, periods, distance, reverse, vehicles, perStop, holdingCost, shortageCost, transfers } = instance;
  let hops = 0;
  let drops = 0;
  let sampled = 0;
  for (let site = 1; site < sites; site += Math.ceil(sites / SAMPLE), sampled++) {
    hops += distance[site * sites + (nearest(instance, site, 3).at(-1) ?? 0)]!;
    drops += typicalDrop(instance, site);
  }
  let roundTrip = 0;
  let dearestUnit = 0;
  for (let site = 0; site < sites; site++) {
    roundTrip = Math.max(roundTrip, distance[site]! + reverse[site]!);
    const lost = shortageCost[site]! < Infinity ? shortageCost[site]! : 0;
    dearestUnit = Math.max(dearestUnit, lost + periods * holdingCost[site]!);
  }
  dearestUnit += (roundTrip * (transfers?.perUnitDistance ?? 0)) / instance.units;

  const hop = hops / sampled || 1;
  const drop = Math.max(1, drops / sampled || 1);
  const perDistance = Math.min(...vehicles.map((vehicle) => vehicle.perDistance));
  const trips = vehicles.map((vehicle) => vehicle.fixedCost + vehicle.perDistance * roundTrip + perStop);
  const transferFee = (transfers?.fixed ?? 0) + roundTrip * (transfers?.perDistance ?? 0);
  const tripCost = Math.max(...trips, transferFee) || dearestUnit * drop || 1;
  const hopCost = Math.max(hop * perDistance + perStop / 4, tripCost / 1000);
  return { hop, hopCost, tripCost, drop, prohibitive: (1000 * tripCost) / drop + 10 * dearestUnit };
}

function typicalDrop({ graphs, capacity, vehicles, units }: Omit<Instance, 'scales'>, site: number): number {
  if (!graphs) return Math.min(capacity[site]!, Math.max(...vehicles.map((vehicle) => vehicle.capacity)));
  return units * graphs[site - 1]!.reduce((most, { quantity = 0 }) => Math.max(most, quantity), 0);
}
