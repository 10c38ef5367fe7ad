import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import { LIMITS } from '../../src/index.ts';
import { demand, demandOf } from '../support.ts';

const file = (site: string) => `site,date,quantity\n${site},2024-03-04,2\n`;

it.each([
  ['utf-8', true, 'Köln'],
  ['utf-16le', true, 'Köln'],
  ['utf-16be', true, 'Köln'],
  ['utf-16le', false, 'Köln'],
  ['utf-32le', true, 'Köln'],
  ['windows-1252', false, 'Café d’Évry à 5 €'],
  ['windows-1252', false, 'SÃO JOÃO'],
  ['windows-1250', false, 'Łódź Śródmieście'],
  ['macintosh', false, 'Düsseldorf Café'],
  ['cp850', false, 'Düsseldorf Köln'],
  ['windows-1251', false, 'Москва центральный склад запасных частей'],
  ['shift_jis', false, '東京都の中央そうこセンター'],
])('reads %s (mark: %s): %s', (encoding, addBOM, site) => {
  expect(demandOf(iconv.encode(file(site), encoding, { addBOM }))).toEqual([`${site} 2024-03-04 2`]);
});

it('says when it guessed a code page, and takes a correction', () => {
  const greek = iconv.encode(file('Aθ'), 'windows-1253');
  expect(demand(greek).warnings[0].code).toBe('guessed-encoding');
  expect(demandOf(greek, { encoding: 'windows-1253' })).toEqual(['Aθ 2024-03-04 2']);
});

it.each([
  ['semicolons', 'site;date;quantity\nA, B;2024-03-04;2,5'],
  ['tabs and old Mac line ends', 'site\tdate\tquantity\rA, B\t2024-03-04\t2.5\r'],
  ['bars', 'site | date | quantity\r\nA, B | 2024-03-04 | 2.5\r\n'],
  ['a declared separator', 'sep=~\nsite~date~quantity\nA, B~2024-03-04~2.5'],
  ['quotes after spaces', '"site", "date", "quantity"\n"A, B", "2024-03-04", "2.5"'],
  ['empty columns and rows', ',,,,\n,site,date,quantity,\n,,,,\n,"A, B",2024-03-04,2.5,\n,,,,'],
  ['titles', 'Sales, by site\nDate:;2024-04-01\n\nsite;date;quantity\nA, B;2024-03-04;2,5'],
  [
    'totals and notes',
    'site;date;quantity\nA, B;2024-03-04;2,5\nA, B total;;2,5\nGesamt;;2,5\n;;2,5\nPrinted on 1 April',
  ],
  ['a repeated header', 'site;date;quantity\nsite;date;quantity\nA, B;2024-03-04;2,5'],
  ['a row of units', 'site;date;quantity\n;;kg\nA, B;2024-03-04;2,5'],
  ['a code fence', '```csv\nsite;date;quantity\nA, B;2024-03-04;２,５\n```'],
  ['no header', 'A, B;2024-03-04;2,5'],
  ['invisible characters', 'site;date;quantity\n\u200bA,\u00a0B ;2024-03-04;2,5\n\x1a'],
])('reads a file with %s', (_, content) => {
  expect(demandOf(content)).toEqual(['A, B 2024-03-04 2.5']);
});

it('keeps the accents of UTF-8 that has a stray byte', () => {
  const { records, warnings } = demand(Buffer.concat([Buffer.from([0xe9, 10]), Buffer.from(file('Éléphant à Köln'))]));
  expect([records[0].site, warnings[0].code]).toEqual(['Éléphant à Köln', 'guessed-encoding']);
});

it('counts rows as a spreadsheet does, when a cell has two lines', () => {
  expect(demand('site,date,quantity\n"two\nlines",2024-03-04,1\n\nB,soon,1').errors).toMatchObject([
    { row: 4, column: 'date' },
  ]);
});

it.each([
  ['', 'empty', undefined],
  ['site,date,quantity\n', 'empty', undefined],
  ['site,date,quantity\nA,2024-03-04,1,5', 'extra-cells', 2],
  ['site,date,quantity\nA,2024-03-04,1\n"B,2024-03-04,1\nC,2024-03-04,1', 'unclosed-quote', 3],
  ['site,date,quantity\n"B,2024-03-04,1\n"C",2024-03-04,1', 'unclosed-quote', 2],
  ['site,date,quantity\nA,2024-03-04,1\nB', 'missing-value', 3],
  ['<html><table>', 'unsupported-format', undefined],
  [Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'unsupported-format', undefined],
])('refuses %j as %s', (content, code, row) => {
  const [error] = demand(content).errors;
  expect([error.code, error.row]).toEqual([code, row]);
});

it('refuses a file over the limit without reading it', () => {
  expect(demand(new Uint8Array(LIMITS.fileBytes + 1)).errors[0].message).toContain('the limit is 200 MB');
});
