import { Random } from '@tideover/solver';
import loadHighs from 'highs';
import { describe, expect, it } from 'vitest';
import { Network } from '../../src/case/network.ts';
import type { TransferSettings } from '../../src/model/settings.ts';
import { bestTransfers, netCost } from '../../src/transfers/best-transfers.ts';
import { Market } from '../../src/transfers/market.ts';
import { StockCurve } from '../../src/value/stock-curve.ts';
import { caseOf, randomSites } from '../cases.ts';

const highs = await loadHighs();
const SHORTAGE = 12;
// A donor's last five units are worth 4 each to it, and the rest 0.5.
const [RESERVE, DEAR, CHEAP] = [5, 4, 0.5];
const closingCost = new StockCurve(
  Float64Array.of(0, RESERVE, RESERVE + 1),
  Float64Array.of(0, -RESERVE * DEAR, -RESERVE * DEAR - CHEAP),
);

function randomMarket(seed: number, transfers: TransferSettings) {
  const random = new Random(seed);
  const sites = randomSites(16, seed);
  const market = new Market(
    new Network(caseOf(sites, { transfers })),
    sites.map(() => true),
    new Float64Array(sites.length).fill(SHORTAGE),
    sites.map(() => closingCost),
  );
  for (const i of sites.keys()) {
    market.delivered[i] = random.between(0, 16);
    market.balance[i] = market.delivered[i] - (random.next() < 0.5 ? random.between(1, 28) : 0);
  }
  return market;
}

/** The least net cost, from a mixed-integer model. */
function optimum(market: Market) {
  const { fixed = 0, perUnitDistance = 0 } = market.prices;
  const sites = [...market.balance.keys()];
  const donors = sites.filter((site) => market.balance[site]! > 0);
  const receivers = sites.filter((site) => market.balance[site]! < 0);
  const [goal, rows, bounds, binaries] = [[], [], [], []] as [string[], string[], string[], string[]];
  for (const i of donors) {
    const stock = market.balance[i]!;
    goal.push(`+ ${CHEAP} cheap${i} + ${DEAR} dear${i}`);
    bounds.push(`cheap${i} <= ${Math.max(0, stock - RESERVE)}`, `dear${i} <= ${Math.min(stock, RESERVE)}`);
    rows.push(`${receivers.map((j) => `+ q${i}_${j}`).join(' ')} - cheap${i} - dear${i} = 0`);
    for (const j of receivers) {
      const rate = perUnitDistance * market.network.geography.between(i, j) - SHORTAGE;
      goal.push(`${rate < 0 ? '-' : '+'} ${Math.abs(rate)} q${i}_${j} + ${fixed} y${i}_${j}`);
      rows.push(`q${i}_${j} - ${Math.min(stock, -market.balance[j]!, market.limit(i, j))} y${i}_${j} <= 0`);
      binaries.push(`y${i}_${j}`);
    }
  }
  for (const j of receivers) rows.push(`${donors.map((i) => `+ q${i}_${j}`).join(' ')} <= ${-market.balance[j]!}`);
  const model = ['Minimize', ...goal, 'Subject To', ...rows, 'Bounds', ...bounds, 'Binary', ...binaries, 'End'];
  const result = highs.solve(model.join('\n'), { mip_rel_gap: 0 });
  expect(result.Status).toBe('Optimal');
  return result.ObjectiveValue;
}

const seeds = Array.from({ length: 15 }, (_, i) => i + 1);

describe('bestTransfers against HiGHS', () => {
  it.each([false, true])('is exact when the price is linear (capped: %s)', (capped) => {
    for (const seed of seeds) {
      const market = randomMarket(seed, { perUnitDistance: 0.2, capped });
      expect(netCost(market, bestTransfers(market))).toBeCloseTo(optimum(market), 6);
    }
  });

  it('wins over 99% of the possible saving with fixed fees, and 95% in every case', () => {
    let [found, possible] = [0, 0];
    for (const seed of seeds) {
      const market = randomMarket(seed, { fixed: 15, perUnitDistance: 0.1 });
      const [ours, best] = [netCost(market, bestTransfers(market)), optimum(market)];
      expect(ours).toBeGreaterThanOrEqual(best - 1e-6);
      expect(ours).toBeLessThanOrEqual(0.95 * best);
      found += ours;
      possible += best;
    }
    expect(found / possible).toBeGreaterThan(0.99);
  });
});
