import type { RemovalOperator } from '../operator.ts';
import { takeHighest } from './take.ts';

/** The paper's φ, ζ and λ. */
interface RelatednessWeights {
  distance: number;
  demand: number;
  capacity: number;
}

/** Removes visits that resemble a random one, since alike visits can trade places (Shaw 1998). */
function relatedRemoval(name: string, weights: RelatednessWeights): RemovalOperator {
  return {
    name,
    remove(candidate, count, random) {
      const { network } = candidate;
      const seed = random.pick(candidate.visits());
      const { demand, capacity } = network.customers[seed.customer]!;
      return takeHighest(candidate, count, random, ({ customer, t }) => {
        const other = network.customers[customer]!;
        const difference =
          weights.distance * network.distance(seed.customer, customer) +
          weights.demand * Math.abs(demand[seed.t]! - other.demand[t]!) +
          weights.capacity * Math.abs(capacity - other.capacity);
        return -difference;
      });
    },
  };
}

/** Operator 3, with the weights of the paper's table 3. */
export const shawRemoval = relatedRemoval('shaw-removal', { distance: 0.7, demand: 0.2, capacity: 0.1 });

/** Operator 6. */
export const demandRemoval = relatedRemoval('demand-removal', { distance: 0, demand: 1, capacity: 0 });
