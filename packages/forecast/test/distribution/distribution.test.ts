import fc from 'fast-check';
import { expect, it } from 'vitest';
import { toDistribution } from '../../src/distribution/shape.ts';
import { Distribution, periodsOfCover, runOutChances } from '../../src/index.ts';

const demand = new Distribution([0, 1, 4], [0.5, 0.25, 0.25]);

it('answers what a planner asks of it', () => {
  expect([demand.mean, demand.variance]).toEqual([1.25, 2.6875]);
  expect([0, 0.5, 0.51, 0.75, 0.76, 1].map((p) => demand.quantile(p))).toEqual([0, 0, 1, 1, 4, 4]);
  expect([demand.chanceAbove(1), demand.expectedShortage(2)]).toEqual([0.25, 0.5]);
  expect([...demand.onGrid(2)]).toEqual([0.625, 0.125, 0.25]);
  expect([...demand.onGrid(1, 3)]).toEqual([0.5, 0.25, 0.25]);
});

it('keeps the mean of any shape, on rising whole units and in few points', () => {
  const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(
      between(0.001, 1),
      between(0, 12),
      between(0, 6),
      fc.constantFrom(1, 1000),
      fc.array(between(-9, 9)),
      (chance, power, cv2, perUnit, surprises) => {
        const size = 10 ** power / perUnit;
        const { mean, values, chances } = toDistribution({ chance, size, cv2, perUnit, surprises });
        expect(mean / (chance * size)).toBeCloseTo(1, 8);
        expect(chances.reduce((sum, one) => sum + one)).toBeCloseTo(1, 10);
        expect(values.every((value, index) => index === 0 || value > values[index - 1])).toBe(true);
        expect(values.every((value) => Math.round(value * perUnit) / perUnit === value)).toBe(true);
        expect(values.length).toBeLessThan(400);
      },
    ),
    { seed: 1, numRuns: 500 },
  );
});

it('finds the chance of running out by each period', () => {
  expect(runOutChances([demand, demand], 1)).toEqual([0.25, 0.5]);
  expect(runOutChances([demand, demand], 8)).toEqual([0, 0]);
  const litres = new Distribution([0, 700.5], [0.5, 0.5]);
  expect(runOutChances([litres, litres], 0)).toEqual([0.5, 0.75]);
  expect(runOutChances([litres, litres], 1000)).toEqual([0, expect.closeTo(0.25)]);
});

it('counts periods of cover through the horizon and beyond it', () => {
  const coming = { periods: [Distribution.certain(4), Distribution.certain(2)], usual: Distribution.certain(1) };
  expect([0, 5, 9].map((stock) => periodsOfCover(coming, stock))).toEqual([0, 1.5, 5]);
  expect(periodsOfCover({ periods: [], usual: Distribution.certain(0) }, 3)).toBeNull();
});
