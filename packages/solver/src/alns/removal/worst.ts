import { WAREHOUSE } from '../../paper/network.ts';
import type { RemovalOperator } from '../operator.ts';
import { takeHighest } from './take.ts';

/** Operator 2: removes the visits at the end of the longest legs. */
export const worstRemoval: RemovalOperator = {
  name: 'worst-removal',
  remove: (candidate, count, random) =>
    takeHighest(candidate, count, random, (visit) => {
      const tour = candidate.tourOf(visit);
      return candidate.network.distance(tour[tour.indexOf(visit.customer) - 1] ?? WAREHOUSE, visit.customer);
    }),
};
