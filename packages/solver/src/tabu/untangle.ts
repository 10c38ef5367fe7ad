import { WAREHOUSE, type Network } from '../paper/network.ts';

/** 2-opt: reverses parts of the tour, in place, for as long as that shortens it. */
export function untangle(network: Network, tour: number[]): void {
  for (let shortened = true; shortened;) {
    shortened = false;
    for (let first = 0; first < tour.length - 1; first++) {
      const before = tour[first - 1] ?? WAREHOUSE;
      // What driving the part backwards adds, on a one-way matrix.
      let backwards = 0;
      for (let last = first + 1; last < tour.length; last++) {
        const [head, tail, after] = [tour[first]!, tour[last]!, tour[last + 1] ?? WAREHOUSE];
        backwards += network.distance(tail, tour[last - 1]!) - network.distance(tour[last - 1]!, tail);
        const old = network.distance(before, head) + network.distance(tail, after);
        if (network.distance(before, tail) + network.distance(head, after) + backwards >= old * (1 - 1e-9)) continue;
        tour.splice(first, last - first + 1, ...tour.slice(first, last + 1).reverse());
        shortened = true;
        break;
      }
    }
  }
}
