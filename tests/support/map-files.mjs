// Writes small map files. The layouts are those of the formats' specifications.

import { readFileSync } from 'node:fs';
import initSqlJs from 'sql.js';

/** Two streets in Brussels, and their geodesic lengths by pyproj. */
export const STREETS = [
  [
    [4.35, 50.85],
    [4.351, 50.85],
  ],
  [
    [4.351, 50.85],
    [4.351, 50.851],
    [4.352, 50.851],
  ],
];
export const LENGTHS = [70.424, 181.668];

export const fixture = (name) => readFileSync(new URL(`../node/fixtures/${name}`, import.meta.url));

export const lineString = (coordinates) => ({ type: 'LineString', coordinates });
export const feature = (geometry, properties = {}) => ({ type: 'Feature', properties, geometry });
export const collection = (features, members) => ({ type: 'FeatureCollection', features, ...members });
export const wktOf = (points) => `(${points.map((point) => point.join(' ')).join(', ')})`;

const doubles = (numbers) => Buffer.from(Float64Array.from(numbers).buffer);
const words = (...numbers) => Buffer.from(Uint32Array.from(numbers).buffer);
const bigEndian = (...numbers) => words(...numbers).swap32();

/** `items` are points, or other WKB. */
export function wkb(type, items, srid) {
  const body = items.map((item) => (Buffer.isBuffer(item) ? item : doubles(item)));
  const head = srid ? words(type | 0x20000000, srid) : words(type);
  return Buffer.concat([Buffer.of(1), head, words(items.length), ...body]);
}

/** Each shape is a list of parts, or `null`. Type 13 has heights after the points. */
export function shp(shapes, type = 3) {
  const records = shapes.map((parts, index) => {
    const points = parts?.flat() ?? [];
    const starts = parts?.map((_, part) => parts.slice(0, part).flat().length);
    const heights = Buffer.alloc(type === 13 ? 16 + 8 * points.length : 0, 0x40);
    const content = parts
      ? Buffer.concat([
          words(type),
          Buffer.alloc(32),
          words(parts.length, points.length, ...starts),
          doubles(points.flat()),
          heights,
        ])
      : words(0);
    return Buffer.concat([bigEndian(index + 1, content.length / 2), content]);
  });
  const body = Buffer.concat(records);
  return Buffer.concat([
    bigEndian(9994, 0, 0, 0, 0, 0, 50 + body.length / 2),
    words(1000, type),
    Buffer.alloc(64),
    body,
  ]);
}

/** `fields` gives each name's type. A cell is bytes, or text for UTF-8. */
export function dbf(fields, rows, { deleted = [], language = 0 } = {}) {
  const [size, names] = [24, Object.keys(fields)];
  const header = Buffer.alloc(33 + 32 * names.length);
  header.set([3, 126, 1, 1, rows.length]);
  header.writeUInt16LE(header.length, 8);
  header.writeUInt16LE(1 + size * names.length, 10);
  header[29] = language;
  header[header.length - 1] = 0x0d;
  names.forEach((name, index) => {
    header.write(name.padEnd(11, '\0') + fields[name], 32 + 32 * index);
    header[48 + 32 * index] = size;
  });
  const padded = (cell) => Buffer.concat([Buffer.from(cell), Buffer.alloc(size, ' ')], size);
  const body = rows.flatMap((row, index) => [
    Buffer.from(deleted.includes(index) ? '*' : ' '),
    ...row.map(padded),
  ]);
  return Buffer.concat([header, ...body]);
}

/** Each table has `rows` of WKB or `null`, then its other values as SQL. */
export async function geoPackage(tables) {
  const database = new (await initSqlJs()).Database();
  database.run(`
    CREATE TABLE gpkg_spatial_ref_sys (srs_name, srs_id, organization, organization_coordsys_id, definition);
    INSERT INTO gpkg_spatial_ref_sys VALUES ('WGS 84', 4326, 'EPSG', 4326, 'undefined');
    CREATE TABLE gpkg_geometry_columns (table_name, column_name, geometry_type_name, srs_id)`);
  for (const [name, { type = 'GEOMETRY', srs = 4326, columns = [], rows }] of Object.entries(tables)) {
    database.run('INSERT INTO gpkg_geometry_columns VALUES (?, ?, ?, ?)', [name, 'geom', type, srs]);
    database.run(`CREATE TABLE "${name}" (${['geom', ...columns]})`);
    // With an envelope of four numbers.
    const header = Buffer.concat([Buffer.from('GP\0\x03'), words(srs), Buffer.alloc(32)]);
    for (const [shape, ...values] of rows) {
      database.run(`INSERT INTO "${name}" VALUES (${['?', ...values]})`, [
        shape && Buffer.concat([header, shape]),
      ]);
    }
  }
  return database.export();
}
