import type { InsertionOperator } from '../operator.ts';
import { insertByUrgency } from './put-back.ts';

/** Operator 8: first inserts the customer that would lose most by taking its second best route (Potvin and Rousseau 1993). */
export const regretInsertion: InsertionOperator = {
  name: 'regret-insertion',
  insert: (candidate, waiting) =>
    insertByUrgency(candidate, waiting, ([best, second]) => (second?.cost ?? Infinity) - best!.cost),
};
