import { expect, it } from 'vitest';
import { listTables, templateTable, writeWorkbook } from '../../src/index.ts';
import { demand, demandOf, rawWorkbook, sites } from '../support.ts';

const text = (value: string) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
const HEADER = `<row>${['site', 'date', 'quantity'].map(text).join('')}</row>`;

it('reads what the cells show: padded ids, dates, rich text and formula results', () => {
  const rows = `${HEADER}
    <row r="3"><c r="A3" s="2"><v>7</v></c><c r="B3" s="1"><v>45355</v></c><c r="C3"><f>0.1+0.2</f><v>0.30000000000000004</v></c></row>
    <row r="4"><c r="A4" t="s"><v>0</v></c><c r="B4" s="3"><v>45355.99</v></c><c r="C4"><v>1.234</v></c></row>`;
  const strings = '<si><r><t>R&amp;D </t></r><r><t>&#x1F69A;</t></r><rPh><t>sound</t></rPh></si>';
  expect(demandOf(rawWorkbook(rows, { strings }))).toEqual(['007 2024-03-04 0.3', 'R&D 🚚 2024-03-04 1.234']);
});

it('counts from 1904 in an old Mac workbook', () => {
  const rows = `${HEADER}<row>${text('A')}<c s="1"><v>43893</v></c><c><v>1</v></c></row>`;
  expect(demandOf(rawWorkbook(rows, { properties: '<workbookPr date1904="1"/>' }))).toEqual(['A 2024-03-04 1']);
});

it('does not take a formula without a result for an empty cell', () => {
  const rows = `${HEADER}<row>${text('A')}${text('2024-03-04')}<c><f>1+1</f></c></row>`;
  expect(demand(rawWorkbook(rows)).errors).toMatchObject([
    { row: 2, message: expect.stringContaining('no stored result') },
  ]);
});

it('finds each kind of table among the sheets, whatever they are called', () => {
  const kinds = ['distances', 'stock', 'demand', 'sites'] as const;
  const notes = { name: 'Read me', columns: ['Exported last week'], rows: [['Ask accounts']] };
  const workbook = writeWorkbook([
    notes,
    ...kinds.map((kind, index) => ({ ...templateTable(kind), name: `Tab ${index}` })),
  ]);
  expect(listTables(workbook).flatMap(({ kind }) => kind ?? [])).toEqual(kinds);
  expect(sites(workbook).layout.sheet).toBe('Tab 3');
  expect(demandOf(workbook, { sheet: 'tab 2' })[0]).toBe('S1 2025-01-06 8');
  expect(demand(workbook, { sheet: 'Tab 9' }).errors[0].message).toContain('"Read me"');
});

function withDeclaredSize(size: number) {
  const zip = Buffer.from(rawWorkbook(HEADER.repeat(50)));
  zip.writeUInt32LE(size, zip.lastIndexOf('xl/one.xml') - 46 + 24);
  return zip;
}

it('refuses a workbook that would unpack to something huge, or lies about its size', () => {
  expect(demand(withDeclaredSize(2 ** 31)).errors).toMatchObject([{ code: 'too-large' }]);
  expect(demand(withDeclaredSize(100)).errors).toMatchObject([{ code: 'damaged' }]);
});

it('refuses a workbook that was cut short', () => {
  expect(demand(rawWorkbook(HEADER).subarray(0, 500)).errors).toMatchObject([{ code: 'damaged' }]);
});
