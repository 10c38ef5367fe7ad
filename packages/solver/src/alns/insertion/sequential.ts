import type { InsertionOperator } from '../operator.ts';
import { putBack, worthwhile } from './put-back.ts';

/** Operator 10: inserts the customers in the order of the list, each at its cheapest place. */
export const sequentialInsertion: InsertionOperator = {
  name: 'sequential-insertion',
  insert(candidate, { customers, insist }) {
    for (const customer of customers) putBack(candidate, customer, worthwhile(candidate, customer, insist)[0]);
  },
};
