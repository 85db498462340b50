// From the files given to their layers. Each format's code loads when a file needs it.

import { show } from '../../errors.js';
import type { Pace } from '../pace.js';
import type { ReadStreetsOptions, StreetFormat } from '../types.js';
import { invalidFile } from './collector.js';
import { HEAD_BYTES, type Kind, kindOf, showsLines, unreadKindOf } from './detect.js';
import { checkSize, type MapFile, stemOf } from './file.js';
import { readGeoJson } from './geojson.js';
import type { Layer, Reader } from './layer.js';
import { loaded } from './loaded.js';
import { looseText } from './text.js';

/** Archives within archives, and gzip within gzip. */
const MAX_DEPTH = 4;
/** Documents that come along in an archive. They may be zipped themselves, or speak of geometry. */
const NO_MAPS = /\.(xlsx|docx|pptx|od[st]|qgz|md|js|py|sql)$/i;

interface Found extends MapFile {
  head: Uint8Array;
  kind?: Kind;
}

async function unpackAll(given: MapFile[], pace: Pace): Promise<Found[]> {
  const found: Found[] = [];
  let archiveBytes = 0;
  async function add(files: MapFile[], depth: number): Promise<void> {
    for (const file of files) {
      const head = (await file.read(HEAD_BYTES)).subarray(0, HEAD_BYTES);
      const kind = depth > 0 && NO_MAPS.test(file.path) ? undefined : kindOf(head);
      if ((kind !== 'gzip' && kind !== 'zip') || depth === MAX_DEPTH) {
        found.push({ ...file, head, kind });
        continue;
      }
      const { gunzip, unzip } = await loaded(import('./unpack.js'));
      const bytes = await file.read();
      archiveBytes += bytes.length;
      checkSize(archiveBytes, 'the archive, with those inside it,');
      const folder = files.length > 1 && file.path ? `${file.path}/` : '';
      await add(kind === 'gzip' ? [gunzip(bytes, file.path, pace)] : unzip(bytes, folder, pace), depth + 1);
    }
  }
  await add(given, 0);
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

async function prjOf(main: Found, files: Found[]): Promise<string | undefined> {
  const prj = await companionOf(main, 'prj', files)?.read();
  return (prj && looseText(prj).trim()) || undefined;
}

async function textHasLines(file: Found, pace: Pace): Promise<boolean> {
  if (showsLines(looseText(file.head))) return true;
  const bytes = await file.read();
  // The pieces overlap, so that no word is missed for being cut.
  for (let at = 0; at < bytes.length; at += HEAD_BYTES - 100) {
    if (showsLines(looseText(bytes.subarray(at, at + HEAD_BYTES)))) return true;
    if (pace.isDue()) await pace.rest();
  }
  return false;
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
      const [shx, dbf, cpg] = await Promise.all((['shx', 'dbf', 'cpg'] as const).map(companion));
      const lines = await readShapefile({ shp: await file.read(), shx, dbf, cpg }, options, pace);
      return { ...lines, crs: await prjOf(file, files) };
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
  // OpenStreetMap's reader inflates in its worker, which spares a copy.
  const gzipped = kind === 'osm' ? file.gzipped : undefined;
  const read = async () => {
    const lines = await (await loaded(load()))(gzipped ?? (await file.read()), options, pace);
    // GDAL writes a .prj beside a CSV file too.
    return { ...lines, crs: lines.crs ?? (kind === 'csv' ? await prjOf(file, files) : undefined) };
  };
  const isText = kind === 'geojson' || kind === 'csv';
  return [{ ...common, hasLines: !isText || files.length === 1 || (await textHasLines(file, pace)), read }];
}

function whyNoLayers(files: Found[]): string {
  const unread = files.map(({ head }) => unreadKindOf(head)).find(Boolean);
  if (unread) return `the file is ${unread}`;
  if (files.some(({ kind }) => kind === 'geopackage')) {
    return 'the SQLite file has no lines in any GeoPackage table; if it is SpatiaLite, convert it with QGIS or ogr2ogr';
  }
  if (files.some(({ path }) => /\.gdbtable$/i.test(path))) {
    return 'the file is an Esri geodatabase, which is not read; convert it to GeoPackage, with QGIS or ogr2ogr';
  }
  if (files.some(({ kind }) => kind === 'dbf' || kind === 'shx' || kind === 'prj')) {
    return "the Shapefile's .shp is missing; give its files together, or zipped";
  }
  if (files.every(({ head }) => !looseText(head).trim())) return 'the file is empty';
  const some = files.slice(0, 5).map(({ path }) => show(path));
  const names = files.length > 1 ? ` among ${some.join(', ')}` : '';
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
