import readExcelFile from 'read-excel-file/node';
import { expect, it } from 'vitest';
import { writeCsv, writeWorkbook } from '../../src/index.ts';

const table = {
  name: 'Sites',
  columns: ['id', 'name', 'stock', 'counted'],
  rows: [['007', '=1+1', -2.5, { date: '2024-03-04' }]],
};

it('keeps text from running as a formula in CSV, and leaves numbers alone', () => {
  expect(writeCsv(table)).toBe("\ufeffid,name,stock,counted\r\n007,'=1+1,-2.5,2024-03-04\r\n");
});

it('writes a workbook in which another reader finds text, numbers and dates', async () => {
  const [{ sheet, data }] = await readExcelFile(Buffer.from(writeWorkbook([table])));
  expect([sheet, data[1]]).toEqual(['Sites', ['007', '=1+1', -2.5, new Date('2024-03-04')]]);
});
