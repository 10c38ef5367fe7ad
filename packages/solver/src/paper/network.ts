import { distanceMatrix } from '../model/distances.ts';
import { isOpen, type Customer, type Problem } from '../model/problem.ts';
import { refuseSettings } from '../model/refuse-settings.ts';
import type { SolveOptions } from '../model/solve-options.ts';

/** The warehouse, where a customer's index is expected. */
export const WAREHOUSE = -1;

export function refuseWhatThePaperLacks(method: 'alns' | 'tabu', problem: Problem, options: SolveOptions): void {
  const { customers, vehicles } = problem;
  refuseSettings(method, {
    'more than one vehicle type': vehicles.length > 1,
    maxDistance: vehicles.some(({ maxDistance }) => maxDistance !== undefined),
    maxMinutes: vehicles.some(({ maxMinutes }) => maxMinutes !== undefined),
    packSize: customers.some(({ packSize }) => packSize !== undefined),
    minDrop: customers.some(({ minDrop }) => minDrop),
    'opening stock over capacity': customers.some(({ stock, capacity }) => stock > capacity),
    locks: Boolean(options.locks?.length),
    'more than one thread': (options.threads ?? 1) > 1,
  });
}

/** A problem as `alns` and `tabu` read it. Customers and periods are counted from 0. */
export class Network {
  readonly problem: Problem;
  readonly customers: readonly Customer[];
  readonly periods: number;
  readonly orderUpTo: boolean;
  readonly vehicle: { count: number; capacity: number; fixedCost: number; perDistance: number };
  /** What a unit at the warehouse costs a period. */
  readonly warehouseHolding: number;
  private readonly distances: Float64Array;
  private readonly neighbours: (number[] | undefined)[];
  private readonly open: boolean[];
  private readonly typicalDemand: number;
  private readonly dearestTrip: number;
  /** Scales the price of a broken rule. */
  strictness = 1;

  constructor(problem: Problem) {
    const { customers, periods, warehouse, costs } = problem;
    const { count, capacity, fixedCost = 0, perDistance = costs.perDistance } = problem.vehicles[0]!;
    this.problem = problem;
    this.customers = customers;
    this.periods = periods;
    this.orderUpTo = problem.replenishment === 'order-up-to';
    this.vehicle = { count, capacity, fixedCost, perDistance };
    this.warehouseHolding = warehouse.stock === undefined ? 0 : warehouse.holdingCost;
    this.distances = distanceMatrix(problem);
    this.neighbours = customers.map(() => undefined);
    this.open = customers.flatMap((customer) => customer.demand.map((_, t) => isOpen(customer, t + 1)));
    const demands = customers.flatMap(({ demand }) => demand.filter((quantity) => quantity > 0));
    this.typicalDemand = demands.reduce((a, b) => a + b, 0) / demands.length || 1;
    const farthest = customers.reduce(
      (most, _, i) => Math.max(most, this.distance(WAREHOUSE, i) + this.distance(i, WAREHOUSE)),
      0,
    );
    this.dearestTrip = farthest * perDistance + fixedCost + costs.perStop || 1;
  }

  distance(from: number, to: number): number {
    return this.distances[(from + 1) * (this.customers.length + 1) + to + 1]!;
  }

  length(tour: readonly number[]): number {
    let length = 0;
    let at = WAREHOUSE;
    for (const customer of tour) {
      length += this.distance(at, customer);
      at = customer;
    }
    return tour.length > 0 ? length + this.distance(at, WAREHOUSE) : 0;
  }

  /** One customer in one period, as an index. */
  cell(customer: number, t: number): number {
    return customer * this.periods + t;
  }

  isOpen(customer: number, t: number): boolean {
    return this.open[this.cell(customer, t)]!;
  }

  /** The other customers, nearest sender first. */
  nearestTo(customer: number): readonly number[] {
    return (this.neighbours[customer] ??= [...this.customers.keys()]
      .filter((other) => other !== customer)
      .sort((a, b) => this.distance(a, customer) - this.distance(b, customer)));
  }

  /** The price of breaking a limit by some quantity, so that a search may cross plans that are not valid. */
  penalty(excess: number): number {
    return excess > 1e-8 ? this.strictness * this.dearestTrip * (0.25 + (0.5 * excess) / this.typicalDemand) : 0;
  }

  /** Always dearer than a trip of its own. */
  shortfallPenalty(shortfall: number): number {
    return 5 * this.penalty(shortfall);
  }
}
