// GeoJSON (RFC 7946), with the `crs` member of its 2008 form, and sequences of it (RFC 8142, JSON Lines).

import { show } from '../../errors.js';
import type { Pace } from '../pace.js';
import type { Lines } from '../types.js';
import { Collector, invalidFile } from './collector.js';
import { JsonCursor } from './json.js';
import type { Reader } from './layer.js';
import { utf8Of } from './text.js';
import { attributeOf } from './values.js';

type Members = Record<string, unknown>;

const isObject = (value: unknown): value is Members =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function listOf(value: unknown, name: string, lines: Collector): unknown[] {
  if (!Array.isArray(value)) throw lines.broken(`expected ${name}, and found ${show(value)}`);
  return value;
}

function addLine(coordinates: unknown, lines: Collector): void {
  for (const position of listOf(coordinates, 'a list of coordinates', lines)) {
    const [x, y] = listOf(position, 'a pair of coordinates', lines);
    lines.point(x as number, y as number);
  }
  lines.endLine();
}

export function addGeometry(geometry: unknown, lines: Collector): void {
  if (geometry === null || geometry === undefined) return;
  if (!isObject(geometry)) throw lines.broken(`it is ${show(geometry)}`);
  const { type, coordinates } = geometry;
  const kind = String(type).toLowerCase();
  if (kind === 'linestring') addLine(coordinates, lines);
  else if (kind === 'multilinestring') {
    for (const part of listOf(coordinates, 'a list of lines', lines)) addLine(part, lines);
  } else if (kind === 'geometrycollection') {
    for (const part of listOf(geometry.geometries, 'a list of geometries', lines)) addGeometry(part, lines);
  } else if (/^(multi)?(point|polygon)$/.test(kind)) lines.skip(kind.endsWith('point') ? 'point' : 'polygon');
  else throw lines.broken(`its type is ${show(type)}`);
}

function crsOf(crs: unknown): Lines['crs'] {
  if (!isObject(crs)) return typeof crs === 'string' || typeof crs === 'number' ? crs : undefined;
  if (!isObject(crs.properties)) return crs;
  const { name, code, href, urn } = crs.properties;
  return String(name ?? code ?? href ?? urn);
}

class Features {
  #crs: Lines['crs'];

  constructor(
    readonly lines: Collector,
    readonly pace: Pace,
  ) {}

  #state(member: unknown): void {
    const crs = crsOf(member);
    this.#crs ??= crs;
    if (typeof crs === 'string' && crs !== this.#crs) {
      throw invalidFile(`the file states both ${show(this.#crs)} and ${show(crs)}; convert it to one system`);
    }
  }

  async addAll(items: Iterable<unknown>): Promise<void> {
    for (const item of items) {
      if (isObject(item) && Array.isArray(item.features)) {
        this.#state(item.crs);
        await this.addAll(item.features);
      } else {
        this.#add(item);
      }
      if (this.pace.isDue()) await this.pace.rest();
    }
  }

  /** A feature, or a bare geometry. */
  #add(item: unknown): void {
    const { lines } = this;
    const isFeature = isObject(item) && ('geometry' in item || item.type === 'Feature');
    if (!isObject(item) || !(isFeature || 'coordinates' in item || 'geometries' in item)) {
      if (lines.feature > 0)
        throw invalidFile(`feature ${lines.feature + 1} is not a feature; mend or remove it`);
      throw invalidFile(
        'the JSON is not GeoJSON: it has no features and no geometry; `readGraph` reads graphs',
      );
    }
    this.#state(item.crs ?? (item.geometry as Members | undefined)?.crs);
    addGeometry(isFeature ? item.geometry : item, lines);
    if (lines.hasLines) {
      const properties = isObject(item.properties) ? item.properties : {};
      const { id = null } = item;
      if (id !== null && String(id) !== String(properties.id)) {
        lines.set(Object.hasOwn(properties, 'id') ? 'feature_id' : 'id', attributeOf(id));
      }
      for (const name of Object.keys(properties)) lines.set(name, attributeOf(properties[name]));
    }
    lines.endFeature();
  }

  finish(): Lines {
    return this.lines.finish(this.#crs);
  }
}

export async function readGeoJsonObject(object: unknown, pace: Pace): Promise<Lines> {
  const features = new Features(new Collector(), pace);
  await features.addAll(Array.isArray(object) ? object : [object]);
  return features.finish();
}

export const readGeoJson: Reader = async (bytes, { encoding }, pace) => {
  const features = new Features(new Collector(), pace);
  const { warnings } = features.lines;
  const utf8 = await utf8Of(bytes, encoding, warnings, pace);
  // In Shift JIS and its like, half of a character may pass for a backslash.
  const json = new JsonCursor(
    utf8,
    warnings.length ? 'it is not UTF-8 either, so set `encoding`' : 'mend it',
  );
  while (!json.isAtEnd) {
    if (json.isAtArray) {
      await features.addAll(json.items());
      continue;
    }
    const root: Members = Object.create(null);
    for (const name of json.names()) {
      const isList = name === 'features' && json.isAtArray;
      if (isList) await features.addAll(json.items());
      root[name] = isList ? [] : json.value();
    }
    await features.addAll([root]);
  }
  return features.finish();
};
