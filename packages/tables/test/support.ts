import { strToU8, zipSync } from 'fflate';
import { expect } from 'vitest';
import { readDemand, readSites } from '../src/index.ts';

export const bytes = (content: string | Uint8Array) => (typeof content === 'string' ? Buffer.from(content) : content);

/** The records of a file that must be readable, each as one line. */
export function demandOf(content, options = {}) {
  const { records, errors } = readDemand(bytes(content), options);
  expect(errors).toEqual([]);
  return records.map((record) =>
    Object.values(record)
      .filter((value) => value !== null)
      .join(' '),
  );
}

export const demand = (content, options = {}) => readDemand(bytes(content), options);
export const sites = (content, options = {}) => readSites(bytes(content), options);

/** A workbook of one sheet, from the XML of its rows. Styles 1 to 3 are a date, 000 and a custom date. */
export function rawWorkbook(rows: string, { strings = '', properties = '' } = {}) {
  const relation = (id, type, target) => `<Relationship Id="${id}" Type="http://x/${type}" Target="${target}"/>`;
  const parts = {
    'xl/workbook.xml': `<workbook>${properties}<sheets><sheet name="A &amp; B" r:id="a"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${relation('a', 'worksheet', '/xl/one.xml')}${relation('b', 'sharedStrings', 'text.xml')}${relation('c', 'styles', 'styles.xml')}</Relationships>`,
    'xl/one.xml': `<x:worksheet><x:sheetData>${rows}</x:sheetData></x:worksheet>`,
    'xl/text.xml': `<sst>${strings}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="000"/><numFmt numFmtId="165" formatCode="dd\\.mm\\.yyyy hh:mm"/></numFmts>
      <cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></styleSheet>`,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
}
