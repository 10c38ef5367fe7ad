import type { InsertionOperator } from '../operator.ts';
import { insertByUrgency } from './put-back.ts';

/** Operator 7: always makes the cheapest insertion of all. */
export const greedyInsertion: InsertionOperator = {
  name: 'greedy-insertion',
  insert: (candidate, waiting) => insertByUrgency(candidate, waiting, ([best]) => -best!.cost),
};
