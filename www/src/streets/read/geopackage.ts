// GeoPackage (OGC 12-128): tables of features in an SQLite database, opened by sql.js.

import initSqlJs, { type Database, type SqlValue } from 'sql.js/dist/sql-wasm-browser.js';
import wasm from 'sql.js/dist/sql-wasm-browser.wasm';
import { BetweennessError, messageOf } from '../../errors.js';
import { bytesOfBase64 } from '../../runtime/wasm.js';
import type { Pace } from '../pace.js';
import type { Lines } from '../types.js';
import { Collector, invalidFile } from './collector.js';
import { loaded } from './loaded.js';
import { attributeOf, integerOf } from './values.js';
import { withLog } from './wal.js';
import { addWkb } from './wkb.js';

/** By the code in a geometry's flags. */
const ENVELOPE_BYTES = [0, 32, 48, 48, 64];

export interface FeatureTable {
  name: string;
  hasLines: boolean;
  read(): Promise<Lines>;
}

const quoted = (name: SqlValue) => `"${String(name).replaceAll('"', '""')}"`;

function* rowsOf(database: Database, query: string, ...parameters: SqlValue[]): Generator<SqlValue[]> {
  const statement = database.prepare(query, parameters);
  while (statement.step()) yield statement.get();
}

function addGeometry(blob: SqlValue, lines: Collector): void {
  if (blob === null) return;
  const { 0: g, 1: p, 3: flags } = blob as Uint8Array;
  const envelope = ENVELOPE_BYTES[(flags >> 1) & 7];
  if (g !== 0x47 || p !== 0x50 || envelope === undefined) throw lines.broken("it lacks GeoPackage's header");
  addWkb((blob as Uint8Array).subarray(8 + envelope), lines);
}

/** A table of the type GEOMETRY may hold anything. */
function holdsLines(database: Database, [table, column, type]: SqlValue[]): boolean {
  if (/POINT|POLYGON|SURFACE/i.test(String(type))) return false;
  const lines = new Collector();
  for (const [blob] of rowsOf(database, `SELECT ${quoted(column)} FROM ${quoted(table)} LIMIT 20000`)) {
    try {
      addGeometry(blob, lines);
    } catch {
      return true;
    }
    if (lines.hasLines) return true;
  }
  return false;
}

function crsOf(database: Database, id: SqlValue): Lines['crs'] {
  const statement = database.prepare('SELECT * FROM gpkg_spatial_ref_sys WHERE srs_id = ?');
  const row = statement.getAsObject([id]);
  // The standard keeps 0 and -1 for systems that are not known, and GDAL has a third.
  if (Number(id) <= 0 || /^undefined/i.test(String(row.srs_name))) return undefined;
  const wkt = [row.definition, row.definition_12_063].find((text) => String(text).includes('['));
  return (wkt as string) ?? `${row.organization ?? 'EPSG'}:${row.organization_coordsys_id ?? id}`;
}

async function readTable(database: Database, [table, column, , srs]: SqlValue[], pace: Pace): Promise<Lines> {
  const lines = new Collector();
  const fields = [...rowsOf(database, `PRAGMA table_info(${quoted(table)})`)]
    .filter(([, name]) => String(name).toLowerCase() !== String(column).toLowerCase())
    .map(([, name, type]) => ({
      values: lines.column(String(name)),
      isBoolean: /^BOOL/i.test(String(type)),
      isInteger: /INT/i.test(String(type)),
      name: quoted(name),
    }));
  // sql.js gives integers as doubles, so the large ones are asked for as text.
  const selected = fields.map(({ name, isInteger }) =>
    isInteger ? `iif(${name} BETWEEN -9e15 AND 9e15, ${name}, CAST(${name} AS TEXT))` : name,
  );
  for (const row of rowsOf(database, `SELECT ${[...selected, quoted(column)]} FROM ${quoted(table)}`)) {
    addGeometry(row[fields.length], lines);
    fields.forEach(({ values, isBoolean, isInteger }, index) => {
      const value = row[index];
      if (value === null || !lines.hasLines) return;
      if (isBoolean && typeof value === 'number') values[lines.feature] = value !== 0;
      else if (isInteger && typeof value === 'string' && /^-?\d+$/.test(value))
        values[lines.feature] = integerOf(value);
      else values[lines.feature] = attributeOf(value);
    });
    lines.endFeature();
    if (pace.isDue()) await pace.rest();
  }
  return lines.finish(crsOf(database, srs));
}

export async function tablesOf(
  file: Uint8Array,
  log: Uint8Array | undefined,
  pace: Pace,
): Promise<FeatureTable[]> {
  const bytes = withLog(file, log);
  const { Database } = await loaded(initSqlJs({ wasmBinary: bytesOfBase64(wasm).buffer }));
  /** Nothing stays open between calls, so nothing is left behind whichever table is read, or none. */
  async function using<Result>(work: (database: Database) => Result | Promise<Result>): Promise<Result> {
    const database = new Database(bytes);
    try {
      return await work(database);
    } catch (error) {
      if (error instanceof BetweennessError || pace.signal?.aborted) throw error;
      throw invalidFile(`the GeoPackage is truncated or damaged (${messageOf(error)}); get it again`, error);
    } finally {
      database.close();
    }
  }
  return using((database) => {
    const [isListed] = rowsOf(database, "SELECT 1 FROM sqlite_master WHERE name = 'gpkg_geometry_columns'");
    const query = 'SELECT table_name, column_name, geometry_type_name, srs_id FROM gpkg_geometry_columns';
    const tables = isListed ? [...rowsOf(database, `${query} ORDER BY table_name`)] : [];
    return tables.map((table) => ({
      name: String(table[0]),
      hasLines: holdsLines(database, table),
      read: () => using((again) => readTable(again, table, pace)),
    }));
  });
}
