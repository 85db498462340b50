// Well-known binary, in the ISO form and in PostGIS's extended one. The points go straight to the collector.

import { addArcs } from './arcs.js';
import type { Collector } from './collector.js';

const [POINT, LINE, POLYGON, CIRCULAR, COMPOUND, TRIANGLE] = [1, 2, 3, 8, 9, 17];
/** The types that are lists of other geometries, and those of them that are one surface. */
const LISTS = [4, 5, 6, 7, 9, 10, 11, 12, 15, 16];
const SURFACES = [10, 15, 16];
const [HAS_Z, HAS_M, HAS_SRID] = [0x80000000, 0x40000000, 0x20000000];

/** Gives the SRID, if the geometry has one. */
export function addWkb(bytes: Uint8Array, lines: Collector): number | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let at = 0;
  let isLittle = true;
  let srid: number | undefined;

  /** Steps over `size` bytes, and gives their offset. */
  const take = (size: number) => {
    at += size;
    if (at > bytes.length) throw lines.broken('its WKB ends early');
    return at - size;
  };
  const word = () => view.getUint32(take(4), isLittle);

  function points(stride: number, add?: (x: number, y: number) => void): void {
    for (let from = take(word() * stride); add && from < at; from += stride) {
      add(view.getFloat64(from, isLittle), view.getFloat64(from + 8, isLittle));
    }
  }

  /** The curves of a compound curve make one line, and those of a surface make none. */
  function geometry(depth: number, within?: 'compound' | 'surface'): void {
    const order = bytes[take(1)];
    isLittle = order === 1;
    const flags = word();
    const [type, iso] = [(flags & 0xfffffff) % 1000, Math.floor((flags & 0xfffffff) / 1000)];
    if (order > 1 || iso > 3 || depth > 32) throw lines.broken('it is not WKB');
    if (flags & HAS_SRID) srid = word() || undefined;
    const stride = 8 * (2 + (flags & HAS_Z || iso & 1 ? 1 : 0) + (flags & HAS_M || iso & 2 ? 1 : 0));
    const isKept = within !== 'surface';
    if (type === POINT) {
      take(stride);
      lines.skip('point');
    } else if (type === LINE) {
      points(stride, isKept ? (x, y) => lines.point(x, y) : undefined);
    } else if (type === CIRCULAR) {
      const numbers: number[] = [];
      points(stride, (x, y) => numbers.push(x, y));
      if (isKept) addArcs(numbers, lines);
    } else if (type === POLYGON || type === TRIANGLE) {
      for (let rings = word(); rings > 0; rings--) points(stride);
      if (isKept) lines.skip('polygon');
    } else if (LISTS.includes(type)) {
      const isSurface = SURFACES.includes(type);
      if (isKept && isSurface) lines.skip('polygon');
      const inner = !isKept || isSurface ? 'surface' : type === COMPOUND ? 'compound' : undefined;
      for (let parts = word(); parts > 0; parts--) geometry(depth + 1, inner);
    } else {
      throw lines.broken(`its WKB has the unknown type ${type}`);
    }
    if (!within) lines.endLine();
  }

  geometry(0);
  return srid;
}
