import { Zip, ZipDeflate } from 'fflate';
import { columnLetter } from '../files/sheet.ts';
import { serialOf } from '../values/calendar.ts';
import type { OutputCell, OutputTable } from './output-table.ts';

/** What a sheet holds under its header. */
const SHEET_ROWS = 1_048_575;
const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';

/** Positions in `STYLES`. The text format keeps 007 and =1+1 as they are even when someone edits the cell. */
const STYLE = { text: 1, date: 2, heading: 3 };
const STYLES = `<styleSheet xmlns="${MAIN}">
<numFmts count="1"><numFmt numFmtId="164" formatCode="yyyy\\-mm\\-dd"/></numFmts>
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="4">${[
  [0, 0],
  [49, 0],
  [164, 0],
  [49, 1],
]
  .map(
    ([format, font]) =>
      `<xf numFmtId="${format}" fontId="${font}" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/>`,
  )
  .join('')}</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`;

/** A workbook with a sheet for each table, packed as it is written. Text is stored as text, never as a formula. */
export function writeWorkbook(tables: OutputTable[]): Uint8Array {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  for (const [path, pieces] of partsOf(tables)) {
    const file = new ZipDeflate(path, { level: 3 });
    zip.add(file);
    let pending = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
    for (const piece of pieces) {
      pending += piece;
      if (pending.length < 1 << 18) continue;
      file.push(Buffer.from(pending));
      pending = '';
    }
    file.push(Buffer.from(pending), true);
  }
  zip.end();
  return Buffer.concat(chunks);
}

function partsOf(tables: OutputTable[]): [path: string, pieces: Iterable<string>][] {
  const sheets = tables.map((table, index) => ({ table, id: index + 1, path: `worksheets/sheet${index + 1}.xml` }));
  const members = [...sheets.map(({ path }) => ({ type: 'worksheet', path })), { type: 'styles', path: 'styles.xml' }];
  const relations = (parts: typeof members): string =>
    `<Relationships xmlns="${PACKAGE}/relationships">${parts.map(({ type, path }, index) => `<Relationship Id="rId${index + 1}" Type="${RELATIONS}/${type}" Target="${path}"/>`).join('')}</Relationships>`;
  const types = [{ type: 'sheet.main', path: 'workbook.xml' }, ...members].map(
    ({ type, path }) =>
      `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`,
  );
  const defaults =
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>';
  const names = sheets.map(({ table, id }) => `<sheet name="${escaped(table.name)}" sheetId="${id}" r:id="rId${id}"/>`);
  return [
    ['[Content_Types].xml', [`<Types xmlns="${PACKAGE}/content-types">`, defaults, ...types, '</Types>']],
    ['_rels/.rels', [relations([{ type: 'officeDocument', path: 'xl/workbook.xml' }])]],
    [
      'xl/workbook.xml',
      [
        `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets>`,
        ...names,
        '</sheets></workbook>',
      ],
    ],
    ['xl/_rels/workbook.xml.rels', [relations(members)]],
    ['xl/styles.xml', [STYLES]],
    ...sheets.map(({ table, path }): [string, Iterable<string>] => [`xl/${path}`, sheetXml(table)]),
  ];
}

function* sheetXml({ name, columns, rows }: OutputTable): Generator<string> {
  if (rows.length > SHEET_ROWS) throw new RangeError(`The sheet "${name}" cannot hold ${rows.length} rows.`);
  const letters = columns.map((_, index) => columnLetter(index));
  const rowXml = (cells: OutputCell[], number: number): string =>
    `<row r="${number}">${cells.map((cell, index) => cellXml(cell, `${letters[index]}${number}`, number === 1)).join('')}</row>`;
  yield `<worksheet xmlns="${MAIN}"><sheetViews><sheetView workbookViewId="0">`;
  yield '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews><cols>';
  for (const [index, heading] of columns.entries()) {
    const width = widthOf([heading, ...rows.slice(0, 200).map((row) => row[index])]);
    yield `<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"/>`;
  }
  yield `</cols><sheetData>${rowXml(columns, 1)}`;
  for (const [index, row] of rows.entries()) yield rowXml(row, index + 2);
  yield '</sheetData></worksheet>';
}

function cellXml(cell: OutputCell, place: string, isHeading: boolean): string {
  if (cell == null) return '';
  if (typeof cell === 'number') return Number.isFinite(cell) ? `<c r="${place}"><v>${cell}</v></c>` : '';
  if (typeof cell !== 'string') return `<c r="${place}" s="${STYLE.date}"><v>${serialOf(cell.date)}</v></c>`;
  const space = cell === cell.trim() ? '' : ' xml:space="preserve"';
  return `<c r="${place}" s="${isHeading ? STYLE.heading : STYLE.text}" t="inlineStr"><is><t${space}>${escaped(cell)}</t></is></c>`;
}

/** XML cannot hold control characters, so workbooks write them as _x0007_; text that looks like that is escaped too. */
function escaped(text: string): string {
  return text
    .replace(
      /_(?=x[\dA-F]{4}_)|(?![\t\n])\p{Cc}|[\ufffe\uffff]/giu,
      (found) => `_x${found.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
    )
    .replace(/[&<>"]/g, (found) => `&#${found.charCodeAt(0)};`);
}

function widthOf(cells: OutputCell[]): number {
  const lengths = cells.map((cell) => (typeof cell === 'object' && cell ? cell.date : String(cell ?? '')).length);
  return Math.min(50, Math.max(8, ...lengths) + 2);
}
