// The rows of a table, and which of its columns holds the geometry. Papa Parse splits the cells.

import Papa from 'papaparse';
import { showsLines } from './detect.js';
import { textChunks } from './text.js';

/** A space after a separator would hide the quote that follows it, unless it counts as part of it. */
const SEPARATORS = [',', ';', '\t', '|', ', ', '; '];

const WKT = /^(SRID=\d+;)?\s*[a-z]*(POINT|STRING|CURVE|POLYGON|COLLECTION)[ZM\s]*(\(.*\)|EMPTY)$/is;
const JSON_GEOMETRY = /^\{.*"coordinates".*\}$/s;
export const HEX = /^(?:\\x|0x)?(0[01][\da-f]{16,})$/i;
export const MISSING = /^(|NULL|None|NaN|N\/?A|#N\/A|\\N)$/i;

const isGeometry = (cell = '') =>
  WKT.test(cell) || JSON_GEOMETRY.test(cell) || (cell.length > 41 && HEX.test(cell));
const isLine = (cell: string) => isGeometry(cell) && showsLines(cell);

export interface Row {
  cells: string[];
  /** Whether a quote is left open, so that the row may have swallowed those after it. */
  isTorn: boolean;
}

/** The rows that are not empty, with their cells trimmed. */
export function* rowsOf(bytes: Uint8Array, delimiter: string): Generator<Row> {
  let rest = '';
  const chunks = textChunks(bytes, new TextDecoder());
  for (let isLast = false; !isLast; ) {
    // Each chunk is longer than what is left over, or a quote that never closes would take quadratic time.
    let text = rest;
    while (!isLast && text.length <= 2 * rest.length) {
      const { done, value } = chunks.next();
      isLast = done === true;
      text += (value ?? '').replace(/\r+\n?/g, '\n');
    }
    const parser = new Papa.Parser({ delimiter, newline: '\n' });
    const { data, errors, meta }: Papa.ParseResult<string[]> = parser.parse(text, 0, !isLast);
    rest = text.slice(meta.cursor);
    const torn = new Set(errors.map(({ row }) => row));
    for (const [index, row] of data.entries()) {
      const cells = row.map((cell) => cell.trim());
      if (cells.some(Boolean)) yield { cells, isTorn: torn.has(index) };
    }
  }
}

export interface Layout {
  separator: string;
  /** The column of geometry. */
  column: number;
  names: string[];
  /** How many rows stand above the data: titles, and the header. */
  skipped: number;
}

function layoutBy(separator: string, sample: Uint8Array): Layout[] {
  const rows = Array.from(rowsOf(sample, separator), ({ cells }) => cells);
  const test = rows.some((row) => row.some(isLine)) ? isLine : isGeometry;
  const example = rows.find((row) => row.some((cell) => test(cell)));
  if (!example) return [];
  const column = example.findIndex((cell) => test(cell));
  if (/SRID=\d+$/i.test(example[column - 1] ?? '')) return [];
  // The header is the first row that is more than a title. No row with a line in it is ever skipped.
  const first = rows.findIndex((row) => isGeometry(row[column]) || row.some(showsLines));
  const width = example.findLastIndex(Boolean) + 1;
  const isHeader = (row: string[]) =>
    row.length >= width && !MISSING.test(row[column]) && (width === 1 || row.filter(Boolean).length > 1);
  const above = rows.slice(0, first);
  const named = above.findIndex(isHeader);
  const header = named >= 0 ? named : above.findLastIndex((row) => !MISSING.test(row[column] ?? ''));
  const names = above[header] ?? example.map((_, index) => `${index + 1}`);
  return [{ separator, column, names, skipped: header + 1 }];
}

/** The separator is one that leaves a geometry whole, under a header if any does, and with the most columns. */
export function layoutOf(sample: Uint8Array): Layout | undefined {
  const layouts = SEPARATORS.flatMap((separator) => layoutBy(separator, sample));
  return layouts.sort(
    (a, b) => Math.sign(b.skipped) - Math.sign(a.skipped) || b.names.length - a.names.length,
  )[0];
}
