import { Unreadable } from '../issues.ts';
import { LIMITS } from '../limits.ts';
import { dateFromSerial } from '../values/calendar.ts';
import { cleanText, type Cell, type Row, type Sheet } from './sheet.ts';
import { streamXml, unescapeXml, visitXml } from './xml.ts';
import { damaged, openZip, type ZipEntry } from './zip.ts';

/** What a cell's number format changes about its meaning: a date, or an id padded with zeros to so many digits. */
type Style = 'date' | number | undefined;

interface Workbook {
  strings: string[];
  styles: Style[];
  /** Days to add to a serial date: old Mac workbooks count from 1904. */
  epochShift: number;
  /** Serial dates already converted, as a few days fill a million cells. */
  dates: Map<number, Cell>;
}

const BUILT_IN_DATE_FORMATS = new Set([14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 54, 55, 57, 58]);

/** Opens a workbook's sheets, which are unpacked only as their rows are asked for. */
export function xlsxSheets(bytes: Uint8Array): Sheet[] {
  const parts = openZip(bytes);
  if (!parts.has('xl/workbook.xml')) {
    const message = 'This is an archive, or a spreadsheet in another format than .xlsx. Save it as .xlsx or CSV.';
    throw new Unreadable('unsupported-format', message);
  }
  const targets = new Map<string | undefined, ZipEntry | undefined>();
  visitXml(parts.get('xl/_rels/workbook.xml.rels'), {
    open(_tag, attributes) {
      const { Id, Target = '', Type = '' } = attributes();
      const entry = parts.get((Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`).toLowerCase());
      const type = Type.slice(Type.lastIndexOf('/') + 1);
      if (type === 'worksheet' && !entry) throw damaged();
      targets.set(type === 'worksheet' ? Id : type, entry);
    },
  });
  const workbook: Workbook = {
    strings: readStrings(targets.get('sharedStrings')),
    styles: readStyles(targets.get('styles')),
    epochShift: 0,
    dates: new Map(),
  };
  const sheets: Sheet[] = [];
  visitXml(parts.get('xl/workbook.xml'), {
    open(tag, attributes) {
      const { name = '', state = 'visible', date1904, ...rest } = attributes();
      if (tag === 'workbookPr' && (date1904 === '1' || date1904 === 'true')) workbook.epochShift = 1462;
      const entry = tag === 'sheet' && targets.get(Object.entries(rest).find(([key]) => key.endsWith(':id'))?.[1]);
      if (!entry) return;
      const hidden = state !== 'visible';
      sheets.push({ name: unescapeXml(name), hidden, rows: (onProgress) => readRows(entry, workbook, onProgress) });
    },
  });
  if (sheets.length === 0) throw damaged();
  return sheets;
}

function readStrings(entry: ZipEntry | undefined): string[] {
  const strings: string[] = [];
  let [text, inText, phonetic] = ['', false, false];
  visitXml(entry, {
    open(tag) {
      if (tag === 'rPh') phonetic = true;
      inText = tag === 't' && !phonetic;
    },
    text(piece) {
      if (inText) text += piece;
    },
    close(tag) {
      inText = false;
      if (tag === 'rPh') phonetic = false;
      if (tag !== 'si') return;
      if (strings.push(cellText(text)) > 2 * LIMITS.values) throw tooLarge();
      text = '';
    },
  });
  return strings;
}

function readStyles(entry: ZipEntry | undefined): Style[] {
  const formats = new Map<number, string>();
  const styles: Style[] = [];
  let section = '';
  visitXml(entry, {
    open(tag, attributes) {
      if (['numFmts', 'cellXfs', 'cellStyleXfs', 'dxfs'].includes(tag)) section = tag;
      const { numFmtId, formatCode = '' } = attributes();
      const id = Number(numFmtId);
      if (tag === 'numFmt' && section === 'numFmts') formats.set(id, unescapeXml(formatCode).slice(0, 255));
      if (tag === 'xf' && section === 'cellXfs') styles.push(styleOf(id, formats.get(id)));
    },
  });
  return styles;
}

function styleOf(id: number, format: string | undefined): Style {
  if (format === undefined) return BUILT_IN_DATE_FORMATS.has(id) ? 'date' : undefined;
  if (/^0{2,}$/.test(format)) return format.length;
  return /[dy]|mmm/i.test(format.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '')) ? 'date' : undefined;
}

function* readRows(entry: ZipEntry, workbook: Workbook, onProgress?: (done: number) => void): Generator<Row> {
  const ready: Row[] = [];
  let row: Row = { number: 0, cells: [] };
  let cell: Record<string, string | undefined> = {};
  let [column, value, inValue, phonetic, formula] = [-1, undefined as string | undefined, false, false, false];
  const steps = streamXml(entry, {
    open(tag, attributes) {
      inValue = tag === 'v' || (tag === 't' && !phonetic);
      if (tag === 'c') {
        cell = attributes();
        column = cell.r ? columnIndex(cell.r) : column + 1;
        value = undefined;
        formula = false;
      } else if (tag === 'row') {
        row = { number: Number(attributes().r) || row.number + 1, cells: [] };
        column = -1;
      } else if (tag === 'f') formula = true;
      else if (tag === 'rPh') phonetic = true;
    },
    text(piece) {
      if (inValue) value = (value ?? '') + piece;
    },
    close(tag) {
      inValue = false;
      if (tag === 'c') {
        const uncalculated = formula && value === undefined && cell.t !== 'str';
        const content = uncalculated ? '#UNCALCULATED' : cellValue(value, cell.t, Number(cell.s ?? 0), workbook);
        if (content === '') return;
        if (column < 0 || column >= LIMITS.columns) throw damaged();
        while (row.cells.length < column) row.cells.push('');
        row.cells[column] = content;
      } else if (tag === 'row' && row.cells.length > 0) ready.push(row);
      else if (tag === 'rPh') phonetic = false;
    },
  });
  for (const done of steps) {
    yield* ready.splice(0);
    onProgress?.(done);
  }
}

function cellValue(value: string | undefined, type: string | undefined, styleIndex: number, workbook: Workbook): Cell {
  if (value === undefined || value.trim() === '') return '';
  if (type === 's') return workbook.strings[Number(value)] ?? '';
  if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
  const number = type === undefined || type === 'n' ? Number(value) : NaN;
  if (!Number.isFinite(number)) return cellText(value);
  const style = workbook.styles[styleIndex];
  if (style === 'date') {
    const date = workbook.dates.get(number) ?? dateFromSerial(number + workbook.epochShift) ?? number;
    if (Number.isInteger(number)) workbook.dates.set(number, date);
    return date;
  }
  if (Number.isInteger(number)) return style && number >= 0 ? String(number).padStart(style, '0') : number;
  // A spreadsheet shows 15 digits, and the rest is the noise of binary arithmetic.
  return value.length > 15 ? Number(number.toPrecision(15)) : number;
}

function cellText(text: string): string {
  if (text.length > LIMITS.cellCharacters) throw tooLarge();
  return cleanText(text.replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16))));
}

function columnIndex(reference: string): number {
  let index = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) index = index * 26 + (reference.charCodeAt(at) & 31);
  return index - 1;
}

function tooLarge(): Unreadable {
  return new Unreadable('too-large', 'The workbook holds more text than can be read. Save the sheet you need as CSV.');
}
