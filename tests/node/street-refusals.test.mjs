// A map file that cannot be read gets an error that names the cause.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { readStreets } from 'betweenness-wasm/streets';
import { zipSync } from 'fflate';
import { refusal } from '../support/assert.mjs';
import {
  collection,
  dbf,
  feature,
  fixture,
  geoPackage,
  lineString,
  STREETS,
  shp,
  wkb,
} from '../support/map-files.mjs';

const [A, B] = STREETS;
const afterGood = (geometry) => collection([feature(lineString(A)), feature(geometry)]);
const GEOJSON = Buffer.from(JSON.stringify(afterGood(lineString(B))));
const SHP = shp([[A], [B]]);
const GEOPACKAGE = await geoPackage({ roads: { rows: [[wkb(2, A)]] }, paths: { rows: [[wkb(2, B)]] } });

test('no lines, broken geometry and other formats', async () => {
  const flipped = zipSync({ 'r.shp': SHP }, { level: 0 }).map((byte, at) => (at === 200 ? byte ^ 1 : byte));
  for (const [input, message] of [
    ['', /is empty/],
    ['roads.geojson', /looks like a file's name/],
    ['source,target\na,b\n', /found no lines/],
    ['{"nodes":[],"links":[]}', /not GeoJSON.*`readGraph`/],
    [
      '<graphml><graph><node id="a"/><node id="b"/><edge source="a" target="b"/></graph></graphml>',
      /node "a" has no x and y/,
    ],
    ['<?xml version="1.0"?><kml xmlns="x"></kml>', /is KML, which is not read; convert/],
    [`var roads = ${GEOJSON};`, /line 1: not valid JSON/],
    [collection([]), /has no lines;/],
    [{ type: 'Polygon', coordinates: [B] }, /has no lines, only 1 polygon/],
    [await geoPackage({}), /no lines in any GeoPackage table; if it is SpatiaLite/],
    [shp([[B]], 5), /has no lines, only 1 polygon/],
    [
      await geoPackage({ a: { type: 'POINT', rows: [] }, b: { rows: [] } }),
      /no lines in any layer \("a", "b"\)/,
    ],
    [afterGood(lineString([A[0]])), /feature 2 has broken geometry: a line has only one point/],
    [afterGood(lineString([A[0], [4, null]])), /feature 2 .*not a finite number/],
    [afterGood(lineString([4, 50])), /feature 2 .*expected a pair of coordinates/],
    [afterGood({ type: 'Line', coordinates: A }), /feature 2 .*its type is "Line"/],
    ['{"features":[\n{"geometry":null},\n{"geometry" null}]}', /line 3: not valid JSON/],
    ['id,wkt\n1,"LINESTRING (0 0, 1 1)"\n2,"LINESTRING (0 0, 1', /row 2 .*WKT ends early/],
    ['id,wkt\n1,"LINESTRING (0 0, 1 x)"', /row 1 .*not a finite number/],
    ['id,wkt\n1,"LINESTRING (0 0, 1 1)"\n2,"LINESTRING (1 1, 2 2)",x', /row 2 has more cells/],
    ['id,wkt\n1,lost\n2,"LINESTRING (0 0, 1 1)"', /row 1 has broken geometry/],
    ['wkt;name\nLINESTRING (0 0, 1 1);"A\nLINESTRING (1 1, 2 2);B', /row 1 has a quote that is not closed/],
    ['id,wkt\n1,LINESTRING (0 0, 1 1)', /not quoted/],
    ['wkt\nSRID=4326;LINESTRING(0 0,1 1)\nSRID=3857;LINESTRING(0 0,1 1)', /both SRID 4326 and 3857/],
    [await geoPackage({ a: { rows: [[wkb(2, A).subarray(0, 30)]] } }), /feature 1 .*WKB ends early/],
    [[SHP, dbf({ name: 'C' }, [['a']])], /2 shapes but the \.dbf has 1 rows/],
    [dbf({ name: 'C' }, [['a']]), /\.shp is missing/],
    [flipped, /"r\.shp" in the zip archive is truncated or damaged/],
  ]) {
    await assert.rejects(readStreets(input), refusal('INVALID_FILE', message));
  }
});

test('a file cut short anywhere is refused', async () => {
  const table = dbf({ name: 'C' }, [['a'], ['b']]);
  const files = [
    GEOJSON,
    gzipSync(GEOJSON),
    SHP,
    zipSync({ 'r.shp': SHP }),
    GEOPACKAGE,
    fixture('wkb-zstd.parquet'),
    table,
  ];
  for (const file of files) {
    for (const size of [0.2, 0.5, 0.7].map((share) => Math.floor(share * file.length))) {
      const cut = file.subarray(0, size);
      const reading = readStreets(file === table ? [SHP, cut] : cut);
      await assert.rejects(
        reading,
        refusal('INVALID_FILE', /truncated/),
        `file ${files.indexOf(file)} at ${size}`,
      );
    }
  }
});

test('several layers of lines need `layer`', async () => {
  const archive = zipSync({
    'old/roads.shp': shp([[A]]),
    'new/roads.shp': shp([[B]]),
    'paths.shp': SHP,
    'blocks.shp': shp([[B]], 5),
  });
  for (const [file, layers, layer, pointCount] of [
    [GEOPACKAGE, ['paths', 'roads'], 'Paths', 3],
    [archive, ['old/roads.shp', 'new/roads.shp', 'paths'], 'old/roads.shp', 2],
  ]) {
    await assert.rejects(readStreets(file), {
      ...refusal('INVALID_FILE', /choose with `layer`: .*"paths"/),
      layers,
    });
    await assert.rejects(readStreets(file, { layer: 'x' }), {
      ...refusal('INVALID_OPTION', /`layer` is "x"/),
      layers,
    });
    assert.equal((await readStreets(file, { layer })).geometry.positions.length, 2 * pointCount);
  }
});

test('a size past the limit is refused before anything is unpacked', async () => {
  const packed = Buffer.concat([gzipSync(GEOJSON), gzipSync(Buffer.alloc(2e6, ' '), { level: 0 })]);
  packed.writeUInt32LE(2 ** 30 + 1, packed.length - 4);
  const archive = Buffer.from(zipSync({ 'r.shp': SHP }));
  archive.writeUInt32LE(2 ** 30 + 1, archive.indexOf('PK\x01\x02') + 24);
  const blob = Object.defineProperty(new Blob([]), 'size', { value: 2 ** 30 + 1 });
  for (const input of [packed, archive, blob])
    await assert.rejects(readStreets(input), refusal('LIMIT_EXCEEDED', /1 GiB/));
});

test('an option that is unknown, or cannot be honoured, is refused', async () => {
  await assert.rejects(
    readStreets(GEOJSON, { layers: 'a' }),
    refusal('INVALID_OPTION', /did you mean `layer`/),
  );
  await assert.rejects(readStreets(GEOJSON, { snap: -1 }), refusal('INVALID_OPTION', /`snap` is -1/));
  await assert.rejects(
    readStreets(GEOJSON, { encoding: 'x' }),
    refusal('INVALID_OPTION', /`encoding` is "x"/),
  );
  await assert.rejects(
    readStreets(GEOJSON, { network: 'drive' }),
    refusal('UNSUPPORTED_OPTION', /`network`/),
  );
});
