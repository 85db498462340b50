// OpenStreetMap's files, and what attributes say of lines when they are joined. `tests/formats/streets.rs` has the
// geometry of joining.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { readGraph } from 'betweenness-wasm';
import { readStreets } from 'betweenness-wasm/streets';
import { build } from 'esbuild';
import { ROOT } from '../../scripts/lib/shell.mjs';
import { osmPbf, osmXml, overpassJson } from '../support/osm.mjs';

// A street, a bridge over it with a node at the same position, a side street that leaves the extract, and a house.
const NODES = [
  [1, -0.102, 51.5],
  [2, -0.101, 51.5],
  [3, -0.1005, 51.5],
  [4, -0.1, 51.5],
  [5, -0.101, 51.499],
  [6, -0.101, 51.5],
  [7, -0.101, 51.501],
  [9_000_000_000, -0.1005, 51.5011234],
];
const WAYS = [
  [10, [1, 2, 3, 4], { highway: 'residential', name: 'Fish & "Chip" Straße' }],
  [11, [5, 6, 7], { highway: 'footway', bridge: 'yes' }],
  [5_000_000_000, [3, 9_000_000_000, 99, 7, 4], { highway: 'service' }],
  [13, [1, 5, 7, 1], { building: 'yes' }],
];

test('every form of an extract gives the same segments, joined by their nodes', async () => {
  const xml = osmXml(NODES, WAYS);
  const streets = await readStreets(xml);
  assert.deepEqual(streets.attributes, {
    osm_id: [10, 10, 11, 5e9, 5e9],
    name: [...Array(2).fill('Fish & "Chip" Straße'), null, null, null],
    highway: ['residential', 'residential', 'footway', 'service', 'service'],
    bridge: [null, null, 'yes', null, null],
  });
  assert.deepEqual([...streets.network.ends], [0, 1, 1, 2, 3, 4, 1, 5, 4, 2]);
  assert.match(streets.notes[0], /lacks nodes of 1 of 3 ways/);
  const greek = await readStreets(Buffer.from(xml, 'latin1'), { encoding: 'windows-1253' });
  assert.match(greek.attributes.name[0], /Straίe/);
  const deleted = `<way id='-1' action='delete'><nd ref='1'/><nd ref='5'/><tag k='highway' v='path'/></way>`;
  for (const file of [
    gzipSync(xml),
    osmXml(NODES, WAYS, { waysFirst: true }),
    xml.replace('</osm>', `${deleted}${deleted.replace("action='delete'", "visible='false'")}</osm>`),
    overpassJson(NODES, WAYS),
    osmPbf(NODES, WAYS),
    osmPbf(NODES, WAYS, { dense: false }),
  ]) {
    assert.deepEqual({ ...(await readStreets(file)), info: streets.info }, streets);
  }
});

/** One way for each set of tags, side by side. */
function parallelWays(list) {
  const nodes = list.flatMap((_, way) => [0, 1].map((end) => [2 * way + end + 1, way / 1000, end / 1000]));
  const tagsOf = (words) => Object.fromEntries(`highway=${words}`.split(' ').map((tag) => tag.split('=')));
  return osmXml(
    nodes,
    list.map((words, way) => [way, [2 * way + 1, 2 * way + 2], tagsOf(words)]),
  );
}

test('each network has the ways that are open to it, in their directions', async () => {
  // For walk, cycle and drive: absent, or both ways, as drawn or against.
  const wanted = {
    residential: '= = =',
    motorway: '. . >',
    'motorway oneway=no': '. . =',
    'trunk motorroad=yes': '. . =',
    footway: '= . .',
    'footway bicycle=yes': '= = .',
    cycleway: '. = .',
    'cycleway foot=designated': '= = .',
    'service service=driveway': '= = .',
    'residential access=private': '. . .',
    'residential access=no foot=yes': '= . .',
    'residential vehicle=no motorcar=destination': '= . =',
    'primary foot=no oneway=-1': '. < <',
    'primary junction=roundabout': '= > >',
    'residential oneway=yes oneway:bicycle=no': '= = >',
    'residential oneway=yes cycleway:left=opposite_lane': '= = >',
    'pedestrian area=yes': '. . .',
    construction: '. . .',
  };
  const file = parallelWays(Object.keys(wanted));
  const options = [{}, { network: 'cycle', oneWay: true }, { network: 'drive' }];
  const networks = await Promise.all(options.map((each) => readStreets(file, each)));
  const mark = ({ attributes, network }, way) => {
    const segment = attributes.osm_id.indexOf(way);
    return segment < 0 ? '.' : '=><'[network.ways?.[segment] ?? 0];
  };
  const found = Object.keys(wanted).map((tags, way) => [
    tags,
    networks.map((each) => mark(each, way)).join(' '),
  ]);
  assert.deepEqual(Object.fromEntries(found), wanted);
  assert.equal((await readStreets(file, { network: 'all' })).segmentCount, found.length - 2);
});

test('a damaged or empty map is refused with its cause', async () => {
  const [xml, pbf] = [osmXml(NODES, WAYS), osmPbf(NODES, WAYS)];
  for (const [file, message, options] of [
    [xml.slice(0, -8), /cut short/],
    [pbf.subarray(0, -5), /cut short/],
    [pbf.with(-9, pbf.at(-9) ^ 255), /damaged/],
    [osmPbf(NODES, WAYS, { feature: 'HistoricalInformation' }), /history/],
    [xml.replace('lat="51.499"', 'lat="51,499"'), /line 7: lat is "51,499"/],
    [xml.replace('lat="51.499"', 'lat="151.499"'), /way 11 .* not on Earth/],
    ['wkt\n"LINESTRING (0 0, 5 -3.4e38)"', /-3.4e38, which is off any map/, { crs: 'metres' }],
    [osmXml([], WAYS), /not their nodes/],
    [osmXml(NODES, WAYS.slice(3)), /no way with a highway tag/],
    [osmXml(NODES, WAYS.slice(1)), /try `network: 'all'`/, { network: 'drive' }],
  ]) {
    await assert.rejects(readStreets(file, options), { code: 'INVALID_FILE', message });
  }
  const partial = await readStreets(
    xml.replace('</osm>', '<remark>runtime error: Query timed out</remark></osm>'),
  );
  assert.match(
    partial.warnings.filter((warning) => !partial.notes.includes(warning)).join(),
    /did not finish/,
  );
});

const collection = (lines) => ({
  type: 'FeatureCollection',
  features: lines.map(([properties, ...coordinates]) => {
    return { type: 'Feature', properties, geometry: { type: 'LineString', coordinates } };
  }),
});
const chain = (name, values) =>
  collection(values.map((value, x) => [{ [name]: value }, [9 * x, 0], [9 * x + 9, 0]]));

test('one-way streets are read from the usual attributes, and never guessed in silence', async () => {
  for (const [name, values, ways, doubt] of [
    ['oneway', ['yes', true, 1, -1, 'no', null, 'False'], [1, 1, 1, 2, 0, 0, 0]],
    ['ONE_WAY', ['FT', 'TF', ''], [1, 2, 0]],
    ['DIR_TRAVEL', ['F', 'T', 'B'], [1, 2, 0]],
    ['other_tags', ['"lanes"=>"2","oneway"=>"-1"', null], [2, 0]],
    ['oneway', ['F', 'T'], [1, 2], /false and true/],
    ['oneway', ['yes', 'north'], [1, 0], /"north" on 1 of the lines/],
    ['oneway', ['no'], [0], /marks none/],
  ]) {
    const { network, warnings } = await readStreets(chain(name, values), { oneWay: true, crs: 'metres' });
    assert.deepEqual([...network.ways], ways, name);
    assert.match(warnings.join(), doubt ?? /^$/);
  }
  await assert.rejects(
    readStreets(chain('highway', ['motorway']), { oneWay: true }),
    /no attribute says which streets/,
  );
  assert.equal((await readStreets(chain('oneway', ['yes']))).network.ways, null);
});

test("opposed lines are one segment with the first one's attributes, and a bridge crosses nothing", async () => {
  const lines = (bridge) =>
    collection([
      [{ name: 'a', oneway: 1, flow: 5 }, [0, 0], [9, 0]],
      [{ name: 'a', oneway: 1, flow: 7 }, [9, 0], [0, 0]],
      [{ name: 'b', oneway: 1, bridge }, [4, -9], [4, 9]],
    ]);
  const streets = await readStreets(lines('F'), { oneWay: true, crs: 'metres' });
  assert.deepEqual(
    [[...streets.network.ways], streets.attributes.flow],
    [
      [0, 1],
      [5, null],
    ],
  );
  assert.match(streets.notes.join(), /merged 1 line .* differ \(flow\)/);
  assert.match(streets.warnings.join(), /`join: 'crossings'`/);
  assert.doesNotMatch((await readStreets(lines('T'), { crs: 'metres' })).warnings.join(), /`join/);
});

test('readGraph points a map to readStreets', async () => {
  const doubts = ({ warnings, notes }) => warnings.filter((warning) => !notes.includes(warning)).join();
  const maps = [osmXml, osmPbf, overpassJson].map((write) => write(NODES, WAYS));
  for (const file of [...maps, JSON.stringify(chain('a', [1, 2]))]) {
    assert.match(await readGraph(file).then(doubts, String), /`readStreets`/);
  }
  const { notes } = await readGraph('source,target,geometry\na,b,"LINESTRING (0 0, 1 1)"\n');
  assert.match(notes.join(), /`readStreets`/);
});

test("the playground's town is one network with nothing to warn of, and the same each time", async () => {
  const entryPoints = [`${ROOT}/www/playground/src/streets/town/index.ts`];
  const [{ text }] = (await build({ entryPoints, bundle: true, format: 'esm', write: false })).outputFiles;
  const { generateTown } = await import(`data:text/javascript,${encodeURIComponent(text)}`);
  const town = generateTown();
  const { warnings, segmentCount, attributes } = await readStreets(town);
  assert.deepEqual(warnings, []);
  assert.ok(segmentCount > 2000 && attributes.name.some((name) => name.endsWith('Bridge')));
  assert.deepEqual(generateTown({ seed: 2, size: 1200 }), generateTown({ seed: 2, size: 1200 }));
});
