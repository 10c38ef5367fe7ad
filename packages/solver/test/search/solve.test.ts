// Threads load compiled files, so their tests use the built package.
import { solve as solveBuilt } from '@tideover/solver';
import { describe, expect, it } from 'vitest';
import { createStopFlag, evaluate, generateProblem, requestStop, solve } from '../../src/index.ts';
import { onALine, planOf } from '../support/small-problems.ts';

const recipe = generateProblem({ customers: 25, seed: 1 });
const stopsOf = (plan) => plan.periods.map(({ routes }) => routes.flatMap(({ stops }) => stops));

describe('solve', () => {
  it('brings two periods at once when holding is cheaper than a second trip', async () => {
    const plan = await solve(onALine([{ demand: [4, 4], holdingCost: 1 }]), { iterations: 100 });
    expect(stopsOf(plan)).toEqual([[{ site: 'A', quantity: 8 }], []]);
    expect(plan.cost.total).toBe(24);
  });

  it('delivers to a near customer only so that it can pass the goods on', async () => {
    const problem = onALine([{ demand: [0] }, { demand: [2] }], { transfers: { perUnitDistance: 0.5 } });
    const plan = await solve(problem, { iterations: 300 });
    expect(stopsOf(plan)).toEqual([[{ site: 'A', quantity: 2 }]]);
    expect(plan.periods[0].transfers).toEqual([{ from: 'A', to: 'B', quantity: 2 }]);
    expect(plan.cost.total).toBe(30);
  });

  it('gives scarce warehouse stock to the customer whose lost sales cost more', async () => {
    const customers = [
      { demand: [6], shortageCost: 50 },
      { demand: [6], shortageCost: 90 },
    ];
    const plan = await solve(onALine(customers, { warehouse: { id: 'W', x: 0, y: 0, stock: 8 } }), { iterations: 300 });
    expect(plan.cost).toMatchObject({ routing: 40, shortage: 200 });
  });

  it('adds no stop to a frozen route, though it passes the door', async () => {
    const problem = onALine([{ demand: [1] }, { demand: [1] }], { vehicles: [{ count: 2, capacity: 20 }] });
    const locks = [{ kind: 'freeze-route', period: 1, vehicleType: 0, stops: [{ site: 'B', quantity: 3 }] }];
    expect((await solve(problem, { locks, iterations: 200 })).cost.total).toBe(60);
  });

  it('says that it found no plan where nothing quick proves that there is none', async () => {
    const customers = [{ demand: [6] }, { demand: [6] }, { demand: [6] }];
    const plan = await solve(onALine(customers, { vehicles: [{ count: 2, capacity: 10 }] }), { iterations: 300 });
    expect(plan.feasible).toBe(false);
    expect(plan.reasons).toMatchObject([{ cause: 'vehicle-capacity', proven: false }]);
  });

  it('plans a network with no customers', async () => {
    expect(await solve(onALine([]))).toMatchObject({ feasible: true, cost: { total: 0 } });
  });

  it('never makes a warm start worse', async () => {
    const initial = await solve(recipe, { iterations: 3000 });
    for (const budget of [{ iterations: 0 }, { iterations: 50, seed: 9 }, { timeLimitSeconds: 0 }])
      expect((await solve(recipe, { initial, ...budget })).cost.total).toBeLessThanOrEqual(initial.cost.total);
  });

  it('repairs a warm start from an older problem', async () => {
    const initial = planOf({ routes: [{ A: 99, gone: 1 }, { B: 1 }] });
    const plan = await solve(onALine([{ demand: [4, 4] }, { demand: [0, 5] }]), { initial, iterations: 200 });
    expect(plan).toMatchObject({ feasible: true, cost: { total: 40 } });
  });

  it.each([1, 2])('repeats its plan for a seed, on %d threads', async (threads) => {
    const run = (seed) => solveBuilt(recipe, { iterations: 2500, threads, seed });
    const [first, again, other] = [await run(1), await run(1), await run(2)];
    expect(first.search.iterations).toBe(2500 * threads);
    expect(again).toEqual(first);
    expect(other.periods).not.toEqual(first.periods);
  });

  it.each([1, 2])('offers checkpoints, and keeps its best plan when stopped, on %d threads', async (threads) => {
    const stop = createStopFlag();
    let checkpoint;
    const onProgress = ({ bestCost, bestPlan }) => {
      if (checkpoint || !bestPlan) return;
      checkpoint = { bestCost, plan: bestPlan() };
      requestStop(stop);
    };
    const plan = await solveBuilt(recipe, { timeLimitSeconds: 3600, threads, stop, onProgress });
    expect(evaluate(recipe, checkpoint.plan)).toMatchObject({ feasible: true });
    expect(checkpoint.plan.cost.total).toBeCloseTo(checkpoint.bestCost, 6);
    expect(plan.cost.total).toBeLessThanOrEqual(checkpoint.plan.cost.total);
  });

  it('gives up on building a large plan when there is no time at all', async () => {
    const plan = await solve(generateProblem({ customers: 300 }), { timeLimitSeconds: 0 });
    expect(plan).toMatchObject({ feasible: false, search: { iterations: 0 } });
    expect(plan.reasons).toMatchObject([{ proven: false, message: expect.stringContaining('before it had a plan') }]);
  });

  it('weighs transfers in a large problem, after laying out routes without them', async () => {
    const fractions = [];
    const onProgress = ({ fraction }) => fractions.push(fraction);
    const plan = await solve(generateProblem({ customers: 150 }), { iterations: 1000, onProgress });
    expect(plan).toMatchObject({ feasible: true, search: { iterations: 1000 } });
    expect(plan.cost.transfers).toBeGreaterThan(0);
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect(fractions.at(-1)).toBe(1);
  });

  it('knows the true cost of a large, tight plan, whose quantities it leaves partly unsettled', async () => {
    const tight = {
      ...generateProblem({ customers: 600, periods: 12 }),
      replenishment: 'max-level',
      transfers: undefined,
    };
    const costs = [];
    const plan = await solve(tight, { iterations: 6000, onProgress: ({ bestCost }) => costs.push(bestCost) });
    expect(plan.feasible).toBe(true);
    // Stops that deliver nothing are dropped last, which may save a little more.
    expect(plan.cost.total).toBeLessThanOrEqual(costs.at(-1) + 1e-4);
    expect(plan.cost.total).toBeGreaterThan(costs.at(-1) * 0.999);
  });

  it('refuses more customers than it could hold the distances of', async () => {
    await expect(solve(generateProblem({ customers: 20_001, periods: 1 }))).rejects.toThrow(
      'There are 20001 customers, and one plan can have 20000.',
    );
  });

  it('names a bad option', async () => {
    await expect(solve(recipe, { threads: 0 })).rejects.toThrow('options: threads: Must be at least 1, not 0.');
    const locks = [{ kind: 'forbid-visit', period: 1, site: 'nobody' }];
    await expect(solve(recipe, { locks })).rejects.toThrow('No customer has the id "nobody".');
  });
});
