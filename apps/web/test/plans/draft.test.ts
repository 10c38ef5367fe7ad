import { expect, it } from 'vitest';
import {
  changesFrozenRoute,
  dropStop,
  lockSite,
  nudgeStop,
  placeStop,
  setQuantity,
  toggleFrozen,
} from '../../src/features/plans/edit/draft.ts';
import { moveToPeriod, putOnRoute } from '../../src/features/plans/edit/placement.ts';

const places = { A: [10, 0], B: [10, 10], C: [0, 10], D: [-10, 0] };
const content = {
  warehouse: { x: 0, y: 0 },
  sites: Object.entries(places).map(([externalId, [x, y]]) => ({ externalId, x, y, capacity: 8, stock: 1 })),
  outlook: {
    sites: Object.keys(places).map(() => ({
      periods: [
        { demand: 2, stock: 1 },
        { demand: 2.5, stock: 1 },
      ],
    })),
  },
  settings: { replenishment: 'MAX_LEVEL', vehicles: [{ count: 2, capacity: 15 }] },
};

/** `draft('AB C', 'D')` has routes A-B and C in period 1, and D in period 2. Each stop brings 5. */
function draft(...periods: string[]) {
  const routeOf = (sites) => ({ vehicleType: 0, stops: [...sites].map((site) => ({ site, quantity: 5 })) });
  return { periods: periods.map((text) => ({ routes: text.split(' ').filter(Boolean).map(routeOf) })), locks: [] };
}

const written = ({ periods }) =>
  periods.map(({ routes }) => routes.map(({ stops }) => stops.map(({ site }) => site).join('')).join(' '));

it.each([
  [{ route: 0, position: 0 }, 'ABC D'],
  [{ route: 0, position: 2 }, 'BAC D'],
  [{ route: 1, position: 1 }, 'BC DA'],
  [{ route: 2, position: 0 }, 'BC D A'],
])('moves a stop to %o', (slot, routes) => {
  expect(written(placeStop(draft('ABC D'), { site: 'A', quantity: 5 }, { period: 1, ...slot }))).toEqual([routes]);
});

it('steps a stop into the next route, and removes the route that it empties', () => {
  expect(written(nudgeStop(draft('A BC'), 1, 'A', 1))).toEqual(['ABC']);
  expect(written(nudgeStop(draft('A BC'), 1, 'B', -1))).toEqual(['AB C']);
});

it('adds a stop where the detour is shortest, or on a spare vehicle when none has room', () => {
  expect(putOnRoute(content, draft('AC', ''), 'B', { period: 1 }).periods).toEqual(draft('ABC', '').periods);
  expect(written(putOnRoute(content, draft('ABC', ''), 'D', { period: 1 }))).toEqual(['ABC D', '']);
});

it('joins two stops of a site, up to the room that it has', () => {
  expect(moveToPeriod(content, draft('A', 'A'), 'A', 2, 1).periods).toEqual([
    { routes: [{ vehicleType: 0, stops: [{ site: 'A', quantity: 7 }] }] },
    { routes: [] },
  ]);
});

it('keeps a lock with its stop', () => {
  const locked = lockSite(draft('AB', ''), 1, 'A', 'FIX_QUANTITY');
  expect(setQuantity(locked, 1, 'A', 2).locks).toEqual([{ kind: 'FIX_QUANTITY', period: 1, site: 'A', quantity: 2 }]);
  expect(moveToPeriod(content, locked, 'A', 1, 2).locks).toMatchObject([{ period: 2, quantity: 5 }]);
  expect(dropStop(locked, 1, 'A').locks).toEqual([]);
});

it('knows when an edit touches a frozen route', () => {
  const open = draft('AB CD');
  const frozen = toggleFrozen(open, 1, open.periods[0].routes[0]);
  expect(changesFrozenRoute(frozen, dropStop(frozen, 1, 'A'))).toBe(true);
  expect(changesFrozenRoute(frozen, dropStop(frozen, 1, 'C'))).toBe(false);
});
