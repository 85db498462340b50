// Tells a file's kind from its first bytes.
// biome-ignore-all lint/suspicious/noControlCharactersInRegex: the signatures are binary

import type { StreetFormat } from '../types.js';
import { looseText } from './text.js';

export const HEAD_BYTES = 2 ** 16;

/** A file that goes with another: the parts of a Shapefile, and SQLite's write-ahead log. */
type Companion = 'shx' | 'dbf' | 'prj' | 'cpg' | 'wal';
export type Kind = StreetFormat | Companion | 'gzip' | 'zip';

const SIGNATURES: [RegExp, Kind][] = [
  [/^\x1f\x8b/, 'gzip'],
  [/^PK(\x03\x04|\x05\x06)/, 'zip'],
  [/^SQLite format 3\0/, 'geopackage'],
  [/^\x37\x7f\x06[\x82\x83]/, 'wal'],
  [/^PAR1/, 'geoparquet'],
  [/^.{4}\n\tOSMHeader/s, 'osm-pbf'],
  // An index opens with its first record's offset, which is 50 words.
  [/^\0\0\x27\n.{96}\0\0\0\x32/s, 'shx'],
  [/^\0\0\x27\n/, 'shapefile'],
  [/^[\x03\x04\x30\x31\x83\x8b\xf5].[\0-\x0c][\0-\x1f].{3}\0/s, 'dbf'],
];

const CONVERT = 'convert it to GeoPackage or GeoJSON, with QGIS or ogr2ogr';
const UNPACK = 'unpack it first';

/** What users may well bring, and the remedy. */
const UNREAD: [RegExp, string, string][] = [
  [/^BZh\d/, 'packed by bzip2', UNPACK],
  [
    /^(7z\ufffd|Rar!|\ufffd7zXZ|\(\ufffd\/\ufffd|.{200,257}ustar[\0 ][0 ])/s,
    'an archive other than zip or gzip',
    UNPACK,
  ],
  [/^fgb.fgb/, 'FlatGeobuf', CONVERT],
  [/^ARROW1/, 'Arrow', 'save it as GeoParquet'],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer', 'fetch the file that it stands for'],
  [/^\s*<(!doctype html|html)/i, 'a web page', 'download the map file itself'],
  [/^\s*<.*<kml[\s>]|^\s*<kml/s, 'KML', CONVERT],
  [/^\s*<.*<gpx[\s>]|^\s*<gpx/s, 'GPX', CONVERT],
  [/^\s*<.*opengis\.net\/gml/s, 'GML', CONVERT],
  [/^\s*0\s+SECTION\s/, 'DXF', CONVERT],
  [/^\s*\{.*"type"\s*:\s*"Topology"/s, 'TopoJSON', CONVERT],
  [/^\s*\{.*"geometryType"\s*:\s*"esriGeometry/s, "Esri's JSON", CONVERT],
];

/** The start of a geometry as WKT, hexadecimal WKB or GeoJSON, and the same for a line. */
const GEOMETRY =
  /(POINT|STRING|CURVE|POLYGON|COLLECTION)[ZM\s]*(\([(\s]*[-+.\d]|EMPTY)|(\b|x)0[01][\da-f]{40}|"coordinates"/i;
const LINE =
  /(STRING|CURVE)[ZM\s]*\([(\s]*[-+.\d]|LineString"|(\b|x)0(10[25789b]|1e[ad]03|0[02]000000[25])[\da-f]{30}/i;

export function kindOf(head: Uint8Array): Kind | undefined {
  const start = String.fromCharCode(...head.subarray(0, 104));
  const signed = SIGNATURES.find(([signature]) => signature.test(start));
  if (signed) return signed[1];
  const text = looseText(head.subarray(0, HEAD_BYTES));
  if (/^\s*</.test(text)) {
    if (/<osm[\s>]/.test(text)) return 'osm';
    return /<(\w+:)?graphml[\s>]/.test(text) ? 'graphml' : undefined;
  }
  if (unreadKindOf(head)) return undefined;
  // JSON in a script, or under a comment, goes to the reader that can say what is wrong with it.
  if (/^[\s\x1e]*(\{|\[\s*[{\]]|(\/[/*]|```|var |const ).*[\s{,]"(type|features)"\s*:)/s.test(text)) {
    return /"elements"\s*:\s*\[/.test(text.split(/"(?:features|properties)"/, 1)[0]) ? 'osm' : 'geojson';
  }
  if (/^\s*(PROJ|GEOG|GEOD|COMP|LOCAL|BOUND)\w*\s*\[/i.test(text)) return 'prj';
  if (/^\s*(utf-?8|(ansi|oem|cp|iso|windows)?[\d\s_-]+|gbk|big5|sjis|shift.jis|euc-kr)\s*$/i.test(text)) {
    return /\S/.test(text) ? 'cpg' : undefined;
  }
  return GEOMETRY.test(text) ? 'csv' : undefined;
}

/** Whether GeoJSON, CSV or one of its cells shows a line. */
export const showsLines = (text: string): boolean => LINE.test(text);

/** For a file of a kind that is known but not read: what it is, and the remedy. */
export function unreadKindOf(head: Uint8Array): string | undefined {
  const text = looseText(head.subarray(0, 4096));
  const found = UNREAD.find(([signature]) => signature.test(text));
  return found && `${found[1]}, which is not read; ${found[2]}`;
}
