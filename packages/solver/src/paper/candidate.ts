import { Cover } from './cover.ts';
import { WAREHOUSE, type Network } from './network.ts';
import { Stock } from './stock.ts';

/** By period, then route: the customers in the order of their visits. No route is empty. */
export type Tours = number[][][];

export interface Visit {
  customer: number;
  t: number;
}

/** A place for a visit. `tour` may be one past the last, for a new route. */
export interface Insertion extends Visit {
  tour: number;
  position: number;
  /** The estimated change in total cost. */
  cost: number;
}

export const copyTours = (tours: Tours): Tours => tours.map((period) => period.map((tour) => [...tour]));

/** Routes under change, with the stock that follows from them. Quantities and transfers are left to `settle`. */
export class Candidate {
  readonly network: Network;
  readonly stock: Stock;
  readonly cover: Cover;
  tours: Tours;
  private knownStockCost: number | undefined;

  constructor(network: Network) {
    this.network = network;
    this.stock = new Stock(network);
    this.cover = new Cover(network, this.stock);
    this.tours = Array.from({ length: network.periods }, () => []);
  }

  reset(tours: Tours): void {
    const { network, stock } = this;
    const wanted = new Uint8Array(stock.visited.length);
    this.tours = copyTours(tours);
    for (const { customer, t } of this.visits()) wanted[network.cell(customer, t)] = 1;
    for (let cell = 0; cell < wanted.length; cell++)
      if (wanted[cell] !== stock.visited[cell])
        stock.setVisit(Math.floor(cell / network.periods), cell % network.periods, wanted[cell] === 1);
    this.knownStockCost = undefined;
  }

  visits(): Visit[] {
    const visits: Visit[] = [];
    for (const [t, period] of this.tours.entries())
      for (const tour of period) for (const customer of tour) visits.push({ customer, t });
    return visits;
  }

  isVisited(customer: number, t: number): boolean {
    return this.stock.visited[this.network.cell(customer, t)] === 1;
  }

  /** Whether the routes alone leave the customer short in some period. */
  fallsShort(customer: number): boolean {
    for (let t = 0; t < this.network.periods; t++)
      if (this.stock.short[this.network.cell(customer, t)]! > 0) return true;
    return false;
  }

  tourOf({ customer, t }: Visit): number[] {
    return this.tours[t]!.find((tour) => tour.includes(customer))!;
  }

  remove(visit: Visit): void {
    const { customer, t } = visit;
    const tour = this.tourOf(visit);
    tour.splice(tour.indexOf(customer), 1);
    if (tour.length === 0) this.tours[t]!.splice(this.tours[t]!.indexOf(tour), 1);
    this.stock.setVisit(customer, t, false);
    this.knownStockCost = undefined;
  }

  insert({ customer, t, tour, position }: Insertion): void {
    (this.tours[t]![tour] ??= []).splice(position, 0, customer);
    this.stock.setVisit(customer, t, true);
    this.knownStockCost = undefined;
  }

  /** The estimated change in total cost if the visit were dropped. */
  removalCost(visit: Visit): number {
    const { customer, t } = visit;
    const tour = this.tourOf(visit);
    const at = tour.indexOf(customer);
    const saving = this.stopCost(customer, tour[at - 1] ?? WAREHOUSE, tour[at + 1] ?? WAREHOUSE);
    const change = this.tryVisit(customer, t, false);
    this.stock.setVisit(customer, t, true);
    return change - saving;
  }

  /** The cheapest place for one more visit to the customer, in each route of one period. */
  insertionsIn(customer: number, t: number): Insertion[] {
    if (this.isVisited(customer, t) || !this.network.isOpen(customer, t)) return [];
    const stockCost = this.tryVisit(customer, t, true);
    const quantity = this.cover.estimatedQuantity(customer, t);
    const period = this.tours[t]!;
    const insertions: Insertion[] = [];
    for (let r = 0; r < Math.min(period.length + 1, this.network.vehicle.count); r++) {
      const tour = period[r] ?? [];
      let position = 0;
      let driving = Infinity;
      for (let at = 0, before = WAREHOUSE; at <= tour.length; at++) {
        const after = at < tour.length ? tour[at]! : WAREHOUSE;
        const cost = this.stopCost(customer, before, after);
        if (cost < driving) {
          position = at;
          driving = cost;
        }
        before = after;
      }
      const load = this.load(tour, t);
      const cost = stockCost + driving + this.overload(load + quantity) - this.overload(load);
      insertions.push({ customer, t, tour: r, position, cost });
    }
    this.stock.setVisit(customer, t, false);
    return insertions;
  }

  /** The same over all periods, cheapest first. */
  insertions(customer: number): Insertion[] {
    const insertions: Insertion[] = [];
    for (let t = 0; t < this.network.periods; t++) insertions.push(...this.insertionsIn(customer, t));
    return insertions.sort((a, b) => a.cost - b.cost);
  }

  private stopCost(customer: number, before: number, after: number): number {
    const { network } = this;
    const { fixedCost, perDistance } = network.vehicle;
    const there = network.distance(before, customer) + network.distance(customer, after);
    const driving =
      before === after ? fixedCost + perDistance * there : perDistance * (there - network.distance(before, after));
    return driving + network.problem.costs.perStop;
  }

  private load(tour: readonly number[], t: number): number {
    let load = 0;
    for (const customer of tour) load += this.cover.estimatedQuantity(customer, t);
    return load;
  }

  private overload(load: number): number {
    return this.network.penalty(load - this.network.vehicle.capacity);
  }

  /** Switches a visit in the stock alone, and returns what that does to holding, shortfalls and overloads. */
  private tryVisit(customer: number, t: number, visited: boolean): number {
    const before = (this.knownStockCost ??= this.stockCost()) + this.stock.holding[customer]!;
    this.stock.setVisit(customer, t, visited);
    return this.stockCost() + this.stock.holding[customer]! - before;
  }

  private stockCost(): number {
    let cost = this.cover.estimate();
    for (let t = 0; t < this.network.periods; t++)
      for (const tour of this.tours[t]!) cost += this.overload(this.load(tour, t));
    return cost;
  }
}
