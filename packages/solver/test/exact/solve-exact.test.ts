import { describe, expect, it } from 'vitest';
import { solveExact } from '../../src/exact/solve-exact.ts';
import { createStopFlag, generateProblem, requestStop } from '../../src/index.ts';
import { cheapestOfEveryPlan } from '../support/every-plan.ts';
import { mixedProblem } from '../support/mixed-problem.ts';
import { onALine, planOf } from '../support/small-problems.ts';

const unlimited = { iterations: 1e6 };

describe('exact', () => {
  it('agrees with trying every plan, on tiny problems with every rule mixed in', async () => {
    let solvable = 0;
    for (let seed = 0; seed < 90; seed++) {
      const { problem, locks } = seed % 3 === 0 ? mixedProblem(seed, 3, 1) : mixedProblem(seed, 2, 2);
      if (problem.customers.length > 2) delete problem.transfers;
      const cheapest = cheapestOfEveryPlan(problem, locks);
      const plan = await solveExact(problem, { ...unlimited, locks });
      if (cheapest === Infinity) {
        expect(plan.reasons?.[0]?.proven, `seed ${seed}`).toBe(true);
        continue;
      }
      solvable++;
      expect(plan.optimal, `seed ${seed}`).toBe(true);
      expect(plan.cost.total, `seed ${seed}`).toBeCloseTo(cheapest, 6);
    }
    expect(solvable).toBeGreaterThan(35);
  }, 120_000);

  it('covers a shortage from the nearer of two donors', async () => {
    const problem = onALine(
      [
        { stock: 5, demand: [0] },
        { x: 50, demand: [2] },
        { x: 53, stock: 5, demand: [0] },
      ],
      { transfers: { perUnitDistance: 1 } },
    );
    const plan = await solveExact(problem, unlimited);
    expect(plan).toMatchObject({
      optimal: true,
      lowerBound: 6,
      periods: [{ routes: [], transfers: [{ from: 'C', to: 'B', quantity: 2 }] }],
    });
  });

  it('lists transfers so that a site receives before it passes on', async () => {
    const problem = onALine([{ demand: [2] }, { demand: [2] }, { stock: 4, demand: [0] }], {
      vehicles: [{ count: 0, capacity: 1 }],
      transfers: { perDistance: 1 },
    });
    const { periods } = await solveExact(problem, unlimited);
    expect(periods).toEqual(
      planOf({
        transfers: [
          ['C', 'B', 4],
          ['B', 'A', 2],
        ],
      }).periods,
    );
  });

  it.each([
    [[0.1, 0.2], 0.3],
    [[0.0001, 0.0002], 0.0003],
    [[1e12 + 1, 2e12 + 2], 3e12 + 3],
  ])('fills a vehicle exactly with %j', async (demands, capacity) => {
    const problem = onALine(
      demands.map((demand) => ({ capacity: demand, demand: [demand] })),
      { vehicles: [{ count: 1, capacity }] },
    );
    const plan = await solveExact(problem, unlimited);
    expect(plan).toMatchObject({ optimal: true, cost: { total: 40 }, periods: [{ routes: [{ load: capacity }] }] });
  });

  it('drives out to required visits that deliver nothing', async () => {
    const problem = onALine([1, 2, 3].map((i) => ({ x: 100 + i, demand: [0] })));
    const locks = ['A', 'B', 'C'].map((site) => ({ kind: 'require-visit' as const, period: 1, site }));
    expect(await solveExact(problem, { ...unlimited, locks })).toMatchObject({ optimal: true, cost: { total: 206 } });
  });

  it('proves that three loads of 6 do not go into two vehicles of 10', async () => {
    const problem = onALine([{ demand: [6] }, { demand: [6] }, { demand: [6] }], {
      vehicles: [{ count: 2, capacity: 10 }],
    });
    expect(await solveExact(problem, unlimited)).toMatchObject({
      feasible: false,
      reasons: [{ cause: 'no-solution', proven: true }],
    });
  });

  it('keeps its warm start, and claims no proof, when stopped at once', async () => {
    const stop = createStopFlag();
    requestStop(stop);
    const plan = await solveExact(onALine([{ demand: [1, 1] }]), {
      stop,
      initial: planOf({ routes: [{ A: 1 }] }, { routes: [{ A: 1 }] }),
    });
    expect(plan).toMatchObject({ feasible: true, optimal: false, lowerBound: 0, cost: { total: 40 } });
  });

  it('refuses a problem that is far too large for it', async () => {
    await expect(solveExact(generateProblem({ customers: 200 }))).rejects.toThrow(
      'cannot honour a problem of this size',
    );
  });
});
