import { z } from 'zod';
import { parseInput } from './model/parse-input.ts';
import { MAX_PERIODS, parseProblem, type Problem } from './model/problem.ts';
import { Random } from './model/random.ts';
import { DEFAULT_SEED } from './model/solve-options.ts';

const MOST_DEMANDS = 5e6;

const recipeSchema = z
  .strictObject({
    customers: z.int().min(1).max(100_000),
    periods: z.int().min(1).max(MAX_PERIODS).default(3),
    seed: z.int().default(DEFAULT_SEED),
  })
  .refine(
    ({ customers, periods }) => customers * periods <= MOST_DEMANDS,
    `Customers times periods must be at most ${MOST_DEMANDS}.`,
  );

export type Recipe = z.input<typeof recipeSchema>;

/**
 * A random problem by the recipe of Song, Chang and Luo (2023). The demand law, the warehouse's stock and the size
 * of the fleet are ours, as the paper leaves them open.
 */
export function generateProblem(recipe: Recipe): Problem {
  const { customers: count, periods, seed } = parseInput(recipeSchema, recipe);
  const random = new Random(seed);
  const place = (): { x: number; y: number } => ({
    x: random.between(0, 10_000) / 100,
    y: random.between(0, 10_000) / 100,
  });
  const depot = place();
  const customers = Array.from({ length: count }, (_, i) => {
    const capacity = random.between(3, 8);
    const stock = random.between(0, capacity);
    const demand = Array.from({ length: periods }, () => (random.next() < 0.5 ? 0 : random.between(1, capacity)));
    return { id: String(i + 1), ...place(), capacity, stock, holdingCost: 4, demand };
  });
  const totalCapacity = customers.reduce((total, { capacity }) => total + capacity, 0);
  return parseProblem({
    periods,
    replenishment: 'order-up-to',
    warehouse: { id: 'W', ...depot, stock: periods * totalCapacity, holdingCost: 2 },
    customers,
    vehicles: [{ count: Math.ceil(totalCapacity / 23), capacity: 30 }],
    costs: { perDistance: 5 },
    transfers: { perUnitDistance: 3, capped: true },
  });
}
