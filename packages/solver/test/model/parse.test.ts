import { expect, it } from 'vitest';
import { parseLocks, parsePlan, parseProblem } from '../../src/index.ts';
import { onALine, refusal } from '../support/small-problems.ts';

const problem = onALine([{ demand: [1, 2] }]);
const withCustomer = (fields: object) => ({ ...problem, customers: [{ ...problem.customers[0], ...fields }] });

it.each([
  [withCustomer({ holding_cost: 1 }), 'customers[0]: Unknown key "holding_cost". Did you mean "holdingCost"?'],
  [{ ...problem, tranfers: {} }, 'Unknown key "tranfers". Did you mean "transfers"?'],
  [{ ...problem, costs: { fuel: 1 } }, 'costs: Unknown key "fuel". The keys here are perDistance, perStop.'],
  [
    { ...problem, vehicles: [{ count: 1, capacity: 1, sped: 1 }] },
    'vehicles[0]: Unknown key "sped". Did you mean "speed"?',
  ],
  [
    { ...problem, version: 2, products: [] },
    'version: Version 2 comes from a later release, and this one reads version 1. Upgrade Tideover.',
  ],
  [withCustomer({ id: 7 }), 'customers[0].id: Must be text in quotes, not 7.'],
  [withCustomer({ id: 'W' }), 'customers[0].id: Two sites have the id "W".'],
  [withCustomer({ capacity: undefined }), 'customers[0].capacity: Missing: give a number.'],
  [withCustomer({ demand: [1, -2] }), 'customers[0].demand[1]: Must be at least 0, not -2.'],
  [withCustomer({ demand: [1] }), 'customers[0].demand: Needs one number for each period: 2, not 1.'],
  [withCustomer({ minStock: 11 }), 'customers[0].minStock: Must be at most the capacity of 10.'],
  [withCustomer({ openPeriods: [0] }), 'customers[0].openPeriods[0]: Must be at least 1, not 0.'],
  [
    { ...problem, distances: [[0, 1], [1]] },
    'distances[1]: Needs one number for the warehouse and for each customer: 2, not 1.',
  ],
  [
    { ...problem, vehicles: [{ count: 1, capacity: 1, maxMinutes: 60 }] },
    'vehicles[0].speed: A shift length (maxMinutes) needs a speed.',
  ],
  [null, 'Must be an object, not null.'],
])('names the field at fault (%#)', (value, message) => {
  expect(refusal(() => parseProblem(value))).toBe(message);
});

it('needs coordinates only where there is no matrix', () => {
  const unplaced = withCustomer({ y: undefined });
  expect(refusal(() => parseProblem(unplaced))).toContain('customers[0].y: Missing');
  expect(
    parseProblem({
      ...unplaced,
      distances: [
        [0, 1],
        [1, 0],
      ],
    }).customers,
  ).toHaveLength(1);
});

it('reads a plan that has only its decisions', () => {
  const stops = [{ site: '007', quantity: 1 }];
  expect(parsePlan({ periods: [{ routes: [{ stops }] }] }).periods).toEqual([
    { routes: [{ vehicleType: 0, stops }], transfers: [] },
  ]);
});

it('refuses a lock on an unknown site or period', () => {
  expect(refusal(() => parseLocks([{ kind: 'require-visit', period: 3, site: 'Z' }], problem)).split('\n')).toEqual([
    'locks: [0].period: Names period 3, and the last is 2.',
    'locks: [0]: No customer has the id "Z".',
  ]);
});
