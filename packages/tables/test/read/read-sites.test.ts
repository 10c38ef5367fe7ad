import { expect, it } from 'vitest';
import { listTables } from '../../src/index.ts';
import { bytes, sites } from '../support.ts';

it('reads every field, and leaves out what is empty', () => {
  const { records } = sites(
    'Nr;Name;Typ;Breitengrad;Längengrad;Kapazität;Bestand;holding_cost;Open Periods\nW;Mitte;Lager;52,500;13,400;;;;\n007;Nord;Kunde;52°30\'36"N;13,1 W;1.200;2,5;0,1;1-3 5',
  );
  expect(records).toEqual([
    { id: 'W', name: 'Mitte', type: 'warehouse', lat: 52.5, lon: 13.4 },
    {
      id: '007',
      name: 'Nord',
      type: 'customer',
      lat: 52.51,
      lon: -13.1,
      capacity: 1200,
      stock: 2.5,
      holdingCost: 0.1,
      openPeriods: [1, 2, 3, 5],
    },
  ]);
});

it('uses the name where there is no id', () => {
  expect(sites('Store name,GPS latitude,GPS longitude\nOslo,59.9,10.7').records).toEqual([
    { id: 'Oslo', name: 'Oslo', lat: 59.9, lon: 10.7 },
  ]);
});

it('refuses an impossible latitude and suggests the swap', () => {
  expect(sites('id,lat,lon\nW,41.72,-93.60\nA,-93.62,42.03').errors).toMatchObject([
    { row: 3, message: expect.stringContaining('try 42.03, -93.62') },
  ]);
});

it('warns of a site thousands of kilometres from the rest', () => {
  const { errors, warnings } = sites('id,lat,lon\nW,52.5,13.4\nA,52.4,13.1\nB,13.5,52.6');
  expect(errors).toEqual([]);
  expect(warnings).toMatchObject([
    { code: 'swapped-coordinates', row: 4, message: expect.stringMatching(/5,\d{3} km/) },
  ]);
  expect(sites('id,lat,lon\nW,52.5,13.4\nA,52.4,13.1\nB,0,0').warnings).toMatchObject([{ code: 'far-site', row: 4 }]);
});

it('reads an exact repeat once, and refuses two different rows for one id', () => {
  expect(sites('id,x,y\nA,1,2\nA,1,2')).toMatchObject({
    skipped: 1,
    errors: [],
    warnings: [{ code: 'duplicates', row: 3 }],
  });
  expect(sites('id,x,y\nA,1,2\nA,1,3').errors).toMatchObject([{ code: 'duplicate-site', row: 3 }]);
  expect(sites('id,x,y,product,capacity\nA,1,2,oil,5\nA,1,2,gas,9').records).toHaveLength(2);
});

it('leaves out a total that sums the coordinates too, but not a site named Total', () => {
  expect(sites('id,x,y\nA,1,2\nB,3,4\nTotal,4,6').records).toHaveLength(2);
  expect(sites('id,x,y\nA,1,2\nB,3,4\nTotal,5,6').records).toHaveLength(3);
});

it('keeps stock over capacity, with a warning', () => {
  expect(sites('id,x,y,capacity,stock\nA,1,2,5,9')).toMatchObject({
    records: [{ stock: 9 }],
    warnings: [{ code: 'stock-over-capacity', row: 2 }],
  });
});

it('names the field that a misspelt heading probably is', () => {
  expect(sites('id,x,y,capcity\nA,1,2,5').warnings[0].message).toContain('Is "capcity" the capacity?');
});

it.each([
  ['id,x,y,capacity\nA,1,2,-5', 'out-of-range'],
  ['id,x,y,open_cycle\nA,1,2,1.5', 'out-of-range'],
  ['id,x,y,open_periods,open_cycle\nA,1,2,1 8,7', 'out-of-range'],
  ['id,x,y,open_periods\nA,1,2,1-500', 'out-of-range'],
  ['id,x,y,open_from\nA,1,2,soon', 'bad-date'],
  ['id,x,y\nA,1,', 'missing-value'],
  ['id,x,y\n,1,2', 'missing-value'],
  ['id,lat\nA,1', 'missing-column'],
  ['id,x,y\n1.23457E+12,1,2', 'bad-id'],
  ['site,date,quantity\nA,2024-03-04,1', 'wrong-kind'],
])('refuses %j as %s', (content, code) => {
  expect(sites(content).errors).toMatchObject([{ code }]);
});

it('reads a compass letter in front, and refuses one that means east or west by language', () => {
  expect(sites('id,lat,lon\nA,N 50.1,W 8.2').records).toEqual([{ id: 'A', lat: 50.1, lon: -8.2 }]);
  expect(sites('id,lat,lon\nA,40.4 N,3.7 O').errors).toMatchObject([{ row: 2, column: 'lon' }]);
});

it('does not take sites with a date and a y for demand', () => {
  expect(listTables(bytes('id,x,y,open_from\nA,1,2,2026-01-05'))).toMatchObject([{ kind: 'sites' }]);
  expect(listTables(bytes('unique_id,ds,y\nA,2026-01-05,2'))).toMatchObject([{ kind: 'demand' }]);
});
