// Cuts JSON into pieces for `JSON.parse`, so that a large file is never one string, nor all objects at once.

import { messageOf } from '../../errors.js';
import { invalidFile } from './collector.js';
import { integerOf } from './values.js';

const [QUOTE, BACKSLASH, COMMA, COLON, NEWLINE] = [...'"\\,:\n'].map((char) => char.charCodeAt(0));
const [OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] = [...'[]{}'].map((char) => char.charCodeAt(0));

const LONG_INTEGER = /[:,[]\s*-?\d{16,}\s*[,\]}]/;
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*|NaN|-?Infinity/g;

/** Integers too large for a number become strings, and the NaN and Infinity that Python writes become null. */
function mendToken(token: string): string {
  if (/^-?\d{16,}$/.test(token)) return JSON.stringify(integerOf(token));
  return /^-?[NI]/.test(token) ? 'null' : token;
}

export function parseJson(text: string): unknown {
  if (!LONG_INTEGER.test(`[${text}]`)) {
    try {
      return JSON.parse(text);
    } catch {}
  }
  return JSON.parse(text.replace(TOKEN, mendToken));
}

/** Walks UTF-8 bytes. */
export class JsonCursor {
  #at = 0;
  readonly #decoder = new TextDecoder();

  constructor(
    private readonly bytes: Uint8Array,
    private readonly remedy: string,
  ) {}

  /** The next byte that is no space. Control characters count as spaces: sequences have one before each text. */
  #peek(): number | undefined {
    while (this.bytes[this.#at] <= 32) this.#at++;
    return this.bytes[this.#at];
  }

  get isAtEnd(): boolean {
    return this.#peek() === undefined;
  }

  get isAtArray(): boolean {
    return this.#peek() === OPEN_ARRAY;
  }

  #error(fault: string, at = this.#at): Error {
    if (at >= this.bytes.length)
      return invalidFile('the JSON ends early, so the file is truncated; get it again');
    let line = 1;
    for (let index = 0; index < at; index++) if (this.bytes[index] === NEWLINE) line++;
    return Object.assign(invalidFile(`line ${line}: not valid JSON (${fault}); ${this.remedy}`), { line });
  }

  #take(byte: number): boolean {
    if (this.#peek() !== byte) return false;
    this.#at++;
    return true;
  }

  #expect(byte: number): void {
    if (!this.#take(byte)) throw this.#error(`expected ${String.fromCharCode(byte)}`);
  }

  /** Where the value that starts here ends. */
  #end(): number {
    const { bytes } = this;
    for (let at = this.#at, depth = 0; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte === QUOTE) {
        for (at++; at < bytes.length && bytes[at] !== QUOTE; at++) if (bytes[at] === BACKSLASH) at++;
        if (depth === 0 && at < bytes.length) return at + 1;
      } else if (byte === OPEN_ARRAY || byte === OPEN_OBJECT) {
        depth++;
      } else if (byte === CLOSE_ARRAY || byte === CLOSE_OBJECT) {
        if (depth <= 1) return at + depth;
        depth--;
      } else if (depth === 0 && byte === COMMA) {
        return at;
      }
    }
    throw this.#error('', bytes.length);
  }

  value(): unknown {
    this.#peek();
    const start = this.#at;
    this.#at = this.#end();
    try {
      return parseJson(this.#decoder.decode(this.bytes.subarray(start, this.#at)));
    } catch (error) {
      throw this.#error(messageOf(error).replace(/\s+/g, ' '), start);
    }
  }

  /** Stops before each item, which the caller reads. A comma after the last does no harm. */
  *#list(open: number, close: number): Generator<void> {
    this.#expect(open);
    while (!this.#take(close)) {
      yield;
      if (this.#peek() !== close) this.#expect(COMMA);
    }
  }

  *items(): Generator<unknown> {
    for (const _ of this.#list(OPEN_ARRAY, CLOSE_ARRAY)) yield this.value();
  }

  /** An object's names. After each, the caller reads its value. */
  *names(): Generator<string> {
    for (const _ of this.#list(OPEN_OBJECT, CLOSE_OBJECT)) {
      if (this.#peek() !== QUOTE) throw this.#error('expected a name in double quotes');
      const name = this.value() as string;
      this.#expect(COLON);
      yield name;
    }
  }
}
