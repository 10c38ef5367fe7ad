import { expect, it } from 'vitest';
import { demand } from '../support.ts';

const read = (cells: string[], separator = '\t', options = {}) =>
  demand(
    [['site', 'date', 'quantity'], ...cells.map((cell) => ['A', '2024-03-04', `"${cell}"`])]
      .map((row) => row.join(separator))
      .join('\n'),
    options,
  );

function quantities(...args: Parameters<typeof read>) {
  const { records, errors } = read(...args);
  expect(errors).toEqual([]);
  return records.map(({ quantity }) => quantity);
}

it.each([
  ['1,234.5', 1234.5],
  ['1.234,5', 1234.5],
  ['1 234,5', 1234.5],
  ['1\u202f234', 1234],
  ["1'234.5", 1234.5],
  ['12,34,567', 1234567],
  ['0,123', 0.123],
  ['.5', 0.5],
  ['1.5E+3', 1500],
  ['(12)', -12],
  ['12-', -12],
  ['−12', -12],
  ['+12', 12],
  ['-', 0],
  ['($1,200.50)', -1200.5],
  ['12,5 €', 12.5],
  ['12 kg', 12],
])('reads %s', (cell, value) => {
  expect(quantities([cell])).toEqual([value]);
});

it.each(['1,2,3', '12%', '5k', '1e999', 'Infinity', '0x10', '#REF!', '1-2'])('refuses %s', (cell) => {
  expect(read([cell]).errors).toMatchObject([{ code: 'bad-number', row: 2 }]);
});

it('decides the decimal mark from the whole column', () => {
  expect(quantities(['1.234', '2,5'])).toEqual([1234, 2.5]);
  expect(quantities(['1.234', '2.5'])).toEqual([1.234, 2.5]);
  expect(quantities(['1,234', '1,234,567'])).toEqual([1234, 1234567]);
});

it('asks when nothing tells, and takes the answer', () => {
  expect(read(['1.234', '7'], ';').errors).toMatchObject([{ code: 'ambiguous-decimal', row: 2 }]);
  expect(read(['1.200', '7'], ',').errors).toMatchObject([{ code: 'ambiguous-decimal' }]);
  expect(quantities(['1.234', '7'], ';', { decimal: 'comma' })).toEqual([1234, 7]);
});

it('follows the separator’s convention, and says so', () => {
  expect(quantities(['1,234'], ',')).toEqual([1234]);
  expect(quantities(['1,234'], ';')).toEqual([1.234]);
  expect(read(['1,234'], ';').warnings[0].code).toBe('assumed-decimal');
});

it('does not add kilograms to tonnes', () => {
  expect(read(['12 kg', '1 t']).errors).toMatchObject([{ code: 'mixed-units', row: 3 }]);
});
