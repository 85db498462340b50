// Each format that `readStreets` reads, but for OpenStreetMap.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { readStreets } from 'betweenness-wasm/streets';
import { zipSync } from 'fflate';
import { assertClose, NEEDS_CORPUS } from '../support/assert.mjs';
import {
  collection,
  dbf,
  feature,
  fixture,
  geoPackage,
  LENGTHS,
  lineString,
  STREETS,
  shp,
  wkb,
  wktOf,
} from '../support/map-files.mjs';

const [A, B] = STREETS;
const NAMES = ['Rue Cœur', 'Quai'];
const FEATURES = STREETS.map((points, index) => feature(lineString(points), { name: NAMES[index] }));
const GEOJSON = JSON.stringify(collection(FEATURES));
const SHP = shp([[A], [B]]);
const DBF = dbf(
  { name: 'C' },
  NAMES.map((name) => [name]),
);
const PRJ = Buffer.from(
  'GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137,298.257223563]],PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]]',
);
const CSV = `name,WKT\n${NAMES[0]},"LINESTRING ${wktOf(A)}"\n${NAMES[1]},"LINESTRING ${wktOf(B)}"\n`;
const windows1252 = (text) => Buffer.from(text.replace('œ', '\x9c'), 'latin1');
const withHeights = (points) => points.map((point) => [...point, 30]);

async function readBoth(input, options) {
  const streets = await readStreets(input, options);
  assertClose(streets.lengths, LENGTHS, 'lengths', 1e-4);
  assertClose(streets.geometry.positions, STREETS.flat(2), 'positions', 1e-5);
  return streets;
}

const NAMED = {
  'a GeoJSON object': collection(FEATURES),
  'a list of features': FEATURES,
  'GeoJSON as text': GEOJSON,
  'GeoJSON in a Blob, with a byte-order mark': new Blob([`\ufeff${GEOJSON}`]),
  'GeoJSON in UTF-16': Buffer.from(`\ufeff${GEOJSON}`, 'utf16le'),
  'GeoJSON in Windows-1252': windows1252(GEOJSON),
  'GeoJSON in UTF-8 but for a stray byte': Buffer.from(GEOJSON.replace('{', '{"by":"#",')).map((byte) =>
    byte === 0x23 ? 0xe9 : byte,
  ),
  'GeoJSON in two gzip members': Buffer.concat([gzipSync(GEOJSON.slice(0, 50)), gzipSync(GEOJSON.slice(50))]),
  'GeoJSON zipped with other files': zipSync({
    'read me.txt': Buffer.from('Each street is a LineString (WGS 84).'),
    'stops.geojson': Buffer.from('{"type":"Point","coordinates":[4,50]}'),
    'tiles.sqlite': await geoPackage({}),
    'in/roads.json': Buffer.from(GEOJSON),
  }),
  'a GeoJSON sequence': FEATURES.map((each) => `\x1e${JSON.stringify(each)}\n`).join(''),
  'JSON Lines': FEATURES.map((each) => JSON.stringify(each)).join('\r\n'),
  'a zipped Shapefile from macOS': zipSync({
    'a/R.SHP': SHP,
    'a/R.DBF': DBF,
    'a/R.PRJ': PRJ,
    '__MACOSX/a/._R.SHP': SHP,
  }),
  'a Shapefile in a zip in a zip': zipSync({
    'r.zip': [zipSync({ 'r.shp': SHP, 'r.dbf': DBF }), { level: 0 }],
  }),
  "a Shapefile's files": [new File([DBF], 'r.dbf'), new File([shp([[A], [B]], 13)], 'r.shp')],
  "a Shapefile's bytes, with no names": [PRJ, DBF, SHP],
  'a Shapefile in Windows-1252': [
    SHP,
    dbf(
      { name: 'C' },
      NAMES.map((name) => [windows1252(name)]),
    ),
    '1252',
  ],
  CSV,
  'CSV with spaces after its commas': CSV.replaceAll(',"', ', "').replace(',', ', '),
  'CSV from a spreadsheet': windows1252(
    `Streets;\r\n;\r\n${CSV.replaceAll(',"', ';').replaceAll('"', '').replace(',', ';')}`,
  ),
  'TSV with EWKT and heights': `geom\tname\n${STREETS.map((points, at) => `SRID=4326;LineStringZ${wktOf(withHeights(points))}\t${NAMES[at]}`).join('\n')}`,
  'CSV with hexadecimal WKB': `name|geom\n${STREETS.map((points, at) => `${NAMES[at]}|${wkb(2, points, 4326).toString('hex')}`).join('\n')}`,
  'CSV with GeoJSON and a centre': `at;name;shape\n${FEATURES.map(({ geometry }, at) => `POINT (4 50);${NAMES[at]};"${JSON.stringify(geometry).replaceAll('"', '""')}"`).join('\n')}`,
};

for (const [kind, input] of Object.entries(NAMED)) {
  test(kind, async () => assert.deepEqual((await readBoth(input)).attributes.name, NAMES));
}

test('the parts of a multi-line or a collection each have its attributes, and the rest is noted', async () => {
  const multi = { type: 'MultiLineString', coordinates: [withHeights(A), [], B] };
  const point = { type: 'Point', coordinates: [4, 50] };
  const nested = { type: 'GeometryCollection', geometries: [point, multi] };
  const { attributes, notes } = await readBoth(collection([feature(null), feature(nested, { n: 1 })]));
  assert.deepEqual(attributes, { n: [1, 1] });
  assert.deepEqual(notes, ['skipped what is not a line: 1 point, 1 feature with no geometry']);
  await readBoth(JSON.stringify(multi));
  await readBoth(
    `GEOMETRYCOLLECTION (POLYGON ((0 0, 1 1, 0 1, 0 0)), MULTILINESTRING (${wktOf(A)}, EMPTY, ${wktOf(B)}))`,
  );
  assert.deepEqual((await readBoth(fixture('native-snappy.parquet'))).attributes, { name: ['Both', 'Both'] });
});

test("GeoJSON's attributes lose nothing", async () => {
  const properties =
    '{"big":9007199254740993,"__proto__":{"a":[-12345678901234567890]},"text":"]}\\" 9007199254740993,","gap":NaN}';
  const [first, second] = STREETS.map((points) => JSON.stringify(lineString(points)));
  const text = `{"features":[{"id":"way/1","geometry":${first},"properties":${properties}},
    {"id":2,"properties":{"id":"own","big":9007199254740991},"geometry":${second}}]}`;
  assert.deepEqual(Object.entries((await readBoth(text)).attributes), [
    ['id', ['way/1', 'own']],
    ['big', ['9007199254740993', 9007199254740991]],
    ['__proto__', [{ a: ['-12345678901234567890'] }, null]],
    ['text', [']}" 9007199254740993,', null]],
    ['gap', [null, null]],
    ['feature_id', [null, 2]],
  ]);
});

test("a CSV column is numbers only where that loses nothing, and rows may cross the reader's chunks", async () => {
  const long = 'a ""b"",\n'.repeat(100_000);
  const rows = [`007,1.5,9007199254740993,TRUE,"${long}",x`, '12,NA,1,false,,y'];
  const text = `WKT,code,width,big,lit,text,text\n${rows.map((row, at) => `"LINESTRING ${wktOf(STREETS[at])}",${row}\n`).join('')}`;
  assert.deepEqual((await readBoth(text)).attributes, {
    code: ['007', '12'],
    width: [1.5, null],
    big: ['9007199254740993', '1'],
    lit: [true, false],
    text: [long.replaceAll('""', '"').trim(), null],
    text_2: ['x', 'y'],
  });
});

test('with semicolons, a point beside decimal commas parts thousands, and a doubtful one is a warning', async () => {
  const read = async (...cells) => {
    const rows = cells.map((cell, at) => `LINESTRING ${wktOf(STREETS[at])};${cell}\n`);
    const { attributes, warnings } = await readBoth(`WKT;people\n${rows.join('')}`);
    return [attributes.people, warnings.filter((warning) => warning.includes('"people"')).length];
  };
  assert.deepEqual(await read('12,5', '1.200'), [[12.5, 1200], 0]);
  assert.deepEqual(await read('1.234,500', '1 200'), [[1234.5, 1200], 0]);
  assert.deepEqual(await read('1.200.000', '1.200'), [[1_200_000, 1200], 0]);
  assert.deepEqual(await read('12.5', '1.200'), [[12.5, 1.2], 0]);
  assert.deepEqual(await read('12', '1.200'), [[12, 1.2], 1]);
  assert.deepEqual(await read('12,5', '3.5'), [['12,5', '3.5'], 0]);
});

test('a Shapefile: types, null shapes, deleted rows and code pages', async () => {
  const blank = ['', '', '', ''];
  const rows = [
    ['9007199254740993', 'T', '20200102', Buffer.of(0xf3, 0xeb)],
    blank,
    blank,
    ['****', '?', '00000000', ''],
  ];
  const fields = { big: 'N', lit: 'L', day: 'D', name: 'C' };
  const shapes = shp([
    [A],
    null,
    [
      [
        [0, 0],
        [1, 1],
      ],
    ],
    [B],
  ]);
  const read = (options, ...more) =>
    readBoth([shapes, dbf(fields, rows, { deleted: [2], ...options }), PRJ, ...more]);
  const { attributes, notes, warnings } = await read({ language: 201 });
  assert.deepEqual(attributes, {
    big: ['9007199254740993', null],
    lit: [true, null],
    day: ['2020-01-02', null],
    name: ['ул', null],
  });
  assert.match(notes.join(), /deleted: 1.*1 feature with no geometry/);
  assert.deepEqual(warnings, notes);
  assert.equal((await read({}, 'ANSI 1251')).attributes.name[0], 'ул');
  assert.match((await read({})).warnings[0], /not UTF-8.*`encoding`/);
  assert.match((await readBoth(shp([[A, B]]))).warnings[0], /\.dbf is missing/);
});

test('a GeoPackage: its one layer of lines, its types, and its log', async () => {
  const file = await geoPackage({
    blocks: { rows: [[wkb(3, [])]] },
    'main roads': {
      columns: ['big INTEGER', 'lit BOOLEAN', 'raw BLOB'],
      rows: [
        [wkb(1002, withHeights(A)), '9007199254740993', 1, "x'ff00'"],
        [null, 0, 0, 0],
        [wkb(5, [wkb(2, B)]), 7, 0, 'NULL'],
      ],
    },
  });
  const { attributes, info } = await readBoth(file);
  assert.deepEqual(attributes, { big: ['9007199254740993', 7], lit: [true, false], raw: ['ff00', null] });
  assert.deepEqual(info, {
    format: 'geopackage',
    layer: 'main roads',
    layers: ['main roads'],
    crs: 'WGS 84',
  });
  await readBoth([fixture('open.gpkg'), fixture('open.gpkg-wal')]);
  assert.equal((await readStreets(fixture('open.gpkg'))).segmentCount, 1);
});

test('arcs are flattened, in WKB and in WKT', async () => {
  const [straight, arc] = [
    [
      [-50, 0],
      [0, 0],
    ],
    [
      [0, 0],
      [100, 100],
      [200, 0],
      [300, -100],
      [400, 0],
    ],
  ];
  const file = await geoPackage({ curves: { srs: 0, rows: [[wkb(9, [wkb(2, straight), wkb(8, arc)])]] } });
  for (const input of [file, `COMPOUNDCURVE (${wktOf(straight)}, CIRCULARSTRING ${wktOf(arc)})`]) {
    const { lengths, geometry, notes } = await readStreets(input, { crs: 'metres' });
    assertClose(lengths, [50 + 200 * Math.PI], 'length', 3e-4);
    const heights = geometry.positions.filter((_, at) => at % 2);
    assertClose(
      [Math.min(...heights), Math.max(...heights), Math.sign(heights[5])],
      [-100, 100, 1],
      'sides',
      1e-3,
    );
    assert.match(notes[0], /arcs/);
  }
});

test("GeoParquet's attributes lose nothing", async () => {
  assert.deepEqual(Object.entries((await readBoth(fixture('wkb-zstd.parquet'))).attributes), [
    ['name', NAMES],
    ['big', ['4611686018427387905', 7]],
    ['tags', [[1, '4611686018427387905'], []]],
    ['day', ['2020-01-02', null]],
    ['seen', ['2020-01-02T03:04:05.123456Z', null]],
    ['code', ['12345678901234567890.12', -0.1]],
    ['raw', ['ff00', null]],
    ['__proto__', [{ a: 1 }, null]],
  ]);
});

test('OSMnx: straight and curved edges, their direction, and the system', async () => {
  const node = (id, [x, y]) => `<node id="${id}"><data key="x">${x}</data><data key="y">${y}</data></node>`;
  const keys = { x: 'node', y: 'node', geometry: 'edge', crs: 'graph' };
  const text = `<graphml>${Object.entries(keys)
    .map(([name, owner]) => `<key id="${name}" for="${owner}" attr.name="${name}" attr.type="string"/>`)
    .join('')}
    <graph edgedefault="directed">${node('a', A[0])}${node('b', A[1])}${node('c', B[2])}
    <edge source="a" target="b"/><edge source="b" target="a"/>
    <edge source="c" target="b"><data key="geometry">LINESTRING ${wktOf(B)}</data></edge>
    <data key="crs">{&apos;init&apos;: &apos;epsg:4326&apos;}</data></graph></graphml>`;
  const { network, attributes, warnings, notes } = await readBoth(text, { oneWay: true });
  assert.deepEqual([...network.ways], [0, 2]);
  assert.deepEqual(attributes, { u: ['a', 'c'], v: ['b', 'b'] });
  assert.deepEqual(warnings, notes);
  assert.equal((await readStreets(text.replace('4326', '4258'))).info.crs, 'ETRS 1989');
});

test('a large file is read in slices, and an abort ends it', async () => {
  const text = JSON.stringify(collection(Array(100_000).fill(FEATURES[1])));
  const controller = new AbortController();
  // Without a turn of the event loop, the broken last feature would be met first.
  const reading = readStreets(`${text.slice(0, -2)},1]}`, { signal: controller.signal });
  setTimeout(() => controller.abort());
  await assert.rejects(reading, { name: 'AbortError' });
});

test('the real files have their lengths and places', NEEDS_CORPUS, async () => {
  for (const [name, kilometres, ...place] of [
    ['anaheim.geojson', 486.7, -117.88014, 33.87116],
    ['anaheim-feet.zip', 486.7, -117.88014, 33.87116],
    ['bubenec.gpkg', 3.817, 14.40525, 50.10471],
    ['balikpapan.osmnx.graphml', 126.7, 116.8614, -1.26146],
    ['liege.parquet', 2659, 5.57158, 50.64493],
  ]) {
    const { lengths, geometry } = await readStreets(
      readFileSync(join(process.env.BETWEENNESS_CORPUS, 'streets', name)),
    );
    assertClose(lengths.reduce((sum, length) => sum + length) / 1000, kilometres, name, 5e-4);
    assertClose(
      place.map((value, at) => geometry.positions[at] - value),
      [0, 0],
      name,
      1e-5,
    );
  }
});
