import { expect, it } from 'vitest';
import { classify, pointForecast } from '../../src/index.ts';
import { forecast } from '../support.ts';

const sparse = [0, 0, 3, 0, 5, 0, 0, 0, 2, 0];

it.each([
  ['croston', sparse, 1.023256],
  ['sba', sparse, 0.972093],
  ['tsb', sparse, 0.606386],
  ['adida', sparse, 1.026667],
  ['imapa', sparse, 0.828244],
  ['croston', [0, 0, 0, 6, 0, 0, 0, 0], 1.5],
  ['tsb', [0, 0, 0, 6, 0, 0, 0, 0], 0.39366],
  ['croston', [4, 5, 4, 6, 5, 4], 4.31761],
  ['croston', [0, 2, 0, 0, 0, 9], 1.227273],
  ['croston', [0, 2, 0, 0, 0, 0], 1],
  ['croston', [0, 2, null, null], 1],
  ['imapa', [0, 0, 0], 0],
] as const)('%s of %j is %d, and so is the mean of its distribution', (method, history, mean) => {
  expect(pointForecast(history, method)).toBeCloseTo(mean, 6);
  expect(forecast([[...history]], { method })[0].periods[3].mean).toBeCloseTo(mean, 6);
});

it('takes another smoothing constant', () => {
  expect(forecast([sparse], { method: 'tsb', alpha: 0.2 })[0].usual.mean).toBeCloseTo(0.834535, 6);
});

it('does not count a return as a demand', () => {
  expect(pointForecast([0, 5, 0, -2, 0, 3], 'croston')).toBeCloseTo(2.181818, 6);
});

it.each([
  [[4, 6, null], { class: 'smooth', adi: 1, cv2: 0.08 }],
  [[1, 9], { class: 'erratic', adi: 1, cv2: 1.28 }],
  [[4, 0, 6, 0], { class: 'intermittent', adi: 2, cv2: 0.08 }],
  [[1, 0, 9], { class: 'lumpy', adi: 1.5, cv2: 1.28 }],
  [[0, 6, 0], { class: 'intermittent', adi: 3, cv2: null }],
  [[0, 0], { class: null, adi: null, cv2: null }],
])('classifies %j', (history, expected) => {
  expect(classify(history)).toEqual(expected);
});
