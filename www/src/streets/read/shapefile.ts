// The .shp of a Shapefile, as in the ESRI Shapefile Technical Description (1998).

import type { Pace } from '../pace.js';
import type { Lines, ReadStreetsOptions } from '../types.js';
import { Collector, invalidFile } from './collector.js';
import { openTable } from './dbf.js';
import { looseText } from './text.js';

const HEADER_BYTES = 100;
/** PolyLine, and the same with heights or measures, which follow the points. */
const LINE_TYPES = [3, 13, 23];
const POINT_TYPES = [1, 11, 21, 8, 18, 28];
const POLYGON_TYPES = [5, 15, 25, 31];

export const holdsLines = (head: Uint8Array): boolean => LINE_TYPES.includes(head[32]);

function addShape(shape: DataView, lines: Collector): void {
  const type = shape.byteLength < 4 ? 0 : shape.getInt32(0, true);
  if (POINT_TYPES.includes(type)) lines.skip('point');
  else if (POLYGON_TYPES.includes(type)) lines.skip('polygon');
  else if (LINE_TYPES.includes(type)) addParts(shape, lines);
  else if (type !== 0) throw lines.broken(`its shape has the unknown type ${type}`);
}

function addParts(shape: DataView, lines: Collector): void {
  const word = (at: number) => (at + 4 <= shape.byteLength ? shape.getUint32(at, true) : Infinity);
  const [partCount, pointCount] = [word(36), word(40)];
  const first = 44 + 4 * partCount;
  if (first + 16 * pointCount > shape.byteLength) throw lines.broken('it is shorter than its points need');
  for (let part = 0; part < partCount; part++) {
    const [start, end] = [word(44 + 4 * part), part + 1 < partCount ? word(48 + 4 * part) : pointCount];
    if (start > end || end > pointCount) throw lines.broken('its parts are out of order');
    for (let at = first + 16 * start; at < first + 16 * end; at += 16) {
      lines.point(shape.getFloat64(at, true), shape.getFloat64(at + 8, true));
    }
    lines.endLine();
  }
}

/** Where each record starts. A file edited in place has dead records, which only its index shows. */
function* offsetsOf(shp: DataView, end: number, shx?: Uint8Array): Generator<number> {
  if (shx) {
    const index = new DataView(shx.buffer, shx.byteOffset, shx.length);
    if (shx.length >= HEADER_BYTES && 2 * index.getUint32(24) === shx.length) {
      for (let at = HEADER_BYTES; at + 8 <= shx.length; at += 8) yield 2 * index.getUint32(at);
      return;
    }
  }
  for (let at = HEADER_BYTES; at + 8 <= end; at += 8 + 2 * shp.getUint32(at + 4)) yield at;
}

export async function readShapefile(
  { shp, shx, dbf, cpg }: { shp: Uint8Array; shx?: Uint8Array; dbf?: Uint8Array; cpg?: Uint8Array },
  { encoding }: ReadStreetsOptions,
  pace: Pace,
): Promise<Lines> {
  const view = new DataView(shp.buffer, shp.byteOffset, shp.length);
  const truncated = () => invalidFile('the .shp ends early, so it is truncated; get it again');
  const end = shp.length < HEADER_BYTES ? Infinity : 2 * view.getUint32(24);
  if (end > shp.length) throw truncated();
  const lines = new Collector();
  const table = dbf && (await openTable(dbf, encoding, cpg && looseText(cpg), lines.warnings, pace));
  if (!table) lines.warnings.push("the Shapefile's .dbf is missing, so the streets have no attributes");
  let deleted = 0;
  for (const at of offsetsOf(view, end, shx)) {
    const size = at + 8 <= shp.length ? 2 * view.getUint32(at + 4) : Infinity;
    if (at + 8 + size > shp.length) throw truncated();
    if (table?.isDeleted(lines.feature)) {
      deleted++;
      lines.feature++;
      continue;
    }
    if (at > 0) addShape(new DataView(shp.buffer, shp.byteOffset + at + 8, size), lines);
    lines.endFeature();
    if (pace.isDue()) await pace.rest();
  }
  if (table && table.rowCount !== lines.feature) {
    throw invalidFile(
      `the .shp has ${lines.feature} shapes but the .dbf has ${table.rowCount} rows; give the files of one Shapefile`,
    );
  }
  if (deleted) lines.notes.push(`skipped the rows that the .dbf marks as deleted: ${deleted}`);
  return lines.finish(undefined, table?.columns);
}
