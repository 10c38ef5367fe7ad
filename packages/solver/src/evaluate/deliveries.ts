import type { Route } from '../model/plan.ts';
import { isOpen, type VehicleType } from '../model/problem.ts';
import { addQuantities, exceeds, isWholePacks, subtractQuantities } from '../model/quantities.ts';
import { showMeasure, showQuantity } from '../model/wording.ts';
import type { RouteSummary, Rule } from './evaluation.ts';
import type { Account, Ledger } from './ledger.ts';

function checkQuantity(ledger: Ledger, { customer, stock }: Account, quantity: number, route: number): void {
  const { id, capacity, packSize, minDrop = 0 } = customer;
  const report = (rule: Rule, verb: string, amount: number, limitName: string, limit: number): void =>
    ledger.reportSite(rule, id, `${verb} ${showQuantity(amount)}`, `, ${limitName} of ${showQuantity(limit)}`, route);
  if (quantity > 0 && quantity < minDrop) report('min-drop', 'gets', quantity, 'under its smallest drop', minDrop);
  if (packSize !== undefined && !isWholePacks(quantity, packSize))
    report('pack-size', 'gets', quantity, 'which is not whole packs', packSize);
  if (exceeds(stock, capacity)) report('site-capacity', 'is filled to', stock, 'over its capacity', capacity);
  if (ledger.problem.replenishment !== 'order-up-to') return;
  const full = packSize === undefined ? !exceeds(capacity, stock) : exceeds(stock + packSize, capacity);
  if (!full) report('order-up-to', 'is filled to', stock, 'but order-up-to must fill its capacity', capacity);
}

function checkLimits(ledger: Ledger, vehicle: VehicleType, summary: RouteSummary, route: number): void {
  const { load, distance, minutes = 0 } = summary;
  const { capacity, maxDistance = Infinity, maxMinutes = Infinity } = vehicle;
  const report = (rule: Rule, fault: string): void =>
    ledger.report(rule, `Route ${route + 1} of period ${ledger.period} ${fault}.`, { route });
  if (exceeds(load, capacity))
    report('vehicle-capacity', `carries ${showQuantity(load)}, and its vehicle holds ${showQuantity(capacity)}`);
  if (exceeds(distance, maxDistance))
    report('max-distance', `is ${showMeasure(distance)} long, over the limit of ${showMeasure(maxDistance)}`);
  if (exceeds(minutes, maxMinutes))
    report('max-minutes', `takes ${showMeasure(minutes)} minutes, over the shift of ${showMeasure(maxMinutes)}`);
}

function driveRoute(ledger: Ledger, { vehicleType, stops }: Route, route: number, visited: Set<string>): RouteSummary {
  const { period, problem } = ledger;
  let [at, distance, load, service] = [0, 0, 0, 0];
  for (const { site, quantity } of stops) {
    const account = ledger.accounts.get(site);
    if (!account) {
      ledger.reportSite('unknown-site', site, 'is visited', ', but is not a customer', route);
      continue;
    }
    if (visited.has(site)) ledger.reportSite('one-visit', site, 'is visited more than once', '', route);
    visited.add(site);
    if (!isOpen(account.customer, period))
      ledger.reportSite('closed', site, 'is visited', ', when it is closed', route);
    distance += ledger.distance(at, account.node);
    at = account.node;
    service += account.customer.serviceMinutes ?? 0;
    if (!Number.isFinite(quantity) || quantity < 0) {
      ledger.reportSite('quantity', site, `gets ${quantity}`, ', and a quantity must be 0 or more', route);
      continue;
    }
    load = addQuantities(load, quantity);
    account.stock = addQuantities(account.stock, quantity);
    account.history.delivered[period - 1] = addQuantities(account.history.delivered[period - 1]!, quantity);
    // With uncertain demand a later quantity is only an expectation.
    if (period === 1 || !ledger.anyDemand) checkQuantity(ledger, account, quantity, route);
  }
  distance += ledger.distance(at, 0);
  if (ledger.warehouseStock !== undefined) ledger.warehouseStock = subtractQuantities(ledger.warehouseStock, load);

  const vehicle = problem.vehicles[vehicleType];
  const perDistance = vehicle?.perDistance ?? problem.costs.perDistance;
  const cost = (vehicle?.fixedCost ?? 0) + distance * perDistance + stops.length * problem.costs.perStop;
  const summary: RouteSummary = { distance, load, cost };
  if (vehicle?.speed !== undefined) summary.minutes = (60 * distance) / vehicle.speed + service;
  if (vehicle) checkLimits(ledger, vehicle, summary, route);
  else {
    const message = `Route ${route + 1} of period ${period} uses vehicle type ${vehicleType}, which does not exist.`;
    ledger.report('unknown-vehicle', message, { route });
  }
  return summary;
}

/** The first step of a period: vehicles leave the warehouse, deliver and return. */
export function deliver(ledger: Ledger, routes: readonly Route[]): RouteSummary[] {
  const visited = new Set<string>();
  const summaries = routes.map((route, r) =>
    route.stops.length > 0 ? driveRoute(ledger, route, r, visited) : { distance: 0, load: 0, cost: 0 },
  );
  for (const [type, { id, count }] of ledger.problem.vehicles.entries()) {
    const used = routes.filter((route) => route.vehicleType === type && route.stops.length > 0).length;
    if (used > count)
      ledger.report(
        'fleet-size',
        `Period ${ledger.period} uses ${used} of vehicle type ${id ?? type}, and the fleet has ${count}.`,
      );
  }
  return summaries;
}
