// `writeStreets`, and `betweenness streets`.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readStreets, streetBetweenness, writeStreets } from 'betweenness-wasm/streets';
import { runCommand, workbench } from '../support/command.mjs';
import { osmPbf } from '../support/osm.mjs';

/** Four segments of 100 m in a row. */
const ROW = `wkt,name,Reach_150,length_m
"LINESTRING (0 0, 100 0)",=1+1,a,100
"LINESTRING (100 0, 200 0)","High, ""Street""",b,100
"LINESTRING (200 0, 300 0)","High, ""Street""",,100
"LINESTRING (300 0, 400 0)",,d,100
`;

test('the files hold the geometry, the attributes and a column for each measure and radius', async () => {
  const streets = await readStreets(ROW, { crs: 'metres' });
  const result = await streetBetweenness(streets, { radii: [150, Infinity] });
  const { features } = JSON.parse(writeStreets(streets, result));
  assert.deepEqual(features[2], {
    type: 'Feature',
    id: 2,
    properties: {
      name: 'High, "Street"',
      Reach_150_1: null,
      length_m: 100,
      betweenness_150: 0,
      betweenness_all: 2,
      reach_150: 2,
      reach_all: 3,
      farness_150: 200,
      farness_all: 400,
    },
    geometry: {
      type: 'LineString',
      coordinates: [
        [200, 0],
        [300, 0],
      ],
    },
  });
  assert.deepEqual(writeStreets(streets, result, { format: 'csv' }).split('\n').slice(0, 3), [
    `WKT,${Object.keys(features[2].properties)}`,
    `"LINESTRING (0 0, 100 0)",'=1+1,a,100,0,0,1,3,100,600`,
    '"LINESTRING (100 0, 200 0)","High, ""Street""",b,100,0,2,2,3,200,400',
  ]);

  // Scored again, a file stays in metres, and keeps the earlier scores that differ.
  const again = await readStreets(writeStreets(streets, result));
  const angular = await streetBetweenness(again, { cost: 'angular' });
  const { properties } = JSON.parse(writeStreets(again, angular)).features[2];
  assert.deepEqual([again.warnings, again.geometry], [[], streets.geometry]);
  assert.deepEqual(
    [properties.farness_all_1, properties.farness_all, properties.reach_all_1],
    [400, 0, undefined],
  );
  assert.equal(properties.nach_all, Math.log(5) / Math.log(3));

  assert.throws(() => writeStreets(streets, Promise.resolve(result)), /resolves to/);
  assert.throws(() => writeStreets(streets, { ...result, reach: [[1], [1]] }), /other streets/);
  assert.throws(() => writeStreets(streets, result, { format: 'shp' }), { code: 'INVALID_OPTION' });
});

test('the flags give what the options give', async (t) => {
  const { write, read, run } = workbench(t);
  write('row.csv', ROW);
  const streets = await readStreets(ROW, { crs: 'feet', join: 'ends', snap: 1 });
  const options = { cost: 'angular', radii: [70, 1600, Infinity], mass: 'length', decay: 50, closed: [0] };
  const result = await streetBetweenness(streets, options);
  const line =
    'streets row.csv --crs feet --join ends --snap 1 --cost angular --radii 70,1.6km --radii all --mass length --decay 50 --closed 0';
  assert.equal(await run(line), writeStreets(streets, result));
  await run(`${line} -o scored.csv`);
  assert.equal(read('scored.csv'), writeStreets(streets, result, { format: 'csv' }));
  const table = await run('streets row.csv --crs metres --limit 1');
  assert.match(table, /any length:\nrank +street +betweenness\n +1 +High, "Street" +2\n\n4 segments, 0.4 km/);
});

test('the command speaks in flags, and refuses before it scores', async (t) => {
  const { write, refuses } = workbench(t);
  const cross = 'wkt\n"LINESTRING (0 5, 9 5)"\n"LINESTRING (5 0, 5 9)"\n';
  const { stderr } = await runCommand(['streets', '-', '--crs', 'metres'], { input: cross });
  assert.match(stderr, /warning: lines cross .* pass --join crossings\n/);
  write('cross.csv', cross);
  write(
    'path.osm.pbf',
    osmPbf(
      [
        [1, 0, 0],
        [2, 0, 0.001],
      ],
      [[1, [1, 2], { highway: 'path' }]],
    ),
  );
  for (const name of ['roads.shp', 'roads.DBF']) write(name, '');
  await Promise.all([
    refuses('path.osm.pbf', 1, /open it with "betweenness streets"/),
    refuses('streets path.osm.pbf --network drive', 1, /path.osm.pbf: .* try --network all/),
    refuses('streets cross.csv --crs metres --one-way', 2, /leave out --one-way/),
    refuses('streets cross.csv --radii 1,000', 2, /--radii holds "000"/),
    refuses('streets cross.csv -o ./cross.csv', 2, /would replace the input/),
    refuses('streets roads.shp -f csv -o roads.DBF', 2, /would replace the input/),
    refuses('streets cross.csv -o scored.gpkg', 2, /.gpkg files are not written/),
    refuses('streets cross.csv -o nowhere/scored.csv', 1, /cannot write nowhere/),
    refuses('streets missing.shp', 1, /cannot read missing.shp/),
  ]);
});

test('a CSV that GDAL would place by the .prj of another file gets a warning', async (t) => {
  const { cwd, write } = workbench(t);
  const input = 'wkt\n"SRID=4326;LINESTRING (10 50, 10.001 50)"\n';
  const said = async (name, wkt) => {
    write(`${name}.prj`, wkt);
    return (await runCommand(['streets', '-', '-o', `${name}.csv`], { input, cwd })).stderr;
  };
  const degrees = 'GEOGCS["GCS_WGS_1984"]';
  const [wrong, right] = await Promise.all([said('grid', `PROJCS["UTM",${degrees}]`), said('same', degrees)]);
  assert.match(wrong, /warning: GDAL .*grid.csv from .*grid.prj/);
  assert.match(right, /^betweenness: wrote /);
});
