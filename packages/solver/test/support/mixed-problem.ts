import { parseProblem, Random, type Lock } from '../../src/index.ts';

/** A tiny seeded problem with whole quantities, and each rule of a plan mixed in by chance. */
export function mixedProblem(seed: number, size: number, periods: number) {
  const random = new Random(seed);
  const maybe = <Fields>(chance: number, fields: Fields) => (random.next() < chance ? fields : {});
  const list = <Item>(length: number, item: (i: number) => Item) => Array.from({ length }, (_, i) => item(i));
  const place = () => ({ x: random.between(0, 20), y: random.between(0, 20) });
  const problem = parseProblem({
    periods,
    replenishment: random.pick(['max-level', 'order-up-to']),
    warehouse: {
      id: 'W',
      ...place(),
      ...maybe(0.4, {
        stock: random.between(2, 9),
        inflow: list(periods, () => random.below(4)),
        holdingCost: random.below(4),
      }),
    },
    customers: list(size, (i) => {
      const capacity = random.between(2, 3);
      return {
        id: `c${i}`,
        ...place(),
        capacity,
        stock: random.between(0, capacity),
        holdingCost: random.below(4),
        demand: list(periods, () => random.between(0, capacity)),
        ...maybe(0.1, { minStock: 1 }),
        ...maybe(0.35, { shortageCost: random.between(0, 40) }),
        ...maybe(0.15, { openPeriods: [random.between(1, periods)] }),
        ...maybe(0.15, { packSize: 2 }),
        ...maybe(0.15, { minDrop: 2 }),
        ...maybe(0.3, { serviceMinutes: 10 }),
      };
    }),
    vehicles: list(random.between(1, 2), () => ({
      count: random.between(1, 2),
      capacity: random.between(2, 6),
      ...maybe(0.3, { fixedCost: 15 }),
      ...maybe(0.3, { perDistance: 2 }),
      ...maybe(0.25, { maxDistance: random.between(20, 50) }),
      ...maybe(0.25, { maxMinutes: random.between(30, 70), speed: 60 }),
    })),
    costs: maybe(0.3, { perStop: 3 }),
    ...maybe(0.3, {
      distances: list(size + 1, (from) => list(size + 1, (to) => (from === to ? 0 : random.between(1, 25)))),
    }),
    ...maybe(0.5, {
      transfers: {
        ...maybe(0.3, { fixed: 4 }),
        ...maybe(0.3, { perDistance: 0.5 }),
        ...maybe(0.7, { perUnitDistance: 0.5 }),
        ...maybe(0.5, { capped: true }),
      },
    }),
  });
  const visit = { period: random.between(1, periods), site: 'c0' };
  const lock = random.pick<Lock>([
    { kind: 'require-visit', ...visit },
    { kind: 'forbid-visit', ...visit },
    { kind: 'fix-quantity', ...visit, quantity: random.below(3) },
    {
      kind: 'freeze-route',
      period: visit.period,
      vehicleType: 0,
      stops: [
        { site: 'c1', quantity: 2 },
        { site: 'c0', quantity: random.below(2) },
      ],
    },
  ]);
  return { problem, locks: random.next() < 0.4 ? [lock] : [] };
}
