// A table with a column of geometry: WKT, hexadecimal WKB or GeoJSON.

import { show } from '../../errors.js';
import { Collector, invalidFile } from './collector.js';
import { HEX, layoutOf, MISSING, rowsOf } from './csv-layout.js';
import { setTypes } from './csv-types.js';
import { addGeometry } from './geojson.js';
import type { Reader } from './layer.js';
import { utf8Of } from './text.js';
import { addWkb } from './wkb.js';
import { addWkt } from './wkt.js';

/** The layout is sought in the first, and then in the second, for lines that are very long. */
const SAMPLE_BYTES = [2 ** 16, 2 ** 20];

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
  for (const [index, values] of columns.entries()) {
    const doubt = values && setTypes(names[index] || `${index + 1}`, values, separator[0] === ';');
    if (doubt) lines.warnings.push(doubt);
    if (pace.isDue()) await pace.rest();
  }
  return lines.finish(srid);
};
