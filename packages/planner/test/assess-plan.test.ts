import { describe, expect, it } from 'vitest';
import { assessPlan, comparePlans, type PlanRoutes, prepareCase, type StopInput } from '../src/index.ts';
import { caseOf, idleSite, randomSites } from './cases.ts';

const planOf = (...periods: StopInput[][]): PlanRoutes =>
  periods.map((stops) => ({ routes: stops.length > 0 ? [{ stops }] : [] }));
const orders = (...quantities: number[]) =>
  quantities.map((quantity, t) => ({ date: ['2024-01-01', '2024-01-08', '2024-01-15'][t]!, quantity }));

describe('assessPlan', () => {
  const certain = prepareCase(
    caseOf([idleSite('A', 10, { knownOrders: orders(2, 3, 4) }), idleSite('B', 14, { stock: 1 })], {
      transfers: { fixed: 3 },
    }),
  );

  it('costs certain demand as worked out by hand', () => {
    const { cost, outlook, periods } = assessPlan(certain, planOf([{ site: 'A', quantity: 7 }], [], []));
    // A closes with 5, 2 and 0, takes B's one unit in week 3, and still loses one.
    expect(cost).toEqual({ routing: 25, holding: 1.8, transfers: 3, shortage: 30, total: 59.8 });
    expect(outlook.fillRate).toBeCloseTo(8 / 9);
    expect(outlook.likelyTransfers).toEqual([{ period: 3, from: 'B', to: 'A', chance: 1, quantity: 1 }]);
    expect(outlook.sites[0]!.periods.map(({ stock, runOutChance }) => [stock, runOutChance])).toEqual([
      [5, 0],
      [2, 0],
      [0, 1],
    ]);
    expect(periods[0]!.routes[0]).toMatchObject({ distance: 20, load: 7, cost: 25 });
    expect(periods[0]!.routes[0]!.stops[0]!.reason).toMatch(/^Over 99% chance of running out by week 3 .* adds 20/);
  });

  it('tells the chance of being short in a period from that of having run out by then', () => {
    const { periods } = assessPlan(certain, planOf([], [], [{ site: 'A', quantity: 7 }])).outlook.sites[0]!;
    expect(periods.map(({ shortfallChance }) => shortfallChance)).toEqual([1, 1, 0]);
    expect(periods.map(({ runOutChance }) => runOutChance)).toEqual([1, 1, 1]);
  });

  it('fills a later stop to its level, whatever quantity was expected', () => {
    const plan = planOf([{ site: 'A', quantity: 3 }], [{ site: 'A', quantity: 2, fillTo: 9 }], []);
    expect(assessPlan(certain, plan).outlook.sites[0]!.periods.map(({ stock }) => stock)).toEqual([1, 6, 2]);
  });

  it('names the rules that an edit breaks, and still gives a cost', () => {
    const stops = [
      { site: 'A', quantity: 11 },
      { site: 'Z', quantity: 1 },
    ];
    const plan = assessPlan(certain, planOf(stops, [], []), {
      locks: [{ kind: 'require-visit', site: 'B', period: 2 }],
    });
    expect(plan.feasible).toBe(false);
    expect(plan.reasons.map(({ rule, site }) => [rule, site])).toEqual([
      ['site-capacity', 'A'],
      ['unknown-site', 'Z'],
      ['lock', 'B'],
    ]);
    expect(plan.cost.routing).toBe(30);
  });

  it('gives the run-out chance of the forecast, and explains a site at risk that is left out', () => {
    const sites = randomSites(6).map((site) => ({ ...site, stock: 3, openPeriods: [2, 3] }));
    const prepared = prepareCase(caseOf(sites));
    const { outlook, cost } = assessPlan(prepared, planOf([], [], []));
    for (const [i, site] of outlook.sites.entries()) {
      expect(site.periods[0]!.runOutChance).toBeCloseTo(prepared.demand[i]!.periods[0]!.chanceAbove(3), 2);
      expect(site.leftOutReason).toMatch(/chance of running out by week 3, but it is closed in week 1\.$/);
    }
    expect(outlook.costRange.total.low).toBeLessThan(cost.total);
    expect(outlook.costRange.total.high).toBeGreaterThan(cost.total);
  });

  it('names the site in a bad case', () => {
    expect(() => prepareCase(caseOf([idleSite('007', 1, { capacity: -1 })]))).toThrow(/^Site 007, capacity: Must be/);
    expect(() => prepareCase(caseOf([idleSite('007', 1, { history: [-2] })]))).toThrow(/^Site 007: the demand/);
  });
});

describe('comparePlans', () => {
  const sites = randomSites(8).map((site) => ({ ...site, stock: 0 }));
  const prepared = prepareCase(caseOf(sites, { forecastMethod: 'tsb' }));
  const stop = (site: string, quantity: number) => ({ site, quantity });
  const first = planOf([stop('S1', 5), stop('S2', 5), stop('S3', 5)], [], []);

  it('meets the same demand whatever the order of the sites', () => {
    const reversed = prepareCase(caseOf(sites.toReversed(), { forecastMethod: 'tsb' }));
    const { entries, warnings } = comparePlans([
      { prepared, periods: first },
      { prepared: reversed, periods: first },
    ]);
    expect(entries[1]!.difference.total).toEqual({ mean: 0, low: 0, high: 0 });
    expect(warnings).toEqual([]);
  });

  it('lists the changed deliveries, with an interval around the difference', () => {
    const second = planOf([stop('S1', 6), stop('S4', 2)], [stop('S2', 5)], []);
    const { entries } = comparePlans([first, second].map((periods) => ({ prepared, periods })));
    const { changes, difference, cost } = entries[1]!;
    expect(changes.map(({ site, kind }) => `${site} ${kind}`)).toEqual([
      'S1 resized',
      'S2 moved',
      'S3 dropped',
      'S4 added',
    ]);
    expect(difference.total.mean).toBeCloseTo(cost.total - entries[0]!.cost.total, 3);
    expect(difference.total.low).toBeLessThan(difference.total.mean);
    expect(difference.total.high - difference.total.low).toBeLessThan(0.02 * cost.total);
  });

  it('warns of other demand and other prices', () => {
    const busier = sites.map((site) => ({ ...site, demandFactor: 1.2 }));
    const other = prepareCase(caseOf(busier, { costs: { shortage: 5 } }));
    expect(comparePlans([prepared, other].map((one) => ({ prepared: one, periods: first }))).warnings).toEqual([
      'Plan 2 expects other demand than plan 1.',
      'Plan 2 is costed at other prices than plan 1.',
    ]);
  });
});
