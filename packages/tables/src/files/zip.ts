import { Inflate } from 'fflate';
import { crc32 } from 'node:zlib';
import { Unreadable } from '../issues.ts';
import { LIMITS, megabytes } from '../limits.ts';

export interface ZipEntry {
  /** Unpacks a piece at a time, giving with each the fraction done. */
  chunks(): Generator<[chunk: Uint8Array, done: number]>;
}

const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
const IN_ZIP64 = 0xffffffff;
// Deflate expands at most about a thousandfold, so this bounds the memory of one step.
const STEP_BYTES = 16_384;

export function damaged(): Unreadable {
  return new Unreadable('damaged', 'The workbook is damaged or incomplete. Open it and save it again.');
}

/** Lists an archive's entries by lower-case path, without unpacking any. */
export function openZip(bytes: Uint8Array): Map<string, ZipEntry> {
  try {
    return readDirectory(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength));
  } catch (error) {
    throw error instanceof RangeError ? damaged() : error;
  }
}

function readDirectory(zip: Buffer): Map<string, ZipEntry> {
  const end = zip.lastIndexOf(END_OF_DIRECTORY);
  if (end < 0) throw damaged();
  let at = zip.readUInt32LE(end + 16);
  if (at === IN_ZIP64) at = Number(zip.readBigUInt64LE(Number(zip.readBigUInt64LE(end - 12)) + 48));

  const entries = new Map<string, ZipEntry>();
  let unpacked = 0;
  while (zip.readUInt32LE(at) === 0x02014b50) {
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
    const extra = zip.subarray(nameEnd, nameEnd + zip.readUInt16LE(at + 30));
    const [size, packedSize, header] = widen(
      [24, 20, 42].map((offset) => zip.readUInt32LE(at + offset)),
      extra,
    ) as [number, number, number];
    const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
    const stored = zip.readUInt16LE(at + 10) === 0;
    const checksum = zip.readUInt32LE(at + 16);
    const path = zip
      .toString('utf8', at + 46, nameEnd)
      .replaceAll('\\', '/')
      .toLowerCase();
    entries.set(path, { chunks: () => unpack(zip.subarray(start, start + packedSize), stored, size, checksum) });
    unpacked += size;
    at = nameEnd + extra.length + zip.readUInt16LE(at + 32);
  }
  if (unpacked > LIMITS.unpackedBytes) {
    const sizes = `${megabytes(unpacked)}, and the limit is ${megabytes(LIMITS.unpackedBytes)}`;
    throw new Unreadable('too-large', `The workbook unpacks to ${sizes}. Save the sheet you need as CSV.`);
  }
  return entries;
}

/** Sizes and offsets that do not fit 32 bits stand, in order, in the Zip64 extra field. */
function widen(values: number[], extra: Buffer): number[] {
  if (!values.includes(IN_ZIP64)) return values;
  let at = 0;
  while (extra.readUInt16LE(at) !== 1) at += 4 + extra.readUInt16LE(at + 2);
  at -= 4;
  return values.map((value) => (value === IN_ZIP64 ? Number(extra.readBigUInt64LE((at += 8))) : value));
}

function* unpack(packed: Uint8Array, stored: boolean, size: number, checksum: number): ReturnType<ZipEntry['chunks']> {
  const ready: Uint8Array[] = [];
  const inflate = new Inflate((chunk) => ready.push(chunk));
  let [done, crc] = [0, 0];
  for (let at = 0; at < packed.length; at += STEP_BYTES) {
    const step = packed.subarray(at, at + STEP_BYTES);
    try {
      if (stored) ready.push(step);
      else inflate.push(step, at + STEP_BYTES >= packed.length);
    } catch {
      throw damaged();
    }
    for (const chunk of ready.splice(0)) {
      done += chunk.length;
      // The declared size was checked against the limit, so an entry may not outgrow it.
      if (done > size) throw damaged();
      if (chunk.length > 0) crc = crc32(chunk, crc);
      yield [chunk, done / size];
    }
  }
  if (crc !== checksum) throw damaged();
}
