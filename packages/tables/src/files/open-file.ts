import { Unreadable, type Issues } from '../issues.ts';
import { LIMITS, megabytes } from '../limits.ts';
import type { Layout } from '../model.ts';
import { decodeText } from './decode-text.ts';
import { delimitedSheet } from './delimited.ts';
import type { Sheet } from './sheet.ts';
import { xlsxSheets } from './xlsx.ts';

const OTHER_FORMATS: [signature: string, what: string][] = [
  ['\xd0\xcf\x11\xe0', 'an old .xls workbook, or one with a password'],
  ['%PDF', 'a PDF'],
  ['\x1f\x8b', 'a compressed file'],
  ['PAR1', 'a Parquet file'],
];

/** Tells a file's format from its bytes, since names mislead, and records it in `layout`. */
export function openFile(bytes: Uint8Array, encoding: string | undefined, layout: Layout, issues: Issues): Sheet[] {
  if (bytes.length > LIMITS.fileBytes) {
    const sizes = `${megabytes(bytes.length)}, and the limit is ${megabytes(LIMITS.fileBytes)}`;
    throw new Unreadable('too-large', `The file has ${sizes}. Split it, for example by year.`);
  }
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  if (start === 'PK\x03\x04') {
    const sheets = xlsxSheets(bytes);
    layout.format = 'xlsx';
    layout.sheets = sheets.map(({ name = '' }) => name);
    return sheets;
  }
  const other = OTHER_FORMATS.find(([signature]) => start.startsWith(signature));
  if (other) throw unsupported(other[1]);

  const decoded = decodeText(bytes, encoding);
  const opening = decoded.text.slice(0, 2000);
  if ((opening.match(/(?![\t\r\n])\p{Cc}/gu)?.length ?? 0) > 1 + opening.length / 50) throw unsupported('not text');
  if (/^\s*<(\?xml|!doctype|html|table)/i.test(opening)) throw unsupported('a web page or XML');
  if (/^\s*(\[\s*)?\{\s*"/.test(opening)) throw unsupported('JSON');
  if (decoded.guessed) {
    const advice = 'If letters look wrong, choose another encoding or save it as UTF-8.';
    const found =
      decoded.encoding === 'utf-8'
        ? 'The file is UTF-8 with some stray bytes, read as \ufffd.'
        : `The file is not UTF-8, and was read as ${decoded.encoding}.`;
    issues.warn('guessed-encoding', `${found} ${advice}`);
  }
  const sheet = delimitedSheet(decoded.text);
  Object.assign(layout, { format: 'text', encoding: decoded.encoding, separator: sheet.separator });
  return [sheet];
}

function unsupported(what: string): Unreadable {
  return new Unreadable('unsupported-format', `The file is ${what}. Save the table as .xlsx or CSV.`);
}
