// Whatever a file's coordinates are, lengths are metres on the ground and places are in WGS 84.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readStreets } from 'betweenness-wasm/streets';
import { assertClose, refusal } from '../support/assert.mjs';
import { collection, feature, fixture, lineString, STREETS, shp } from '../support/map-files.mjs';

const stating = (name, ...lines) =>
  collection(
    lines.map((line) => feature(lineString(line))),
    { crs: name && { type: 'name', properties: { name } } },
  );
const GRID = [
  [530000, 180000],
  [530300, 180400],
];

test('lengths and places agree with PROJ, however the system is spelled', async () => {
  for (const row of String(fixture('systems.jsonl')).trim().split('\n')) {
    const { code, place, metres, line, spellings } = JSON.parse(row);
    for (const crs of spellings) {
      const { lengths, geometry, warnings } = await readStreets(lineString(line), { crs });
      const [x, y] = geometry.positions;
      const off = 111_000 * Math.hypot((x - place[0]) * Math.cos((y * Math.PI) / 180), y - place[1]);
      assert.ok(off < 12, `${code} as ${JSON.stringify(crs).slice(0, 20)} is ${off} m off`);
      assertClose(lengths, [metres], code, 1e-4);
      assert.deepEqual(warnings, []);
    }
  }
});

test('a code is found in each of its spellings, and `crs` overrides the file', async () => {
  const expected = (await readStreets(stating('EPSG:4326', GRID), { crs: 27700 })).geometry;
  for (const name of [
    'epsg:27700',
    'urn:ogc:def:crs:EPSG::27700',
    'urn:ogc:def:crs:EPSG:6.6:27700',
    'http://www.opengis.net/def/crs/EPSG/0/27700',
    '+init=epsg:27700',
    'EPSG:27700+5701',
  ]) {
    assert.deepEqual((await readStreets(stating(name, GRID))).geometry, expected, name);
  }
});

test('with no system: degrees if they could be, else metres, and a warning', async () => {
  const degrees = await readStreets(shp([STREETS]));
  assert.equal(degrees.geometry.geographic, true);
  assert.match(degrees.warnings.join(), /taken as degrees.*`crs`/);
  assert.deepEqual(
    (await readStreets(stating(null, ...STREETS))).warnings,
    [],
    'GeoJSON is in degrees by its standard',
  );
  assert.match(
    (
      await readStreets(
        lineString([
          [0, 0],
          [30, 40],
        ]),
      )
    ).warnings[0],
    /taken as degrees/,
  );
  const metres = await readStreets(lineString(GRID));
  assert.deepEqual([metres.geometry.geographic, ...metres.lengths], [false, 500]);
  assert.match(metres.warnings[0], /taken as metres.*`crs`/);
});

test('a plan keeps its scale', async () => {
  for (const [crs, length] of [
    ['metres', 50],
    ['feet', 15.24],
    ['LOCAL_CS["Site",UNIT["km",1000]]', 50_000],
  ]) {
    const { lengths, geometry, warnings } = await readStreets(
      lineString([
        [0, 0],
        [30, 40],
      ]),
      { crs },
    );
    assertClose(lengths, [length], crs);
    assert.deepEqual([geometry.geographic, warnings], [false, []]);
  }
});

test('latitude first is seen where it can be, and else can be said', async () => {
  const { geometry, warnings } = await readStreets(
    stating('EPSG:4326', [
      [35.6, 139.7],
      [35.601, 139.7],
    ]),
  );
  assert.deepEqual([...geometry.positions], [139.7, 35.6, 139.7, 35.601]);
  assert.match(warnings[0], /latitude before longitude/);
  const turned = lineString(STREETS[0].map(([x, y]) => [y, x]));
  const said = await readStreets(turned, { crs: '+proj=longlat +datum=WGS84 +axis=neu' });
  assertClose(said.geometry.positions, STREETS[0].flat(), 'positions');
});

test('streets meet across the antimeridian', async () => {
  const halves = [
    [
      [179.999, 0],
      [180, 0],
    ],
    [
      [-180, 0],
      [-179.999, 0],
    ],
  ];
  const { lengths, geometry, network } = await readStreets(stating(null, ...halves));
  assertClose(lengths, [111.319, 111.319], 'lengths', 1e-4);
  assertClose(
    geometry.positions.filter((_, at) => at % 2 === 0),
    [179.999, 180, 180, 180.001],
    'longitudes',
  );
  assert.equal(network.junctionCount, 3);
  const past = await readStreets(
    lineString([
      [286, 40],
      [286.001, 40],
    ]),
  );
  assert.equal(past.geometry.positions[0], -74);
});

test('a doubtful place gets a warning', async () => {
  const far = await readStreets(
    stating('EPSG:27700', [
      [500000, 2500000],
      [500100, 2500000],
    ]),
  );
  assert.match(far.warnings[0], /outside the area of "British National Grid"/);
  const unshifted = await readStreets(lineString(GRID), { crs: '+proj=utm +zone=30 +ellps=intl' });
  assert.match(unshifted.warnings[0], /no shift from the datum/);
});

test('an unknown system, or one that the numbers cannot be in, is refused', async () => {
  const unknownMethod =
    'PROJCS["Odd",GEOGCS["x",DATUM["x",SPHEROID["x",6378137,298]]],PROJECTION["Peel"],UNIT["m",1]]';
  for (const [name, line, message] of [
    ['EPSG:999999', GRID, /"EPSG:999999", an unknown projection.*`crs`/],
    ['my grid', GRID, /"my grid", an unknown projection/],
    [unknownMethod, GRID, /unknown projection "Peel"/],
    ['EPSG:4326', GRID, /x from 530000 to 530300.*cannot be the degrees of "WGS 84"/],
    ['EPSG:27700', STREETS[0], /look like degrees/],
    [
      'EPSG:32631',
      [
        [5e7, 0],
        [5e7, 100],
      ],
      /cannot be in/,
    ],
    [
      'EPSG:3857',
      [
        [5e7, 0],
        [5e7, 100],
      ],
      /cannot be in/,
    ],
  ]) {
    await assert.rejects(readStreets(stating(name, line)), refusal('INVALID_FILE', message));
  }
  await assert.rejects(
    readStreets(lineString(GRID), { crs: 1 }),
    refusal('INVALID_OPTION', /`crs` is "EPSG:1"/),
  );
});

test('a stray point is named', async () => {
  const along = (...points) => stating(undefined, ...points.slice(1).map((point, at) => [points[at], point]));
  const street = [0, 1, 2, 3].map((step) => [10 + step / 1000, 50]);
  assert.deepEqual((await readStreets(along(...street, [10.5, 50]))).warnings, []);
  const { warnings } = await readStreets(along(...street, [0, 0]));
  assert.match(warnings.join(), /leaps from \(10.003, 50\) to \(0, 0\)/);
  await assert.rejects(readStreets(along(...street, [500000, 5500000])), {
    code: 'INVALID_FILE',
    message: /1 point cannot be, as at \(500000, 5500000\)/,
  });
});
