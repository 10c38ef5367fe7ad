import type { Candidate } from './candidate.ts';
import { WAREHOUSE } from './network.ts';

/** What a visit in period `t` would bring, if the customer is visited whenever it needs to be from then on. */
function quantityOf({ network, stock }: Candidate, customer: number, t: number): number {
  const { capacity, stock: opening } = network.customers[customer]!;
  const cell = network.cell(customer, t);
  return network.orderUpTo ? capacity - (t === 0 ? opening : stock.closing[cell - 1]!) : stock.short[cell]!;
}

/**
 * The paper's start (section 4.1). In each period, among the customers that would run short, a route ends at the
 * farthest and takes in those closest to it, in order, while they fit.
 */
export function greedyStart(candidate: Candidate): void {
  const { network, stock } = candidate;
  const { count, capacity } = network.vehicle;
  for (let t = 0; t < network.periods; t++) {
    let waiting = [...network.customers.keys()].filter(
      (i) => stock.short[network.cell(i, t)]! > 0 && network.isOpen(i, t),
    );
    for (let tour = 0; tour < count && waiting.length > 0; tour++) {
      const farthest = waiting.reduce((a, b) =>
        network.distance(WAREHOUSE, b) > network.distance(WAREHOUSE, a) ? b : a,
      );
      let load = 0;
      for (const customer of waiting.sort((a, b) => network.distance(a, farthest) - network.distance(b, farthest))) {
        const quantity = quantityOf(candidate, customer, t);
        if (load > 0 && load + quantity > capacity) continue;
        load += quantity;
        candidate.insert({ customer, t, tour, position: 0, cost: 0 });
      }
      waiting = waiting.filter((customer) => !candidate.isVisited(customer, t));
    }
  }
}
