import { expect, test } from 'vitest';
import { describeCalendar, firstCalendar } from '../../src/features/network/calendar.ts';
import { createFormat } from '../../src/lib/format.ts';

const formatBy = (period) =>
  createFormat({ locale: 'en-US', currency: 'USD', quantityUnit: 'kg', miles: false, period });

test('a daily network is offered the working week, whichever day comes next', () => {
  const calendar = firstCalendar('2026-03-01', 'DAY');
  expect(calendar.openFrom).toBe('2026-02-23');
  expect(describeCalendar(calendar, formatBy('DAY'))).toBe('Takes deliveries on Mon, Tue, Wed, Thu and Fri.');
});

test('a cycle counted from the 31st skips no month', () => {
  expect(describeCalendar({ openPeriods: [2], openFrom: '2026-01-31', openCycle: 3 }, formatBy('MONTH'))).toBe(
    'Takes deliveries in Feb 2026, and again every 3 months.',
  );
});
