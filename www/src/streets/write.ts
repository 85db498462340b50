// Scored streets as GeoJSON, or as CSV with WKT. The writers give pieces, so that the command can stream them.

import { BetweennessError, show } from '../errors.js';
import { lookupOf } from '../formats/attributes.js';
import { type Column, cellOf, isAmong, numberColumn } from '../formats/columns.js';
import { csvCell } from '../formats/write.js';
import { checkOptions, oneOf } from '../rules.js';
import type { StreetResult } from './score.js';
import type { StreetGeometry, Streets } from './types.js';

export interface WriteStreetsOptions {
  /** `'geojson'` by default. `'csv'` has the geometry as WKT. */
  format?: 'geojson' | 'csv';
}

export const STREET_OUTPUTS = ['geojson', 'csv'];

const MEASURES = ['betweenness', 'reach', 'farness', 'nach'] as const;
/** The name that GDAL and QGIS take for geometry. */
const WKT = 'WKT';
/** With more columns than this, as OpenStreetMap's tags make, only GeoJSON's first feature lists its nulls. */
const FEW_COLUMNS = 64;
/** Without it, GDAL takes GeoJSON for degrees. */
const PLAIN_METRES = { type: 'name', properties: { name: 'LOCAL_CS["Plain metres",UNIT["metre",1]]' } };

function scoreName(measure: string, radius: number): string {
  return `${measure}_${radius === Infinity ? 'all' : radius}`;
}

function scoreColumns({ segmentCount, lengths }: Streets, result: StreetResult): Column[] {
  if (!Array.isArray(result?.radii) || !Array.isArray(result.betweenness)) {
    const message = `the result is ${show(result)}; give what \`streetBetweenness\` resolves to`;
    throw new BetweennessError('INVALID_OPTION', message);
  }
  const columns = new Map([['length_m', lengths]]);
  for (const measure of MEASURES.filter((measure) => result[measure])) {
    for (const [index, radius] of result.radii.entries()) {
      const scores = result[measure]?.[index];
      if (scores?.length !== segmentCount) {
        throw new BetweennessError(
          'INVALID_GRAPH',
          'the result is of other streets; give those that were scored',
        );
      }
      columns.set(scoreName(measure, radius), scores);
    }
  }
  return [...columns].map(([name, values]) => numberColumn(name, values));
}

/**
 * The attributes, then the scores. An attribute whose name is taken, in any case as GDAL sees it, is numbered, as in
 * `reach_400_1`. One that only repeats the column of its name is left out.
 */
function columnsOf(streets: Streets, result: StreetResult, reserved: string[]): Column[] {
  const { attributes, segmentCount } = streets;
  const scores = scoreColumns(streets, result);
  const given = new Set(Object.keys(attributes).map((name) => name.toLowerCase()));
  const taken = new Set([...reserved, ...scores.map(({ name }) => name)].map((name) => name.toLowerCase()));
  const kept = Object.keys(attributes).flatMap((first) => {
    const at = lookupOf(attributes, first, segmentCount);
    if (!at) {
      const message = `the attribute ${show(first)} must hold a value for each of ${segmentCount} segments`;
      throw new BetweennessError('INVALID_GRAPH', message);
    }
    const namesakes = scores.filter(({ name }) => name === first);
    if (isAmong({ name: first, at }, namesakes, segmentCount)) return [];
    let name = first;
    const isTaken = () => taken.has(name.toLowerCase()) || (name !== first && given.has(name.toLowerCase()));
    for (let number = 1; isTaken(); number++) name = `${first}_${number}`;
    taken.add(name.toLowerCase());
    return { name, at };
  });
  return [...kept, ...scores];
}

/** A segment's points, with `within` between x and y, and `between` from one point to the next. */
function pointsText({ positions, starts }: StreetGeometry, segment: number, within: string, between: string) {
  let text = '';
  for (let point = starts[segment]; point < starts[segment + 1]; point++) {
    text += `${text && between}${positions[2 * point]}${within}${positions[2 * point + 1]}`;
  }
  return text;
}

function* geoJson({ segmentCount, geometry }: Streets, columns: Column[]): Generator<string> {
  const crs = geometry.geographic ? '' : `"crs":${JSON.stringify(PLAIN_METRES)},`;
  const keys = columns.map(({ name }) => `${JSON.stringify(name)}:`);
  yield `{"type":"FeatureCollection",${crs}"features":[`;
  for (let segment = 0; segment < segmentCount; segment++) {
    const hasNulls = segment === 0 || columns.length <= FEW_COLUMNS;
    const members = [];
    for (let column = 0; column < columns.length; column++) {
      const value = columns[column].at(segment);
      if (value !== null || hasNulls) members.push(keys[column] + JSON.stringify(value));
    }
    const line = `{"type":"LineString","coordinates":[[${pointsText(geometry, segment, ',', '],[')}]]}`;
    // Without an id, GDAL takes an attribute named id for one, though the segments of a line share that.
    yield `${segment ? ',' : ''}\n{"type":"Feature","id":${segment},"properties":{${members.join()}},"geometry":${line}}`;
  }
  yield '\n]}\n';
}

function* csv({ segmentCount, geometry }: Streets, columns: Column[]): Generator<string> {
  yield `${WKT},${columns.map(({ name }) => csvCell(name)).join()}\n`;
  for (let segment = 0; segment < segmentCount; segment++) {
    const cells = columns.map(({ at }) => {
      const value = at(segment);
      return value === null ? '' : csvCell(cellOf(value));
    });
    yield `"LINESTRING (${pointsText(geometry, segment, ' ', ', ')})",${cells.join()}\n`;
  }
}

/** Checks everything before it gives the first piece. */
export function streetPieces(
  streets: Streets,
  result: StreetResult,
  given?: WriteStreetsOptions,
): Iterable<string> {
  const { format }: WriteStreetsOptions = checkOptions(
    given,
    { format: oneOf(...STREET_OUTPUTS) },
    undefined,
  );
  if (!streets?.attributes || streets.geometry?.starts?.length !== streets.segmentCount + 1) {
    const message = `the streets are ${show(streets)} with no geometry; give what \`readStreets\` resolves to`;
    throw new BetweennessError('INVALID_GRAPH', message);
  }
  if (format === 'csv') return csv(streets, columnsOf(streets, result, [WKT]));
  return geoJson(streets, columnsOf(streets, result, []));
}

/**
 * The text of a file with each segment's geometry, attributes and length, and a column for each measure and radius,
 * such as `betweenness_400` and `reach_all`.
 */
export function writeStreets(streets: Streets, result: StreetResult, options?: WriteStreetsOptions): string {
  let text = '';
  for (const piece of streetPieces(streets, result, options)) {
    try {
      text += piece;
    } catch (cause) {
      const message =
        'the file would pass the longest string; write it with the command, or with fewer `radii`';
      throw new BetweennessError('LIMIT_EXCEEDED', message, { cause });
    }
  }
  return text;
}
