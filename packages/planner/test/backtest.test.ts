import { createStopFlag, evaluate, parseProblem, requestStop } from '@tideover/solver';
import { describe, expect, it } from 'vitest';
import { backtest, POLICIES } from '../src/index.ts';
import { caseOf, idleSite, randomSites, stopsOf } from './cases.ts';

const transfers = { fixed: 8, perUnitDistance: 0.1 };
const input = caseOf(randomSites(15), { transfers });
// Twenty weeks before the history ends, so at index 60 of its 80.
const options = { from: '2023-08-14', periods: 20, iterations: 150 };

describe('backtest', () => {
  it.each(POLICIES)('never lets %s see the future', async (policy) => {
    const altered = structuredClone(input);
    for (const site of altered.sites) {
      site.history = site.history.map((value, t) => (t < 63 ? value : 3.5 * value! + 1));
      site.knownOrders = [{ date: '2023-09-04', quantity: site.history[63]! }];
    }
    const short = { ...options, periods: 5, policy };
    const [real, other] = [await backtest(input, short), await backtest(altered, short)];
    expect(other.periods.slice(0, 3)).toEqual(real.periods.slice(0, 3));
    expect(other.periods[3]!.routes).toEqual(real.periods[3]!.routes);
    expect(other.periods[4]!.routes).not.toEqual(real.periods[4]!.routes);
  });

  it('is a valid plan for the real demand, at the cost that it states', async () => {
    const result = await backtest(input, options);
    const problem = parseProblem({
      periods: 20,
      warehouse: input.warehouse,
      vehicles: input.settings.vehicles,
      costs: { perStop: 5 },
      transfers,
      customers: input.sites.map(({ history, ...site }) => ({
        ...site,
        holdingCost: 0.2,
        shortageCost: 30,
        demand: history.slice(60),
      })),
    });
    const judged = evaluate(problem, result);
    expect(judged.violations).toEqual([]);
    expect(result.cost.total).toBeCloseTo(judged.cost.total, 6);
    expect(result.fillRate).toBeCloseTo(judged.fillRate, 6);
    expect(result.cost.transfers).toBeGreaterThan(0);
  });

  it('costs less under risk than under either baseline', async () => {
    const [risk, ...baselines] = await Promise.all(POLICIES.map((policy) => backtest(input, { ...options, policy })));
    for (const { cost } of baselines) expect(risk!.cost.total).toBeLessThan(cost.total);
  });

  it('does not let a remote region drain, with every site counting on the others', async () => {
    const remote = randomSites(15).map((site) => ({ ...site, x: 150 + site.x! / 4, y: site.y! / 4 }));
    const cheapTransfers = caseOf(remote, { transfers: { fixed: 1, perUnitDistance: 0.01 } });
    expect((await backtest(cheapTransfers, { ...options, iterations: 1000 })).fillRate).toBeGreaterThan(0.95);
  });

  it('keeps to each calendar, and counts one with no date from the first replayed period', async () => {
    const busy = { history: Array(80).fill(9), openPeriods: [1], openCycle: 2 };
    const sites = [idleSite('undated', 5, busy), idleSite('dated', 6, { ...busy, openFrom: '2023-08-09' })];
    const { periods } = await backtest(caseOf(sites), { ...options, periods: 4 });
    expect(periods.flatMap(stopsOf).map(({ site }) => site)).toEqual(['undated', 'dated', 'undated', 'dated']);
  });

  it('keeps the periods that it finished when it is stopped', async () => {
    const stop = createStopFlag();
    const result = await backtest(input, {
      ...options,
      stop,
      onProgress: ({ done }) => done === 2 && requestStop(stop),
    });
    expect(result.periods.map(({ startsOn }) => startsOn)).toEqual(['2023-08-14', '2023-08-21']);
  });

  it('refuses to run outside the history', async () => {
    await expect(backtest(input, { ...options, periods: 21 })).rejects.toThrow('only 20 of the 21 periods');
    await expect(backtest(input, { ...options, from: '2020-01-06' })).rejects.toThrow(
      'The history starts on 2022-06-20',
    );
  });
});
