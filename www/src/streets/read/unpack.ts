// gzip and zip, inflated in slices and no further than is asked.

import { Gunzip, Inflate } from 'fflate';
import { messageOf, show } from '../../errors.js';
import type { Pace } from '../pace.js';
import { invalidFile } from './collector.js';
import { checkSize, type MapFile } from './file.js';
import { CHUNK_BYTES, concatenate } from './text.js';

/** Deflate packs up to so many bytes into one, so a step gives at most 17 MB. */
const MOST_GROWTH = 1032;
const STEP_BYTES = 2 ** 14;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

/** fflate checks no sums, and damaged coordinates would pass for real ones. */
async function checksum(bytes: Uint8Array, pace: Pace): Promise<number> {
  let crc = -1;
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    const end = Math.min(bytes.length, start + CHUNK_BYTES);
    for (let at = start; at < end; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 255] ^ (crc >>> 8);
    if (pace.isDue()) await pace.rest();
  }
  return ~crc >>> 0;
}

const damaged = (what: string, cause?: unknown) =>
  invalidFile(`${what} is truncated or damaged${cause ? ` (${messageOf(cause)})` : ''}; get it again`, cause);

async function inflate(stream: Inflate | Gunzip, packed: Uint8Array, what: string, most: number, pace: Pace) {
  const chunks: Uint8Array[] = [];
  let size = 0;
  stream.ondata = (chunk) => {
    chunks.push(chunk);
    size += chunk.length;
  };
  for (let at = 0; at < packed.length && size < most; at += STEP_BYTES) {
    try {
      stream.push(packed.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= packed.length);
    } catch (cause) {
      throw damaged(what, cause);
    }
    checkSize(size, 'unpacked, the file');
    if (pace.isDue()) await pace.rest();
  }
  return concatenate(chunks);
}

const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

export function gunzip(packed: Uint8Array, path: string, pace: Pace): MapFile {
  const what = 'the gzip file';
  if (packed.length < 18) throw damaged(what);
  // The trailer tells of the last member, of which there may be several.
  const [crc, size] = [8, 4].map((back) => viewOf(packed).getUint32(packed.length - back, true));
  const read = async (most = Infinity) => {
    if (most < Infinity) return inflate(new Gunzip(), packed, what, most, pace);
    if (size < MOST_GROWTH * packed.length) checkSize(size, `${what} is truncated, or when unpacked it`);
    const bytes = await inflate(new Gunzip(), packed, what, most, pace);
    if (crc !== (await checksum(bytes.subarray(Math.max(0, bytes.length - size)), pace))) throw damaged(what);
    return bytes;
  };
  return { path: path.replace(/\.gz(ip)?$/i, ''), read, gzipped: packed };
}

interface Entry {
  path: string;
  isEncrypted: boolean;
  method: number;
  crc: number;
  size: number;
  packed: Uint8Array;
}

/** The central directory, as in PKWARE's APPNOTE, with the 64-bit fields that some writers always use. */
function entriesOf(bytes: Uint8Array): Entry[] {
  const view = viewOf(bytes);
  const u16 = (at: number) => view.getUint16(at, true);
  const u32 = (at: number) => view.getUint32(at, true);
  let end = bytes.length - 22;
  while (u32(end) !== 0x06054b50) if (--end < bytes.length - 2 ** 17) throw new RangeError();
  const isWide = end >= 20 && u32(end - 20) === 0x07064b50;
  const entries: Entry[] = [];
  let at = isWide ? u32(u32(end - 12) + 48) : u32(end + 16);
  for (; u32(at) === 0x02014b50; at += 46 + u16(at + 28) + u16(at + 30) + u16(at + 32)) {
    const nameEnd = at + 46 + u16(at + 28);
    let extra = nameEnd;
    while (extra < nameEnd + u16(at + 30) && u16(extra) !== 1) extra += 4 + u16(extra + 2);
    const [size, packedSize, header] = [24, 20, 42].map((field) => {
      if (u32(at + field) !== 0xffffffff) return u32(at + field);
      extra += 8;
      return Number(view.getBigUint64(extra - 4, true));
    });
    const start = header + 30 + u16(header + 26) + u16(header + 28);
    entries.push({
      path: new TextDecoder().decode(bytes.subarray(at + 46, nameEnd)).replaceAll('\\', '/'),
      isEncrypted: (u16(at + 8) & 1) === 1,
      method: u16(at + 10),
      crc: u32(at + 16),
      size,
      packed: bytes.subarray(start, start + packedSize),
    });
  }
  return entries;
}

function fileOf({ path, isEncrypted, method, crc, size, packed }: Entry, pace: Pace): MapFile {
  const what = `${show(path)} in the zip archive`;
  const read = async (most = Infinity) => {
    if (isEncrypted || (method !== 0 && method !== 8)) {
      const fault = isEncrypted ? 'has a password' : 'is not packed by Deflate';
      throw invalidFile(`${what} ${fault}; unpack it first`);
    }
    if (most === Infinity) checkSize(size, what);
    const bytes = method === 0 ? packed : await inflate(new Inflate(), packed, what, most, pace);
    if (most === Infinity && crc !== (await checksum(bytes, pace))) throw damaged(what);
    return bytes;
  };
  return { path, read };
}

/** The files of an archive, but for folders and what macOS adds. */
export function unzip(bytes: Uint8Array, folder: string, pace: Pace): MapFile[] {
  try {
    const entries = entriesOf(bytes).filter(({ path }) => !/\/$|(^|\/)(__MACOSX\/|\._)/.test(path));
    return entries.map((entry) => fileOf({ ...entry, path: folder + entry.path }, pace));
  } catch {
    throw damaged('the zip archive');
  }
}
