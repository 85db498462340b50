// `streetBetweenness` through the whole stack: from coordinates to scores, in every mode.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { configure } from 'betweenness-wasm';
import { readStreets, streetBetweenness } from 'betweenness-wasm/streets';
import { assertClose, NEEDS_CORPUS, refusal } from '../support/assert.mjs';
import { MODES, seededRandom } from '../support/graphs.mjs';
import { streetScoresByDefinition } from '../support/street-definition.mjs';

const COSTS = ['metric', 'angular'];

function read(lines, propertiesOf = () => ({}), options = {}) {
  const features = lines.map((coordinates, index) => ({
    type: 'Feature',
    properties: propertiesOf(index),
    geometry: { type: 'LineString', coordinates },
  }));
  return readStreets({ type: 'FeatureCollection', features }, { crs: 'metres', ...options });
}

/** A lattice of 100 m blocks, whose junctions `shake` moves. */
function lattice(columns, rows, shake = () => 0) {
  const points = Array.from({ length: columns * rows }, (_, at) => [
    100 * (at % columns) + shake(),
    100 * Math.floor(at / columns) + shake(),
  ]);
  return points.flatMap((point, at) => [
    ...(at % columns > 0 ? [[points[at - 1], point]] : []),
    ...(at >= columns ? [[point, points[at - columns]]] : []),
  ]);
}

/** Two blocks, with a crescent beside one street, a loop, and a dead end of two segments. */
function village(seed) {
  const random = seededRandom(seed);
  const lines = lattice(3, 2, () => (seed % 2) * 30 * random());
  const [[a, b], [, c]] = lines;
  const bend = [250, -40];
  return [
    ...lines,
    [a, [30, -40], [70, -40], b],
    [a, [-50, -10], [-60, -70], a],
    [c, bend],
    [[330, -20], [280, -70], bend],
  ];
}

test('scores from coordinates match a list of all routes', async () => {
  for (let seed = 0; seed < 8; seed++) {
    const lines = village(seed);
    const [oneWay, closed] = [seed % 4 < 2 ? undefined : [1, 4, 8], seed < 6 ? [] : [2]];
    // A number written as text is a number.
    const properties = (at) => ({ homes: at % 2 ? at / 4 : ` ${at / 4}`, oneway: oneWay?.includes(at) });
    const streets = await read(lines, properties, { oneWay: Boolean(oneWay) });
    const mass = [1, 'length', 'homes'][seed % 3];
    const masses = lines.map((_, at) => ({ 1: 1, length: streets.lengths[at], homes: at / 4 })[mass]);
    const [decay, radii] = [seed < 3 ? undefined : 150, [200, Infinity, 120]];
    for (const cost of COSTS) {
      const result = await streetBetweenness(streets, { cost, radii, mass, decay, closed });
      assert.deepEqual([result.cost, result.radii, 'nach' in result], [cost, radii, cost === 'angular']);
      for (const [index, radius] of radii.entries()) {
        const expected = streetScoresByDefinition(lines, { cost, radius, masses, decay, closed, oneWay });
        for (const [measure, scores] of Object.entries(expected)) {
          assertClose(result[measure][index], scores, `seed ${seed}, ${cost} ${measure} at ${radius}`, 1e-9);
        }
      }
    }
  }
});

test('every mode gives the same bits, with progress to the end, and stops when aborted', async () => {
  const random = seededRandom(1);
  const [streets, large] = await Promise.all([
    read(lattice(18, 18, () => 30 * random())),
    read(lattice(70, 70)),
  ]);
  const expected = {};
  for (const [index, mode] of MODES.entries()) {
    configure({ mode });
    const controller = new AbortController();
    const onProgress = () => controller.abort(new Error('enough'));
    const long = { cost: 'angular', radii: [5000], signal: controller.signal, onProgress };
    await assert.rejects(streetBetweenness(large, long), /enough/);
    for (const cost of COSTS) {
      const reports = [];
      const options = { cost, radii: [300, 800, Infinity], mass: 'length', decay: 500, threads: 3 - index };
      const { info, ...scores } = await streetBetweenness(streets, {
        ...options,
        onProgress: (at) => reports.push(at),
      });
      assert.equal(info.mode, mode);
      expected[cost] ??= scores;
      assert.deepEqual(scores, expected[cost]);
      assert.ok(reports.every(({ total }) => total === reports.at(-1).done));
    }
  }
  configure({ mode: 'auto' });
});

test('bad arguments are refused by name', async () => {
  const values = {
    gaps: [1, null],
    debts: [1, -2],
    words: ['1', 'many'],
    hex: ['0x10', '1'],
    flags: [true, false],
  };
  const streets = await read(lattice(3, 1), (at) =>
    Object.fromEntries(Object.entries(values).map(([name, list]) => [name, list[at]])),
  );
  const cases = [
    [{ radius: 400 }, /unknown option "radius"/],
    [{ cost: 'time' }, /`cost` is "time"; give one of "metric", "angular"/],
    [{ radii: 400 }, /`radii` is 400; give an array/],
    [{ radii: [] }, /`radii` is an array of length 0/],
    ...[0, -1, Number.NaN, '400', null].map((radius) => [
      { radii: [100, radius] },
      /`radii` holds .*above 0/,
    ]),
    ...[0, -1, Number.NaN, '5'].map((decay) => [{ decay }, /`decay` is .*above 0/]),
    ...[2, 1.5, -1, '0'].map((segment) => [{ closed: [segment] }, /`closed` holds .*from 0 to 1/]),
    [{ mass: 2 }, /`mass` is 2; give 1, "length"/],
    [{ mass: 'debt' }, /no attribute; did you mean "debts"/],
    [{ mass: 'constructor' }, /no attribute; give 1 or "length", or one of "gaps"/],
    [{ mass: 'gaps' }, /no value for 1 of 2 segments, such as segment 1/],
    [{ mass: 'debts' }, /is -2 for segment 1/],
    [{ mass: 'words' }, /is "many" for segment 1/],
    [{ mass: 'hex' }, /is "0x10" for segment 0/],
    [{ mass: 'flags' }, /for segment 0/],
  ];
  for (const [options, message] of cases) {
    await assert.rejects(streetBetweenness(streets, options), refusal('INVALID_OPTION', message));
  }
  const broken = [
    [undefined, /give what `readStreets` resolves to/],
    [Promise.resolve(streets), /await it first/],
    [{ ...streets, lengths: Float64Array.of(1) }, /`lengths` must hold 1 for each of 2/],
    [{ ...streets, lengths: Float64Array.of(1, -1) }, /segment 1 is -1 m long/],
  ];
  for (const [input, message] of broken)
    await assert.rejects(streetBetweenness(input), refusal('INVALID_GRAPH', message));
});

test("Barnsbury's depths are depthmapX's, and its choice falls short", NEEDS_CORPUS, async () => {
  const streets = await readStreets(
    readFileSync(join(process.env.BETWEENNESS_CORPUS, 'streets', 'barnsbury.geojson')),
  );
  const { farness, betweenness } = await streetBetweenness(streets, { cost: 'angular' });
  const { depthmapx_total_depth: depths, depthmapx_choice: choices } = streets.attributes;
  assertClose(
    farness[0].map((degrees) => degrees / 90),
    depths,
    'depth',
    0.01,
  );
  const total = (values) => [...values].reduce((sum, value) => sum + value);
  assertClose((2 * total(betweenness[0])) / total(choices), 1.54, 'choice', 0.01);
});
