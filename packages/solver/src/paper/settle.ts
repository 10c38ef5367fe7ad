import type { PlanDecisions, PlanPeriod } from '../model/plan.ts';
import { transferCost } from '../model/problem.ts';
import { addQuantities } from '../model/quantities.ts';
import { copyTours, type Candidate, type Tours } from './candidate.ts';
import type { Move } from './cover.ts';
import { WAREHOUSE, type Network } from './network.ts';

/** Routes with their quantities, transfers and true cost. */
export interface Solution {
  tours: Tours;
  /** By `network.cell`. */
  quantities: number[];
  moves: Move[];
  cost: number;
  /** The price of the limits that it breaks, at a strictness of 1. A valid plan has 0. */
  penalty: number;
}

function playCustomers({ network, stock }: Candidate, solution: Solution): void {
  const { periods, orderUpTo } = network;
  const net = new Array<number>(solution.quantities.length).fill(0);
  for (const { t, from, to, quantity } of solution.moves) {
    net[network.cell(from, t)]! -= quantity;
    net[network.cell(to, t)]! += quantity;
    solution.cost += transferCost(network.problem.transfers!, network.distance(from, to), quantity);
  }
  for (const [
    i,
    { capacity, demand, holdingCost, minStock = 0, shortageCost, stock: opening },
  ] of network.customers.entries()) {
    let level = opening;
    for (let t = 0, cell = i * periods; t < periods; t++, cell++) {
      if (stock.visited[cell]) {
        let need = orderUpTo ? capacity : minStock;
        for (let u = 0; !orderUpTo && stock.stretch[cell + u] === cell; u++) need += demand[t + u]! - net[cell + u]!;
        level += solution.quantities[cell] = Math.max(0, Math.min(need, capacity) - level);
      }
      level += net[cell]! - demand[t]!;
      if (shortageCost !== undefined && minStock === 0) solution.cost += Math.max(0, -level) * shortageCost;
      else solution.penalty += network.shortfallPenalty(minStock - level);
      level = Math.max(level, minStock);
      solution.penalty += network.penalty(level - capacity);
      solution.cost += level * holdingCost;
    }
  }
}

function playRoutes(network: Network, solution: Solution): void {
  const { capacity, fixedCost, perDistance } = network.vehicle;
  const { warehouse, costs } = network.problem;
  let supply = warehouse.stock ?? Infinity;
  for (const [t, period] of solution.tours.entries()) {
    for (const tour of period) {
      let load = 0;
      for (const customer of tour) load += solution.quantities[network.cell(customer, t)]!;
      solution.cost += fixedCost + network.length(tour) * perDistance + tour.length * costs.perStop;
      solution.penalty += network.penalty(load - capacity);
      supply -= load;
    }
    if (warehouse.stock === undefined) continue;
    supply += warehouse.inflow?.[t] ?? 0;
    solution.cost += supply * warehouse.holdingCost;
    solution.penalty += network.penalty(-supply);
  }
}

/** Covers the candidate's shortfalls with transfers, and works out the quantities and cost that follow. */
export function settle(candidate: Candidate): Solution {
  const { network, stock, cover, tours } = candidate;
  const quantities = new Array<number>(stock.visited.length).fill(0);
  const solution = { tours: copyTours(tours), quantities, moves: cover.moves(), cost: 0, penalty: 0 };
  playCustomers(candidate, solution);
  playRoutes(network, solution);
  solution.penalty /= network.strictness;
  return solution;
}

export function periodsOf(network: Network, { tours, quantities, moves }: Solution): PlanPeriod[] {
  const idOf = (customer: number): string => network.customers[customer]!.id;
  // Sums of decimals have drifted in their last digits.
  const tidy = (quantity: number): number => addQuantities(0, Number(quantity.toFixed(9)));
  return tours.map((period, t) => ({
    routes: period.map((tour) => ({
      vehicleType: 0,
      stops: tour.map((customer) => ({ site: idOf(customer), quantity: tidy(quantities[network.cell(customer, t)]!) })),
    })),
    transfers: moves
      .filter((move) => move.t === t)
      .map(({ from, to, quantity }) => ({ from: idOf(from), to: idOf(to), quantity: tidy(quantity) })),
  }));
}

/** The routes of a plan, without the stops and routes that this network does not allow. */
export function toursOf(network: Network, plan: PlanDecisions): Tours {
  const indexOf = new Map(network.customers.map(({ id }, i) => [id, i]));
  return Array.from({ length: network.periods }, (_, t) => {
    const left = new Set([...indexOf.values()].filter((customer) => network.isOpen(customer, t)));
    return (plan.periods[t]?.routes ?? [])
      .map(({ stops }) =>
        stops.map(({ site }) => indexOf.get(site) ?? WAREHOUSE).filter((customer) => left.delete(customer)),
      )
      .filter((tour) => tour.length > 0)
      .slice(0, network.vehicle.count);
  });
}
