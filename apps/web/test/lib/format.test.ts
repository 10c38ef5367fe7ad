import { expect, it } from 'vitest';
import { toCsv } from '../../src/lib/download.ts';
import { createFormat } from '../../src/lib/format.ts';
import { visibleRows } from '../../src/ui/table-rows.ts';

const settings = { locale: 'en-US', currency: 'USD', quantityUnit: 'litres', miles: false, period: 'WEEK' } as const;

it('writes figures in the team’s locale, currency and units', () => {
  const german = createFormat({ ...settings, locale: 'de-DE', currency: 'EUR' });
  expect(german.money(12345.6)).toBe('12.346\u00a0€');
  expect(german.quantity(1234.5)).toBe('1.234,5 litres');
  expect(createFormat({ ...settings, miles: true }).distance(160.9344)).toBe('100 mi');
});

it('shows a missing value as a dash, and never a negative zero', () => {
  const format = createFormat(settings);
  expect([format.money(null), format.date(undefined), format.number(-0.001)]).toEqual(['–', '–', '0']);
});

it('never rounds a fill rate that misses some demand up to 100%', () => {
  const { percent } = createFormat(settings);
  expect([percent(0.9999), percent(1), percent(0.984)]).toEqual(['>99.9%', '100%', '98.4%']);
});

it('exports text that looks like a formula as text, and negative numbers as numbers', () => {
  expect(toCsv([['=SUM(A1)', ' +1', -4, 'a "b", c', null]])).toBe('\uFEFF\'=SUM(A1),\' +1,-4,"a ""b"", c",\r\n');
});

it('sorts ids as people count, puts missing values last, and searches without accents', () => {
  const columns = [{ id: 'name', header: 'Name', value: (name) => name }];
  const names = ['Site 10', null, 'Site 2', 'Zürich'];
  const view = (search, sort) => visibleRows(names, columns, { search, sort, filters: {} });
  expect(view('', 'name')).toEqual(['Site 2', 'Site 10', 'Zürich', null]);
  expect(view('', '-name')).toEqual(['Zürich', 'Site 10', 'Site 2', null]);
  expect(view('zur', '')).toEqual(['Zürich']);
});
