// The files of a map, which may be several.

import { accessSync, constants, existsSync, openAsBlob, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { planOf } from '../../streets/read/crs/system.js';
import { fileError } from '../errors.js';
import { readBytes } from '../input.js';

const SHAPEFILE = ['shp', 'shx', 'dbf', 'prj', 'cpg'];

/** In lower case. A GeoPackage that QGIS has open keeps its latest edits in a log. */
function companionNames(name: string, others: string[]): string[] {
  const [, stem, ending] = /^(.*)\.(\w+)$/s.exec(name.toLowerCase()) ?? [];
  if (SHAPEFILE.includes(ending)) return SHAPEFILE.map((other) => `${stem}.${other}`);
  // GDAL writes a CSV's system beside it, but a Shapefile's is its own.
  if (ending === 'csv')
    return others.some((other) => other.toLowerCase() === `${stem}.shp`) ? [] : [`${stem}.prj`];
  return ending === 'gpkg' ? [`${stem}.gpkg-wal`] : [];
}

function companionsOf(path: string): string[] {
  if (!/\.(sh[px]|dbf|prj|cpg|csv|gpkg)$/i.test(path)) return [];
  try {
    const names = readdirSync(dirname(path));
    const wanted = companionNames(basename(path), names);
    return names
      .filter((name) => wanted.includes(name.toLowerCase()))
      .map((name) => join(dirname(path), name));
  } catch (error) {
    throw fileError('read', path, error);
  }
}

/** The paths, and then the files that belong with them, each once. */
export function withCompanions(paths: string[]): string[] {
  const all = [...paths, ...paths.flatMap(companionsOf)];
  return all.filter((path, index) => all.findIndex((other) => resolve(other) === resolve(path)) === index);
}

/** GDAL takes a CSV's system from the .prj of its name, even a Shapefile's. Gives that file, if it states another. */
export function misleadingPrj(csv: string, isGeographic: boolean): string | undefined {
  const prj = csv.replace(/\.csv$/i, '.prj');
  if (prj === csv || !existsSync(prj)) return undefined;
  try {
    const wkt = readFileSync(prj, 'utf8').trim();
    const fits = isGeographic
      ? /^GEOGCR?S\["(GCS_)?WGS[ _](19)?84"/i.test(wkt)
      : planOf(wkt)?.metresPerUnit === 1;
    return fits ? undefined : prj;
  } catch (error) {
    throw fileError('read', prj, error);
  }
}

/** A file on disk is read only when its bytes are wanted, so that they are not held twice. */
export async function openFile(path: string): Promise<File> {
  let isOnDisk = false;
  try {
    isOnDisk = path !== '-' && statSync(path).isFile();
    if (isOnDisk) accessSync(path, constants.R_OK);
  } catch (error) {
    throw fileError('read', path, error);
  }
  const content = isOnDisk ? await openAsBlob(path) : await readBytes(path);
  return new File([content as BlobPart], path === '-' ? '' : basename(path));
}
