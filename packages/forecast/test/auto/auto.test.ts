import { describe, expect, it } from 'vitest';
import { measureAccuracy } from '../../src/index.ts';
import { codes, forecast, seeded, times } from '../support.ts';

const { uniform, normal } = seeded(1);

describe.each([
  ['very sparse and lumpy', () => times(120, () => (uniform() < 0.06 ? Math.ceil(6 * Math.exp(normal())) : 0))],
  ['nearly smooth', () => times(120, () => Math.round(200 + 10 * normal()))],
  ['decimal', () => times(120, () => (uniform() < 0.5 ? Math.ceil(400 * Math.exp(0.5 * normal())) / 1000 : 0))],
])('on %s demand', (_, make) => {
  const histories = times(150, make);
  const options = { period: 'week', origins: 6, horizon: 3 } as const;
  const auto = measureAccuracy(histories, options);

  it('has quantiles that cover what they promise', () => {
    expect(auto.calibration).toHaveLength(5);
    for (const { probability, observed } of auto.calibration) {
      expect(Math.abs(observed - probability)).toBeLessThan(0.07 * Math.sqrt(probability * (1 - probability)));
    }
  });

  it('beats TSB', () => {
    expect(auto.scaledPinball).toBeLessThan(measureAccuracy(histories, { ...options, method: 'tsb' }).scaledPinball!);
  });
});

it('learns to forget fast where levels wander', () => {
  const histories = times(40, () => {
    let level = 500;
    return times(100, () => Math.round((level *= Math.exp(0.1 * normal())) * (1 + 0.03 * normal())));
  });
  const loss = (method: 'auto' | 'sba') =>
    measureAccuracy(histories, { period: 'week', origins: 8, horizon: 1, method }).mase!;
  expect(loss('auto')).toBeLessThan(0.7 * loss('sba'));
});

it('learns that a site which has just ordered will not order at once', () => {
  const histories = times(40, () => {
    let last = 0;
    return times(100, () => (last = last === 0 && uniform() < 0.4 ? 5 : 0));
  });
  forecast(histories).forEach(({ periods }, site) => {
    if (histories[site].at(-1)) expect(periods[0].chanceAbove(0)).toBeLessThan(0.08);
    else expect(periods[0].chanceAbove(0)).toBeGreaterThan(0.25);
  });
});

it('remembers the rare huge orders of one site, and expects none at the others', () => {
  const histories = times(20, () => times(200, () => Math.round(200 * Math.exp(0.25 * normal()))));
  for (const t of [20, 50, 90, 130]) histories[0][t] = 1000;
  const [spiky, ...steady] = forecast(histories).map(({ periods }) => periods[0].chanceAbove(650));
  expect(spiky).toBeGreaterThan(0.01);
  expect(Math.max(...steady)).toBeLessThan(0.001);
});

it('does not change with the horizon asked for', () => {
  const histories = times(5, () => times(120, () => Math.floor(3 * uniform())));
  expect(forecast(histories, { horizon: 1 })[0].periods[0]).toEqual(forecast(histories, { horizon: 9 })[0].periods[0]);
});

it.each([8, 1300])('does not change with the order of %d series', (count) => {
  const histories = times(count, () => times(40, () => Math.floor(12 * uniform() ** 3)));
  const means = (all: number[][]) => forecast(all).map(({ usual }) => usual.mean.toFixed(6));
  expect(means(histories.toReversed()).reverse()).toEqual(means(histories));
});

describe('seasons', () => {
  it("finds one site's December peak, and gives it to no other", () => {
    const peaked = times(48, (t) => Math.round((t % 12 === 11 ? 300 : 100) + 8 * normal()));
    const flat = times(48, () => Math.round(100 + 8 * normal()));
    const [first, second] = forecast([peaked, flat], { period: 'month', horizon: 12 });
    expect(first.periods.map(({ mean }) => Math.round(mean / 100))).toEqual([...times(11, () => 1), 3]);
    expect(second.periods[11].mean).toBeLessThan(125);
    expect([codes(first), codes(second)]).toEqual([['seasonal'], []]);
  });

  it('expects nothing on the days when a site is always shut', () => {
    const history = times(70, (t) => (t % 7 < 5 ? Math.round(20 + 3 * normal()) : 0));
    const [{ periods }] = forecast([history], { period: 'day', horizon: 7 });
    expect(periods.map(({ mean }) => Math.round(mean / 10))).toEqual([2, 2, 2, 2, 2, 0, 0]);
  });

  it('finds a season that only the whole network shows', () => {
    const histories = times(150, () =>
      times(104, (t) => Number(uniform() < 0.15 + 0.1 * Math.cos((2 * Math.PI * t) / 52))),
    );
    const all = forecast(histories, { horizon: 27 });
    const total = (step: number) => all.reduce((sum, { periods }) => sum + periods[step].mean, 0);
    expect(total(0) / total(26)).toBeGreaterThan(2.5);
  });

  it('finds hardly any in noise', () => {
    const histories = times(200, () => times(48, () => (uniform() < 0.6 ? Math.ceil(10 * uniform()) : 0)));
    expect(
      forecast(histories, { period: 'month' }).filter((one) => codes(one).includes('seasonal')).length,
    ).toBeLessThan(5);
  });
});
