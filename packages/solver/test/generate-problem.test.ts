import { expect, it } from 'vitest';
import { generateProblem } from '../src/index.ts';

it("follows the paper's recipe", () => {
  const { customers, warehouse, vehicles, ...rest } = generateProblem({ customers: 1000, periods: 4 });
  const capacities = customers.map(({ capacity }) => capacity);
  const total = capacities.reduce((a, b) => a + b);
  expect(new Set(capacities)).toEqual(new Set([3, 4, 5, 6, 7, 8]));
  expect(customers.every(({ capacity, stock, demand }) => Math.max(stock, ...demand) <= capacity)).toBe(true);
  expect(customers.flatMap(({ demand }) => demand).filter((demand) => demand === 0).length / 4000).toBeCloseTo(0.5, 1);
  expect(warehouse).toMatchObject({ stock: 4 * total, holdingCost: 2 });
  expect(vehicles).toEqual([{ count: Math.ceil(total / 23), capacity: 30 }]);
  expect(rest).toMatchObject({
    replenishment: 'order-up-to',
    costs: { perDistance: 5 },
    transfers: { perUnitDistance: 3, capped: true },
  });
});

it('gives each seed its own problem, every time', () => {
  expect(generateProblem({ customers: 5, seed: 2 })).toEqual(generateProblem({ customers: 5, seed: 2 }));
  expect(generateProblem({ customers: 5, seed: 2 })).not.toEqual(generateProblem({ customers: 5, seed: 3 }));
});
