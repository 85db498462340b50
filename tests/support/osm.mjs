// A small map as OpenStreetMap's XML, PBF and JSON. A node is [id, longitude, latitude], and a way [id, nodes, tags].

import { deflateSync } from 'node:zlib';

const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('"', '&quot;').replaceAll('<', '&lt;');

export function osmXml(nodes, ways, { waysFirst } = {}) {
  const tag = ([key, value]) => `<tag k="${escaped(key)}" v="${escaped(value)}"/>`;
  const parts = [
    nodes.map(([id, lon, lat]) => `<node id="${id}" lat="${lat}" lon="${lon}"/>`),
    ways.map(
      ([id, refs, tags]) =>
        `<way id="${id}">${refs.map((ref) => `<nd ref="${ref}"/>`).join('')}${Object.entries(tags).map(tag).join('')}</way>`,
    ),
  ];
  return `<?xml version="1.0"?>\n<osm version="0.6">\n${(waysFirst ? parts.reverse() : parts).flat().join('\n')}\n</osm>\n`;
}

/** As Overpass answers `out geom`: with the positions inside the ways. */
export function overpassJson(nodes, ways) {
  const places = new Map(nodes.map(([id, lon, lat]) => [id, { lat, lon }]));
  const elements = ways.map(([id, refs, tags]) => {
    return { type: 'way', id, nodes: refs, geometry: refs.map((ref) => places.get(ref) ?? null), tags };
  });
  return JSON.stringify({ version: 0.6, osm3s: {}, elements });
}

const varint = (value) => (value < 128 ? [value] : [128 + (value % 128), ...varint(Math.floor(value / 128))]);
const zigzag = (value) => (value < 0 ? -2 * value - 1 : 2 * value);
const whole = (field, value) => [8 * field, ...varint(value)];
const bytes = (field, content) => [8 * field + 2, ...varint(content.length), ...content];
const text = (field, words) => bytes(field, Buffer.from(words));
const steps = (field, values) =>
  bytes(
    field,
    values.flatMap((value, index) => varint(zigzag(value - (values[index - 1] ?? 0)))),
  );

function blob(kind, content, isPacked) {
  const body = isPacked
    ? [...whole(2, content.length), ...bytes(3, deflateSync(Buffer.from(content)))]
    : bytes(1, content);
  const header = [...text(1, kind), ...whole(3, body.length)];
  return [0, 0, 0, header.length, ...header, ...body];
}

/** Either with dense nodes and zlib, as nearly all files are, or with neither. */
export function osmPbf(nodes, ways, { dense = true, feature = 'OsmSchema-V0.6' } = {}) {
  const rows = nodes.map(([id, lon, lat]) => [id, Math.round(lat * 1e7), Math.round(lon * 1e7)]);
  const fields = [1, 8, 9];
  const nodeGroup = dense
    ? bytes(
        2,
        fields.flatMap((field, column) =>
          steps(
            field,
            rows.map((row) => row[column]),
          ),
        ),
      )
    : rows.flatMap((row) =>
        bytes(
          1,
          fields.flatMap((field, column) => whole(field, zigzag(row[column]))),
        ),
      );
  const words = ['', ...new Set(ways.flatMap((way) => Object.entries(way[2]).flat()))];
  const numbers = (field, list) =>
    bytes(
      field,
      list.flatMap((word) => varint(words.indexOf(word))),
    );
  const wayGroup = ways.flatMap(([id, refs, tags]) =>
    bytes(3, [
      ...whole(1, id),
      ...numbers(2, Object.keys(tags)),
      ...numbers(3, Object.values(tags)),
      ...steps(8, refs),
    ]),
  );
  const block = (group) =>
    blob(
      'OSMData',
      [
        ...bytes(
          1,
          words.flatMap((word) => text(1, word)),
        ),
        ...bytes(2, group),
      ],
      dense,
    );
  return Uint8Array.from([
    ...blob('OSMHeader', text(4, feature), dense),
    ...block(nodeGroup),
    ...block(wayGroup),
  ]);
}
