import { expect, it } from 'vitest';
import { plannedDeliveries, type StopInput } from '../../src/index.ts';

function deliver(stops: Omit<StopInput, 'site'>[], sites: object[], supply?: number) {
  return plannedDeliveries(
    [{ stops: stops.map((stop, i) => ({ ...stop, site: `S${i}` })) }],
    sites.map((site, i) => ({ id: `S${i}`, capacity: 20, stock: 0, ...site })),
    { vehicles: [{ count: 1, capacity: 15 }] },
    supply,
  );
}

it('leaves a firm quantity as far as it fits, and fills exactly to a level', () => {
  expect(deliver([{ quantity: 5 }, { quantity: 1, fillTo: 2.3 }], [{ stock: 17 }, { stock: 0.15 }])).toEqual([3, 2.15]);
});

it('gives the room that a later stop does not need to one that needs more', () => {
  const stops = [
    { quantity: 5, fillTo: 20 },
    { quantity: 10, fillTo: 10 },
  ];
  expect(deliver(stops, [{}, { stock: 8 }])).toEqual([13, 2]);
});

it('leaves whole packs, and never less than the smallest drop', () => {
  const stop = { quantity: 6, fillTo: 10 };
  expect(deliver([stop], [{ stock: 1, packSize: 4 }])).toEqual([8]);
  expect(deliver([stop], [{ stock: 9, minDrop: 6 }])).toEqual([6]);
  expect(deliver([stop, stop], [{ minDrop: 6 }, { minDrop: 6 }], 11)).toEqual([10, 0]);
});

it('ships no more than the warehouse has', () => {
  expect(deliver([{ quantity: 5 }, { quantity: 5 }], [{}, {}], 7)).toEqual([5, 2]);
});
