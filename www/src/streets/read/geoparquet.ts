// GeoParquet, with WKB or GeoArrow's native encodings, and Parquet's own GEOMETRY type. hyparquet decodes it.

import { type FileMetaData, parquetMetadata, parquetRead, parquetSchema } from 'hyparquet';
import { BetweennessError, messageOf } from '../../errors.js';
import type { Pace } from '../pace.js';
import type { Lines } from '../types.js';
import { Collector, invalidFile } from './collector.js';
import type { Reader } from './layer.js';
import { loaded } from './loaded.js';
import { PARSERS, takeDecimals } from './parquet-values.js';
import { attributeOf } from './values.js';
import { addWkb } from './wkb.js';
import { addWkt } from './wkt.js';

interface GeoColumn {
  encoding?: string;
  crs?: Lines['crs'] | null;
  geometry_types?: string[];
}

type Point = { x: number; y: number } | number[];

/** The column of lines, and its system. A column that is silent about it is in degrees; `null` means unknown. */
function geometryOf(metadata: FileMetaData, names: string[]): { name: string; crs: Lines['crs'] } {
  const valueAt = (name: string) => metadata.key_value_metadata?.find(({ key }) => key === name)?.value;
  const geo: { primary_column?: string; columns?: Record<string, GeoColumn> } = JSON.parse(
    valueAt('geo') ?? '{}',
  );
  const listed = Object.entries(geo.columns ?? {}).filter(([name]) => names.includes(name));
  listed.sort(([a], [b]) => Number(b === geo.primary_column) - Number(a === geo.primary_column));
  const mayHaveLines = ([, { geometry_types: types }]: [string, GeoColumn]) =>
    !types?.length || /Line|Collection/.test(String(types));
  if (listed.length > 0) {
    const [name, { crs = 4326, encoding = '' }] = listed.find(mayHaveLines) ?? listed[0];
    if (/point|polygon/i.test(encoding)) {
      throw invalidFile(`the file has no lines, only ${encoding}s; give the streets' centre lines`);
    }
    return { name, crs: crs ?? undefined };
  }
  for (const { name, logical_type: type } of metadata.schema) {
    if ((type?.type !== 'GEOMETRY' && type?.type !== 'GEOGRAPHY') || !names.includes(name)) continue;
    const [, kind, key] = /^(srid|projjson):(.*)/.exec(type.crs ?? '') ?? [];
    return { name, crs: kind === 'srid' ? key : kind ? (valueAt(key) ?? type.crs) : type.crs || 4326 };
  }
  const name = names.find((each) => /^(the_|wkb_)?geom(etry)?$|^wk[bt]$|^shape$/i.test(each));
  if (name) return { name, crs: undefined };
  throw invalidFile('the Parquet file has no lines, nor any column of geometry; save it as GeoParquet');
}

/** A native line is a list of points, and a multi-line a list of those. */
function addNative(list: unknown[], lines: Collector): void {
  const isLine = list.some((item) => !Array.isArray(item) || typeof item[0] === 'number');
  for (const item of list as (Point | null)[]) {
    if (!isLine) addNative(item as unknown[], lines);
    else if (Array.isArray(item)) lines.point(item[0], item[1]);
    else lines.point(item?.x as number, item?.y as number);
  }
  lines.endLine();
}

async function readFile(bytes: Uint8Array, pace: Pace): Promise<Lines> {
  const isWhole = bytes.length === bytes.buffer.byteLength;
  const file = (isWhole ? bytes : bytes.slice()).buffer as ArrayBuffer;
  const metadata = parquetMetadata(file, { geoparquet: false });
  const fields = parquetSchema(metadata).children.map(({ element }) => element);
  const names = fields.map(({ name }) => name);
  const geometry = geometryOf(metadata, names);
  const codecs = metadata.row_groups.flatMap(({ columns }) => columns.map((chunk) => chunk.meta_data?.codec));
  const isBuiltIn = codecs.every((codec) => codec === 'SNAPPY' || codec === 'UNCOMPRESSED');
  const compressors = isBuiltIn ? undefined : (await loaded(import('hyparquet-compressors'))).compressors;
  const lines = new Collector('row');

  /** One column of one row group at a time: that is the longest that the thread is held. */
  async function eachValue(
    name: string,
    utf8: boolean,
    take: (value: unknown, row: number) => void,
  ): Promise<void> {
    const common = { file, metadata, compressors, parsers: PARSERS, columns: [name], utf8 };
    let rowStart = 0;
    for (const group of metadata.row_groups) {
      const rowEnd = rowStart + Number(group.num_rows);
      const chunks: { rowStart: number; columnData: ArrayLike<unknown> }[] = [];
      await parquetRead({ ...common, rowStart, rowEnd, onChunk: (chunk) => chunks.push(chunk) });
      for (const { rowStart: first, columnData } of chunks.sort((a, b) => a.rowStart - b.rowStart)) {
        for (let index = 0; index < columnData.length; index++) {
          take(columnData[index], first + index);
          if (index % 256 === 0 && pace.isDue()) await pace.rest();
        }
      }
      rowStart = rowEnd;
    }
  }

  let srid: number | undefined;
  await eachValue(geometry.name, false, (value) => {
    if (Array.isArray(value)) addNative(value, lines);
    else if (typeof value === 'string') srid = addWkt(value, lines) ?? srid;
    else if (value) srid = addWkb(value as Uint8Array, lines) ?? srid;
    lines.endFeature();
  });
  for (const field of fields) {
    if (field.name === geometry.name || lines.features.length === 0) continue;
    const [values, decimalOf] = [lines.addColumn(field.name), takeDecimals(field)];
    await eachValue(field.name, !decimalOf, (value, row) => {
      if (value !== null && value !== undefined) values[row] = attributeOf(decimalOf?.(value) ?? value);
    });
  }
  return lines.finish(geometry.crs ?? srid);
}

export const readGeoParquet: Reader = (bytes, _, pace) =>
  readFile(bytes, pace).catch((error) => {
    if (error instanceof BetweennessError || pace.signal?.aborted) throw error;
    if (/not supported|unsupported/.test(messageOf(error))) {
      throw invalidFile(
        `the Parquet file holds what is not read (${messageOf(error)}); leave that column out`,
      );
    }
    throw invalidFile(`the Parquet file is truncated or damaged (${messageOf(error)}); get it again`, error);
  });
