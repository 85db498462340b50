// Parquet's values, where hyparquet's own conversions would lose some of them.

import type { ParquetParsers, SchemaElement } from 'hyparquet';
import { parseJson } from './json.js';
import { attributeOf, integerOf } from './values.js';

/** ISO 8601, with all the digits that a `Date` would drop. */
const timestamp = (digits: number) => (ticks: bigint | null) => {
  if (typeof ticks !== 'bigint') return null;
  const perSecond = 10n ** BigInt(digits);
  const fraction = ((ticks % perSecond) + perSecond) % perSecond;
  const second = new Date(Number((ticks - fraction) / perSecond) * 1000).toJSON();
  const decimals = `.${String(fraction).padStart(digits, '0')}`.replace(/\.?0*$/, '');
  return second?.replace('.000', decimals) ?? String(ticks);
};

/** hyparquet rounds decimals to doubles. The long ones are unmarked, so that their digits arrive whole. */
export function takeDecimals(element: SchemaElement): ((value: unknown) => unknown) | undefined {
  const { converted_type: type, precision = 0, scale = 0 } = element;
  if (type !== 'DECIMAL' || precision <= 15) return undefined;
  Object.assign(element, { converted_type: undefined, logical_type: undefined });
  return (value) => {
    const bytes = value instanceof Uint8Array ? value : undefined;
    const whole = bytes
      ? BigInt.asIntN(8 * bytes.length, BigInt(`0x0${attributeOf(bytes)}`))
      : (value as bigint);
    const digits = String(whole < 0 ? -whole : whole).padStart(scale + 1, '0');
    const point = digits.length - scale;
    const text = `${whole < 0 ? '-' : ''}${digits.slice(0, point)}.${digits.slice(point)}`.replace(
      /\.?0*$/,
      '',
    );
    return text.includes('.') && Math.abs(Number(text)) < 2 ** 53 ? Number(text) : integerOf(text);
  };
}

const STRICT = new TextDecoder('utf-8', { fatal: true });

export const PARSERS: Partial<ParquetParsers> = {
  timestampFromMilliseconds: timestamp(3),
  timestampFromMicroseconds: timestamp(6),
  timestampFromNanoseconds: timestamp(9),
  dateFromDays: (days) => new Date(days * 86_400_000).toJSON()?.split('T')[0],
  // Columns of plain bytes come here too, since some writers do not mark their text.
  stringFromBytes(bytes) {
    try {
      return bytes && STRICT.decode(bytes);
    } catch {
      return bytes;
    }
  },
  jsonFromBytes: (bytes) => bytes && parseJson(new TextDecoder().decode(bytes)),
  geometryFromBytes: (bytes) => bytes,
  geographyFromBytes: (bytes) => bytes,
};
