/** The definition, a pair at a time: its shortest paths, each node's share of them, and the sum of the shares. */
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { count } from '../ui/format.js';
import { equals, pathsBetween, rounded, sum, type Tables } from './paths.js';
import { Player } from './player.js';
import { NameSelect, type Scene, Stage, useSmallGraph } from './scene.js';

type Pair = [start: number, end: number];

function pairsOf({ nodes }: Tables): Pair[] {
  return nodes.flatMap((start) => nodes.slice(start + 1).map((end): Pair => [start, end]));
}

function passing(paths: number[][], node: number): number {
  return paths.filter((path) => path.slice(1, -1).includes(node)).length;
}

function sceneOf(tables: Tables, pair: Pair, at: number): Scene {
  const { ids } = tables.network;
  const [start, end] = pair.map((node) => ids[node]);
  const paths = pathsBetween(tables, ...pair);
  const everyPairsPaths = pairsOf(tables).map((each) => pathsBetween(tables, ...each));
  const total = (node: number, pairs?: number): string =>
    rounded(sum(everyPairsPaths.slice(0, pairs).map((some) => passing(some, node) / some.length)));
  const share = (node: number): string | undefined =>
    passing(paths, node) > 0 ? `${passing(paths, node)}/${paths.length}` : undefined;

  const between = tables.nodes.filter(share);
  const example = between.find((node) => passing(paths, node) < paths.length) ?? between.at(0);
  const verdict =
    example === undefined
      ? 'No node lies between them, so this pair adds nothing. The two ends never count.'
      : `Node ${ids[example]} lies on ${passing(paths, example)} of ${count(paths.length, 'path')}, so its share of this pair is ${share(example)} ${equals(passing(paths, example) / paths.length)}. The two ends get nothing.`;
  return {
    title: `${count(paths.length, 'shortest path')} from ${start} to ${end}`,
    text: `The distance is ${tables.distance(...pair)}. ${verdict}`,
    workings: paths.map((path) => path.map((node) => ids[node]).join(' → ')),
    key: 'Numbers are shares of this pair’s paths. Click two nodes for another pair.',
    dot: (node) => ({ look: pair.includes(node) ? 'sample' : share(node) && 'lit', tag: share(node) }),
    isLit: (from, to) =>
      paths.some((path) => path.some((node, step) => node === from && path[step + 1] === to)),
    columns: {
      'This pair': share,
      [`Sum of ${count(at + 1, 'pair')}`]: (node) => total(node, at + 1),
      Betweenness: (node) => total(node),
    },
  };
}

export function Meaning(): JSX.Element {
  const { tables, chooser, waiting } = useSmallGraph();
  const [wanted, setPair] = useState<Pair>([0, 7]);
  const ids = tables?.network.ids ?? [];
  const pair: Pair = wanted.every((node) => node < ids.length) ? wanted : [0, ids.length - 1];
  const pairs = tables ? pairsOf(tables) : [];
  const at = pairs.findIndex((each) => each.every((node) => pair.includes(node)));

  // Choosing the other end swaps the two.
  const choose = (side: 0 | 1, node: number): void =>
    setPair((node === pair[1 - side] ? pair.toReversed() : pair.with(side, node)) as Pair);
  return (
    <>
      <div class="row wrap bottom controls">
        {chooser}
        {([0, 1] as const).map((side) => (
          <NameSelect
            key={side}
            label={['From', 'To'][side]}
            names={ids}
            value={ids[pair[side]]}
            onChange={(id) => choose(side, ids.indexOf(id))}
          />
        ))}
      </div>
      {tables ? (
        <Stage
          tables={tables}
          scene={sceneOf(tables, pair, at)}
          onPick={(node) => node !== pair[1] && setPair([pair[1], node])}
        >
          <Player at={at} steps={pairs.length} onChange={(next) => setPair(pairs[next])} />
        </Stage>
      ) : (
        waiting
      )}
      <p class="quiet">
        Play through the pairs, and each node’s shares add up to its betweenness. With many nodes there are
        too many paths to list, which is why the next lesson counts them instead.
      </p>
    </>
  );
}
