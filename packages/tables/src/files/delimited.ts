import { Unreadable } from '../issues.ts';
import { LIMITS } from '../limits.ts';
import { cleanText, firstRows, type Row, type Sheet } from './sheet.ts';

const SEPARATORS = ['\t', ';', ',', '|'];
const [QUOTE, SPACE, CR, LF] = [34, 32, 13, 10];
const SAMPLE_CHARACTERS = 1 << 18;
const PROGRESS_ROWS = 20_000;

export function delimitedSheet(text: string): Sheet & { separator: string } {
  const declared = /^"?sep=(.)"?[,;\t]*(?:\r\n?|\n)/i.exec(text);
  const start = declared?.[0].length ?? 0;
  const separator = declared?.[1] ?? detectSeparator(text.slice(0, SAMPLE_CHARACTERS));
  return { separator, rows: (onProgress) => splitRows(text, separator, start, onProgress) };
}

/** The separator that cuts most rows into the same number of cells. Commas lose ties, as they may be decimal marks. */
function detectSeparator(sample: string): string {
  let [best, bestScore] = [',', 0];
  for (const separator of SEPARATORS) {
    const rowsOfWidth = new Map<number, number>();
    for (const { cells } of firstRows({ rows: () => rowsUntilFault(sample, separator) }, 200)) {
      if (cells.length > 1) rowsOfWidth.set(cells.length, (rowsOfWidth.get(cells.length) ?? 0) + 1);
    }
    const split = [...rowsOfWidth.values()];
    const score = Math.max(0, ...split) + split.reduce((sum, rows) => sum + rows, 0);
    if (score > bestScore * 1.1) [best, bestScore] = [separator, score];
  }
  return best;
}

function* rowsUntilFault(sample: string, separator: string): Generator<Row> {
  try {
    yield* splitRows(sample, separator, 0);
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
  }
}

/** RFC 4180 with any line end. A quote inside an unquoted cell is an ordinary character, as in 3" pipe. */
function* splitRows(
  text: string,
  separator: string,
  start: number,
  onProgress?: (done: number) => void,
): Generator<Row> {
  const mark = separator.charCodeAt(0);
  let at = start;
  for (let number = 1; at < text.length; number++) {
    const cells: string[] = [];
    let filled = false;
    let code: number;
    do {
      let cell = '';
      while (text.charCodeAt(at) === SPACE && mark !== SPACE) at++;
      const quoted = text.charCodeAt(at) === QUOTE;
      if (quoted) {
        const close = closingQuote(text, at, number);
        cell = text.slice(at + 1, close).replaceAll('""', '"');
        at = close + 1;
      }
      const from = at;
      while (at < text.length && (code = text.charCodeAt(at)) !== mark && code !== LF && code !== CR) at++;
      const rest = text.slice(from, at);
      // A stray quote would otherwise swallow every row up to the next one.
      if (quoted && rest.trim() !== '' && /[\r\n]/.test(cell)) throw unclosedQuote(number);
      cell += rest;
      if (cell.length > LIMITS.cellCharacters || cells.length === LIMITS.columns) throw oversizeRow(number);
      cell = withoutTextGuard(cleanText(cell));
      filled ||= cell !== '';
      cells.push(cell);
      code = text.charCodeAt(at++);
    } while (code === mark);
    if (code === CR && text.charCodeAt(at) === LF) at++;
    if (number % PROGRESS_ROWS === 0) onProgress?.(at / text.length);
    if (filled) yield { number, cells };
  }
}

function closingQuote(text: string, open: number, row: number): number {
  let close = text.indexOf('"', open + 1);
  while (close !== -1 && text.charCodeAt(close + 1) === QUOTE) close = text.indexOf('"', close + 2);
  if (close === -1) throw unclosedQuote(row);
  return close;
}

/** Exports write ="007" and '=1+1 to keep a spreadsheet from interpreting the text. */
function withoutTextGuard(cell: string): string {
  if (cell[0] === "'") return /^'+[=+\-@]|^'+\d+$/.test(cell) ? cell.slice(1) : cell;
  return cell[0] === '=' ? (/^="([^"]*)"$/.exec(cell)?.[1] ?? cell) : cell;
}

function unclosedQuote(row: number): Unreadable {
  return new Unreadable('unclosed-quote', 'A cell opens with a quotation mark that is never closed.', { row });
}

function oversizeRow(row: number): Unreadable {
  const { columns, cellCharacters } = LIMITS;
  const message = `A row may have ${columns} cells of up to ${cellCharacters} characters. Is this file a table?`;
  return new Unreadable('too-large', message, { row });
}
