import type { Instance } from '../instance/instance.ts';
import { roundDown } from '../instance/stocks.ts';
import { ANY_QUANTITY, FORBIDDEN, REQUIRED } from '../instance/visit-rules.ts';

/** A step of a schedule graph in the search's own terms: units, and periods from 0. */
export interface Step {
  from: number;
  to: number;
  cost: number;
  /** -1 without a visit. */
  period: number;
  quantity: number;
  /** Units that must be lost or come from another customer. `cost` leaves them out. */
  short: number;
}

const MOST_PACK_STEPS = 3000;

/** Whether a customer's stock can take so few values that its schedules are best listed as a graph. */
export function hasFewStates(instance: Instance, site: number): boolean {
  const { orderUpTo, periods, capacity, packSize, shortageCost, transfers } = instance;
  if (orderUpTo) return true;
  // Running short puts the stock out of step with whole packs, which cumulative supply can only approximate.
  const mayRunShort = transfers !== undefined || shortageCost[site]! < Infinity;
  return mayRunShort && packSize[site]! > 0 && (periods * (capacity[site]! / packSize[site]!)) ** 2 <= MOST_PACK_STEPS;
}

function dropsFor(instance: Instance, site: number, cell: number, stock: number): number[] {
  const { capacity, packSize, minDrop, lockedQuantity, orderUpTo, transfers } = instance;
  const locked = lockedQuantity[cell]!;
  // Transfers can make a locked quantity fit, whatever the customer's own stock suggests.
  if (transfers && locked !== ANY_QUANTITY) return [locked];
  const fill = roundDown(capacity[site]! - stock, packSize[site]!);
  if (fill < 0) return [];
  const drops = orderUpTo ? [fill] : Array.from({ length: fill / packSize[site]! + 1 }, (_, k) => k * packSize[site]!);
  return drops.filter((drop) => (locked === ANY_QUANTITY ? drop === 0 || drop >= minDrop[site]! : drop === locked));
}

/** The schedules of a customer with known demand, as a graph whose states are its stock at the end of each period. */
export function stockGraph(instance: Instance, site: number): Step[] {
  const { periods, sites, demand, capacity, minStock, holdingCost, shortageCost, visitRule, transfers } = instance;
  const mayRunShort = transfers !== undefined || shortageCost[site]! < Infinity;
  const steps: Step[] = [];
  let states = new Map([[instance.openingStock[site]!, 0]]);
  let count = 1;
  for (let period = 0; period < periods; period++) {
    const cell = period * sites + site;
    const following = new Map<number, number>();
    const addStep = (from: number, stock: number, visit: number, quantity: number): void => {
      const left = stock + quantity - demand[cell]!;
      const short = Math.max(0, minStock[site]! - left);
      if ((short > 0 && !mayRunShort) || (left > capacity[site]! && !transfers)) return;
      const closing = Math.min(left + short, capacity[site]!);
      const key = period === periods - 1 ? 0 : closing;
      if (!following.has(key)) following.set(key, count++);
      steps.push({ from, to: following.get(key)!, cost: closing * holdingCost[site]!, period: visit, quantity, short });
    };
    for (const [stock, from] of states) {
      if (visitRule[cell]! < REQUIRED) addStep(from, stock, -1, 0);
      if (visitRule[cell] !== FORBIDDEN)
        for (const drop of dropsFor(instance, site, cell, stock)) addStep(from, stock, period, drop);
    }
    if (following.size === 0) return [];
    states = following;
  }
  return steps;
}
