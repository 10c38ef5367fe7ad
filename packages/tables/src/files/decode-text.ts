import { analyse } from 'chardet';
import iconv from 'iconv-lite';
import { quote, Unreadable } from '../issues.ts';

export interface DecodedText {
  text: string;
  encoding: string;
  /** True for a legacy code page, which a file does not declare, and for UTF-8 with stray bytes. */
  guessed: boolean;
}

const MARKS: [encoding: string, bytes: number[]][] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/** Code pages for the Latin alphabet, likeliest first, with the letters that their languages commonly use. */
const WESTERN = 'àáâãäåæçèéêëíîïñòóôõöøùúûüßœ';
const LATIN_PAGES: [encoding: string, letters: string][] = [
  ['windows-1252', WESTERN],
  ['windows-1250', 'áäâăąćčďéěęíîłńňóôöőřśšşťţúůüűýźżž'],
  ['macintosh', WESTERN],
  ['cp850', WESTERN],
  ['windows-1254', 'âçğıöşü'],
];
const SAMPLE_BYTES = 1 << 16;

/** Decodes UTF-8, UTF-16, UTF-32 or a legacy code page, and drops a byte-order mark. */
export function decodeText(bytes: Uint8Array, encoding?: string): DecodedText {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const known =
    encoding ?? MARKS.find(([, mark]) => mark.every((byte, i) => bytes[i] === byte))?.[0] ?? bareUtf16(bytes);
  if (known !== undefined) {
    if (!iconv.encodingExists(known)) {
      throw new Unreadable('bad-option', `There is no encoding ${quote(known)}. Try utf-8 or windows-1252.`);
    }
    return { text: iconv.decode(buffer, known), encoding: known, guessed: false };
  }
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), encoding: 'utf-8', guessed: false };
  } catch {
    if (isMostlyUtf8(buffer))
      return { text: buffer.toString('utf8').replace(/^\ufeff/, ''), encoding: 'utf-8', guessed: true };
    const page = guessCodePage(buffer);
    return { text: iconv.decode(buffer, page), encoding: page, guessed: true };
  }
}

/** Without a mark, UTF-16 shows in the zero half of its digits and separators. */
function bareUtf16(bytes: Uint8Array): string | undefined {
  const pairs = Math.min(bytes.length >> 1, 512);
  let [even, odd] = [0, 0];
  for (let i = 0; i < pairs; i++) {
    if (bytes[2 * i] === 0) even++;
    if (bytes[2 * i + 1] === 0) odd++;
  }
  if (Math.max(even, odd) <= pairs / 3 || Math.min(even, odd) > pairs / 10) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** A few stray bytes must not garble every other accent. A code page hardly ever forms UTF-8 by chance. */
function isMostlyUtf8(buffer: Buffer): boolean {
  const foreign = buffer.toString('utf8', 0, 1 << 22).match(/[^\p{ASCII}]/gu) ?? [];
  return foreign.filter((character) => character === '\ufffd').length < foreign.length / 4;
}

function guessCodePage(buffer: Buffer): string {
  const start = Math.max(0, buffer.findIndex((byte) => byte > 127) - 40);
  // A table is mostly digits, which would drown the few words that tell code pages apart.
  const words = buffer.toString('latin1', start, start + SAMPLE_BYTES).match(/[@-~\x80-\xff]+/g) ?? [];
  const foreign = words.filter((word) => /[\x80-\xff]/.test(word)).join(' ');
  const sample = Buffer.from(foreign, 'latin1');

  const inLongRuns = (foreign.match(/[\x80-\xff]{4,}/g) ?? []).join('').length;
  if (inLongRuns > foreign.length / 3) {
    // Two-byte encodings fit almost any short sample, but not words of an odd number of bytes.
    const hasOddWords = foreign.split(' ').some((word) => word.length % 2 === 1 && /^[\xc0-\xff]+$/.test(word));
    const other = analyse(sample).find(
      ({ name }) =>
        !/^(UTF|ASCII|ISO-8859-[129]$|windows-125[024])/.test(name) &&
        !(hasOddWords && /^(GB|Big5|EUC|Shift)/.test(name)),
    );
    if (other && iconv.encodingExists(other.name)) return other.name.toLowerCase();
  }
  const scores = LATIN_PAGES.map(([page, letters]) => plausibility(iconv.decode(sample, page), letters));
  return LATIN_PAGES[scores.indexOf(Math.max(...scores))]![0];
}

/** The wrong code page puts symbols, rare letters and capitals in the middle of words. */
function plausibility(text: string, letters: string): number {
  let score = 0;
  for (const { 0: character, index } of text.matchAll(/[^ -~]/g)) {
    const lower = character.toLowerCase();
    const [before, after] = [text[index - 1] ?? ' ', text[index + 1] ?? ' '];
    const insideWord = /\p{L}/u.test(before) && /\p{L}/u.test(after);
    const strayCapital = /\p{Ll}/u.test(before) || (insideWord && /\p{Ll}/u.test(after));
    if (letters.includes(lower)) score += lower !== character && strayCapital ? -1 : 1;
    else if (character === '’' || character === '\u00a0' || (!insideWord && '€£°º–—“”²³'.includes(character))) score++;
    else score--;
  }
  return score;
}
