// The playground draws, counts and exports only the edges that scoring uses. The engine says which those are.

import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { betweenness } from 'betweenness-wasm';
import { ROOT } from '../../scripts/lib/shell.mjs';
import { assertClose } from '../support/assert.mjs';
import { seededRandom } from '../support/graphs.mjs';
import { importSource } from '../support/source.mjs';

const { degreesOf, droppingOf, withoutDropped } = await importSource(
  join(ROOT, 'www/playground/src/state/links.ts'),
);

test('dropped edges and counts of links agree with the engine', async () => {
  const random = seededRandom(5);
  const oneOf = (...choices) => choices[Math.floor(random() * choices.length)];
  for (let round = 0; round < 150; round++) {
    const each = (Kind, ...choices) => Kind.from({ length: 14 }, () => oneOf(...choices));
    const [from, to] = [each(Uint32Array, 0, 1, 2, 3, 4), each(Uint32Array, 0, 1, 2, 3, 4)];
    const directed = oneOf(true, false);
    const network = { nodeCount: 5, from, to, directed, weights: each(Float64Array, -1, 0, 0.1, 0.7, 1, 2) };
    const settings = {
      nonPositive: oneOf('drop', 'absolute'),
      minWeight: oneOf(undefined, 0.8, 2),
      parallelEdges: oneOf('merge', 'sum', 'distinct'),
      directed: oneOf(undefined, false),
      weight: 'none',
    };
    const label = JSON.stringify({ round, settings });
    // Without weights, an edge scores if and only if it is used: it is a shortest path between its ends.
    const { scores, edgeScores } = await betweenness(network, { ...settings, edgeScores: true });
    const rest = withoutDropped(network, droppingOf(settings));
    assertClose((await betweenness(rest, settings)).scores, scores, label);

    const used = [...from.keys()].filter((edge) => edgeScores[edge] > 0);
    const keyOf = (edge) => {
      const ends = [from[edge], to[edge]];
      return settings.parallelEdges === 'distinct'
        ? edge
        : String(directed && settings.directed !== false ? ends : ends.sort());
    };
    const links = [...new Map(used.map((edge) => [keyOf(edge), edge])).values()];
    const degrees = [0, 1, 2, 3, 4].map(
      (node) => links.filter((edge) => from[edge] === node || to[edge] === node).length,
    );
    assert.deepEqual([...degreesOf(network, settings)], degrees, label);
    assert.equal(rest.from.filter((node, edge) => node !== rest.to[edge]).length, used.length, label);
  }
});
