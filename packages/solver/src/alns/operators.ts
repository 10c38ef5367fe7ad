import { InputError } from '../model/input-error.ts';
import { greedyInsertion } from './insertion/greedy.ts';
import { randomInsertion } from './insertion/random.ts';
import { regretInsertion } from './insertion/regret.ts';
import { sequentialInsertion } from './insertion/sequential.ts';
import { swapInsertion } from './insertion/swap.ts';
import type { InsertionOperator, RemovalOperator } from './operator.ts';
import { neighbourhoodRemoval } from './removal/neighbourhood.ts';
import { randomRemoval } from './removal/random.ts';
import { routeRemoval } from './removal/route.ts';
import { demandRemoval, shawRemoval } from './removal/shaw.ts';
import { worstRemoval } from './removal/worst.ts';

const REMOVALS = [randomRemoval, worstRemoval, shawRemoval, routeRemoval, neighbourhoodRemoval, demandRemoval];
const INSERTIONS = [greedyInsertion, regretInsertion, randomInsertion, sequentialInsertion, swapInsertion];

/** The names of the eleven operators, in the paper's order. */
export const ALNS_OPERATORS: readonly string[] = [...REMOVALS, ...INSERTIONS].map(({ name }) => name);

export function operatorsWithout(names: readonly string[]): {
  removals: RemovalOperator[];
  insertions: InsertionOperator[];
} {
  const unknown = names.find((name) => !ALNS_OPERATORS.includes(name));
  if (unknown !== undefined)
    throw new InputError(`There is no operator "${unknown}". The operators are ${ALNS_OPERATORS.join(', ')}.`);
  const removals = REMOVALS.filter(({ name }) => !names.includes(name));
  const insertions = INSERTIONS.filter(({ name }) => !names.includes(name));
  if (removals.length === 0 || insertions.length === 0)
    throw new InputError('At least one removal and one insertion operator must stay on.');
  return { removals, insertions };
}
