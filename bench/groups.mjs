// Group scores, key players and removal orders, beside our own ordinary run and the peers that have them.
//
//   node bench/groups.mjs [--graphs=ca-grqc,power] [--removals=100] [--sampled=enron] [--nodes=1000000]
//
// The graphs must be undirected and unweighted, as the peers need. Each side gets every core that it can use.

import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { betweenness, groupBetweenness, keyPlayers, removalOrder } from 'betweenness-wasm';
import { graphNames, loadGraph } from './lib/graphs.mjs';
import { inOwnProcess } from './lib/own-process.mjs';
import { NATIVE_PEERS, startPython } from './lib/python.mjs';
import { assertAgree, race, timed } from './lib/race.mjs';
import { figure, machine, table } from './lib/report.mjs';
import { scaleFree } from './lib/scale-free.mjs';

const COUNT = 10;
const NETWORKX_NODES = 600;
/** NetworKit gets the first alone: its time grows as 1/epsilon². */
const EPSILONS = [0.1, 0.03, 0.01];

const defaults = { graphs: 'ca-grqc,power', removals: '100', sampled: 'enron', nodes: '1000000' };
const options = Object.entries(defaults).map(([name, value]) => [name, { type: 'string', default: value }]);
const { values } = parseArgs({ options: Object.fromEntries(options) });
const graphs = graphNames(values.graphs).map((name) => [name, loadGraph(name)]);
const threads = availableParallelism();
const python = startPython('groups.py', [...NATIVE_PEERS, 'networkx']);

/** The group is the highest nodes. Gives a row for each of three tables. */
async function exactRows(name, graph) {
  const [shared, count] = [python.share(graph), Number(values.removals)];
  const group = (await betweenness(graph)).top(COUNT).map(({ id }) => id);
  const { run, score, players, removal, rustworkx, networkit, networkx, igraph } = await race(
    {
      run: () => timed(() => betweenness(graph)),
      score: () => timed(() => groupBetweenness(graph, group)),
      rustworkx: () => python.call('score_rustworkx', { graph: shared, group, threads }),
      players: () => timed(() => keyPlayers(graph, { count: COUNT })),
      networkit: () => python.call('score_networkit', { graph: shared, group, threads }),
      networkx: () => python.call('score_networkx', { graph: shared, group, nodes: NETWORKX_NODES }),
      removal: () => timed(() => removalOrder(graph, { count })),
      igraph: () => python.call('remove_igraph', { graph: shared, count }),
    },
    { rounds: 3, minimumMs: 400, onceAboveMs: 10_000 },
  );
  assertAgree([score.result.score], [rustworkx.score], `${name}, rustworkx`);
  assertAgree(removal.scores, igraph.scores, `${name}, igraph`);
  const fastest = Math.min(rustworkx.ms, networkit.ms, networkx.ms);
  const { covered, total } = players.result;
  return [
    [
      name,
      run.ms,
      score.ms,
      score.ms / run.ms,
      rustworkx.ms,
      networkit.ms,
      `≈ ${figure(networkx.ms)}`,
      fastest / score.ms,
    ],
    [name, players.ms, players.ms / run.ms, (100 * covered.at(-1)) / total],
    [name, removal.ms, removal.ms / run.ms, igraph.ms, igraph.ms / removal.ms],
  ];
}

/** A group's true coverage is its exact normalised score. */
async function sampledRows(graph) {
  const ours = (epsilon) => async () => {
    const { ms, result } = await timed(() => keyPlayers(graph, { count: COUNT, epsilon, seed: 1 }));
    return { ms, ids: result.ids, paths: result.info.samples ?? 'exact' };
  };
  const theirs = { graph: python.share(graph), count: COUNT, epsilon: EPSILONS[0], threads };
  const best = await race(
    {
      [`NetworKit, ${EPSILONS[0]}`]: () => python.call('choose_networkit', theirs),
      ...Object.fromEntries(EPSILONS.map((epsilon) => [`keyPlayers, ${epsilon}`, ours(epsilon)])),
    },
    { rounds: 2, onceAboveMs: 5000 },
  );
  const rows = [];
  for (const [name, { ms, ids, paths }] of Object.entries(best)) {
    const { score } = await groupBetweenness(graph, ids, { normalized: true });
    rows.push([name, ms, paths, (100 * score).toFixed(2)]);
  }
  return rows;
}

async function largeRow(nodes) {
  const chosen = { count: COUNT, epsilon: EPSILONS.at(-1), seed: 1, normalized: true };
  const { ms, result, megabytes } = await inOwnProcess(scaleFree(nodes, 5 * nodes), chosen, 'keyPlayers');
  const percents = [result.bounds.lower, result.bounds.upper].map((bound) => figure(100 * bound.at(-1)));
  return [
    nodes,
    5 * nodes,
    String(chosen.epsilon),
    ms,
    result.info.samples,
    percents.join(' to '),
    megabytes,
  ];
}

const exact = [];
for (const [name, graph] of graphs) exact.push(await exactRows(name, graph));
const headers = [
  [
    `Group of ${COUNT}, ms`,
    'Ordinary run',
    'groupBetweenness',
    'In runs',
    'rustworkx',
    'NetworKit',
    'NetworkX',
    'Times the fastest',
  ],
  [`${COUNT} exact key players`, 'ms', 'In runs', 'Paths covered, %'],
  [`Removing ${values.removals} nodes`, 'ms', 'In runs', 'A loop round igraph, ms', 'Times as fast'],
];
for (const [index, header] of headers.entries())
  console.log(
    `${table(
      header,
      exact.map((rows) => rows[index]),
    )}\n`,
  );

const sampledHeader = [`${COUNT} of ${values.sampled}, by epsilon`, 'ms', 'Paths drawn', 'True coverage, %'];
console.log(`${table(sampledHeader, await sampledRows(loadGraph(values.sampled)))}\n`);
const versions = Object.entries(await python.call('versions')).map((pair) => pair.join(' '));
python.close();

const largeHeader = ['Scale-free nodes', 'Edges', 'epsilon', 'ms', 'Paths drawn', 'Coverage, %', 'Peak MB'];
console.log(`${table(largeHeader, [await largeRow(Number(values.nodes))])}\n`);
console.log(`${machine()}; ${versions.join(', ')}. A time with ≈ is projected from ${NETWORKX_NODES} nodes.`);
