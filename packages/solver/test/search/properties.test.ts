import { describe, expect, it } from 'vitest';
import { evaluate, generateProblem, solve } from '../../src/index.ts';
import { now } from '../../src/search/race/heat.ts';
import { Race } from '../../src/search/race/race.ts';
import { cheapestOfEveryPlan } from '../support/every-plan.ts';
import { mixedProblem } from '../support/mixed-problem.ts';
import { roomyProblem } from './roomy-problem.ts';

const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);
const costOf = (plan) => (plan.feasible ? plan.cost.total : Infinity);

describe('the engine, with every rule mixed in', () => {
  it.each([1, 0.001, 1e9])('agrees with the evaluator on validity and cost, in units of %d', (scale) => {
    let valid = 0;
    for (const seed of seeds(60)) {
      const { problem, locks } = roomyProblem(seed, { customers: 7, periods: 4, scale });
      let believed;
      const onProgress = ({ bestCost }) => (believed = bestCost);
      const { periods } = new Race(problem, { locks, iterations: 300, startedAt: now(), onProgress }).runAlone();
      const { feasible, cost } = evaluate(problem, { periods }, { locks });
      expect(believed !== undefined, `seed ${seed}`).toBe(feasible);
      if (!feasible) continue;
      expect(believed, `seed ${seed}`).toBeCloseTo(cost.total, 5);
      valid++;
    }
    expect(valid).toBeGreaterThan(20);
  });

  it('finds the cheapest of all plans, or none where there is none', async () => {
    let valid = 0;
    for (const seed of seeds(80)) {
      const { problem, locks } = mixedProblem(seed, 2, 2);
      const optimum = cheapestOfEveryPlan(problem, locks);
      expect(costOf(await solve(problem, { locks, iterations: 1500 })), `seed ${seed}`).toBeCloseTo(optimum, 6);
      if (optimum < Infinity) valid++;
    }
    expect(valid).toBeGreaterThan(30);
  });

  it('reaches the optimum that the exact method proves', async () => {
    const cases = [
      ...seeds(20).map((seed) => roomyProblem(seed)),
      ...seeds(3).map((seed) => ({ problem: generateProblem({ customers: 6, seed }), locks: [] })),
    ];
    for (const [k, { problem, locks }] of cases.entries()) {
      const proven = await solve(problem, { method: 'exact', locks, timeLimitSeconds: 50 });
      expect(proven.optimal ?? false, `case ${k}`).toBe(proven.feasible);
      expect(costOf(await solve(problem, { locks, iterations: 3000 })), `case ${k}`).toBeCloseTo(costOf(proven), 3);
    }
  });

  it('leaves quantities that the general flow cannot better on the same routes', async () => {
    for (const seed of seeds(10)) {
      const recipe = generateProblem({ customers: 20, periods: 5, seed });
      const customers = recipe.customers.map((customer, k) => ({ ...customer, holdingCost: k % 5 }));
      const problem = { ...recipe, customers, replenishment: 'max-level', transfers: undefined };
      const initial = await solve(problem, { iterations: 400 });
      const neverWorthIt = { ...problem, transfers: { perUnitDistance: 1e4 } };
      expect(costOf(await solve(neverWorthIt, { initial, iterations: 0 }))).toBeCloseTo(initial.cost.total, 6);
    }
  });
});
