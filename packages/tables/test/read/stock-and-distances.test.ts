import { expect, it } from 'vitest';
import { readDistances, readStock } from '../../src/index.ts';
import { bytes } from '../support.ts';

const ways = (content: string) =>
  readDistances(bytes(content)).records.map(({ from, to, distance }) => `${from} ${to} ${distance}`);

it('keeps the latest count of a site, and refuses two that disagree', () => {
  const { records, skipped } = readStock(bytes('Filiale;Datum;Bestand\nA;20.03.2024;4\nA;13.03.2024;9\nB;20.03.2024;'));
  expect([records, skipped]).toEqual([[{ site: 'A', product: null, date: '2024-03-20', stock: 4 }], 2]);
  expect(readStock(bytes('site,stock\nA,1\nA,2')).errors).toMatchObject([{ code: 'duplicate-count', row: 3 }]);
});

it('does not let a count of petrol replace one of diesel, and reads numbered weeks', () => {
  expect(readStock(bytes('site,Fuel,week,stock\nA,Diesel,2024-11,4\nA,Petrol,2024-12,9')).records).toEqual([
    { site: 'A', product: 'Diesel', date: '2024-03-11', stock: 4 },
    { site: 'A', product: 'Petrol', date: '2024-03-18', stock: 9 },
  ]);
});

it('reads a matrix from row to column, whatever the order of its sites', () => {
  expect(ways('km,2,1\n1,5,0\n2,-,6.5')).toEqual(['1 2 5', '2 1 6.5']);
  expect(ways('From,A,B\nA,0,3\nB,4,0')).toEqual(['A B 3', 'B A 4']);
});

it('reads a list of pairs', () => {
  expect(ways('Von;Nach;Entfernung\nW;A;3,5')).toEqual(['W A 3.5']);
});

it.each([
  ['from,to,km\nW,A,-1', 'out-of-range'],
  ['from,to,km\nW,A,1\nW,A,2', 'duplicate-distance'],
  ['0,5,7\n5,0,3\n7,3,0', 'missing-column'],
])('refuses %j as %s', (content, code) => {
  expect(readDistances(bytes(content)).errors).toMatchObject([{ code }]);
});
