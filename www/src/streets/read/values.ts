// Attributes' values, from what the formats' libraries give.

import type { AttributeValue } from '../../formats/types.js';

/** A number where that is exact, and else the digits. */
export function integerOf(digits: string | bigint): number | string {
  return Number.isSafeInteger(Number(digits)) ? Number(digits) : String(digits);
}

/** Bytes become hexadecimal text, and dates ISO 8601. */
export function attributeOf(value: unknown): AttributeValue {
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number') return Number.isNaN(value) ? null : value;
  if (typeof value === 'bigint') return integerOf(value);
  if (typeof value !== 'object' || value === null) return null;
  if (Array.isArray(value)) return value.map(attributeOf);
  if (ArrayBuffer.isView(value)) {
    const items = Array.from(value as Uint8Array);
    if ((value as Uint8Array).BYTES_PER_ELEMENT > 1) return items.map(attributeOf);
    return items.map((byte) => byte.toString(16).padStart(2, '0')).join('');
  }
  if (typeof (value as Date).toJSON === 'function') return attributeOf((value as Date).toJSON());
  return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, attributeOf(member)]));
}
