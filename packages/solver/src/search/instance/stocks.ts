import type { Customer, Problem } from '../../model/problem.ts';

/** By site, unless marked. Prices are for one unit. */
export interface Stocks {
  capacity: Float64Array;
  openingStock: Float64Array;
  minStock: Float64Array;
  /** 0 for loose goods. */
  packSize: Float64Array;
  /** Rounded up to whole packs. */
  minDrop: Float64Array;
  holdingCost: Float64Array;
  /** Infinite where the customer must never run out. */
  shortageCost: Float64Array;
  /** By cell. */
  demand: Float64Array;
  /** By period: all that the warehouse can have shipped by its end. Absent when it can never run out. */
  warehouseSupply: Float64Array | undefined;
  /** What the warehouse would pay for holding if it shipped nothing. */
  idleWarehouseCost: number;
  /** One period, in which each customer can only be given exactly what it needs: plain vehicle routing. */
  fixedDrops: boolean;
}

export function compileStocks(problem: Problem, units: number, anyDemand: boolean): Stocks {
  const { customers, warehouse, periods } = problem;
  const sites = customers.length + 1;
  const whole = (quantity = 0): number => Math.round(quantity * units);
  const bySite = (read: (customer: Customer) => number): Float64Array => Float64Array.from([0, ...customers.map(read)]);

  const capacity = bySite((customer) => whole(customer.capacity));
  const openingStock = bySite((customer) => whole(customer.stock));
  const holdingCost = bySite((customer) => customer.holdingCost / units);
  if (warehouse.stock !== undefined) holdingCost[0] = warehouse.holdingCost / units;

  const demand = new Float64Array(periods * sites);
  const supply = new Float64Array(periods);
  let available = whole(warehouse.stock);
  // Deliveries can never exceed the room on the shelves and the demand of earlier periods.
  let mostShipped = capacity.reduce((sum, room, site) => sum + room - openingStock[site]!, 0);
  let mayRunOut = anyDemand || openingStock.some((stock, site) => stock > capacity[site]!);
  for (let period = 0; period < periods; period++) {
    supply[period] = available += whole(warehouse.inflow?.[period]);
    mayRunOut ||= mostShipped > available;
    for (let site = 1; site < sites; site++)
      mostShipped += demand[period * sites + site] = whole(customers[site - 1]!.demand[period]);
  }

  return {
    capacity,
    openingStock,
    minStock: bySite((customer) => whole(customer.minStock)),
    packSize: bySite((customer) => whole(customer.packSize)),
    minDrop: bySite(({ minDrop, packSize }) => roundUp(whole(minDrop), whole(packSize))),
    holdingCost,
    // A lost sale empties the shelf, which a minimum stock forbids.
    shortageCost: bySite(({ shortageCost = Infinity, minStock }) => (minStock ? Infinity : shortageCost / units)),
    demand,
    warehouseSupply: warehouse.stock !== undefined && mayRunOut ? supply : undefined,
    idleWarehouseCost: holdingCost[0]! * supply.reduce((sum, stock) => sum + stock, 0),
    fixedDrops:
      periods === 1 &&
      !anyDemand &&
      !problem.transfers &&
      customers.every(({ capacity, demand, shortageCost }) => demand[0] === capacity && shortageCost === undefined),
  };
}

export function roundUp(quantity: number, packSize: number): number {
  return packSize > 0 ? Math.ceil(quantity / packSize) * packSize : quantity;
}

export function roundDown(quantity: number, packSize: number): number {
  return packSize > 0 ? Math.floor(quantity / packSize) * packSize : quantity;
}
