import { parseProblem, Random } from '../../src/index.ts';

/** A random problem with each rule mixed in by chance, too roomy to enumerate. `scale` changes only its units. */
export function roomyProblem(seed, { customers = 3, periods = 3, scale = 1 } = {}) {
  const random = new Random(seed);
  const maybe = (chance, fields) => (random.next() < chance ? fields : {});
  const amount = (low, high) => Number((random.between(low, high) * scale).toPrecision(12));
  const price = (low, high) => random.between(low, high) / scale;
  const place = () => ({ x: random.between(0, 30), y: random.between(0, 30) });
  const list = (length, make) => Array.from({ length }, (_, k) => make(k));

  const problem = parseProblem({
    periods,
    replenishment: random.next() < 0.35 ? 'order-up-to' : 'max-level',
    warehouse: {
      id: 'W',
      ...place(),
      ...maybe(0.5, {
        stock: amount(2 * customers, 8 * customers),
        inflow: list(periods, () => amount(0, 3 * customers)),
        holdingCost: price(0, 2),
      }),
    },
    customers: list(customers, (k) => {
      const capacity = random.between(4, 8);
      return {
        id: `c${k}`,
        ...place(),
        capacity: amount(capacity, capacity),
        stock: amount(0, capacity),
        holdingCost: price(0, 3),
        demand: list(periods, () => (random.next() < 0.3 ? 0 : amount(1, capacity - 1))),
        ...maybe(0.15, { minStock: amount(1, 1) }),
        ...maybe(0.4, { shortageCost: price(2, 30) }),
        ...maybe(0.2, { openPeriods: list(periods, (t) => t + 1).filter(() => random.next() < 0.7) }),
        ...maybe(0.2, { packSize: amount(2, 3) }),
        ...maybe(0.2, { minDrop: amount(2, 4) }),
        ...maybe(0.3, { serviceMinutes: random.between(5, 20) }),
      };
    }),
    vehicles: list(random.between(1, 2), () => ({
      count: random.between(1, 2) * Math.ceil(customers / 4),
      capacity: amount(6, 16),
      ...maybe(0.4, { fixedCost: random.between(1, 30) }),
      ...maybe(0.3, { perDistance: random.between(1, 3) }),
      ...maybe(0.2, { maxDistance: random.between(50, 90) }),
      ...maybe(0.2, { maxMinutes: random.between(70, 120), speed: 60 }),
    })),
    costs: { perDistance: 1, ...maybe(0.3, { perStop: random.between(1, 10) }) },
    ...maybe(0.35, {
      transfers: {
        perUnitDistance: price(1, 8) / 10,
        ...maybe(0.3, { fixed: random.between(1, 10) }),
        ...maybe(0.2, { perDistance: 0.3 }),
        ...maybe(0.5, { capped: true }),
      },
    }),
    ...maybe(0.25, {
      distances: list(customers + 1, (from) => list(customers + 1, (to) => (from === to ? 0 : random.between(8, 25)))),
    }),
  });

  const [site, period] = [`c${random.below(customers)}`, random.between(1, periods)];
  const stops = [{ site, quantity: amount(1, 3) }];
  const lock = random.pick([
    { kind: 'require-visit', period, site },
    { kind: 'forbid-visit', period, site },
    { kind: 'fix-quantity', period, ...stops[0] },
    { kind: 'freeze-route', period, vehicleType: 0, stops },
  ]);
  return { problem, locks: random.next() < 0.4 ? [lock] : [] };
}
