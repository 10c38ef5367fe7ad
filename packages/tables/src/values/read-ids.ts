import { quote } from '../issues.ts';
import type { Context } from '../read/context.ts';
import type { Column, Values } from './column.ts';

const MAX_LENGTH = 200;
const SPREADSHEET_ERROR = /^#(N\/A|REF!|VALUE!|NAME\?|DIV\/0!|UNCALCULATED)$/;

/** Reads ids and names, which stay text: 007 and 7 are two sites. */
export function readIds(column: Column, { issues }: Context): Values<string> {
  const textAt = column.lookup(column.distinct.map(String));
  const faultAt = column.lookup(column.distinct.map((cell) => faultOf(String(cell))));
  return (position) => {
    const fault = faultAt(position);
    if (fault === undefined) return textAt(position) || null;
    issues.error('bad-id', `${quote(textAt(position))} ${fault}`, column.placeOf(position));
    return undefined;
  };
}

function faultOf(text: string): string | undefined {
  if (text.length > MAX_LENGTH) return `is longer than ${MAX_LENGTH} characters.`;
  if (SPREADSHEET_ERROR.test(text)) return 'is a formula without a result, not an id or a name.';
  if (/^\d[.,]\d+E\+\d\d$/.test(text)) return 'is an id that a spreadsheet has rounded. Export the column as text.';
  return undefined;
}
