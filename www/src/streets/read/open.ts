// From the files given to their layers. Each format's code loads when a file needs it.

import { show } from '../../errors.js';
import type { Pace } from '../pace.js';
import type { ReadStreetsOptions, StreetFormat } from '../types.js';
import { invalidFile } from './collector.js';
import { HEAD_BYTES, type Kind, kindOf, showsLines, unreadKindOf } from './detect.js';
import { type MapFile, stemOf } from './file.js';
import { readGeoJson } from './geojson.js';
import type { Layer, Reader } from './layer.js';
import { loaded } from './loaded.js';
import { looseText } from './text.js';

/** Archives within archives, and gzip within gzip. */
const MAX_DEPTH = 4;

interface Found extends MapFile {
  head: Uint8Array;
  kind?: Kind;
}

async function unpackAll(files: MapFile[], pace: Pace, depth = 0): Promise<Found[]> {
  const found: Found[] = [];
  for (const file of files) {
    const head = (await file.read(HEAD_BYTES)).subarray(0, HEAD_BYTES);
    const kind = kindOf(head);
    const isDocument = depth > 0 && /\.(xlsx|docx|pptx|od[st]|qgz)$/i.test(file.path);
    if ((kind === 'gzip' || kind === 'zip') && depth < MAX_DEPTH && !isDocument) {
      const { gunzip, unzip } = await loaded(import('./unpack.js'));
      const folder = depth > 0 || files.length > 1 ? `${file.path}/` : '';
      const inside =
        kind === 'gzip'
          ? [gunzip(file, pace)]
          : unzip(await file.read(), pace).map((entry) => ({ ...entry, path: folder + entry.path }));
      found.push(...(await unpackAll(inside, pace, depth + 1)));
    } else {
      found.push({ ...file, head, kind });
    }
  }
  return found;
}

/** By its name, or by its content where names are missing. */
function companionOf(main: Found, kind: Kind, files: Found[]): Found | undefined {
  const path = kind === 'wal' ? `${main.path}-wal` : `${stemOf(main.path)}.${kind}`;
  const named = files.find((file) => file.path.toLowerCase() === path.toLowerCase());
  const unnamed = files.filter((file) => file.kind === kind && !(file.path && main.path));
  if (!named && unnamed.length > 1) throw invalidFile('there are several Shapefiles with no names; give one');
  return named ?? unnamed[0];
}

const loadOsm = async () => (await import('./osm.js')).readOsm;

const READERS: Partial<Record<Kind, () => Promise<Reader>>> = {
  geojson: async () => readGeoJson,
  osm: loadOsm,
  'osm-pbf': loadOsm,
  csv: async () => (await import('./csv.js')).readCsv,
  geoparquet: async () => (await import('./geoparquet.js')).readGeoParquet,
  graphml: async () => (await import('./graphml.js')).readGraphMl,
};

async function layersOf(
  file: Found,
  files: Found[],
  options: ReadStreetsOptions,
  pace: Pace,
): Promise<Layer[]> {
  const { path, head, kind } = file;
  const common = { name: stemOf(path).replace(/.*\//, ''), path, format: kind as StreetFormat };
  const companion = (other: Kind) => companionOf(file, other, files)?.read();
  if (kind === 'shapefile') {
    const { holdsLines, readShapefile } = await loaded(import('./shapefile.js'));
    const read = async () => {
      const [shx, dbf, prj, cpg] = await Promise.all((['shx', 'dbf', 'prj', 'cpg'] as const).map(companion));
      return readShapefile({ shp: await file.read(), shx, dbf, prj, cpg }, options, pace);
    };
    return [{ ...common, hasLines: holdsLines(head), read }];
  }
  if (kind === 'geopackage') {
    const { tablesOf } = await loaded(import('./geopackage.js'));
    const tables = await tablesOf(await file.read(), await companion('wal'), pace);
    return tables.map((table) => ({ ...common, ...table, path: `${path}/${table.name}` }));
  }
  const load = kind && READERS[kind];
  if (!load) return [];
  // OpenStreetMap's reader inflates as it goes.
  const source = (kind === 'osm' && file.gzipped) || file;
  const isText = kind === 'geojson' || kind === 'csv';
  const read = async () => (await loaded(load()))(await source.read(), options, pace);
  return [{ ...common, hasLines: !isText || showsLines(looseText(head)), read }];
}

function whyNoLayers(files: Found[]): string {
  const unread = files.map(({ head }) => unreadKindOf(head)).find(Boolean);
  if (unread) return `the file is ${unread}`;
  if (files.some(({ path }) => /\.gdbtable$/i.test(path))) {
    return 'the file is an Esri geodatabase, which is not read; convert it to GeoPackage, with QGIS or ogr2ogr';
  }
  if (files.some(({ kind }) => kind === 'dbf' || kind === 'shx' || kind === 'prj')) {
    return "the Shapefile's .shp is missing; give its files together, or zipped";
  }
  if (files.every(({ head }) => !looseText(head).trim())) return 'the file is empty';
  const names =
    files.length > 1
      ? ` among ${files
          .slice(0, 5)
          .map(({ path }) => show(path))
          .join(', ')}`
      : '';
  return (
    `found no lines${names}; give GeoJSON, OpenStreetMap, a Shapefile, a GeoPackage, GeoParquet, ` +
    'OSMnx GraphML, or CSV with a column of WKT'
  );
}

/** There is at least one. `isBundle` tells whether they have names of their own to choose by. */
export async function openLayers(
  given: MapFile[],
  options: ReadStreetsOptions,
  pace: Pace,
): Promise<{ layers: Layer[]; isBundle: boolean }> {
  const files = await unpackAll(given, pace);
  const layers: Layer[] = [];
  for (const file of files) layers.push(...(await layersOf(file, files, options, pace)));
  if (layers.length === 0) throw invalidFile(whyNoLayers(files));
  return { layers, isBundle: files.length > 1 || layers[0].format === 'geopackage' };
}
