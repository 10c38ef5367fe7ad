import type { InsertionOperator } from '../operator.ts';
import { putBack, worthwhile } from './put-back.ts';

/** Operator 9: inserts the customers in random order, each at its cheapest place in a random period. */
export const randomInsertion: InsertionOperator = {
  name: 'random-insertion',
  insert(candidate, { customers, insist }, random) {
    const period = random.below(candidate.network.periods);
    for (const customer of random.shuffle([...customers])) {
      const insertions = worthwhile(candidate, customer, insist);
      putBack(candidate, customer, insertions.find(({ t }) => t === period) ?? insertions[0]);
    }
  },
};
