import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { measureAccuracy, METHODS } from '../src/index.ts';
import { codes, forecast, times } from './support.ts';

const ordinary = times(40, (t) => [3, 0, 5, 0, 0, 4, 2][t % 7]);

describe('awkward histories', () => {
  it('forecasts 0 with no demand, and still forecasts the others', () => {
    const [none, other] = forecast([times(40, () => 0), ordinary]);
    expect([none.periods[0].quantile(0.99), codes(none)]).toEqual([0, ['no-demand']]);
    expect(other.usual.mean).toBeCloseTo(2, 0);
  });

  it('marks a forecast that rests on one sale', () => {
    const [one] = forecast([[0, 0, 0, 6, 0, 0, 0, 0]]);
    expect(codes(one)).toEqual(['single-demand']);
    expect(one.usual.mean).toBeGreaterThan(0.2);
    expect(one.usual.mean).toBeLessThan(1.5);
  });

  it('leaves out the zeros before launch', () => {
    const [late] = forecast([[...times(12, () => 0), 3, 0, 3, 0, 3, 0]]);
    expect(codes(late)).toEqual(['late-start']);
    expect(Math.abs(late.usual.mean - 1.5)).toBeLessThan(0.35);
  });

  it('lets the forecast of a stopped site fade', () => {
    const [stopped] = forecast([[...times(60, (t) => 8 + (t % 5)), ...times(20, () => 0)]]);
    expect(codes(stopped)).toEqual(['stopped']);
    expect(stopped.periods[0].mean).toBeLessThan(1);
  });

  it('does not take unknown periods for a stop', () => {
    const [paused] = forecast([[...times(30, () => 10), ...times(20, () => null)]]);
    expect(paused.periods[0].mean).toBeCloseTo(10, 0);
  });

  it('gives finite quantiles that are never negative and never fall, whatever the history', () => {
    const value = fc.oneof(fc.constantFrom(0, 0, 1, null, 1e-9, 0.125, 1e12), fc.nat(50));
    const histories = fc.array(fc.array(value, { maxLength: 60, size: 'max' }), { maxLength: 4 });
    fc.assert(
      fc.property(
        histories,
        fc.constantFrom(...METHODS, 'auto', 'auto', 'auto'),
        fc.constantFrom('day', 'month'),
        (series, method, period) => {
          for (const { periods } of forecast(series, { method, period })) {
            for (const one of periods) {
              const quantiles = [0, 0.025, 0.5, 0.9, 1].map((p) => one.quantile(p));
              expect([one.mean, ...quantiles].every((quantity) => quantity >= 0 && quantity < 1e17)).toBe(true);
              expect(quantiles).toEqual(quantiles.toSorted((a, b) => a - b));
            }
          }
        },
      ),
      { seed: 1, numRuns: 400 },
    );
  });

  it('refuses a negative or missing number by its place', () => {
    expect(() => forecast([[1], [1, NaN]])).toThrow('Series 2: the demand of period 2');
    expect(() => forecast([{ history: [], statedRate: -1 }])).toThrow('statedRate');
  });
});

describe('a new site', () => {
  it('takes its stated rate', () => {
    const [, fresh] = forecast([ordinary, { history: [], statedRate: 0.7 }]);
    expect([fresh.periods[0].mean, codes(fresh)]).toEqual([expect.closeTo(0.7), ['stated-rate']]);
    expect(forecast([{ history: [], statedRate: 40 }])[0].usual.mean).toBeCloseTo(40);
  });

  it('else borrows in proportion to capacity', () => {
    const [peer, fresh] = forecast([
      { history: ordinary, capacity: 10 },
      { history: [null], capacity: 20 },
    ]);
    expect([fresh.usual.mean, codes(fresh)]).toEqual([expect.closeTo(2 * peer.usual.mean), ['borrowed']]);
  });

  it('says when it has nothing to go on', () => {
    expect(codes(forecast([[]])[0])).toEqual(['no-history']);
  });
});

describe("a planner's knowledge", () => {
  const [plain] = forecast([ordinary]);

  it('overrides the mean of one period, and keeps a spread', () => {
    const forecastOverrides = [
      { date: '2024-01-10', quantity: 12 },
      { date: '2023-12-31', quantity: 99 },
    ];
    const [{ periods }] = forecast([{ history: ordinary, forecastOverrides }]);
    expect(periods.map(({ mean }) => mean)).toEqual(
      plain.periods.map(({ mean }, t) => (t === 1 ? expect.closeTo(12) : mean)),
    );
    expect(periods[1].quantile(0.95)).toBeGreaterThan(12);
  });

  it('adds known orders, which a demand factor does not scale', () => {
    const [{ periods }] = forecast([
      { history: ordinary, demandFactor: 2, knownOrders: [{ date: '2024-01-01', quantity: 7 }] },
    ]);
    expect(periods[0].mean).toBeCloseTo(7 + 2 * plain.periods[0].mean);
    expect(periods[0].quantile(0)).toBe(7);
  });
});

describe('accuracy', () => {
  const options = { period: 'week', method: 'croston', origins: 1, horizon: 2 } as const;

  it('leaves a constant history out of the scaled measures, and counts it', () => {
    expect(measureAccuracy([[2, 2, 2, 2, 2, 5]], options)).toMatchObject({
      meanAbsoluteError: expect.closeTo(1.5),
      mase: null,
      rmsse: null,
      scaledPinball: null,
      unscaledSeries: 1,
    });
  });

  it('scores a forecast that has not seen the periods it is scored on', () => {
    // Croston gives 1 on the first four, whose changes are all 2.
    expect(measureAccuracy([[0, 2, 0, 2, 0, 4]], options)).toMatchObject({
      forecasts: 2,
      bias: expect.closeTo(-0.5),
      mase: expect.closeTo(1),
      rmsse: expect.closeTo(Math.sqrt(5 / 4)),
    });
  });

  it('refuses a number of origins that is not a whole one', () => {
    expect(() => measureAccuracy([ordinary], { ...options, origins: 1.5 })).toThrow('whole numbers of at least 1');
  });

  it('scores nothing on too short a history', () => {
    expect(measureAccuracy([[1, 2]], options)).toMatchObject({ origins: 0, forecasts: 0, bias: null, calibration: [] });
  });
});
