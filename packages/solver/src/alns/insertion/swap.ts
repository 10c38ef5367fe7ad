import type { InsertionOperator } from '../operator.ts';
import { sequentialInsertion } from './sequential.ts';

/** Operator 11: swaps the routes of two random periods, then inserts the list and whoever now falls short. */
export const swapInsertion: InsertionOperator = {
  name: 'swap-insertion',
  insert(candidate, { customers, insist }, random) {
    const { network, tours } = candidate;
    const [a = 0, b = 0] = random.shuffle([...tours.keys()]);
    const swapped = tours.map((_, t) =>
      tours[t === a ? b : t === b ? a : t]!.map((tour) =>
        tour.filter((customer) => network.isOpen(customer, t)),
      ).filter((tour) => tour.length > 0),
    );
    candidate.reset(swapped);
    const short = [...network.customers.keys()].filter((customer) => candidate.fallsShort(customer));
    sequentialInsertion.insert(candidate, { customers, insist }, random);
    sequentialInsertion.insert(candidate, { customers: random.shuffle(short), insist: false }, random);
  },
};
