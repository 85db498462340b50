// Street scores beside cityseer's, both on 2 threads: within radii, and in the whole network.
//
//   node bench/streets.mjs [--file FILE] [--parts radii,whole] [--costs metric,angular] [--radii 400,800,1600]
//
// The default file is streets/liege.parquet of the corpus. `--alone` only scores the file, and prints the time and
// this process's peak memory.

import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { readStreets, streetBetweenness } from 'betweenness-wasm/streets';
import { corpusFolder } from './lib/graphs.mjs';
import { bySources } from './lib/projection.mjs';
import { startPython } from './lib/python.mjs';
import { median, race, timed } from './lib/race.mjs';
import { figure, machine, table } from './lib/report.mjs';

const THREADS = 2;
const PEER = ['cityseer==5.8.0'];
/** A longer run of cityseer is made once within radii, and projected in the whole network. */
const LONGEST_MS = 20_000;
const SAMPLE_MS = 12_000;
/** cityseer ties routes within 1e-4 of their length, and adds 32-bit floats. */
const MOST_MEDIAN_GAP = 0.02;

const text = (value) => ({ type: 'string', default: value });
const { values } = parseArgs({
  options: {
    file: { type: 'string' },
    parts: text('radii,whole'),
    costs: text('metric,angular'),
    radii: text('400,800,1600'),
    alone: { type: 'boolean' },
  },
});
const file = values.file ?? join(corpusFolder(), 'streets', 'liege.parquet');
const [parts, costs] = [values.parts.split(','), values.costs.split(',')];
const radii = values.radii.split(',').map(Number);
const streets = await readStreets(readFileSync(file), { name: basename(file) });
const score = (cost) =>
  timed(
    () => streetBetweenness(streets, { cost, radii, threads: THREADS }),
    (result) => result.betweenness,
  );

/** From file to scores in a new process, so that its peak memory is that run's alone. */
function alone(cost, radii) {
  const flags = ['--alone', `--file=${file}`, `--costs=${cost}`, `--radii=${radii}`];
  return JSON.parse(execFileSync(process.execPath, [fileURLToPath(import.meta.url), ...flags]));
}

/** A row of the table of agreement, over the segments that either of us credits. */
function agreement(radius, ours, theirs) {
  const pairs = Array.from(ours, (score, segment) => [score, theirs[segment] ?? 0]).filter(
    ([a, b]) => a + b > 0,
  );
  const gaps = pairs.map(([a, b]) => Math.abs(a - b) / Math.max(a, b));
  if (!(median(gaps) <= MOST_MEDIAN_GAP)) throw new Error(`at ${radius} m the median gap is ${median(gaps)}`);
  const total = (side) => pairs.reduce((sum, pair) => sum + pair[side], 0);
  const percent = (share) => `${(100 * share).toFixed(2)}%`;
  const close = gaps.filter((gap) => gap <= 0.01).length / gaps.length;
  return [`${radius} m`, (total(1) / total(0)).toFixed(4), percent(median(gaps)), percent(close)];
}

async function compare() {
  Object.assign(process.env, { RAYON_NUM_THREADS: THREADS, CITYSEER_QUIET_MODE: 'true' });
  const python = startPython('streets.py', PEER);
  const { positions, starts, geographic } = streets.geometry;
  await python.call('load', { positions: [...positions], starts: [...starts], geographic });
  const [rows, agreements] = [[], []];
  const add = (job, { ms, megabytes }, peer) => {
    const theirs = `${figure(peer.ms / 1000)}${peer.projected ? ' (projected)' : ''}`;
    rows.push([job, ms / 1000, theirs, peer.ms / ms, megabytes]);
  };
  for (const cost of parts.includes('radii') ? costs : []) {
    const { ours, cityseer } = await race(
      { ours: () => score(cost), cityseer: () => python.call('within', { cost, radii }) },
      { onceAboveMs: LONGEST_MS },
    );
    add(`${cost}, ${radii.join(', ')} m`, { ...alone(cost, radii), ms: ours.ms }, cityseer);
    // Its angular radius is not ours.
    if (cost !== 'metric') continue;
    agreements.push(...radii.map((radius, at) => agreement(radius, ours.scores[at], cityseer.scores[at])));
  }
  for (const cost of parts.includes('whole') ? costs : []) {
    const run = (sources) => python.call('whole', { cost, sources });
    const cityseer = await bySources(streets.segmentCount, run, {
      longestMs: LONGEST_MS,
      sampleMs: SAMPLE_MS,
    });
    add(`${cost}, whole network`, alone(cost, [Infinity]), cityseer);
  }
  python.close();

  console.log(
    `${basename(file)}: ${figure(streets.segmentCount)} segments, ${THREADS} threads. ${machine()}.\n`,
  );
  console.log(table(['Job', 'Ours, s', 'cityseer, s', 'Speed-up', 'Our peak, MB'], rows));
  const header = ['Metric radius', "cityseer's total over ours", 'Median gap', 'Segments within 1%'];
  if (agreements.length > 0) console.log(`\n${table(header, agreements)}`);
}

if (values.alone) {
  const { ms } = await score(costs[0]);
  console.log(JSON.stringify({ ms, megabytes: (process.resourceUsage().maxRSS * 1024) / 1e6 }));
} else {
  await compare();
}
