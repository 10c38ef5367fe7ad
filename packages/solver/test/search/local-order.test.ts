import { describe, expect, it } from 'vitest';
import { distanceFunction, generateProblem, solveSchedulesSync } from '../../src/index.ts';
import { inLocalOrder } from '../../src/search/instance/local-order.ts';

const scattered = { ...generateProblem({ customers: 450, periods: 2 }), replenishment: 'max-level' };

function meanStep(problem) {
  const distance = distanceFunction(problem);
  return problem.customers.reduce((sum, _, k) => sum + distance(k, k + 1), 0) / problem.customers.length;
}

describe('a large problem in local order', () => {
  it('lists each customer once, beside its neighbours', () => {
    const { problem } = inLocalOrder(scattered);
    expect(new Set(problem.customers)).toEqual(new Set(scattered.customers));
    expect(meanStep(problem)).toBeLessThan(meanStep(scattered) / 4);
  });

  it('keeps every one-way distance', () => {
    const distance = distanceFunction(scattered);
    const road = (from, to) => distance(from, to) * (from < to ? 1 : 1.5);
    const matrix = (sites) => sites.map((from) => sites.map((to) => road(from, to)));
    const { problem } = inLocalOrder({ ...scattered, distances: matrix([...new Array(451).keys()]) });
    expect(String(problem.distances)).toBe(String(matrix([0, ...problem.customers.map(({ id }) => Number(id))])));
  });

  it('keeps each schedule with its customer', () => {
    const graphs = scattered.customers.map((_, k) => [{ from: 0, to: 1, cost: 0, period: 1 + (k % 2), quantity: 0 }]);
    const { periods } = solveSchedulesSync(scattered, graphs, { iterations: 0 });
    const first = periods[0].routes.flatMap(({ stops }) => stops.map(({ site }) => Number(site) % 2));
    expect(first).toEqual(new Array(225).fill(1));
  });
});
