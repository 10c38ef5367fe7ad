import { describe, expect, it } from 'vitest';
import { solveAlns } from '../../src/alns/solve-alns.ts';
import { solveExact } from '../../src/exact/solve-exact.ts';
import { createStopFlag, evaluate, generateProblem, Random, requestStop } from '../../src/index.ts';
import { Candidate } from '../../src/paper/candidate.ts';
import { Network } from '../../src/paper/network.ts';
import { periodsOf, settle } from '../../src/paper/settle.ts';
import { solveTabu } from '../../src/tabu/solve-tabu.ts';
import { mixedProblem } from '../support/mixed-problem.ts';
import { onALine, planOf, refusal } from '../support/small-problems.ts';

describe.each([
  ['alns', solveAlns],
  ['tabu', solveTabu],
])('%s', (name, solve) => {
  it("comes within the paper's 1.77% of the optimum on its recipe", async () => {
    for (const seed of [1, 2, 3]) {
      const problem = generateProblem({ customers: 5, seed });
      const optimum = await solveExact(problem, { iterations: 1e6 });
      const plan = solve(problem, { iterations: 600 });
      expect([optimum.optimal, plan.feasible]).toEqual([true, true]);
      expect(plan.cost.total / optimum.cost.total).toBeLessThan(1.0177);
    }
  }, 120_000);

  it('gives the same plan for the same seed and iterations', () => {
    const problem = generateProblem({ customers: 15 });
    expect(solve(problem, { iterations: 50, seed: 7 })).toEqual(solve(problem, { iterations: 50, seed: 7 }));
  });

  it('delivers only what is needed under max-level', () => {
    const plan = solve(onALine([{ holdingCost: 1, demand: [0.1, 0.2] }]), { iterations: 50 });
    expect(plan.periods).toMatchObject(planOf({ routes: [{ A: 0.3 }] }, {}).periods);
  });

  it('keeps a warm start that it cannot beat', () => {
    const problem = onALine([{ demand: [1] }], { warehouse: { id: 'W', x: 0, y: 0, stock: 10, holdingCost: 5 } });
    expect(solve(problem, { iterations: 20, initial: planOf({ routes: [{ A: 10 }] }) }).cost.total).toBe(20);
  });

  it('ends with its best plan when asked to stop', () => {
    const stop = createStopFlag();
    const plan = solve(generateProblem({ customers: 10 }), { stop, onProgress: () => requestStop(stop) });
    expect(plan.feasible).toBe(true);
    expect(plan.search!.iterations).toBeLessThan(3);
  });

  it('names every setting that it cannot honour', () => {
    const problem = onALine([{ packSize: 2, demand: [2] }], { vehicles: [{ count: 1, capacity: 9, maxDistance: 50 }] });
    expect(refusal(() => solve(problem, { locks: [{ kind: 'require-visit', period: 1, site: 'A' }] }))).toBe(
      `The ${name} method cannot honour maxDistance, packSize, or locks. Use the auto method.`,
    );
  });
});

it('settles any routes at the cost and verdict of the evaluator', () => {
  let valid = 0;
  for (let seed = 0; seed < 800; seed++) {
    const { problem } = mixedProblem(seed, 4, 3);
    problem.vehicles = [{ count: 2, capacity: 6, fixedCost: 3 }];
    for (const customer of problem.customers) customer.packSize = customer.minDrop = undefined;
    const random = new Random(seed, 1);
    const network = new Network(problem);
    const candidate = new Candidate(network);
    for (const customer of [0, 1, 2, 3, 0, 1, 2, 3, random.below(4), random.below(4)]) {
      const insertions = candidate.insertions(customer);
      if (insertions.length > 0) candidate.insert(random.pick(insertions));
    }
    const solution = settle(candidate);
    const { feasible, cost } = evaluate(problem, { periods: periodsOf(network, solution) });
    expect(solution.penalty === 0, `seed ${seed}`).toBe(feasible);
    if (!feasible) continue;
    valid++;
    expect(solution.cost, `seed ${seed}`).toBeCloseTo(cost.total, 6);
  }
  expect(valid).toBeGreaterThan(100);
});
