// A table with a column of geometry: WKT, hexadecimal WKB or GeoJSON. Papa Parse splits the cells.

import Papa from 'papaparse';
import { show } from '../../errors.js';
import type { AttributeValue } from '../../formats/types.js';
import { Collector, invalidFile } from './collector.js';
import { showsLines } from './detect.js';
import { addGeometry } from './geojson.js';
import type { Reader } from './layer.js';
import { textChunks, utf8Of } from './text.js';
import { addWkb } from './wkb.js';
import { addWkt } from './wkt.js';

/** A space after a separator would hide the quote that follows it, unless it counts as part of it. */
const SEPARATORS = [',', ';', '\t', '|', ', ', '; ', ' '];
const SAMPLE_BYTES = 2 ** 20;

const WKT = /^(SRID=\d+;)?\s*[a-z]*(POINT|STRING|CURVE|POLYGON|COLLECTION)[ZM\s]*(\(.*\)|EMPTY)$/is;
const HEX = /^(?:\\x|0x)?(0[01][\da-f]{16,})$/i;
const JSON_GEOMETRY = /^\{.*"coordinates".*\}$/s;
const MISSING = /^(|NULL|None|NaN|N\/?A|#N\/A|\\N)$/i;
/** With no zero in front, which would make it a code. */
const NUMBER = /^[+-]?((0|[1-9]\d*)(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

const isGeometry = (cell: string) =>
  WKT.test(cell) || JSON_GEOMETRY.test(cell) || (cell.length > 41 && HEX.test(cell));

/** Rows of trimmed cells, without the empty rows. */
function* rowsOf(bytes: Uint8Array, delimiter: string): Generator<string[]> {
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
    const { data, meta } = new Papa.Parser({ delimiter, newline: '\n' }).parse(text, 0, !isLast);
    rest = text.slice(meta.cursor);
    for (const row of data as string[][]) {
      const cells = row.map((cell) => cell.trim());
      if (cells.some(Boolean)) yield cells;
    }
  }
}

interface Layout {
  separator: string;
  /** The column of geometry. */
  column: number;
  names: string[];
  /** How many rows stand above the data: titles, and the header. */
  skipped: number;
}

/** The separator is the one that leaves a geometry whole, in a row of the most cells. */
function layoutOf(sample: Uint8Array): Layout | undefined {
  const layouts = SEPARATORS.flatMap((separator) => {
    const rows = [...rowsOf(sample, separator)];
    const isLine = (cell: string) => isGeometry(cell) && showsLines(cell);
    const test = rows.some((row) => row.some(isLine)) ? isLine : isGeometry;
    const example = rows.find((row) => row.some(test));
    if (!example) return [];
    const column = example.findIndex(test);
    if (/SRID=\d+$/i.test(example[column - 1] ?? '')) return [];
    const above = rows.slice(
      0,
      rows.findIndex((row) => isGeometry(row[column] ?? '')),
    );
    const header = above.findLastIndex(
      (row) => !MISSING.test(row[column] ?? '') && !/^[-=+:]+$|\(.*\d/.test(row[column]),
    );
    const names = above[header] ?? example.map((_, index) => `${index + 1}`);
    return [{ separator, column, names, skipped: header + 1 }];
  });
  return layouts.sort((a, b) => b.names.length - a.names.length)[0];
}

/** Gives the SRID, if the geometry has one. */
function addCell(cell: string, lines: Collector): number | undefined {
  if (MISSING.test(cell)) return undefined;
  const hex = HEX.exec(cell)?.[1];
  if (hex) {
    const bytes = new Uint8Array(hex.length >> 1).map((_, at) =>
      Number.parseInt(hex.slice(2 * at, 2 * at + 2), 16),
    );
    return addWkb(bytes, lines);
  }
  if (!cell.startsWith('{')) return addWkt(cell, lines);
  let geometry: unknown;
  try {
    geometry = JSON.parse(cell);
  } catch {
    throw lines.broken('it is not valid JSON');
  }
  addGeometry(geometry, lines);
  return undefined;
}

/** A column becomes numbers, or true and false, only if all of it can with nothing lost. */
function setTypes(values: AttributeValue[], mayHaveCommas: boolean): void {
  const cells = values as string[];
  // 1,200 alone might be over a thousand.
  const hasDecimalCommas = mayHaveCommas && cells.some((cell) => /,(?!\d{3}$)|^0,/.test(cell));
  const pointed = (cell: string) => (hasDecimalCommas ? cell.replace(',', '.') : cell);
  const isNumber = (cell: string) =>
    NUMBER.test(pointed(cell)) && !(/^[+-]?\d+$/.test(cell) && !Number.isSafeInteger(+cell));
  const types: [(cell: string) => boolean, (cell: string) => AttributeValue][] = [
    [isNumber, (cell) => Number(pointed(cell))],
    [(cell) => /^(true|false)$/i.test(cell), (cell) => /^t/i.test(cell)],
  ];
  const [, convert] =
    types.find(([fits]) => cells.some(fits) && cells.every((cell) => fits(cell) || MISSING.test(cell))) ?? [];
  if (convert) {
    cells.forEach((cell, row) => {
      values[row] = MISSING.test(cell) ? null : convert(cell);
    });
  }
}

export const readCsv: Reader = async (given, { encoding }, pace) => {
  const lines = new Collector('row');
  const bytes = await utf8Of(given, encoding, lines.warnings, pace);
  const layout = layoutOf(bytes.subarray(0, 2 ** 16)) ?? layoutOf(bytes.subarray(0, SAMPLE_BYTES));
  if (!layout) {
    throw invalidFile(
      'no cell holds a whole geometry, so its WKT is broken or not quoted; put it between double quotes',
    );
  }
  const { separator, column, names } = layout;
  // A column with no name is added only if it has a value: rows often end in a separator.
  const columns = names.map((name, index) => (name && index !== column ? lines.addColumn(name) : undefined));
  let srid: number | undefined;
  let { skipped } = layout;
  for (const row of rowsOf(bytes, separator)) {
    if (skipped-- > 0 || (row[column] === names[column] && layout.skipped)) continue;
    const stated = addCell(row[column] ?? '', lines);
    if (row.slice(names.length).some(Boolean)) {
      throw invalidFile(
        `row ${lines.feature + 1} has more cells than the header; quote those that hold ${show(separator)}`,
      );
    }
    srid ??= stated;
    if (stated && stated !== srid)
      throw invalidFile(`the file states both SRID ${srid} and ${stated}; convert it to one system`);
    row.forEach((cell, index) => {
      if (!cell || index === column || !lines.hasLines) return;
      columns[index] ??= lines.addColumn(`${index + 1}`);
      columns[index][lines.feature] = cell;
    });
    lines.endFeature();
    if (pace.isDue()) await pace.rest();
  }
  for (const values of columns) {
    if (values) setTypes(values, separator[0] === ';');
    if (pace.isDue()) await pace.rest();
  }
  return lines.finish(srid);
};
