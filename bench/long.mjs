// Runs that people wait for, beside igraph and a baseline build, on 2 threads.
//
//     node bench/long.mjs [--graphs=roads,hard] [--rounds=2] [--longest=60] [--no-browser]
//
// A contestant that would take over `--longest` seconds is projected from part of its run.

import { parseArgs } from 'node:util';
import { betweenness } from 'betweenness-wasm';
import { baseline } from './lib/baseline.mjs';
import { inChromium } from './lib/contestants.mjs';
import { graphNames, loadGraph } from './lib/graphs.mjs';
import { inOwnProcess } from './lib/own-process.mjs';
import { byProgress, bySources } from './lib/projection.mjs';
import { startPython } from './lib/python.mjs';
import { assertAgree, race, timed } from './lib/race.mjs';
import { shuffled } from './lib/rearranged.mjs';
import { figure, geometricMean, machine, table } from './lib/report.mjs';

const text = (fallback) => ({ type: 'string', default: fallback });
const options = {
  graphs: text('roads'),
  rounds: text('2'),
  longest: text('60'),
  'no-browser': { type: 'boolean' },
};
const flags = parseArgs({ options }).values;
const [threads, rounds] = [2, Number(flags.rounds)];
const patience = { longestMs: 1000 * Number(flags.longest), sampleMs: 4000 };

/** Also gives when the searches began, and how far a forecast from the progress was ever off, as shares of the run. */
async function watched(graph) {
  const [start, reports] = [performance.now(), []];
  const onProgress = ({ done, total }) => reports.push([performance.now() - start, done / total]);
  const outcome = await timed(() => betweenness(graph, { threads, onProgress }));
  const began = reports[0][0];
  const errors = reports
    .filter(([, share]) => share >= 0.2)
    .map(([ms, share]) => began + (ms - began) / share);
  const forecastError = Math.max(...errors.map((forecast) => Math.abs(forecast / outcome.ms - 1)));
  return { ...outcome, preparation: began / outcome.ms, forecastError };
}

/** From an abort in mid-run to the next call's result. */
async function abortMs(graph) {
  const controller = new AbortController();
  let aborted;
  const onProgress = ({ done, total }) => {
    if (done < total / 20 || aborted) return;
    aborted = performance.now();
    controller.abort();
  };
  await betweenness(graph, { threads, onProgress, signal: controller.signal }).catch(() => {});
  await betweenness({ edges: [[0, 1]] }, { threads });
  return performance.now() - aborted;
}

const python = startPython('exact.py');
const chromium = flags['no-browser'] ? undefined : await inChromium(threads);
const results = [];
for (const name of graphNames(flags.graphs)) {
  const graph = loadGraph(name);
  const [other, shared] = [shuffled(graph), python.share(graph)];
  const igraph = (sources) => python.call('run_igraph', { graph: shared, threads, sources });
  const sources = Array.from(other.places.keys()).filter((node) => other.places[node] % 10 === 0);
  const outcomes = await race(
    {
      node: () => watched(graph),
      shuffled: () => timed(() => betweenness(other.graph, { threads })),
      subset: () => timed(() => betweenness(graph, { threads, sources })),
      edges: () => inOwnProcess(graph, { threads, edgeScores: true }),
      ...(chromium && { workers: (await chromium.enter(graph)).workers }),
      ...(baseline && { baseline: () => byProgress(baseline, graph, { threads }, patience) }),
      igraph: () => bySources(graph.nodeCount, igraph, patience),
    },
    { rounds, onceAboveMs: 18_000 },
  );
  const { scores } = outcomes.shuffled;
  outcomes.shuffled.scores = Array.from(other.places, (place) => scores[place]);
  for (const [contestant, outcome] of Object.entries(outcomes)) {
    if (outcome.projected || contestant === 'subset') continue;
    assertAgree(outcome.scores, outcomes.node.scores, `${name}, ${contestant}`);
  }
  results.push({ name, graph, abort: await abortMs(graph), ...outcomes });
  console.error(`${name}: ${figure(outcomes.node.ms)} ms`);
}
python.close();
await chromium?.close();

const seconds = (outcome) => outcome && `${outcome.projected ? '≈ ' : ''}${figure(outcome.ms / 1000)}`;
const times = (result) => [result.node, result.edges, result.baseline, result.igraph].map(seconds);
const timeRow = (result) => [result.name, result.graph.nodeCount, result.graph.from.length, ...times(result)];
const timeHeader = ['Seconds', 'Nodes', 'Edges', 'Node scores', 'Edge scores, cold', 'Baseline', 'igraph'];
console.log(`${table(timeHeader, results.map(timeRow))}\n`);

const RATIOS = [
  ['igraph over ours', 'igraph', 'node'],
  ['igraph over our edge scores', 'igraph', 'edges'],
  ['Baseline over ours', 'baseline', 'node'],
  ['Chromium without headers over Node', 'workers', 'node'],
  ['Shuffled over as given', 'shuffled', 'node'],
  ['A tenth of the sources over all', 'subset', 'node'],
].filter(([, over]) => over in results[0]);
const ratios = results.map((result) => RATIOS.map(([, over, under]) => result[over].ms / result[under].ms));
const means = RATIOS.map((_, column) => geometricMean(ratios.map((row) => row[column])));
const ratioRows = [
  ...ratios.map((row, index) => [results[index].name, ...row]),
  ['Geometric mean', ...means],
];
console.log(`${table(['Ratios of times', ...RATIOS.map(([title]) => title)], ratioRows)}\n`);

const runRow = ({ name, node, edges, abort }) => {
  const { reductions, kernel } = node.result.info.route;
  const percents = [100 * node.preparation, 100 * node.forecastError];
  return [name, edges.megabytes, ...percents, abort, [...reductions, kernel].join(', ')];
};
const runHeader = ['A run', 'Peak MB', 'Preparation, %', 'Worst forecast, % off', 'Abort, ms', 'Route'];
console.log(`${table(runHeader, results.map(runRow))}\n`);
console.log(
  `≈ is projected. ${threads} threads, best of ${rounds} rounds. ${[machine(), chromium?.version ?? []].flat().join('; ')}.`,
);
