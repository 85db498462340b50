// Well-known text, with PostGIS's `SRID=…;`. The points go straight to the collector.

import { show } from '../../errors.js';
import { addArcs } from './arcs.js';
import type { Collector } from './collector.js';

const SRID = /^\s*SRID=(\d+);/i;
const TYPE = /\s*([a-z]+?)\s*(?:ZM|Z|M)?\s*(?:(EMPTY)|(?=\())/iy;
const POINTS = /\s*\(([^()]*)\)/y;
const [OPEN, CLOSE, COMMA, EMPTY, END] = [/\s*\(/y, /\s*\)/y, /\s*,/y, /\s*EMPTY/iy, /\s*$/y];

const LISTS = /^(MULTILINESTRING|MULTICURVE|COMPOUNDCURVE|GEOM(ETRY)?COLLECTION)$/;
const OTHERS = /POINT$|POLYGON$|SURFACE$|^TIN$|^TRIANGLE$/;

/** Gives the SRID, if the geometry has one. */
export function addWkt(text: string, lines: Collector): number | undefined {
  const srid = SRID.exec(text);
  let at = srid?.[0].length ?? 0;

  function take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (match) at = pattern.lastIndex;
    return match;
  }

  function expect(pattern: RegExp): RegExpExecArray {
    const match = take(pattern);
    if (match) return match;
    const isCut = text.lastIndexOf(')') < at;
    throw lines.broken(
      isCut ? 'its WKT ends early' : `its WKT is not valid at ${show(text.slice(at, at + 30))}`,
    );
  }

  function points(): number[] {
    const numbers: number[] = [];
    const list = expect(POINTS)[1].trim();
    for (const point of list ? list.split(',') : []) {
      const parts = point.trim().split(/\s+/);
      if (parts.length < 2 || parts.length > 4)
        throw lines.broken(`its WKT has the point ${show(point.trim())}`);
      numbers.push(Number(parts[0]), Number(parts[1]));
    }
    return numbers;
  }

  function skipBrackets(): void {
    expect(OPEN);
    for (let depth = 1; depth > 0; at++) {
      if (at >= text.length) throw lines.broken('its WKT ends early');
      depth += text[at] === '(' ? 1 : text[at] === ')' ? -1 : 0;
    }
  }

  /** The parts of a list need no type if they are straight. Those of a compound curve make one line. */
  function geometry(depth: number, isInCompound: boolean): void {
    if (take(EMPTY)) return;
    const [, word = 'LINESTRING', empty] = (depth === 0 ? expect(TYPE) : take(TYPE)) ?? [];
    const type = word.toUpperCase();
    if (empty) return;
    if (type === 'LINESTRING' || type === 'LINEARRING') {
      const numbers = points();
      for (let index = 0; index < numbers.length; index += 2) lines.point(numbers[index], numbers[index + 1]);
    } else if (type === 'CIRCULARSTRING') {
      addArcs(points(), lines);
    } else if (LISTS.test(type) && depth < 32) {
      expect(OPEN);
      do geometry(depth + 1, type === 'COMPOUNDCURVE');
      while (take(COMMA));
      expect(CLOSE);
    } else if (OTHERS.test(type)) {
      skipBrackets();
      lines.skip(type.endsWith('POINT') ? 'point' : 'polygon');
    } else {
      throw lines.broken(`its type is ${show(word)}`);
    }
    if (!isInCompound) lines.endLine();
  }

  geometry(0, false);
  expect(END);
  return Number(srid?.[1]) || undefined;
}
