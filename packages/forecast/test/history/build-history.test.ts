import { describe, expect, it } from 'vitest';
import { addPeriods, buildHistory, type HistoryOptions, periodIndex } from '../../src/index.ts';
import { codes } from '../support.ts';

function build(rows: Record<string, number> | [string, number][], options: Partial<HistoryOptions> = {}) {
  const records = (Array.isArray(rows) ? rows : Object.entries(rows)).map(([date, quantity]) => ({
    site: 'A',
    date,
    quantity,
  }));
  const history = buildHistory(records, { period: 'week', ...options });
  return { ...history, values: history.series[0]?.history, first: history.series[0] };
}

describe('the calendar', () => {
  it('steps over year ends and leap days', () => {
    expect(addPeriods('2024-02-28', 'day', 2)).toBe('2024-03-01');
    expect(addPeriods('2024-01-03', 'week', -1)).toBe('2023-12-27');
    expect(addPeriods('2024-01-31', 'month', 13)).toBe('2025-02-01');
    expect(periodIndex('2024-01-03', 'week', '2024-01-02')).toBe(-1);
  });

  it('refuses a date that does not exist', () => {
    expect(() => addPeriods('2023-02-29', 'day', 1)).toThrow('"2023-02-29" is not a real date');
  });
});

describe('rows', () => {
  it('takes absent weeks as zero, and says so', () => {
    const { values, first } = build({ '2024-01-01': 6, '2024-01-22': 2 });
    expect(values).toEqual([6, 0, 0, 2]);
    expect(first.notes).toEqual([{ code: 'absent-periods', message: '2 weeks with no row taken as zero.' }]);
  });

  it('adds rows of one date exactly, and says so', () => {
    const { values, first } = build([
      ['2024-03-04', 0.1],
      ['2024-03-04', 0.2],
      ['2024-03-11', 1],
    ]);
    expect(values).toEqual([0.3, 1]);
    expect(codes(first)).toEqual(['rows-added']);
  });

  it('sets returns to zero, and names them', () => {
    const { values, first } = build([
      ['2024-01-01', 5],
      ['2024-01-01', -1],
      ['2024-01-08', -2],
      ['2024-01-15', 3],
    ]);
    expect(values).toEqual([5, 0, 3]);
    expect(first.notes[0].message).toContain('-1 on 2024-01-01, -2 on 2024-01-08');
  });

  it('keeps an empty cell unknown', () => {
    expect(build({ '2024-01-01': 5 }, { unknown: [{ site: 'A', date: '2024-01-15' }] }).values).toEqual([5, 0, null]);
  });

  it('keeps sites and products apart, and gives a listed site without rows no history', () => {
    const records = [
      ['7', 'a'],
      ['007', 'a'],
      ['7', 'b'],
    ].map(([site, product], index) => ({ site, product, date: '2024-01-01', quantity: index + 1 }));
    const { series } = buildHistory(records, { period: 'day', include: [{ site: 'new', product: 'a' }] });
    expect(series.map(({ history }) => history)).toEqual([[null], [1], [2], [3]]);
  });

  it('points at a mistyped year', () => {
    expect(() => build({ '0224-01-01': 1, '2024-01-01': 1 })).toThrow(/0224-01-01.*mistyped date/);
  });
});

describe('periods', () => {
  it('starts weeks on the weekday that all dates share, and takes the last as whole', () => {
    expect(build({ '2024-01-07': 1, '2024-01-14': 2 })).toMatchObject({
      startsOn: '2024-01-07',
      nextStartsOn: '2024-01-21',
      values: [1, 2],
    });
  });

  it('otherwise starts them on Monday, and leaves out a partial last week', () => {
    const history = build({ '2024-01-03': 1, '2024-01-07': 2, '2024-01-09': 9 });
    expect(history).toMatchObject({ startsOn: '2024-01-01', nextStartsOn: '2024-01-08', values: [3] });
    expect(codes(history)).toEqual(['partial-period']);
  });

  it('takes the last week as whole when the history is said to reach its end', () => {
    expect(build({ '2024-01-03': 1, '2024-01-09': 9 }, { until: '2024-01-14' }).values).toEqual([1, 9]);
  });

  it('starts weeks on the weekday of the first planned period, and uses only earlier rows', () => {
    const history = build({ '2024-01-02': 1, '2024-01-03': 2, '2024-01-10': 9 }, { from: '2024-01-10' });
    expect(history).toMatchObject({ startsOn: '2023-12-27', nextStartsOn: '2024-01-10', values: [1, 2] });
  });

  it('takes one date a month as a whole month', () => {
    const rows = { '2024-01-31': 1, '2024-02-29': 2, '2024-03-31': 3 };
    expect(build(rows, { period: 'month' })).toMatchObject({ nextStartsOn: '2024-04-01', values: [1, 2, 3] });
    expect(build(rows, { period: 'month', until: '2024-03-15' }).values).toEqual([1, 2]);
    expect(build({ '2024-01-01': 1, '2024-02-01': 2 }, { period: 'month', until: '2024-02-01' }).values).toEqual([
      1, 2,
    ]);
  });

  it('ends a month of weekly rows only when the last week reaches its end', () => {
    expect(build({ '2024-01-22': 1, '2024-01-29': 2 }, { period: 'month' }).values).toEqual([3]);
    expect(build({ '2024-01-29': 1, '2024-02-05': 2, '2024-02-12': 2 }, { period: 'month' }).values).toEqual([1]);
  });

  it('warns when the rows end long before the plan', () => {
    expect(codes(build({ '2024-01-01': 1 }, { from: '2024-03-04' }))).toEqual(['history-ends-early']);
  });
});
