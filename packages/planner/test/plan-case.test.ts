import { createStopFlag, type Lock, requestStop } from '@tideover/solver';
import { describe, expect, it } from 'vitest';
import { defaultSettings, planCase, POLICIES, type PlanRoutes } from '../src/index.ts';
import { caseOf, idleSite, randomSites, stopsOf } from './cases.ts';

const quick = { iterations: 300, paths: 300 };

describe.each(POLICIES)('the %s policy', (policy) => {
  it.each(['max-level', 'order-up-to'] as const)('keeps every constraint under %s', async (replenishment) => {
    for (let seed = 1; seed <= 2; seed++) {
      const sites = randomSites(14, seed).map((site, i) => ({
        ...site,
        stock: i % 3 ? site.stock : 0.25,
        serviceMinutes: 10,
        ...[{ packSize: 4 }, { minDrop: 6 }, { openPeriods: [2] }, { minStock: 3 }, { packSize: 0.3 }][i % 7],
      }));
      const vehicles = [
        { count: 1, capacity: 45, maxDistance: 130 },
        { count: 1, capacity: 60, fixedCost: 20, maxMinutes: 200, speed: 50 },
      ];
      const input = caseOf(sites, { policy, replenishment, vehicles, transfers: { fixed: 10, capped: true } });
      input.warehouse = { ...input.warehouse, stock: 50, inflow: [10, 40, 30], holdingCost: 0.05 };
      const plan = await planCase(input, { ...quick, seed });
      expect(plan.reasons).toEqual([]);
      expect(stopsOf(plan.periods[0]!).length).toBeGreaterThan(0);
    }
  });

  it('keeps every kind of lock', async () => {
    const sites = randomSites(10).map((site) => ({ ...site, stock: 0 }));
    const frozen = [
      { site: 'S5', quantity: 1 },
      { site: 'S6', quantity: 2 },
    ];
    const locks: Lock[] = [
      { kind: 'forbid-visit', site: 'S1', period: 1 },
      { kind: 'require-visit', site: 'S2', period: 3 },
      { kind: 'fix-quantity', site: 'S3', period: 1, quantity: 2.5 },
      { kind: 'fix-quantity', site: 'S4', period: 2, quantity: 3 },
      { kind: 'freeze-route', period: 2, vehicleType: 0, stops: frozen },
    ];
    const { periods, reasons } = await planCase(caseOf(sites, { policy }), { ...quick, locks });
    expect(reasons).toEqual([]);
    expect(stopsOf(periods[0]!).map(({ site }) => site)).not.toContain('S1');
    expect(stopsOf(periods[0]!).find(({ site }) => site === 'S3')!.quantity).toBe(2.5);
    expect(stopsOf(periods[1]!).find(({ site }) => site === 'S4')).not.toHaveProperty('fillTo');
    expect(periods[1]!.routes.map(({ stops }) => stops)).toContainEqual(
      frozen.map((stop) => expect.objectContaining(stop)),
    );
  });

  it('says which lock cannot be kept', async () => {
    const locks: Lock[] = [{ kind: 'require-visit', site: 'A', period: 1 }];
    const plan = await planCase(caseOf([idleSite('A', 5, { openPeriods: [2] })], { policy }), { ...quick, locks });
    expect(plan.feasible).toBe(false);
    expect(plan.reasons[0]).toMatchObject({ site: 'A' });
  });

  it('meets a target fill rate, and serves less for a lower one', async () => {
    const planFor = (targetFillRate: number) =>
      planCase(caseOf(randomSites(20), { policy, costs: { perStop: 5, holding: 0.2 }, targetFillRate }), {
        ...quick,
        iterations: 3000,
      });
    const [low, high] = [await planFor(0.8), await planFor(0.99)];
    expect(low.outlook.fillRate).toBeGreaterThanOrEqual(0.8);
    expect(high.outlook.fillRate).toBeGreaterThanOrEqual(0.99);
    expect(low.outlook.fillRate).toBeLessThan(0.99);
    if (policy === 'risk') expect(low.cost.total).toBeLessThan(0.9 * high.cost.total);
    expect(high.cost.shortage).toBe(0);
  });

  it('makes no trip to a site that never sells', async () => {
    const plan = await planCase(caseOf([idleSite('A', 5)], { policy }), quick);
    expect(plan.periods.flatMap(stopsOf)).toEqual([]);
  });
});

describe('planCase', () => {
  it('brings a known order just in time', async () => {
    const knownOrders = [{ date: '2024-01-10', quantity: 7 }];
    const { periods, cost } = await planCase(caseOf([idleSite('A', 5, { knownOrders })]), quick);
    expect(periods.map(stopsOf)).toMatchObject([[], [{ site: 'A', quantity: 7, fillTo: 7 }], []]);
    expect(cost.total).toBe(15);
  });

  it('stocks a site past the end of the plan', async () => {
    const steady = idleSite('A', 20, { capacity: 40, history: Array(40).fill(4) });
    const plan = await planCase(caseOf([steady], { horizon: 1 }), quick);
    // The economic order quantity is sqrt(2 * 45 * 4 / 0.2), about 42.
    expect(plan.outlook.closingStock).toBeGreaterThan(20);
  });

  it('opens a route that no one site could pay for, even in the shortest search', async () => {
    const sites = randomSites(60).map((site) => ({ ...site, x: 110 + site.x! / 8, y: site.y! / 8, stock: 0 }));
    const input = caseOf(sites, { horizon: 1, vehicles: [{ count: 2, capacity: 2000 }], costs: { shortage: 15 } });
    const { periods } = await planCase(input, { iterations: 2, paths: 10 });
    expect(stopsOf(periods[0]!).length).toBeGreaterThan(40);
  });

  it('refills at the reorder level, and not above it', async () => {
    const sites = [2, 3].map((stock) => idleSite(`S${stock}`, 5, { stock, history: Array(20).fill(1) }));
    const { periods } = await planCase(caseOf(sites, { policy: 'reorder-point', reorderLevel: 0.2 }), quick);
    expect(periods.map(stopsOf)).toMatchObject([[{ site: 'S2', quantity: 8 }], [{ site: 'S3', fillTo: 10 }], []]);
  });

  it('brings a full vehicle to a due site that holds more than one', async () => {
    const sites = [idleSite('Big', 5, { capacity: 300, stock: 0, history: Array(20).fill(10) })];
    const { periods } = await planCase(caseOf(sites, { policy: 'reorder-point', reorderLevel: 0.05 }), quick);
    expect(stopsOf(periods[0])).toMatchObject([{ site: 'Big', quantity: 200 }]);
  });

  it('keeps a reorder level that was set, and says that it misses the target', async () => {
    const settings = { policy: 'reorder-point', reorderLevel: 0, costs: {}, targetFillRate: 0.99 } as const;
    const { warnings } = await planCase(caseOf(randomSites(10), settings), quick);
    expect(warnings).toEqual([expect.stringMatching(/under the target of 99%\. Raise the reorder level/)]);
  });

  it('warns of a target and a site that the fleet cannot serve', async () => {
    const big = idleSite('A', 5, { capacity: 30, history: Array(20).fill(25) });
    const settings = { vehicles: [{ count: 3, capacity: 10 }], costs: {}, targetFillRate: 0.9 };
    const { warnings, feasible } = await planCase(caseOf([big], settings), quick);
    expect(feasible).toBe(true);
    expect(warnings).toEqual([
      'Site A expects 25 in a week, and its one visit can bring only 10.',
      expect.stringMatching(/^The expected fill rate is 4\d.*under the target of 90%/),
    ]);
  });

  it('repeats itself for the same seed and iterations, and reports its best routes on the way', async () => {
    const input = caseOf(randomSites(12));
    const reports: PlanRoutes[] = [];
    const plan = await planCase(input, { ...quick, onProgress: (progress) => reports.push(progress.bestRoutes()) });
    expect(await planCase(input, quick)).toEqual(plan);
    expect(plan.periods).toMatchObject(reports.at(-1)!);
  });

  it('keeps a valid plan when it is stopped', async () => {
    const stop = createStopFlag();
    requestStop(stop);
    expect((await planCase(caseOf(randomSites(12)), { timeLimitSeconds: 3600, stop })).feasible).toBe(true);
  });

  it('keeps a valid plan when it is stopped with far more wanted than the fleet can carry', async () => {
    const stop = createStopFlag();
    requestStop(stop);
    const sites = randomSites(40).map((site) => ({ ...site, stock: 0 }));
    const input = caseOf(sites, { vehicles: [{ count: 1, capacity: 10 }], costs: { shortage: 1e6 } });
    expect((await planCase(input, { timeLimitSeconds: 3600, stop })).feasible).toBe(true);
  });

  it('plans a month of days on default settings', async () => {
    const input = caseOf(randomSites(10));
    const plan = await planCase({ ...input, settings: { ...defaultSettings(input, 'day'), horizon: 30 } }, quick);
    expect(plan.periods.at(-1)!.startsOn).toBe('2024-01-30');
    expect(plan).toMatchObject({ feasible: true, warnings: [] });
  });
});
