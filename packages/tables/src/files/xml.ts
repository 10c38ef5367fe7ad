import { Parser } from 'saxen';
import { damaged, type ZipEntry } from './zip.ts';

export interface XmlVisitor {
  open?(tag: string, attributes: () => Record<string, string | undefined>): void;
  close?(tag: string): void;
  text?(text: string): void;
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
// The parser rescans an unfinished token at every chunk, so an endless one would take quadratic time.
const MAX_TOKEN_BYTES = 1 << 22;

/** Visits a part of a workbook, pausing after each chunk with the fraction done. Tags lose their namespace prefix. */
export function* streamXml(entry: ZipEntry, visitor: XmlVisitor): Generator<number> {
  let sinceLastTag = 0;
  const parser = new Parser();
  parser.on('openTag', (name, attributes) => {
    sinceLastTag = 0;
    visitor.open?.(localName(name), attributes);
  });
  parser.on('closeTag', (name) => visitor.close?.(localName(name)));
  parser.on('text', (text) => visitor.text?.(unescapeXml(text)));
  parser.on('cdata', (text) => visitor.text?.(text));
  parser.on('error', () => {
    throw damaged();
  });
  const decoder = new TextDecoder();
  for (const [chunk, done] of entry.chunks()) {
    sinceLastTag += chunk.length;
    parser.write(decoder.decode(chunk, { stream: true }));
    if (sinceLastTag > MAX_TOKEN_BYTES) throw damaged();
    yield done;
  }
  parser.end();
}

export function visitXml(entry: ZipEntry | undefined, visitor: XmlVisitor): void {
  if (entry) Array.from(streamXml(entry, visitor));
}

export function unescapeXml(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(
    /&(?:#(\d{1,7}|x[\da-f]{1,6})|(amp|lt|gt|quot|apos));/gi,
    (whole, code?: string, name?: string) => {
      if (name) return ENTITIES[name] ?? whole;
      const point = Number(`0${code}`);
      return point <= 0x10ffff ? String.fromCodePoint(point) : whole;
    },
  );
}

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}
