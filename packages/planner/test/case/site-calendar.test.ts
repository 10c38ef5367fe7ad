import { expect, it } from 'vitest';
import { openPeriodsOf, prepareCase } from '../../src/index.ts';
import { caseOf, idleSite } from '../cases.ts';

const days = { period: 'day', horizon: 7 } as const;

it('keeps Monday, Wednesday and Friday, in a plan that starts on a Thursday before or after its date', () => {
  const calendar = { openPeriods: [1, 3, 5], openFrom: '2024-01-15', openCycle: 7 };
  expect(openPeriodsOf(calendar, '2024-01-04', days)).toEqual([2, 5, 7]);
  expect(openPeriodsOf(calendar, '2024-02-01', days)).toEqual([2, 5, 7]);
});

it('counts a calendar with no date from the first period', () => {
  expect(openPeriodsOf({ openPeriods: [2, 9] }, '2024-01-04', days)).toEqual([2]);
  expect(openPeriodsOf({ openPeriods: [2], openCycle: 3 }, '2024-01-04', days)).toEqual([2, 5]);
  expect(openPeriodsOf({}, '2024-01-04', days)).toBeUndefined();
});

it.each([
  [{ openPeriods: [0] }, 'Site A, openPeriods: Must be whole numbers from 1, not 0.'],
  [{ openPeriods: [1], openFrom: '2024-02-30' }, 'Site A, openFrom: Must be a real date'],
  [{ openPeriods: [5], openCycle: 4 }, 'Site A, openCycle: Must be a whole number of at least 5, not 4.'],
])('refuses %j', (calendar, message) => {
  expect(() => prepareCase(caseOf([idleSite('A', 1, calendar)]))).toThrow(message);
});
