import { expect, it } from 'vitest';
import { finishPlan } from '../../src/evaluate/finish-plan.ts';
import { provenReasons, type Lock } from '../../src/index.ts';
import { onALine } from '../support/small-problems.ts';

const vehicle = (fields: object) => ({ vehicles: [{ count: 1, capacity: 20, ...fields }] });

it.each([
  ['site-too-small', 2, onALine([{ minStock: 2, demand: [1, 9] }])],
  ['overstocked', 1, onALine([{ stock: 14, demand: [1] }])],
  ['more-than-a-vehicle', 2, onALine([{ demand: [2, 7] }], vehicle({ capacity: 4 }))],
  ['more-than-a-vehicle', 1, onALine([{ demand: [1] }], { ...vehicle({ capacity: 4 }), replenishment: 'order-up-to' })],
  ['closed', 2, onALine([{ stock: 3, openPeriods: [3], demand: [2, 2, 2] }])],
  [
    'closed',
    1,
    onALine(
      [
        { openPeriods: [], demand: [2] },
        { stock: 9, demand: [0] },
      ],
      { transfers: {} },
    ),
  ],
  ['out-of-range', 1, onALine([{ demand: [1] }], vehicle({ maxDistance: 19 }))],
  ['out-of-range', 1, onALine([{ serviceMinutes: 11, demand: [1] }], vehicle({ maxMinutes: 30, speed: 60 }))],
  ['drop-size', 1, onALine([{ packSize: 12, demand: [1] }])],
  ['drop-size', 1, onALine([{ stock: 5, minDrop: 6, demand: [7] }])],
  ['fleet-too-small', 1, onALine([{ demand: [1] }], vehicle({ count: 0 }))],
])('names the site, and the cause %s in period %i (%#)', (cause, period, problem) => {
  expect(provenReasons(problem)[0]).toMatchObject({ site: 'A', cause, period, proven: true });
});

it('says how much the fleet and the warehouse lack', () => {
  const problem = onALine([{ demand: [5, 10] }, { demand: [5, 10] }], {
    ...vehicle({ capacity: 12 }),
    warehouse: { id: 'W', x: 0, y: 0, stock: 4, inflow: [5, 50] },
  });
  expect(provenReasons(problem).map(({ message }) => message)).toEqual([
    'The sites need 30 by period 2, and the fleet can carry 24 by then.',
    'The sites need 10 by period 1, and the warehouse has 9 by then.',
  ]);
});

it.each<[Lock[]]>([
  [[{ kind: 'forbid-visit', period: 1, site: 'A' }]],
  [[{ kind: 'fix-quantity', period: 1, site: 'A', quantity: 1 }]],
  [[{ kind: 'fix-quantity', period: 1, site: 'A', quantity: 11 }]],
  [
    [
      { kind: 'require-visit', period: 1, site: 'A' },
      { kind: 'forbid-visit', period: 1, site: 'A' },
    ],
  ],
  [[{ kind: 'freeze-route', period: 1, vehicleType: 0, stops: [{ site: 'A', quantity: 21 }] }]],
])('blames the locks when they are the cause (%#)', (locks) => {
  expect(provenReasons(onALine([{ demand: [2] }]), locks)).toMatchObject([{ cause: 'locks', period: 1 }]);
});

it('does not give up on a site that a transfer or a way round can reach', () => {
  const sites = [{ demand: [0] }, { demand: [1] }];
  expect(provenReasons(onALine(sites, { ...vehicle({ maxDistance: 25 }), transfers: {} }))).toEqual([]);
  expect(
    provenReasons(
      onALine(sites, {
        ...vehicle({ maxDistance: 5 }),
        distances: [
          [0, 1, 99],
          [1, 0, 1],
          [1, 1, 0],
        ],
      }),
    ),
  ).toEqual([]);
});

it('says that nothing is proven when a search merely failed', () => {
  const { feasible, reasons } = finishPlan(onALine([{ demand: [1, 1] }]), []);
  expect(feasible).toBe(false);
  expect(reasons).toMatchObject([{ site: 'A', period: 1, cause: 'stock-out', proven: false }]);
});
