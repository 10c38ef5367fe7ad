import { expect, it } from 'vitest';
import { demand, demandOf } from '../support.ts';

it.each([
  'QUANTITY,Date,Customer ID,SKU',
  'Menge (Stück),Bestelldatum,Kundennummer,Artikel-Nr.',
  'Quantité,Date de commande,Code client,Produit',
  'Cantidad,Fecha,Tienda,Artículo',
  'Qtde,Data do pedido,Código do cliente,Produto',
])('knows the headings %s', (header) => {
  expect(demandOf(`${header}\n3,2024-03-04,007,P`)).toEqual(['007 P 2024-03-04 3']);
});

it('prefers an id to a name, and a quantity to an amount of money', () => {
  const { records, warnings } = demand('Customer name,Customer no,Date,Amount,Qty\nAcme,7,2024-03-04,99.5,3');
  expect(records).toEqual([{ site: '7', product: null, date: '2024-03-04', quantity: 3 }]);
  expect(warnings[0].message).toContain('rather than "Amount"');
});

it('will not choose between two unknown columns of numbers', () => {
  const content = 'site,date,in,out\nA,2024-03-04,1,2';
  expect(demand(content).errors[0].message).toContain('It could be "in", "out"');
  expect(demandOf(content, { mapping: { quantity: 'OUT' } })).toEqual(['A 2024-03-04 2']);
  expect(demandOf(content, { mapping: { quantity: 'C' } })).toEqual(['A 2024-03-04 1']);
  expect(demand(content, { mapping: { quantiy: 'out' } }).errors[0].message).toContain('Did you mean "quantity"?');
});

it('follows a remembered mapping only in a file that has its columns', () => {
  const rememberedMapping = { site: 'site', quantity: 'out', product: '' };
  expect(demandOf('site,item,date,in,out\nA,P,2024-03-04,1,2', { rememberedMapping })).toEqual(['A 2024-03-04 2']);
  expect(demandOf('site,item,date,qty\nA,P,2024-03-04,1', { rememberedMapping })).toEqual(['A P 2024-03-04 1']);
});

it('reads periods across, leaving out prices and totals', () => {
  const reading = demand('Site,Price,Jan 2024,Feb 2024,Total\nA,9.5,1,,1\nB,3,0,4,4\nTotal,,1,4,5');
  expect(reading.records.map(({ site, quantity }) => site + quantity)).toEqual(['A1', 'B0', 'B4']);
  expect(reading.unknown).toEqual([{ site: 'A', product: null, date: '2024-02-01' }]);
  expect(reading.rowsRead).toBe(2);
});

it('reads periods down, where ids may look like dates', () => {
  expect(demandOf('month,20240101,007,Total\n2024-01,1,2,3\n2024-02,NA,4,4')).toEqual([
    '20240101 2024-01-01 1',
    '007 2024-01-01 2',
    '007 2024-02-01 4',
  ]);
});

it('takes the years of weeks from the row above', () => {
  const content = 'SKU,Cost,Demand,2012,2013,\n,each,week 51,week 52,Week 1,Week 2\n,(EUR),,,,\n1,5,1,2,3,4';
  expect(demandOf(content)).toEqual(['1 2012-12-17 1', '1 2012-12-24 2', '1 2012-12-31 3', '1 2013-01-07 4']);
  expect(demand('site,Jan,Feb\nA,1,2').errors[0].message).toContain('no year');
});

it('does not drop a period whose heading is mistyped', () => {
  expect(demand('site,2024-01,2024-22,2024-03\nA,1,2,3').errors).toMatchObject([
    { code: 'bad-date', column: '2024-22' },
  ]);
  expect(demand('site,2024-01,2024-02,2024-33\nA,1,2,3').errors).toMatchObject([
    { code: 'bad-date', column: '2024-33' },
  ]);
});

it('does not count numeric ids as demand', () => {
  expect(demand('date,kdx,stx\n2024-03-04,101,2\n2024-03-04,102,3').errors).toMatchObject([
    { code: 'missing-column', row: 3 },
  ]);
});

it('keeps a filling station named Total', () => {
  expect(demandOf('site,date,quantity\nTotal,2024-03-04,2\nTotal,,2')).toEqual(['Total 2024-03-04 2']);
});

it('keeps returns, repeats and outliers as given, and names their rows', () => {
  const usual = Array.from({ length: 9 }, (_, day) => `A,2024-03-0${day + 1},2`);
  const { records, warnings } = demand(
    ['site,date,quantity', ...usual, 'A,2024-03-01,3', 'A,2024-03-11,-2', 'A,2024-03-12,500', 'A,2042-03-13,1'].join(
      '\n',
    ),
  );
  expect(records).toHaveLength(13);
  expect(warnings.map(({ code, rows }) => `${code} ${rows}`)).toEqual([
    'returns 12',
    'duplicates 11',
    'outliers 13',
    'far-date 14',
  ]);
});

it('skips unknown sites, and points out a lost leading zero', () => {
  const content = 'site,date,quantity\n7,2024-03-04,1\nB,2024-03-04,1';
  expect(demand(content, { knownSites: ['007', 'B'] })).toMatchObject({
    skipped: 1,
    records: [{ site: 'B' }],
    warnings: [{ rows: [2], message: expect.stringContaining('"7" is not "007"') }],
  });
  expect(demand(content, { knownSites: [] }).errors[0].message).toContain('Import the sites first');
});

it('lists a hundred errors and counts the rest', () => {
  const { errors } = demand(`site,date,quantity\n${'A,2024-03-04,x\n'.repeat(150)}`);
  expect([errors.length, errors.at(-1).message]).toEqual([101, 'There are 50 more errors.']);
});

it('reads columns of years and weeks, unless the weeks are those of a month', () => {
  expect(demandOf('site,Year,Week,quantity\nA,2024,10,1')).toEqual(['A 2024-03-04 1']);
  expect(demandOf('site,Week of,quantity\nA,2024-03-04,1')).toEqual(['A 2024-03-04 1']);
  expect(demandOf('site,year,month,week,quantity\nA,2024,3,10,1')).toEqual(['A 2024-03-04 1']);
  expect(demandOf('site,year,month,week,quantity\nA,2024,3,2,1')).toEqual(['A 2024-03-01 1']);
});

it('tells named sums from sites by their figures', () => {
  const down = ['A,1,2', 'B,3,4', 'North total,4,6', 'Total Leeds,5,1', 'South total,5,1', 'Total 2024,9,7'];
  const { records, rowsRead, warnings } = demand(['site,Jan 2024,Feb 2024', ...down].join('\n'));
  expect([...new Set(records.map(({ site }) => site))]).toEqual(['A', 'B', 'Total Leeds']);
  expect([rowsRead, warnings[0].rows]).toEqual([3, [4, 6, 7]]);
  expect(demandOf('date,A,B,North total\n2024-03-04,1,2,3')).toEqual(['A 2024-03-04 1', 'B 2024-03-04 2']);
});

it('does not take days without a year for months', () => {
  expect(demand('site,Mar 11,Mar 18\nA,1,2').errors[0].message).toContain('a day with no year');
  expect(demand('site,date,qty\nA,Mar 18,1\nA,Apr 01,1').errors[0].message).toContain('a day with no year');
  expect(demandOf('site,Dec 23,Jan 24\nA,1,2')).toEqual(['A 2023-12-01 1', 'A 2024-01-01 2']);
});

it.each(['Fuel', 'Fuel type', 'Item type', 'Kraftstoffart', 'Tipo de combustível'])(
  'keeps diesel and petrol apart under the heading %s',
  (heading) => {
    const apart = ['A Diesel 2024-03-01 1', 'A Petrol 2024-03-01 2'];
    const long = `site,${heading},date,qty\nA,Diesel,2024-03-01,1\nA,Petrol,2024-03-01,2`;
    expect(demandOf(long)).toEqual(apart);
    expect(demand(long).warnings).toMatchObject([{ code: 'guessed-column', column: heading }]);
    expect(demandOf(`site,${heading},2024-03,2024-04\nA,Diesel,1,\nA,Petrol,2,`)).toEqual(apart);
  },
);

it('takes fuel for the quantity when it is a column of numbers', () => {
  expect(demandOf('site,date,Fuel (l)\nA,2024-03-04,900')).toEqual(['A 2024-03-04 900']);
});

it('names the unused columns, as one may hold the product', () => {
  for (const content of ['site,Line,date,qty\nA,Red,2024-03-04,1', 'site,Line,2024-01,2024-02\nA,Red,1,2'])
    expect(demand(content).warnings[0].message).toContain('"Line". If one names the product, map it');
  expect(demandOf('site,EAN,date,qty\nA,400638,2024-03-04,1')).toEqual(['A 400638 2024-03-04 1']);
});

it('prefers units to money under one heading, and never drops a K for thousands', () => {
  expect(demandOf('Store,Date,Sales (EUR),Sales (units)\nA,2024-03-04,99.5,3')).toEqual(['A 2024-03-04 3']);
  expect(demand('site,date,quantity\nA,2024-03-04,5K').errors).toMatchObject([{ code: 'bad-number', row: 2 }]);
});

it('says that the last day of a week is taken for its first', () => {
  expect(demand('site,Week ending,qty\nA,2024-03-09,1').warnings).toMatchObject([{ code: 'week-ending' }]);
});

it('takes the description of an item for neither its site nor its product', () => {
  expect(demandOf('SKU,Description,date,qty\n7,Pump,2024-03-04,1')).toEqual(['7 2024-03-04 1']);
  expect(demandOf('SKU,Item name,2024-03,2024-04\n7,Pump,1,')).toEqual(['7 2024-03-01 1']);
});
