import type { Cell } from '../files/sheet.ts';
import type { DecimalMark } from '../model.ts';

/** The value under each decimal mark with which the text is a number, and the unit written beside it. */
export type NumberReadings = Record<DecimalMark, number | undefined> & { unit?: string };

const MISSING = /^(n\/?a|#n\/?a|#nv|nan|null|none|n\.[ad]\.|\\n|\?)$/i;
const UNIT = /^(?:[A-Z]{0,2}\p{Sc}|EUR|USD|GBP|CHF) ?|(?<=\d) ?(?:\p{Sc}|°|\p{L}{1,8}[.³]?)$/u;
const WITH_POINT = /^(\d*|[1-9]\d{0,2}(?:[, '’]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(\.\d*)?(e[+-]?\d{1,3})?$/i;
const WITH_COMMA = /^(\d*|[1-9]\d{0,2}(?:[. '’]\d{3})+)(,\d*)?(e[+-]?\d{1,3})?$/i;
/** Words that scale a number, which must not be dropped as if they were units. */
const MULTIPLIER = /^(k|mio|mn|bn|mil|mrd|tsd|thousand|millions?|e)\.?$/i;
const NOT_A_NUMBER: NumberReadings = { point: undefined, comma: undefined };

export function isMissing(cell: Cell): boolean {
  return cell === '' || (typeof cell === 'string' && MISSING.test(cell));
}

export function isNumber(cell: Cell): boolean {
  const { point, comma, unit } = parseNumber(cell);
  return (point ?? comma) !== undefined && !/\p{L}/u.test(unit ?? '');
}

export function parseNumber(cell: Cell): NumberReadings {
  if (typeof cell === 'number') return { point: cell, comma: cell };
  if (cell.length > 40) return NOT_A_NUMBER;
  // Accounting formats show zero as a dash.
  if (/^[-–—]$/.test(cell)) return { point: 0, comma: 0 };

  let text = cell.replace(/[\uff01-\uff5e\u2009]/g, (wide) => wide.normalize('NFKC')).replace(/[−–]/g, '-');
  let unit = UNIT.exec(text)?.[0];
  if (unit) text = text.replace(unit, '');
  const negative = /^\((.+)\)$|^- ?(.+)$|^(.+?) ?-$/.exec(text);
  text = negative ? (negative[1] ?? negative[2] ?? negative[3]!) : text.replace(/^\+/, '');
  if (!unit && (unit = UNIT.exec(text)?.[0])) text = text.replace(unit, '');
  const word = unit?.trim() ?? '';
  // A small m is metres.
  if (!/^[.,]?\d/.test(text) || MULTIPLIER.test(word) || /^M\.?$/.test(word)) return NOT_A_NUMBER;

  const read = (pattern: RegExp): number | undefined => {
    const [whole, digits = '', fraction = '.', exponent = ''] = pattern.exec(text) ?? [];
    const value = whole ? Number(`${digits.replace(/\D/g, '')}.${fraction.slice(1)}${exponent}`) : NaN;
    return Number.isFinite(value) ? (negative && value !== 0 ? -value : value) : undefined;
  };
  return { point: read(WITH_POINT), comma: read(WITH_COMMA), unit: unit?.trim().toLowerCase() };
}
