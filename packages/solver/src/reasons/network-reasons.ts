import type { Reason } from '../model/plan.ts';
import type { Customer, Problem } from '../model/problem.ts';
import { addQuantities, exceeds } from '../model/quantities.ts';
import { showQuantity } from '../model/wording.ts';
import { proven } from './cause.ts';

/** Demand that has to be served. A site with a minimum stock never reaches 0, so it loses no sale. */
function firmDemand({ demand, shortageCost, minStock }: Customer, t: number): number {
  return shortageCost === undefined || minStock ? demand[t]! : 0;
}

/** What must be delivered in all, given what each site lacks (or, below 0, has to spare). */
function totalNeed(problem: Problem, lacks: number[]): number {
  return lacks.reduce((total, lack) => addQuantities(total, problem.transfers ? lack : Math.max(0, lack)), 0);
}

/** Shortfalls of the network as a whole. Gives the first of each cause. */
export function networkReasons(problem: Problem): Reason[] {
  const { customers, warehouse } = problem;
  const fleetLoad = problem.vehicles.reduce((total, { count, capacity }) => addQuantities(total, count * capacity), 0);
  let lacks = customers.map(({ minStock = 0, stock }) => minStock - stock);
  let supply = warehouse.stock ?? Infinity;
  let fleet, stock, room: Reason | undefined;

  for (let t = 0; t < problem.periods; t++) {
    const period = t + 1;
    lacks = lacks.map((lack, i) => lack + firmDemand(customers[i]!, t));
    supply = addQuantities(supply, warehouse.inflow?.[t] ?? 0);
    const need = totalNeed(problem, lacks);
    const needIfFull = totalNeed(
      problem,
      customers.map(
        (site) => firmDemand(site, t) + (site.minStock ?? 0) - Math.max(site.capacity, t === 0 ? site.stock : 0),
      ),
    );
    const needs = (): string => `The sites need ${showQuantity(need)} by period ${period}`;
    if (exceeds(need, period * fleetLoad))
      fleet ??= proven(
        'fleet-too-small',
        `${needs()}, and the fleet can carry ${showQuantity(period * fleetLoad)} by then.`,
        { period },
      );
    if (exceeds(need, supply))
      stock ??= proven('warehouse-short', `${needs()}, and the warehouse has ${showQuantity(supply)} by then.`, {
        site: warehouse.id,
        period,
      });
    if (problem.transfers && exceeds(needIfFull, 0))
      room ??= proven(
        'site-too-small',
        `In period ${period} the sites need ${showQuantity(needIfFull)} more than they can hold together.`,
        { period },
      );
  }
  return [fleet, stock, room].filter((reason) => reason !== undefined);
}
