// The calls' arguments, results and flags. tests/rust/groups checks their values against brute force.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  betweenness,
  configure,
  dynamicBetweenness,
  groupBetweenness,
  keyPlayers,
  removalOrder,
} from 'betweenness-wasm';
import { assertClose, refusal } from '../support/assert.mjs';
import { workbench } from '../support/command.mjs';
import { MODES, path, randomGraph, slowGraph } from '../support/graphs.mjs';

const line = { edges: ['ab', 'bc', 'cd', 'de'].map((pair) => [...pair]) };

test('results name their nodes and edges', async () => {
  assert.equal((await groupBetweenness(line, new Set('bc'))).score, 2);
  assert.equal((await groupBetweenness(line, [])).score, 0);
  const { ids, covered, total, bounds, info } = await keyPlayers(line, { count: 5 });
  assert.deepEqual([ids.join(''), [...covered], total], ['cbdae', [4, 5, 6, 6, 6], 10]);
  assert.deepEqual([bounds, info.exact], [undefined, true]);

  const nodes = await removalOrder(line, { count: 99 });
  assert.deepEqual([nodes.ids.join(''), [...nodes.scores]], ['cabde', [4, 0, 0, 0, 0]]);
  assert.deepEqual([...nodes.largestComponent], [2, 2, 2, 1, 0]);
  const edges = await removalOrder(line, { count: Infinity, edges: true });
  assert.deepEqual(edges.ids, [1, 2, 0, 3]);
  assert.equal(edges.ends.join(' '), 'b,c c,d a,b d,e');
  assert.deepEqual([...edges.largestComponent], [3, 2, 2, 1]);
  assert.deepEqual((await removalOrder({ edges: [] }, { count: 1 })).ids, []);
});

test('under every option, one node is a group, a key player and a first removal with its own score', async () => {
  const graph = randomGraph(40, 120, { maxWeight: 5 });
  graph.weights[0] = 0;
  for (const chosen of [
    { nonPositive: 'tiny', parallelEdges: 'distinct' },
    { minWeight: 2, weight: 'none', normalized: true },
    { parallelEdges: 'sum', weight: 'strength', tolerance: 1e-9 },
    { directed: true, endpoints: true, normalized: true },
    { sources: [1, 2, 3], targets: [3, 4, 5, 6], orderedPairs: true },
    { cutoff: 4, nodeMass: (id) => id % 3, algorithm: 'brandes' },
  ]) {
    const [options, label] = [{ nonPositive: 'drop', ...chosen }, JSON.stringify(chosen)];
    const scored = await betweenness(graph, options);
    const [{ id, score }] = scored.top(1);
    const group = await groupBetweenness(graph, [id], options);
    const [players, order] = await Promise.all(
      [keyPlayers, removalOrder].map((find) => find(graph, { ...options, count: 1 })),
    );
    assertClose([group.score, players.covered[0], order.scores[0]], [score, score, score], label);
    assert.deepEqual([players.ids, order.ids, group.notes], [[id], [id], scored.notes], label);
  }
});

test('arguments are copied before a call returns', async () => {
  const [graph, ids, options] = [structuredClone(line), ['b', 'c'], { sources: ['a', 'd', 'e'] }];
  const pending = groupBetweenness(graph, ids, options);
  for (const list of [graph.edges, ids, options.sources]) list.pop();
  assert.equal((await pending).score, 2);
});

test('bad ids, counts and options are refused by name', async () => {
  for (const [call, code, message] of [
    [() => groupBetweenness(line, ['b', 'z']), 'UNKNOWN_NODE', /`ids` names "z"/],
    [() => groupBetweenness(line, ['a', 'b', 'a']), 'INVALID_OPTION', /repeats the id "a"/],
    [() => groupBetweenness(line, 'b'), 'INVALID_OPTION', /an array of node ids/],
    [() => groupBetweenness(line, ['b'], { count: 1 }), 'INVALID_OPTION', /unknown option "count"/],
    [() => groupBetweenness(line, ['b'], { epsilon: 0.1 }), 'UNSUPPORTED_OPTION', /`epsilon`/],
    [() => groupBetweenness({ edges: [['a', 'b', -1]] }, ['b']), 'INVALID_WEIGHT', /edge 0 \("a", "b"\)/],
    [() => groupBetweenness(line, ['b'], { trace: true }), 'UNSUPPORTED_OPTION', /cannot honour `trace`/],
    [() => keyPlayers(line, { count: 1, size: 1 }), 'INVALID_OPTION', /the options are (?!.*stretch)/],
    [() => keyPlayers({ edges: [] }, { count: 1 }), 'INVALID_OPTION', /the graph has no nodes/],
    [() => keyPlayers(line), 'INVALID_OPTION', /`count` is undefined/],
    ...[0, 6, 1.5, '2', Infinity, Number.NaN].map((count) => [
      () => keyPlayers(line, { count }),
      'INVALID_OPTION',
      /from 1 to 5/,
    ]),
    [() => keyPlayers(line, { count: 1, delta: 0.1 }), 'INVALID_OPTION', /give `epsilon` too/],
    [() => keyPlayers(line, { count: 1, algorithm: 'parallel' }), 'UNSUPPORTED_OPTION', /'parallel'/],
    [
      () => keyPlayers(line, { count: 1, stretch: 0.1 }),
      'UNSUPPORTED_OPTION',
      /`keyPlayers` cannot honour `stretch`/,
    ],
    [() => removalOrder(line, { count: -1 }), 'INVALID_OPTION', /1 or more/],
    [() => removalOrder(line, { count: 1, edgeScores: true }), 'UNSUPPORTED_OPTION', /`edgeScores`/],
  ]) {
    await assert.rejects(call, refusal(code, message));
  }
});

test('every mode gives the same bits, reports progress and hears an abort', async () => {
  const [graph, large, outcomes] = [randomGraph(500, 900), randomGraph(20_000, 60_000), []];
  for (const mode of MODES) {
    configure({ mode });
    const controller = new AbortController();
    const stopped = {
      count: 3,
      threads: 2,
      signal: controller.signal,
      onProgress: () => controller.abort('enough'),
    };
    await assert.rejects(keyPlayers(slowGraph(), stopped), (reason) => reason === 'enough');
    const results = [
      await groupBetweenness(graph, [1, 2, 3], { threads: 2 }),
      await keyPlayers(graph, { count: 3, threads: 3 }),
      await removalOrder(graph, { count: 3, threads: 2 }),
      await keyPlayers(large, { count: 3, epsilon: 0.05, seed: 7, threads: 2 }),
    ];
    assert.deepEqual(
      [results[3].info.mode, results[3].info.exact, results[3].bounds.epsilon],
      [mode, false, 0.05],
    );
    outcomes.push(results.map(({ info, ...rest }) => rest));
  }
  for (const outcome of outcomes) assert.deepEqual(outcome, outcomes[0]);
  configure({ mode: 'auto' });
});

test("centralization is igraph's, whatever the scale, and absent where no star compares", async () => {
  const edges = ['01', '12', '20', '23', '34', '45', '53', '56', '14', '78'].map((pair) => [...pair]);
  const graph = { nodes: [...'0123456789'], edges };
  // From `igraph_centralization_betweenness` in igraph 0.10's C library. The Python one lacks it.
  for (const [directed, expected] of [
    [false, 0.10185185185185185],
    [true, 0.08179012345679013],
  ]) {
    for (const scale of [{}, { normalized: true }, { orderedPairs: true }, { edgeScores: true }]) {
      assertClose((await betweenness(graph, { directed, ...scale })).centralization, expected);
    }
  }
  const uneven = {
    endpoints: true,
    sources: ['a'],
    targets: ['a'],
    nodeMass: () => 2,
    twoModeNormalized: ['b', 'd'],
  };
  for (const [name, value] of Object.entries(uneven)) {
    assert.equal((await betweenness(line, { [name]: value })).centralization, undefined, name);
  }
  const ring = {
    edges: [0, 1, 2, 3, 4, 5, 6].flatMap((node) => [1, 2].map((step) => [node, (node + step) % 7])),
  };
  for (const even of [{ edges: [] }, path(2), ring])
    assert.equal((await betweenness(even)).centralization, 0);

  const live = await dynamicBetweenness(path(3), { normalized: true });
  assert.equal((await live.addEdge(1, 3)).centralization, 1);
  live.dispose();
});

test('the command answers each question in place of scores', async (t) => {
  const { run, refuses, write } = workbench(t);
  write('named.net', '*Vertices 3\n1 "=Ann"\n2 "Bo"\n3 "Cy"\n*Edges\n1 2\n2 3\n');
  const outputs = {
    'path.txt --group b,c': 'score\n1\n',
    'path.txt --key-players 2': `id,covered,share\nb,2,${2 / 6}\nc,3,0.5\n`,
    'path.txt --removal-order all --limit 2': 'id,score,largestComponent\nb,2,2\na,0,2\n',
    'named.net --removal-order 1 --edges --labels':
      "source,target,score,largestComponent,sourceLabel,targetLabel\n1,2,2,2,'=Ann,Bo\n",
    'named.net --key-players 1 -f table': 'rank  id  covered     share\n   1  Bo        1  0.333333\n',
    'named.net --centralization -f table': 'centralization\n             1\n',
  };
  const refusals = {
    'path.txt --key-players 9': /--key-players is 9; give a whole number from 1 to 4/,
    'path.txt --removal-order 0': /give a whole number of 1 or more, or all/,
    'path.txt --group b,b': /--group repeats the id "b"/,
    'path.txt --group b --stretch 1': /--group cannot honour --stretch/,
    'path.txt --group b --key-players 1': /--group does not go with --key-players/,
    'path.txt --centralization --endpoints': /--centralization does not go with --endpoints/,
    'path.txt --edges': /--edges needs --removal-order/,
  };
  await Promise.all([
    ...Object.entries(outputs).map(async ([flags, expected]) =>
      assert.equal(await run(flags), expected, flags),
    ),
    ...Object.entries(refusals).map(([flags, message]) => refuses(flags, 2, message)),
  ]);
  const { ids, labels, covered, bounds } = JSON.parse(
    await run('named.net --key-players 1 --epsilon 0.1 --labels -f json'),
  );
  assert.deepEqual([ids, labels, covered, bounds.upper], [['2'], ['Bo'], [1], [1]]);
});
