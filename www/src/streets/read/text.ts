// Text in any encoding becomes UTF-8, which is all that the readers know.

import { invalidOption } from '../../rules.js';
import type { Pace } from '../pace.js';
import { invalidFile } from './collector.js';

export const CHUNK_BYTES = 2 ** 18;

export function concatenate(chunks: Uint8Array[]): Uint8Array {
  if (chunks.length === 1) return chunks[0];
  const whole = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}

export function decoderFor(encoding: string, fatal = false): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal });
  } catch {
    throw invalidOption('encoding', encoding, 'a name such as "utf-8" or "windows-1250"');
  }
}

/** Unless it streams, Node takes Windows-1252 for Latin-1, and loses € and œ. */
export const decodeAll = (decoder: TextDecoder, bytes: Uint8Array): string =>
  decoder.decode(bytes, { stream: true }) + decoder.decode();

/** By the byte-order mark, or by the zero bytes that UTF-16 gives to ASCII. */
function markedEncoding([a, b, c, d]: Uint8Array): string | undefined {
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  return a === 0xef && b === 0xbb && c === 0xbf ? 'utf-8' : undefined;
}

/** For a file's start, or a small file, where a wrong accent does no harm. */
export function looseText(bytes: Uint8Array): string {
  return new TextDecoder(markedEncoding(bytes) ?? 'utf-8').decode(bytes);
}

export function* textChunks(bytes: Uint8Array, decoder: TextDecoder): Generator<string> {
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    yield decoder.decode(bytes.subarray(at, at + CHUNK_BYTES), { stream: true });
  }
  yield decoder.decode();
}

/** Gives nothing if the bytes are not in this encoding. */
async function transcode(bytes: Uint8Array, encoding: string, pace: Pace): Promise<Uint8Array | undefined> {
  const decoder = decoderFor(encoding, true);
  const isUtf8 = decoder.encoding === 'utf-8';
  const chunks: Uint8Array[] = [];
  try {
    for (const text of textChunks(bytes, decoder)) {
      if (!isUtf8) chunks.push(new TextEncoder().encode(text));
      if (pace.isDue()) await pace.rest();
    }
  } catch {
    pace.signal?.throwIfAborted();
    return undefined;
  }
  return isUtf8 ? bytes.subarray(markedEncoding(bytes) ? 3 : 0) : concatenate(chunks);
}

/** What is UTF-8 stays so, as in `readGraph`, and every other byte is taken for Windows-1252. */
async function mendStrays(bytes: Uint8Array, pace: Pace): Promise<Uint8Array> {
  const legacy = decodeAll(
    new TextDecoder('windows-1252'),
    new Uint8Array(256).map((_, byte) => byte),
  );
  const spellings = [...legacy].map((char) => new TextEncoder().encode(char));
  const chunks: Uint8Array[] = [];
  const chunk = new Uint8Array(CHUNK_BYTES + 4);
  for (let at = 0; at < bytes.length; ) {
    let size = 0;
    while (at < bytes.length && size < CHUNK_BYTES) {
      const lead = bytes[at];
      const length = lead < 0x80 ? 1 : lead < 0xc2 || lead > 0xf4 ? 0 : Math.clz32(~lead << 24);
      let valid = 1;
      while (valid < length && bytes[at + valid] >> 6 === 2) valid++;
      if (valid === length) while (valid-- > 0) chunk[size++] = bytes[at++];
      else for (const byte of spellings[bytes[at++]]) chunk[size++] = byte;
    }
    chunks.push(chunk.slice(0, size));
    if (pace.isDue()) await pace.rest();
  }
  return concatenate(chunks);
}

export const NOT_UTF8 =
  'the text is not UTF-8, so it was read as Windows-1252; if names look wrong, set `encoding`';

/** Without a byte-order mark. */
export async function utf8Of(
  bytes: Uint8Array,
  chosen: string | undefined,
  warnings: string[],
  pace: Pace,
): Promise<Uint8Array> {
  const known = markedEncoding(bytes) ?? chosen;
  const utf8 = await transcode(bytes, known ?? 'utf-8', pace);
  if (utf8) return utf8;
  if (known) throw invalidFile(`the text is not valid ${known}; set \`encoding\`, or save it as UTF-8`);
  warnings.push(NOT_UTF8);
  return mendStrays(bytes, pace);
}
