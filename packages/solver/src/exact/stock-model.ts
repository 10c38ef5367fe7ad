import { isOpen, type Customer, type Problem } from '../model/problem.ts';
import { exceeds, roundDownToPacks } from '../model/quantities.ts';
import type { VisitRule, VisitRules } from '../model/visit-rules.ts';
import { times, type LinearModel, type Term } from './linear-model.ts';
import type { Units } from './units.ts';

/** What every part of the model is built from. */
export interface Setting {
  model: LinearModel;
  problem: Problem;
  rules: VisitRules;
  units: Units;
}

/** The columns of one customer in one period. */
export interface SiteColumns {
  opening: number;
  visit: number;
  quantity: number;
  lost: number;
  closing: number;
  received: number[];
  sent: number[];
}

function largestDelivery({ problem }: Setting, customer: Customer): number {
  const { capacity, demand, minStock = 0, minDrop = 0, packSize = 0, holdingCost } = customer;
  const vehicle = Math.max(0, ...problem.vehicles.filter(({ count }) => count > 0).map((type) => type.capacity));
  const cheaperAtSite = problem.warehouse.stock !== undefined && problem.warehouse.holdingCost > holdingCost;
  const surplusMayPay = cheaperAtSite || problem.transfers || problem.replenishment === 'order-up-to';
  const useful = surplusMayPay ? Infinity : demand.reduce((a, b) => a + b, minStock + minDrop + packSize);
  return roundDownToPacks(Math.min(capacity, vehicle, useful), customer.packSize);
}

/** Equations 7 to 9, with packs, smallest drops and locks. */
function addDelivery(
  setting: Setting,
  customer: Customer,
  t: number,
  opening: number,
  rule: VisitRule,
): Pick<SiteColumns, 'visit' | 'quantity'> {
  const { model, problem, units } = setting;
  const { scale, step } = units;
  const { capacity, packSize, minDrop } = customer;
  const largest = (rule.quantity ?? largestDelivery(setting, customer)) / scale;
  const visit = model.binary(problem.costs.perStop);
  const quantity = model.column({ upper: largest, lower: (rule.quantity ?? 0) / scale });
  const overfull = t === 0 && exceeds(customer.stock, capacity);
  if (rule.required) model.equal(1, [visit, 1]);
  if (rule.forbidden || overfull || !isOpen(customer, t + 1)) model.equal(0, [visit, 1]);

  model.atMost(0, [quantity, 1], [visit, -largest]);
  if (t === 0) model.atMost(0, [quantity, 1], [visit, -Math.max(0, capacity - customer.stock) / scale]);
  else model.atMost(capacity / scale, [opening, 1], [quantity, 1]);
  if (problem.replenishment === 'order-up-to') {
    const full = capacity - (packSize === undefined ? 0 : packSize - Math.max(step, 1e-5 * scale));
    if (t === 0) model.atLeast(0, [quantity, 1], [visit, -(full - customer.stock) / scale]);
    else model.atLeast(0, [opening, 1], [quantity, 1], [visit, -full / scale]);
  }
  if (packSize !== undefined) model.equal(0, [quantity, 1], [model.column({ integer: true }), -packSize / scale]);
  if (minDrop) {
    // A stop may also deliver nothing at all.
    const drops = model.binary();
    model.atMost(0, [drops, 1], [visit, -1]);
    model.atMost(0, [quantity, 1], [drops, -largest]);
    model.atLeast(0, [quantity, 1], [drops, -minDrop / scale]);
  }
  return { visit, quantity };
}

/** Equations 6 and 14, with lost sales. */
function addClosing(
  { model, units: { scale } }: Setting,
  customer: Customer,
  t: number,
): Pick<SiteColumns, 'lost' | 'closing'> {
  const { capacity, minStock = 0, shortageCost, holdingCost } = customer;
  const closing = model.column({ cost: holdingCost * scale, lower: minStock / scale, upper: capacity / scale });
  const losable = shortageCost === undefined || minStock > 0 ? 0 : customer.demand[t]! / scale;
  const lost = model.column({ cost: (shortageCost ?? 0) * scale, upper: losable });
  if (losable > 0) {
    // A site cannot turn demand away while it has stock.
    const runsOut = model.binary();
    model.atMost(0, [lost, 1], [runsOut, -losable]);
    model.atMost(capacity / scale, [closing, 1], [runsOut, capacity / scale]);
  }
  return { lost, closing };
}

/** The columns of every customer, by period and then customer. */
export function addSites(setting: Setting): SiteColumns[][] {
  const { model, problem, rules, units } = setting;
  const periods: SiteColumns[][] = [];
  for (let t = 0; t < problem.periods; t++)
    periods.push(
      problem.customers.map((customer, i) => {
        const opening = periods[t - 1]?.[i]!.closing ?? model.constant(customer.stock / units.scale);
        const delivery = addDelivery(setting, customer, t, opening, rules(i, t));
        return { opening, ...delivery, ...addClosing(setting, customer, t), received: [], sent: [] };
      }),
    );
  return periods;
}

/** Equations 4, 5, 13 and 18: stock is conserved. Call it once the transfers are in. */
export function addBalances({ model, problem, units: { scale } }: Setting, periods: SiteColumns[][]): void {
  const { stock, inflow, holdingCost } = problem.warehouse;
  let warehouse = model.constant((stock ?? 0) / scale);
  for (const [t, sites] of periods.entries()) {
    for (const [i, { opening, quantity, lost, closing, received, sent }] of sites.entries()) {
      const demand = problem.customers[i]!.demand[t]! / scale;
      model.equal(demand, ...times(1, [opening, quantity, lost, ...received]), ...times(-1, [closing, ...sent]));
    }
    if (stock === undefined) continue;
    const closing = model.column({ cost: holdingCost * scale });
    model.equal(
      (inflow?.[t] ?? 0) / scale,
      [closing, 1],
      [warehouse, -1],
      ...sites.map(({ quantity }): Term => [quantity, 1]),
    );
    warehouse = closing;
  }
}

const LONGEST_WINDOW = 6;

/**
 * Tightens the relaxation with lot-sizing inequalities (Barany, Van Roy and Wolsey 1984): over any run of periods,
 * a visit counts for no more than the demand that is still to come.
 */
export function addWindowCuts({ model, problem, units: { scale } }: Setting, periods: SiteColumns[][]): void {
  for (const [i, { demand, stock, minStock = 0 }] of problem.customers.entries())
    for (let last = 0; last < problem.periods; last++) {
      const window: { site: SiteColumns; toCome: number }[] = [];
      let need = 0;
      for (let first = last; first >= Math.max(0, last - LONGEST_WINDOW + 1); first--) {
        const site = periods[first]![i]!;
        need += demand[first]!;
        window.push({ site, toCome: need + minStock });
        const lack = need + minStock - (first === 0 ? stock : minStock);
        if (lack <= 0 || demand[last] === 0) continue;
        const cover = window.flatMap(({ site: { visit, lost, received }, toCome }): Term[] => [
          [visit, Math.min(toCome, lack) / scale],
          ...times(1, [lost, ...received]),
        ]);
        if (first === 0) model.atLeast(lack / scale, ...cover);
        else model.atLeast((lack + minStock) / scale, [site.opening, 1], ...cover);
      }
    }
}
