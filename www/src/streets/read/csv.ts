// A table with a column of geometry: WKT, hexadecimal WKB or GeoJSON.

import { show } from '../../errors.js';
import type { AttributeValue } from '../../formats/types.js';
import { Collector, invalidFile } from './collector.js';
import { HEX, layoutOf, MISSING, rowsOf } from './csv-layout.js';
import { addGeometry } from './geojson.js';
import type { Reader } from './layer.js';
import { utf8Of } from './text.js';
import { addWkb } from './wkb.js';
import { addWkt } from './wkt.js';

/** The layout is sought in the first, and then in the second, for lines that are very long. */
const SAMPLE_BYTES = [2 ** 16, 2 ** 20];
/** With no zero in front, which would make it a code. */
const NUMBER = /^[+-]?((0|[1-9]\d*)(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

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
  const layout = layoutOf(bytes.subarray(0, SAMPLE_BYTES[0])) ?? layoutOf(bytes.subarray(0, SAMPLE_BYTES[1]));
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
  for (const { cells: row, isTorn } of rowsOf(bytes, separator)) {
    if (skipped-- > 0 || (row[column] === names[column] && layout.skipped)) continue;
    const stated = addCell(row[column] ?? '', lines);
    if (isTorn) {
      throw invalidFile(
        `row ${lines.feature + 1} has a quote that is not closed; double any quote inside a quoted cell`,
      );
    }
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
