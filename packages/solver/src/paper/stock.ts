import type { Network } from './network.ts';

/** Less than this is rounding, not stock. */
export const DUST = 1e-8;

/**
 * Each customer's stock under a pattern of visits, before any transfer. Arrays are by `network.cell`.
 * A stretch runs from one visit, or the start, until the next. A stretch either has stock to spare or falls short.
 */
export class Stock {
  readonly visited: Uint8Array;
  readonly quantity: Float64Array;
  /** What is missing to serve the period's demand and close at the minimum. */
  readonly short: Float64Array;
  /** At the close, with the stretch's shortfalls made good. */
  readonly closing: Float64Array;
  /** The cell in which this cell's stretch starts. */
  readonly stretch: Int32Array;
  /** What the stretch that starts here can give away. */
  readonly spare: Float64Array;
  /** The change in holding cost for a unit that is given away in this period. */
  readonly costOfGiving: Float64Array;
  /** By customer: its holding cost, less what its deliveries save at the warehouse. */
  readonly holding: Float64Array;
  private readonly network: Network;

  constructor(network: Network) {
    const cells = network.customers.length * network.periods;
    this.network = network;
    this.visited = new Uint8Array(cells);
    this.quantity = new Float64Array(cells);
    this.short = new Float64Array(cells);
    this.closing = new Float64Array(cells);
    this.stretch = new Int32Array(cells);
    this.spare = new Float64Array(cells);
    this.costOfGiving = new Float64Array(cells);
    this.holding = new Float64Array(network.customers.length);
    for (const customer of network.customers.keys()) this.update(customer);
  }

  /** A visit changes the customer's later quantities too, so all of them are worked out anew. */
  setVisit(customer: number, t: number, visited: boolean): void {
    this.visited[this.network.cell(customer, t)] = visited ? 1 : 0;
    this.update(customer);
  }

  private update(customer: number): void {
    const { periods, orderUpTo, warehouseHolding } = this.network;
    const { capacity, demand, holdingCost, minStock = 0, stock: opening } = this.network.customers[customer]!;
    const first = customer * periods;
    let stock = opening;
    let holding = 0;
    for (let start = 0, end = 1; start < periods; start = end++) {
      let need = minStock + demand[start]!;
      while (end < periods && !this.visited[first + end]) need += demand[end++]!;
      const visited = this.visited[first + start] === 1;
      // Under max-level a visit brings just enough, and more only for what is then given away.
      const onDemand = visited && !orderUpTo;
      const quantity = visited ? Math.max(0, (onDemand ? Math.min(need, capacity) : capacity) - stock) : 0;
      this.spare[first + start] = Math.max(0, (visited ? capacity : stock) - need);
      stock += quantity;
      holding -= quantity * warehouseHolding * (periods - start);
      for (let t = start; t < end; t++) {
        const cell = first + t;
        stock -= demand[t]!;
        this.short[cell] = minStock - stock > DUST ? minStock - stock : 0;
        stock = Math.max(stock, minStock);
        holding += stock * holdingCost;
        this.closing[cell] = stock;
        this.quantity[cell] = t === start ? quantity : 0;
        this.stretch[cell] = first + start;
        this.costOfGiving[cell] = onDemand
          ? holdingCost * (t - start) - warehouseHolding * (periods - start)
          : -holdingCost * (end - t) - warehouseHolding * (periods - end);
      }
    }
    this.holding[customer] = holding;
  }
}
