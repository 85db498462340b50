// What attributes say of a line: which way it runs, and whether it is a bridge or a tunnel. They are OpenStreetMap's
// tags, or the columns that road agencies and converters use for the same.

import { BetweennessError, show } from '../errors.js';
import { lookupOf } from '../formats/attributes.js';
import type { PlacedLines, ReadStreetsOptions } from './types.js';

/** A line's value in lower case, or '' if it has none. */
type Tag = (line: number) => string;

const [BOTH, AS_DRAWN, AGAINST] = [0, 1, 2];

const wordsFor = (way: number, words: string) => words.split(' ').map((word) => [word, way] as const);

/** F, T and B are from, to and both, as in Geofabrik's and HERE's Shapefiles. FT and TF are ArcGIS's. */
const WAYS = new Map([
  ...wordsFor(BOTH, 'no n false 0 0.0 b both reversible alternating'),
  ...wordsFor(AS_DRAWN, 'yes y true 1 1.0 f ft forward'),
  ...wordsFor(AGAINST, '-1 -1.0 t tf reverse backward'),
]);
const NOT_SO = /^(|no?|f|false|0|0\.0|none|nan|null)$/;
const MISSING = /^(|none|nan|null)$/;

/** `APART` in `src/formats/streets/mod.rs`. */
const APART = 0;

const simplified = (name: string) => name.toLowerCase().replace(/[\s_:-]/g, '');

/** The first of `names` that the lines have, in any case and punctuation. */
function findTag({ attributes, starts }: PlacedLines, ...names: string[]): Tag | undefined {
  const known = Object.keys(attributes);
  const find = (name: string) =>
    known.includes(name) ? name : known.find((other) => simplified(other) === simplified(name));
  const open = (name?: string) => name !== undefined && lookupOf(attributes, name, starts.length - 1);
  const text = (value: unknown) =>
    String(value ?? '')
      .trim()
      .toLowerCase();
  const at = open(names.map(find).find(Boolean));
  if (at) return (line) => text(at(line));
  // GDAL packs the tags that it has no column for as "key"=>"value".
  const packed = open(find('other_tags'));
  const pattern = new RegExp(`"${names[0]}"=>"([^"]*)"`);
  return packed ? (line) => text(pattern.exec(String(packed(line)))?.[1]) : undefined;
}

/** What holds for cyclists or walkers in place of `oneway`. */
function exceptionFor(lines: PlacedLines, network: ReadStreetsOptions['network']): Tag | undefined {
  if (network === 'walk') return findTag(lines, 'oneway:foot');
  if (network !== 'cycle') return undefined;
  const own = findTag(lines, 'oneway:bicycle');
  const lanes = ['', ':left', ':right', ':both'].flatMap((side) => findTag(lines, `cycleway${side}`) ?? []);
  return (line) => own?.(line) || (lanes.some((lane) => lane(line).startsWith('opposite')) ? 'no' : '');
}

/** Each line's direction, as in `StreetNetwork`. Doubts are added to `warnings`. */
export function waysOf(
  lines: PlacedLines,
  network: ReadStreetsOptions['network'],
  warnings: string[],
): Uint8Array {
  if (lines.ways) return lines.ways;
  const oneWay = findTag(lines, 'oneway', 'is_oneway', 'dir_travel');
  const [junction, highway] = ['junction', 'highway'].map((name) => findTag(lines, name));
  // OpenStreetMap leaves the tag out wherever a street is two-way.
  if (!oneWay && !lines.pointIds) {
    const message =
      'no attribute says which streets are one-way; add one named oneway, with yes, no or -1, or leave out `oneWay`';
    throw new BetweennessError('UNSUPPORTED_OPTION', message);
  }
  const exception = exceptionFor(lines, network);
  const counts = new Map<string, number>();
  const ways = new Uint8Array(lines.starts.length - 1).map((_, line) => {
    const value = exception?.(line) || (oneWay?.(line) ?? '');
    if (MISSING.test(value)) {
      const isImplied =
        /^(roundabout|circular)$/.test(junction?.(line) ?? '') || highway?.(line) === 'motorway';
      return isImplied ? AS_DRAWN : BOTH;
    }
    counts.set(value, (counts.get(value) ?? 0) + 1);
    return WAYS.get(value) ?? BOTH;
  });
  const unknown = [...counts.keys()].filter((value) => !WAYS.has(value));
  if (unknown.length > 0) {
    const count = unknown.reduce((sum, value) => sum + (counts.get(value) ?? 0), 0);
    const values = unknown.slice(0, 3).map(show).join(', ');
    warnings.push(
      `oneway is ${values} on ${count} of the lines, which were taken as two-way; give yes, no or -1`,
    );
  } else if (ways.every((way) => way === BOTH)) {
    warnings.push('one-way streets are to be obeyed, but the file marks none');
  } else if (counts.has('f') && !counts.has('b') && !ways.includes(BOTH)) {
    warnings.push(
      'oneway is F or T on every line, which was read as with and against the drawn direction; ' +
        'if they mean false and true, give no and yes',
    );
  }
  return ways;
}

/** For each line a number, which lines share only if they can meet by crossing. */
export function levelsOf(lines: PlacedLines): Uint32Array | undefined {
  const structures = ['bridge', 'tunnel'].flatMap((name) => findTag(lines, name, `is_${name}`) ?? []);
  // Elsewhere a layer is a drawing's, and says nothing of height.
  const isOsm = findTag(lines, 'highway', 'osm_id') !== undefined;
  const heights = isOsm ? ['layer', 'level'].flatMap((name) => findTag(lines, name) ?? []) : [];
  if (structures.length + heights.length === 0) return undefined;
  const numbers = new Map<string, number>();
  return new Uint32Array(lines.starts.length - 1).map((_, line) => {
    if (structures.some((tag) => !NOT_SO.test(tag(line)))) return APART;
    const height = heights.map((tag) => Number.parseFloat(tag(line)) || 0).join();
    if (!numbers.has(height)) numbers.set(height, numbers.size + 1);
    return numbers.get(height) as number;
  });
}
