import type { RemovalOperator } from '../operator.ts';
import { take } from './take.ts';

/** Operator 1: removes random visits of a random period. */
export const randomRemoval: RemovalOperator = {
  name: 'random-removal',
  remove(candidate, count, random) {
    const visits = random.shuffle(candidate.visits());
    return take(candidate, visits.filter(({ t }) => t === visits[0]!.t).slice(0, count));
  },
};
