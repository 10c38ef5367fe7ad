import { listSome, quote } from '../issues.ts';
import type { DecimalMark } from '../model.ts';
import type { Context } from '../read/context.ts';
import type { Column, Values } from './column.ts';
import { isMissing, parseNumber, type NumberReadings } from './parse-number.ts';

const LARGEST = 1e12;

/** Reads a column of numbers, with the decimal mark that the whole column shows. */
export function readNumbers(column: Column, context: Context, { grouped = true } = {}): Values<number> {
  const readings = column.distinct.map(parseNumber);
  const units = [
    ...new Set(readings.flatMap(({ unit, point, comma }) => ((point ?? comma) === undefined ? [] : (unit ?? [])))),
  ];
  if (units.length > 1) {
    const place = column.firstPlaceOf(readings.findIndex(({ unit }) => unit === units[1]));
    context.issues.error('mixed-units', `The column mixes units: ${listSome(units.map(quote))}. Use one.`, place);
  }
  const chosen = context.options.decimal;
  const mark = grouped ? (chosen ?? decideMark(column, readings, context)) : undefined;
  const valueAt = column.lookup(
    readings.map(({ point, comma }, index) => {
      if (isMissing(column.distinct[index]!)) return null;
      if (point === undefined || comma === undefined) return point ?? comma;
      // Where thousands are never marked, as in a latitude, any mark is the decimal one.
      if (!grouped) return Math.abs(point) < Math.abs(comma) ? point : comma;
      return mark === 'comma' ? comma : point;
    }),
  );
  return (position) => {
    const value = valueAt(position);
    if (value === null || (value !== undefined && Math.abs(value) < LARGEST)) return value;
    const cell = column.cell(position);
    const message =
      cell === '#UNCALCULATED'
        ? 'The formula has no stored result. Open the workbook in a spreadsheet and save it again.'
        : `${quote(cell)} is ${value === undefined ? 'not a number' : 'too large: numbers must be below a million million'}.`;
    context.issues.error('bad-number', message, column.placeOf(position));
    return undefined;
  };
}

function marksShown(readings: NumberReadings[]): DecimalMark[] {
  const shown = (mark: DecimalMark, other: DecimalMark): boolean =>
    readings.some((reading) => reading[mark] !== undefined && reading[other] === undefined);
  return [
    ...(shown('point', 'comma') ? ['point' as const] : []),
    ...(shown('comma', 'point') ? ['comma' as const] : []),
  ];
}

/** Only values like 1,234 need the mark. The column's other values decide, then the other columns, then the user. */
function decideMark(column: Column, readings: NumberReadings[], context: Context): DecimalMark | undefined {
  const isOpen = ({ point, comma }: NumberReadings): boolean =>
    point !== undefined && comma !== undefined && point !== comma;
  const open = readings.findIndex(isOpen);
  if (open < 0) return undefined;
  const own = marksShown(readings);
  if (own.length === 1) return own[0];

  const openTexts = column.distinct.filter((_, index) => isOpen(readings[index]!)).map(String);
  const elsewhere = marksShown(context.sampleCells.map(parseNumber));
  const assumed =
    own.length > 1 ? undefined : elsewhere.length === 1 ? elsewhere[0] : conventionalMark(openTexts, column, context);

  const { point, comma } = readings[open]!;
  const example = quote(column.distinct[open]);
  const question = `Is ${example} the number ${point} or ${comma}?`;
  const answers = [
    { value: 'point', label: `${point} (decimal point)` },
    { value: 'comma', label: `${comma} (decimal comma)` },
  ];
  context.ask({ option: 'decimal', question, answers, assumed });
  const place = column.firstPlaceOf(open);
  if (assumed) {
    const message = `${example} could be ${point} or ${comma}. The column was read with a decimal ${assumed}.`;
    context.issues.warn('assumed-decimal', message, place);
  } else {
    context.issues.error('ambiguous-decimal', `${question} Choose the decimal mark: point or comma.`, place);
  }
  return assumed;
}

/** Files with commas between cells use decimal points, and those with semicolons mostly decimal commas. */
function conventionalMark(openTexts: string[], column: Column, { layout }: Context): DecimalMark | undefined {
  const usesComma = openTexts.some((text) => text.includes(','));
  if (layout.separator === ',' && usesComma) return 'point';
  // Whatever writes 5 without decimals would not write 1.200 for 1.2.
  const hasPlainWholes = column.distinct.some((cell) => /^\d+$/.test(String(cell)));
  if (hasPlainWholes && openTexts.some((text) => text.endsWith('0'))) return undefined;
  if (layout.separator === ',') return 'point';
  return layout.separator === ';' && usesComma ? 'comma' : undefined;
}
