import { describe, expect, it } from 'vitest';
import { evaluate, type Lock, type PlanDecisions, type Problem } from '../../src/index.ts';
import { onALine, planOf } from '../support/small-problems.ts';

const broken = (problem: Problem, plan: PlanDecisions, options = {}) =>
  evaluate(problem, plan, options).violations.map(({ rule }) => rule);

describe('cost and stock', () => {
  it('adds up each part of the cost', () => {
    const problem = onALine(
      [
        { stock: 1, holdingCost: 2, serviceMinutes: 5, demand: [2, 1] },
        { holdingCost: 1, shortageCost: 7, demand: [1, 4] },
      ],
      {
        warehouse: { id: 'W', x: 0, y: 0, stock: 5, inflow: [3, 1], holdingCost: 0.5 },
        vehicles: [{ count: 1, capacity: 20, fixedCost: 100, perDistance: 3, speed: 30 }],
        costs: { perStop: 4 },
        transfers: { fixed: 1, perDistance: 0.2, perUnitDistance: 0.3 },
      },
    );
    const result = evaluate(problem, planOf({ routes: [{ A: 6, B: 1 }] }, { transfers: [['A', 'B', 3]] }));
    expect(result.violations).toEqual([]);
    expect(result.cost).toEqual({ routing: 228, holding: 13.5, transfers: 12, shortage: 7, total: 260.5 });
    expect(result.periods[0]).toMatchObject({
      routes: [{ distance: 40, load: 7, minutes: 85, cost: 228 }],
      warehouseStock: 1,
    });
    expect(result.stock).toEqual([
      { site: 'A', delivered: [6, 0], transferred: [0, -3], lost: [0, 0], closing: [5, 1] },
      { site: 'B', delivered: [1, 0], transferred: [0, 3], lost: [0, 1], closing: [0, 0] },
    ]);
    expect(result.fillRate).toBe(7 / 8);
  });

  it('follows a one-way matrix in the direction driven', () => {
    const problem = onALine([{ demand: [0] }, { demand: [0] }], {
      roadFactor: 9,
      distances: [
        [0, 1, 10],
        [20, 0, 2],
        [4, 40, 0],
      ],
    });
    expect(evaluate(problem, planOf({ routes: [{ A: 0, B: 0 }] })).cost.total).toBe(7);
    expect(evaluate(problem, planOf({ routes: [{ B: 0, A: 0 }] })).cost.total).toBe(70);
  });

  it('takes a degree of the equator as 111.195 km, times the road factor', () => {
    const problem = onALine([{ lat: 0, lon: -179.5, demand: [0] }], {
      roadFactor: 1.5,
      warehouse: { id: 'W', lat: 0, lon: 179.5 },
    });
    expect(evaluate(problem, planOf({ routes: [{ A: 0 }] })).cost.total).toBeCloseTo(3 * 111.195, 2);
  });

  it('adds decimals exactly, small or large', () => {
    const problem = onALine([
      { capacity: 0.3, stock: 0.1, demand: [0.3] },
      { capacity: 2e11, stock: 1e11 + 0.1, demand: [1e11] },
    ]);
    const { feasible, stock, periods } = evaluate(problem, planOf({ routes: [{ A: 0.2, B: 0.1 }] }));
    expect([feasible, periods[0]!.routes[0]!.load, stock[0]!.closing, stock[1]!.closing]).toEqual([
      true,
      0.3,
      [0],
      [0.2],
    ]);
  });
});

describe('rules', () => {
  const idle = { demand: [0] };
  const vehicle = (fields: object) => ({ vehicles: [{ count: 1, capacity: 20, ...fields }] });
  const free = { transfers: {} };

  it.each([
    ['period-count', onALine([idle]), planOf({}, {})],
    ['unknown-site', onALine([idle]), planOf({ routes: [{ W: 1 }] })],
    [
      'unknown-vehicle',
      onALine([idle]),
      { periods: [{ routes: [{ vehicleType: 1, stops: [{ site: 'A', quantity: 1 }] }], transfers: [] }] },
    ],
    ['fleet-size', onALine([idle, idle]), planOf({ routes: [{ A: 1 }, { B: 1 }] })],
    ['vehicle-capacity', onALine([idle], vehicle({ capacity: 3 })), planOf({ routes: [{ A: 4 }] })],
    ['max-distance', onALine([idle], vehicle({ maxDistance: 19 })), planOf({ routes: [{ A: 1 }] })],
    [
      'max-minutes',
      onALine([{ ...idle, serviceMinutes: 11 }], vehicle({ maxMinutes: 30, speed: 60 })),
      planOf({ routes: [{ A: 1 }] }),
    ],
    ['one-visit', onALine([idle], vehicle({ count: 2 })), planOf({ routes: [{ A: 1 }, { A: 1 }] })],
    ['closed', onALine([{ ...idle, openPeriods: [] }]), planOf({ routes: [{ A: 0 }] })],
    [
      'closed',
      onALine(
        [
          { ...idle, stock: 1 },
          { ...idle, openPeriods: [] },
        ],
        free,
      ),
      planOf({ transfers: [['A', 'B', 1]] }),
    ],
    ['quantity', onALine([idle]), planOf({ routes: [{ A: NaN }] })],
    ['pack-size', onALine([{ ...idle, packSize: 2 }]), planOf({ routes: [{ A: 3 }] })],
    ['min-drop', onALine([{ ...idle, minDrop: 2 }]), planOf({ routes: [{ A: 1 }] })],
    ['site-capacity', onALine([{ demand: [5] }]), planOf({ routes: [{ A: 11 }] })],
    ['site-capacity', onALine([{ ...idle, stock: 11 }]), planOf({})],
    [
      'order-up-to',
      onALine([{ ...idle, packSize: 5 }], { replenishment: 'order-up-to' }),
      planOf({ routes: [{ A: 5 }] }),
    ],
    ['transfer', onALine([{ ...idle, stock: 1 }, idle]), planOf({ transfers: [['A', 'B', 1]] })],
    [
      'transfer',
      onALine([{ ...idle, stock: 2 }, idle], free),
      planOf({
        transfers: [
          ['A', 'B', 1],
          ['A', 'B', 1],
        ],
      }),
    ],
    [
      'transfer-stock',
      onALine([{ ...idle, stock: 1 }, idle, idle], free),
      planOf({
        transfers: [
          ['B', 'C', 1],
          ['A', 'B', 1],
        ],
      }),
    ],
    [
      'transfer-cap',
      onALine([{ ...idle, stock: 1 }, idle, idle], { transfers: { capped: true } }),
      planOf({
        transfers: [
          ['A', 'B', 1],
          ['B', 'C', 1],
        ],
      }),
    ],
    ['stock-out', onALine([{ demand: [1] }]), planOf({})],
    ['min-stock', onALine([{ ...idle, minStock: 1 }]), planOf({})],
    [
      'warehouse-stock',
      onALine([idle], { warehouse: { id: 'W', x: 0, y: 0, stock: 1, inflow: [1] } }),
      planOf({ routes: [{ A: 3 }] }),
    ],
  ])('finds a breach of %s (%#)', (rule, problem, plan) => {
    expect(broken(problem, plan)).toEqual([rule]);
  });

  it('counts a site within one pack of its capacity as filled up', () => {
    const problem = onALine([{ ...idle, packSize: 4 }], { replenishment: 'order-up-to' });
    expect(broken(problem, planOf({ routes: [{ A: 8 }] }))).toEqual([]);
  });

  it('says where and by how much', () => {
    expect(evaluate(onALine([{ name: 'Ames', stock: 2, demand: [1, 3.5] }]), planOf({}, {})).violations).toEqual([
      { rule: 'stock-out', period: 2, site: 'A', message: 'Ames (A) runs out in period 2, short by 2.5.' },
    ]);
  });

  it('for any demand, checks loads always and site capacity only in the first period', () => {
    const problem = onALine([{ demand: [30, 0] }]);
    expect(broken(problem, planOf({ routes: [{ A: 10 }] }, { routes: [{ A: 15 }] }), { anyDemand: true })).toEqual([]);
    expect(broken(problem, planOf({ routes: [{ A: 11 }] }, { routes: [{ A: 21 }] }), { anyDemand: true })).toEqual([
      'site-capacity',
      'vehicle-capacity',
    ]);
  });

  const frozen = (...sites: string[]): Lock => ({
    kind: 'freeze-route',
    period: 1,
    vehicleType: 0,
    stops: sites.map((site) => ({ site, quantity: 2 })),
  });
  it.each<[Lock, Lock]>([
    [
      { kind: 'require-visit', period: 1, site: 'A' },
      { kind: 'require-visit', period: 1, site: 'C' },
    ],
    [
      { kind: 'forbid-visit', period: 1, site: 'C' },
      { kind: 'forbid-visit', period: 1, site: 'A' },
    ],
    [
      { kind: 'fix-quantity', period: 1, site: 'A', quantity: 2 },
      { kind: 'fix-quantity', period: 1, site: 'A', quantity: 3 },
    ],
    [frozen('A', 'B'), frozen('B', 'A')],
    [frozen('A', 'B'), frozen('A')],
  ])('tells a kept lock from a broken one (%#)', (kept, lost) => {
    const [problem, plan] = [onALine([idle, idle, idle]), planOf({ routes: [{ A: 2, B: 2 }] })];
    expect([broken(problem, plan, { locks: [kept] }), broken(problem, plan, { locks: [lost] })]).toEqual([
      [],
      ['lock'],
    ]);
  });
});
