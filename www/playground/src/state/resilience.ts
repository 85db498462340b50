/** The removals that betweenness is compared with. Direction, loops and repeated edges are ignored. */
import { seeded } from './generators.js';
import type { Network } from './network.js';

/** Random orders are averaged, as many as take this many nodes and edges in all. */
const RANDOM_WORK = 2_000_000;
const MOST_RANDOM_ORDERS = 50;

const neighbourLists = new WeakMap<Network, number[][]>();

function neighboursOf(network: Network): number[][] {
  const known = neighbourLists.get(network);
  if (known) return known;
  const all = network.ids.map((): number[] => []);
  network.from.forEach((from, edge) => {
    all[from].push(network.to[edge]);
    all[network.to[edge]].push(from);
  });
  const lists = all.map((list, node) => [...new Set(list)].filter((other) => other !== node));
  neighbourLists.set(network, lists);
  return lists;
}

/** The size of the largest component before any removal, and after each. It puts the nodes back, last first. */
export function largestComponents(network: Network, removed: number[]): number[] {
  const neighbours = neighboursOf(network);
  const parents = Uint32Array.from(neighbours.keys());
  // 0 while a node is out.
  const sizes = new Uint32Array(parents.length);
  let largest = 0;
  const rootOf = (start: number): number => {
    let node = start;
    for (; parents[node] !== node; node = parents[node]) parents[node] = parents[parents[node]];
    return node;
  };
  const putBack = (node: number): number => {
    sizes[node] = 1;
    for (const neighbour of neighbours[node]) {
      const [own, other] = [rootOf(node), rootOf(neighbour)];
      if (sizes[other] === 0 || own === other) continue;
      parents[own] = other;
      sizes[other] += sizes[own];
    }
    largest = Math.max(largest, sizes[rootOf(node)]);
    return largest;
  };
  const isRemoved = new Set(removed);
  for (const node of neighbours.keys()) if (!isRemoved.has(node)) putBack(node);
  return [largest, ...[...removed].reverse().map(putBack)].reverse();
}

/** Each time, the first of the nodes that have the most neighbours left. */
export function byDegree(network: Network, count: number): number[] {
  const neighbours = neighboursOf(network);
  const degrees = Int32Array.from(neighbours, (list) => list.length);
  const removed: number[] = [];
  // Degrees only fall, so one pass takes all those of the highest.
  while (removed.length < count) {
    const highest = degrees.reduce((most, degree) => Math.max(most, degree), 0);
    for (let node = 0; node < degrees.length && removed.length < count; node++) {
      if (degrees[node] < highest) continue;
      removed.push(node);
      degrees[node] = -1;
      for (const neighbour of neighbours[node]) degrees[neighbour]--;
    }
  }
  return removed;
}

/** The mean of `largestComponents` over some random orders, which are always the same. */
export function atRandom(network: Network, count: number): number[] {
  const orders = Math.min(
    MOST_RANDOM_ORDERS,
    Math.ceil(RANDOM_WORK / (network.nodeCount + network.from.length)),
  );
  const [random, nodes, sums] = [
    seeded(20_011),
    [...network.ids.keys()],
    new Array<number>(count + 1).fill(0),
  ];
  for (let order = 0; order < orders; order++) {
    for (let place = 0; place < count; place++) {
      const other = place + Math.floor(random() * (nodes.length - place));
      [nodes[place], nodes[other]] = [nodes[other], nodes[place]];
    }
    for (const [step, size] of largestComponents(network, nodes.slice(0, count)).entries())
      sums[step] += size;
  }
  return sums.map((sum) => sum / orders);
}
