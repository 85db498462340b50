import { BetweennessError, show } from '../../errors.js';
import type { FileInput } from '../../formats/options.js';
import { RUN_RULES } from '../../options.js';
import { checkOptions, flag, number, oneOf, type Rule, rule } from '../../rules.js';
import { joinLines } from '../join.js';
import { Pace } from '../pace.js';
import type { Lines, ReadStreetsOptions, StreetInput, Streets, StreetsInfo } from '../types.js';
import { place } from './crs/place.js';
import { fileOf } from './file.js';
import { readGeoJsonObject } from './geojson.js';
import { chooseLayer } from './layer.js';
import { openLayers } from './open.js';

const isText = (value: unknown) => typeof value === 'string';
const isObject = (value: unknown) => show(value) === 'an object';

const RULES = {
  name: rule("the file's name", isText),
  layer: rule("a layer's name", isText),
  crs: rule(
    'a code such as "EPSG:27700", WKT, PROJJSON or a PROJ string',
    (value) => isText(value) || Number.isInteger(value) || isObject(value),
  ),
  encoding: rule('a name such as "windows-1250"', isText),
  network: oneOf('walk', 'cycle', 'drive', 'all'),
  oneWay: flag,
  join: oneOf('vertices', 'ends', 'crossings'),
  snap: number('metres, 0 or more', (value) => value >= 0 && value < Infinity),
  signal: RUN_RULES.signal,
} satisfies Record<keyof ReadStreetsOptions, Rule>;

const unsupported = (message: string) => new BetweennessError('UNSUPPORTED_OPTION', message);

const ONLY_OSM =
  '`network` chooses among the ways of OpenStreetMap, and this is another format; leave it out, and use `oneWay`';

async function readLines(
  input: StreetInput,
  options: ReadStreetsOptions,
  pace: Pace,
): Promise<[Lines, Omit<StreetsInfo, 'crs'>]> {
  const inputs: readonly unknown[] = Array.isArray(input) ? input : [input];
  if (inputs.some((each) => isObject(each) && !(each as Blob).slice)) {
    if (options.layer !== undefined) throw unsupported('a GeoJSON object has no layers; leave `layer` out');
    if (options.network) throw unsupported(ONLY_OSM);
    return [await readGeoJsonObject(input, pace), { format: 'geojson' }];
  }
  if (isText(input) && options.encoding)
    throw unsupported('`encoding` applies to bytes, not text; leave it out');
  const name = inputs.length === 1 ? options.name : undefined;
  const files = await Promise.all(inputs.map((each) => fileOf(each as FileInput, name)));
  const { layers, isBundle } = await openLayers(files, options, pace);
  const { layer, name: chosen, names } = chooseLayer(layers, options.layer);
  if (options.network && !layer.format.startsWith('osm')) throw unsupported(ONLY_OSM);
  const choice = isBundle && chosen ? { layer: chosen, layers: names } : {};
  try {
    return [await layer.read(), { format: layer.format, ...choice }];
  } catch (error) {
    throw error instanceof BetweennessError && layers.length > 1
      ? Object.assign(error, { layers: names })
      : error;
  }
}

/** A stack that overflows and an array that cannot be made are both a `RangeError`. */
function explain(error: unknown): never {
  if (!(error instanceof RangeError)) throw error;
  const message = `the file is too large or too deeply nested (${error.message}); cut out a smaller area`;
  throw new BetweennessError('LIMIT_EXCEEDED', message, { cause: error });
}

/**
 * Reads a street network from a map file in any format of `docs/street-files.md`, or from a GeoJSON object.
 *
 * ```js
 * const streets = await readStreets(file, { layer: 'roads' });
 * streets.lengths[0]; // metres
 * ```
 */
export async function readStreets(input: StreetInput, given?: ReadStreetsOptions): Promise<Streets> {
  const options: ReadStreetsOptions = checkOptions(given, RULES, undefined);
  const { crs, signal } = options;
  signal?.throwIfAborted();
  const pace = new Pace(signal);
  const [lines, info] = await readLines(input, options, pace).catch(explain);
  const placed = await place(lines, { crs, format: info.format }, pace);
  signal?.throwIfAborted();
  const streets = await joinLines(placed.lines, options);
  return { ...streets, info: { ...info, crs: placed.name } };
}
