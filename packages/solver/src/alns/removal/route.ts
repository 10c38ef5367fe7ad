import type { RemovalOperator } from '../operator.ts';
import { take } from './take.ts';

/** Operator 4: removes the whole route of a random visit. */
export const routeRemoval: RemovalOperator = {
  name: 'route-removal',
  remove(candidate, _count, random) {
    const visit = random.pick(candidate.visits());
    return take(
      candidate,
      candidate.tourOf(visit).map((customer) => ({ customer, t: visit.t })),
    );
  },
};
