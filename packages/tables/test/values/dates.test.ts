import { expect, it } from 'vitest';
import { demand, demandOf } from '../support.ts';

const file = (cells: string[], heading = 'date') =>
  [`site;${heading};quantity`, ...cells.map((cell) => `A;${cell};1`)].join('\n');
const dates = (cells: string[], heading?: string) => demandOf(file(cells, heading)).map((line) => line.split(' ')[1]);

it.each([
  '2024-03-18',
  '2024/3/18',
  '20240318',
  '18.03.2024',
  '18/3/24',
  '3/18/2024',
  '18-Mar-24',
  '18MAR2024',
  'March 18th, 2024',
  'Monday, 18 March 2024',
  '18. März 2024',
  '18 mars 2024',
  '18 de marzo de 2024',
  '18 de março de 2024',
  '2024-W12',
  '2024W121',
  'KW 12/2024',
  '2024-03-18T23:30:00-08:00',
  '2024-03-18 00:00:00.000',
  '3/18/2024 11:59 PM',
  'Mon, 18 Mar 2024 10:00:00 GMT',
  '45369',
  '45369,75',
])('reads %s', (cell) => {
  expect(dates([cell])).toEqual(['2024-03-18']);
});

it.each(['2024-03', '202403', '03/2024', '2024M03', 'Mar-24', 'MAR24', 'März 2024', '2024 Mar'])(
  'reads the month %s',
  (cell) => {
    expect(dates([cell])).toEqual(['2024-03-01']);
  },
);

it.each(['2024-02-30', '2023-W53', '24-Mar', '13/13/2024', 'jui 2024', '12'])('refuses %s', (cell) => {
  expect(demand(file([cell])).errors).toMatchObject([{ code: 'bad-date', row: 2, column: 'date' }]);
});

it('decides the order from the whole column', () => {
  expect(dates(['2/1/2011', '13-01-2011'])).toEqual(['2011-01-02', '2011-01-13']);
  expect(dates(['2/1/2011', '1/13/2011'])).toEqual(['2011-02-01', '2011-01-13']);
  expect(dates(['24-03-04', '24-03-11', '24-03-18'])).toEqual(['2024-03-04', '2024-03-11', '2024-03-18']);
});

it('asks when both orders fit, and takes the answer', () => {
  const content = file(['01/02/2024', '03/04/2024']);
  expect(demand(content).errors).toMatchObject([
    { code: 'ambiguous-date', message: expect.stringContaining('1 February 2024 or 2 January 2024') },
  ]);
  expect(demandOf(content, { dateOrder: 'month-first' })[0]).toBe('A 2024-01-02 1');
});

it('takes twelve firsts of the month for a year, and says so', () => {
  const { records, warnings } = demand(file(Array.from({ length: 12 }, (_, month) => `${month + 1}/1/2024`)));
  expect([records.at(-1).date, warnings[0].code]).toEqual(['2024-12-01', 'assumed-date-order']);
});

it('refuses a column that mixes both orders', () => {
  expect(demand(file(['13/1/2024', '14/1/2024', '1/15/2024'])).errors).toMatchObject([{ code: 'bad-date', row: 4 }]);
});

it('reads two-digit years across 2000, and numbered weeks by their heading', () => {
  expect(dates(['DEC99', 'JAN00'])).toEqual(['1999-12-01', '2000-01-01']);
  expect(dates(['202412', '2020-53'], 'week')).toEqual(['2024-03-18', '2020-12-28']);
});

it('joins a year column with months, weeks or days', () => {
  expect(dates(['2023;FEV', '2023;12'], 'ano;mês')).toEqual(['2023-02-01', '2023-12-01']);
  expect(dates(['2025;1'], 'Jahr;KW')).toEqual(['2024-12-30']);
  expect(dates(['2024;3;18'], 'year;month;day')).toEqual(['2024-03-18']);
});
