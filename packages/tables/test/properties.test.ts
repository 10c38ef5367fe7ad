import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as tables from '../src/index.ts';
import { bytes, rawWorkbook } from './support.ts';

const check = (property, numRuns: number) => fc.assert(property, { seed: 5, numRuns });

const awkward = fc.constantFrom(
  '007',
  '7',
  '=1+1',
  "'=1",
  "'7",
  '-5',
  '@a',
  '="x"',
  'Total',
  'site',
  'NA',
  '2024-01-01',
  'Jan',
  'a,"b";c',
  'x\ny',
  '_x0041_',
  '<&>',
  'Łódź🚚',
);
const id = fc.oneof(
  awkward,
  fc
    .string({ minLength: 1, maxLength: 8 })
    .map((text) => text.trim())
    .filter(Boolean),
);
const amount = fc.nat(10 ** 9).map((units) => units / 10_000);
const date = fc.nat(20_000).map((days) => new Date(days * 86_400_000).toISOString().slice(0, 10));

const FORMATS = {
  csv: (table) => bytes(tables.writeCsv(table)),
  xlsx: (table) => tables.writeWorkbook([table]),
};

describe.each(Object.entries(FORMATS))('what is written as %s reads back the same', (_, write) => {
  const roundTrip = (records, toTable, read) =>
    check(
      fc.property(records, (written) => {
        const { records, errors } = read(write(toTable(written)));
        expect(errors).toEqual([]);
        expect(records).toEqual(written);
      }),
      80,
    );

  it('for demand', () => {
    const record = fc.record({
      site: id,
      product: fc.option(id),
      date,
      quantity: fc.oneof(amount, fc.integer({ min: -9, max: 9 })),
    });
    return roundTrip(fc.array(record, { minLength: 1 }), tables.demandTable, tables.readDemand);
  });

  it('for sites', () => {
    const site = fc.record(
      {
        id,
        x: amount,
        y: amount,
        name: id,
        type: fc.constantFrom('warehouse', 'customer'),
        capacity: amount,
        stock: amount,
        openPeriods: fc.subarray([1, 2, 5]),
        openFrom: date,
        openCycle: fc.integer({ min: 5, max: 400 }),
      },
      { requiredKeys: ['id', 'x', 'y'] },
    );
    return roundTrip(
      fc.uniqueArray(site, { minLength: 1, selector: (each) => each.id }),
      tables.sitesTable,
      tables.readSites,
    );
  });

  it('for distances', () => {
    const matrix = fc
      .tuple(fc.uniqueArray(id, { minLength: 2, maxLength: 5 }), amount)
      .map(([ids, base]) =>
        ids.flatMap((from, i) => ids.filter((to) => to !== from).map((to) => ({ from, to, distance: i || base }))),
      );
    return roundTrip(matrix, tables.distancesTable, tables.readDistances);
  });
});

describe('any bytes give records or an error, never a crash', () => {
  function expectAnAnswer(content: Uint8Array) {
    tables.listTables(content);
    for (const read of [tables.readSites, tables.readDemand, tables.readStock, tables.readDistances]) {
      const { records, rows, errors } = read(content);
      expect(rows).toHaveLength(records.length);
      for (const { message } of errors) expect(message).not.toMatch(/undefined|NaN|\[object/);
      for (const value of records.flatMap(Object.values)) expect([undefined, NaN, Infinity, '']).not.toContain(value);
    }
  }

  it('at random', () => check(fc.property(fc.uint8Array({ maxLength: 300, size: 'max' }), expectAnAnswer), 150));

  it('in tables of likely words', () => {
    const word = fc.constantFrom(
      ...'site id date quantity year month week day product lat lon from to stock Total Jan Feb W1 2024 2024-01 2024-02 1/2/2024 1 2 -3 1,234 1.5 " A B constructor __proto__'.split(
        ' ',
      ),
      '',
      '',
    );
    const table = fc
      .integer({ min: 1, max: 5 })
      .chain((width) => fc.array(fc.array(word, { minLength: width, maxLength: width + 1 }), { maxLength: 5 }));
    return check(
      fc.property(table, (rows) => expectAnAnswer(bytes(rows.map((row) => row.join(';')).join('\n')))),
      1000,
    );
  });

  it('in a damaged workbook', () => {
    const workbook = tables.writeWorkbook([tables.templateTable('demand')]);
    const damage = fc.array(fc.tuple(fc.nat(workbook.length - 1), fc.nat(255)), { minLength: 1, maxLength: 4 });
    check(
      fc.property(damage, (changes) =>
        expectAnAnswer(Object.assign(Uint8Array.from(workbook), Object.fromEntries(changes))),
      ),
      150,
    );
  });

  it('in a sheet of stray markup', () => {
    const piece = fc.constantFrom(
      '<row>',
      '<row r="-1">',
      '</row>',
      '<c>',
      '<c r="ZZZZ1">',
      '<c r="1" t="s">',
      '<c s="1">',
      '</c>',
      '<v>',
      '</v>',
      '<f/>',
      '1e400',
      '5',
      'id',
      '&#99999999;',
      '<',
    );
    return check(
      fc.property(fc.array(piece, { maxLength: 14, size: 'max' }), (pieces) =>
        expectAnAnswer(rawWorkbook(pieces.join(''))),
      ),
      100,
    );
  });
});
