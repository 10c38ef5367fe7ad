import type { RemovalOperator } from '../operator.ts';
import { takeHighest } from './take.ts';

/** Operator 5: removes the visits that add most to the average leg of their route (Demir, Bektaş and Laporte 2012). */
export const neighbourhoodRemoval: RemovalOperator = {
  name: 'neighbourhood-removal',
  remove(candidate, count, random) {
    const averageLeg = (tour: number[]): number => candidate.network.length(tour) / (tour.length + 1);
    return takeHighest(candidate, count, random, (visit) => {
      const tour = candidate.tourOf(visit);
      return averageLeg(tour) - averageLeg(tour.filter((customer) => customer !== visit.customer));
    });
  },
};
