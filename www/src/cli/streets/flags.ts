// The flags and help of `betweenness streets`.

import { show } from '../../errors.js';
import { STREET_OUTPUTS } from '../../streets/write.js';
import { UsageError } from '../errors.js';
import { FLAGS, type Flags, oneOf } from '../flags.js';
import { help } from '../help.js';
import { number } from '../values.js';

/** depthmapX and sDNA call the whole network radius n. */
const WHOLE = /^(all|n|inf|infinity)$/i;
/** With no leading zero, so that 1,000 is not taken for two radii. */
const DISTANCE = /^((?:0|[1-9]\d*)(?:\.\d+)?) *(k?m)?$/i;

function radii(text: string, flag: string): number[] {
  return text.split(',').map((word) => {
    if (WHOLE.test(word.trim())) return Infinity;
    const [, digits, unit] = DISTANCE.exec(word.trim()) ?? [];
    const metres = Number(`${digits}e${unit?.length === 2 ? 3 : 0}`);
    if (metres > 0) return metres;
    throw new UsageError(`${flag} holds ${show(word)}; give metres above 0, or all, as in 400,1600,all`);
  });
}

export const STREET_FLAGS: Flags = {
  cost: {
    group: 'score',
    ...oneOf('metric', 'angular'),
    help: 'trips take the shortest route (default), or the one that turns least',
  },
  radii: {
    group: 'score',
    value: 'LIST',
    parse: radii,
    repeats: true,
    help: 'count only trips of up to so many metres, as in 400,1600,all; default: all',
  },
  mass: {
    group: 'score',
    value: 'NAME',
    parse: (text) => (text === '1' ? 1 : text),
    help: "weigh each trip by its end segments' masses: 1 (default), length, or an attribute",
  },
  decay: {
    group: 'score',
    value: 'METRES',
    parse: number,
    help: 'the distance over which a trip falls to 1/e of its weight',
  },
  closed: {
    group: 'score',
    value: 'LIST',
    parse: (text, flag) => text.split(',').map((word) => number(word, flag)),
    repeats: true,
    help: "segments that no trip uses, by their place from 0, which is the output's feature id",
  },
  threads: FLAGS.threads,

  network: {
    group: 'read',
    ...oneOf('walk', 'cycle', 'drive', 'all'),
    help: "which of OpenStreetMap's ways to keep; default: walk",
  },
  'one-way': { group: 'read', help: 'obey one-way streets; the default under --network drive' },
  'no-one-way': {
    group: 'read',
    option: 'oneWay',
    sets: false,
    help: 'let trips run both ways on every street',
  },
  join: {
    group: 'read',
    ...oneOf('vertices', 'ends', 'crossings'),
    help: 'cut lines where they share a point (default), never, or wherever they cross',
  },
  snap: {
    group: 'read',
    value: 'METRES',
    parse: number,
    help: 'ends within this distance meet; default 0.01',
  },
  layer: { group: 'read', value: 'NAME', help: "a GeoPackage's layer, or a zip's file" },
  crs: {
    group: 'read',
    value: 'CODE',
    help: "the coordinates' system, if the file states none or a wrong one: EPSG:27700, WKT, metres or feet",
  },
  encoding: FLAGS.encoding,

  format: {
    ...FLAGS.format,
    ...oneOf('table', ...STREET_OUTPUTS),
    help: "default: as --output's name ends, or a table on a terminal, or GeoJSON",
  },
  output: FLAGS.output,
  limit: { ...FLAGS.limit, help: 'the streets that a table lists; default 20' },
  'name-by': {
    group: 'output',
    value: 'NAME',
    help: "the attribute that names a table's streets; default: guessed",
  },
  quiet: FLAGS.quiet,

  mode: FLAGS.mode,
  help: FLAGS.help,
  version: FLAGS.version,
};

const ABOUT = `Scores the street segments of a map by the trips that pass through them. FILE is
OpenStreetMap, GeoJSON, a Shapefile, a GeoPackage, GeoParquet, OSMnx GraphML or
CSV with WKT. It may be zipped or gzipped, and - is standard input. A
Shapefile's other files are found beside it.`;

const EXAMPLES = `Examples:
  betweenness streets town.osm.pbf --radii 400,1600,all -o scored.geojson
  betweenness streets town.osm.pbf --network drive --mass length
  betweenness streets axial.shp --join crossings --cost angular -o scored.csv`;

export const STREET_HELP = help(['streets FILE... [options]'], STREET_FLAGS, ABOUT, EXAMPLES);
