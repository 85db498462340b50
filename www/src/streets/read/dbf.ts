// The dBASE table of a Shapefile. A column is decoded when it is first used.

import type { Lookup } from '../../formats/attributes.js';
import type { AttributeValue } from '../../formats/types.js';
import type { Pace } from '../pace.js';
import { freeName, invalidFile } from './collector.js';
import { decodeAll, decoderFor, NOT_UTF8 } from './text.js';
import { integerOf } from './values.js';

const DELETED = 0x2a;
const END_OF_FIELDS = 0x0d;

/** The code pages of the header's language byte. 0x57, "the system's own", says nothing. */
const LANGUAGES: Record<number, number> = {
  3: 1252,
  19: 932,
  38: 866,
  77: 936,
  78: 949,
  79: 950,
  80: 874,
  88: 1252,
  89: 1252,
  101: 866,
  120: 950,
  121: 949,
  122: 936,
  123: 932,
  124: 874,
  125: 1255,
  126: 1256,
  200: 1250,
  201: 1251,
  202: 1254,
  203: 1253,
  204: 1257,
};
const CODE_PAGES: Record<string, string> = {
  866: 'ibm866',
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
  65001: 'utf-8',
};

/** What `TextDecoder` calls the encoding that a .cpg names: `1252`, `ANSI 1251`, `88591`, `UTF-8`. */
function encodingNamed(name: string): string | undefined {
  const text = name.trim().replace(/^(ansi|oem|cp|windows)[\s_-]*(?=\d)/i, '');
  const iso = /^(?:iso)?[\s_-]*8859[\s_-]*(\d+)$/i.exec(text);
  const label = iso
    ? `iso-8859-${iso[1]}`
    : /^\d+$/.test(text)
      ? (CODE_PAGES[text] ?? `windows-${text}`)
      : text;
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

interface Field {
  name: Uint8Array;
  type: string;
  offset: number;
  size: number;
}

function valueIn(type: string, padded: string): AttributeValue {
  const text = padded.split('\0', 1)[0].trim();
  if (text === '') return null;
  if (type === 'N' || type === 'F') {
    if (/^[+-]?\d+$/.test(text)) return integerOf(text);
    const value = Number(text.replace(',', '.'));
    // Asterisks stand for no value.
    return Number.isNaN(value) ? (/^\*+$|nan/i.test(text) ? null : text) : value;
  }
  if (type === 'L') return /^[TYFN]$/i.test(text) ? /[TY]/i.test(text) : null;
  if (type === 'D') return /^0+$/.test(text) ? null : text.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3');
  return text;
}

export interface Table {
  rowCount: number;
  isDeleted(row: number): boolean;
  columns: [name: string, open: () => Lookup][];
}

export async function openTable(
  bytes: Uint8Array,
  chosen: string | undefined,
  cpg: string | undefined,
  warnings: string[],
  pace: Pace,
): Promise<Table> {
  const damaged = () => invalidFile('the .dbf is truncated or damaged; get it again');
  if (bytes.length < 32) throw damaged();
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [rowCount, first, rowSize] = [
    view.getUint32(4, true),
    view.getUint16(8, true),
    view.getUint16(10, true),
  ];
  if (rowSize === 0 || first + rowCount * rowSize > bytes.length) throw damaged();
  const fields: Field[] = [];
  for (let at = 32, offset = 1; at + 32 <= first && bytes[at] !== END_OF_FIELDS; at += 32) {
    const size = bytes[at + 16];
    const name = bytes.subarray(at, at + 11);
    const length = name.includes(0) ? name.indexOf(0) : 11;
    fields.push({ name: name.subarray(0, length), type: String.fromCharCode(bytes[at + 11]), offset, size });
    offset += size;
    if (offset > rowSize) throw damaged();
  }
  const cell = (row: number, { offset, size }: Field) =>
    bytes.subarray(first + row * rowSize + offset, first + row * rowSize + offset + size);

  /** `undefined` if all is ASCII. A value that was cut to fit its field may end in half a character. */
  async function isUtf8(): Promise<boolean | undefined> {
    let found: true | undefined;
    for (let row = 0; row < rowCount; row++) {
      for (const field of fields) {
        const start = first + row * rowSize + field.offset;
        let bits = 0;
        for (let at = start; at < start + field.size; at++) bits |= bytes[at];
        if (bits < 128 || field.type !== 'C') continue;
        const text = loose.decode(cell(row, field));
        if (text.slice(0, -1).includes('\ufffd')) return false;
        if (!text.endsWith('\ufffd')) found = true;
      }
      if (pace.isDue()) await pace.rest();
    }
    return found;
  }
  const loose = new TextDecoder();

  let encoding = chosen ?? encodingNamed(cpg ?? '');
  if (encoding === undefined || (!chosen && encoding === 'utf-8')) {
    // Text that is valid UTF-8 is so on purpose, whatever the language byte says.
    const fits = await isUtf8();
    const marked = encodingNamed(String(LANGUAGES[bytes[29]]));
    if (fits === false && !marked) warnings.push(NOT_UTF8);
    encoding = fits ? 'utf-8' : (marked ?? (fits === false ? 'windows-1252' : 'utf-8'));
  }
  const decoder = decoderFor(encoding);
  const names = new Set<string>();
  return {
    rowCount,
    isDeleted: (row) => row < rowCount && bytes[first + row * rowSize] === DELETED,
    columns: fields.map((field) => {
      const name = freeName(decodeAll(decoder, field.name).trim(), names);
      names.add(name);
      // FoxPro's integers are binary.
      const isBinary = field.type === 'I' && field.size === 4;
      const lookup: Lookup = (row) =>
        isBinary
          ? view.getInt32(first + row * rowSize + field.offset, true)
          : valueIn(field.type, decodeAll(decoder, cell(row, field)));
      return [name, () => lookup];
    }),
  };
}
