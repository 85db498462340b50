/** Which edges scoring uses, and which of them it takes for one. It follows `docs/shaping.md`. */
import { isArc, keepingEdges, type Network } from './network.js';
import type { Settings } from './settings.js';

/** The settings that can drop an edge. */
export function droppingOf({ minWeight, nonPositive, parallelEdges, directed }: Settings): Settings {
  const drops = minWeight !== undefined || nonPositive === 'drop' || nonPositive === 'absolute';
  return drops ? { minWeight, nonPositive, parallelEdges, directed } : {};
}

/** For each edge, the first edge between the same two nodes, whichever way it runs. */
function pairsOf({ nodeCount, from, to }: Network): Int32Array {
  // Each node's edges to higher nodes, as a linked list in the order of the file.
  const [first, next] = [new Int32Array(nodeCount).fill(-1), new Int32Array(from.length)];
  for (let edge = from.length - 1; edge >= 0; edge--) {
    const low = Math.min(from[edge], to[edge]);
    next[edge] = first[low];
    first[low] = edge;
  }
  const [pairs, met] = [new Int32Array(from.length), new Int32Array(nodeCount).fill(-1)];
  for (let low = 0; low < nodeCount; low++) {
    for (let edge = first[low]; edge >= 0; edge = next[edge]) {
      const high = Math.max(from[edge], to[edge]);
      if (met[high] < 0 || Math.min(from[met[high]], to[met[high]]) !== low) met[high] = edge;
      pairs[edge] = met[high];
    }
  }
  return pairs;
}

const [UP, DOWN, BOTH] = [0, 1, 2];

function wayOf(network: Network, edge: number, { directed }: Settings): number {
  if (!isArc(network, edge, directed === false)) return BOTH;
  return network.from[edge] < network.to[edge] ? UP : DOWN;
}

/** So that 0.1 and 0.7 reach 0.8. */
const ROUNDING = 1e-12;

function usedEdges(network: Network, settings: Settings): (edge: number) => boolean {
  const { minWeight = -Infinity, nonPositive, parallelEdges } = settings;
  const weightOf = (edge: number): number => {
    const weight = network.weights?.[edge] ?? 1;
    return nonPositive === 'absolute' ? Math.abs(weight) : weight;
  };
  const isEdge = (edge: number): boolean =>
    !((nonPositive === 'drop' || nonPositive === 'absolute') && weightOf(edge) <= 0);
  if (parallelEdges !== 'sum' || minWeight === -Infinity)
    return (edge) => isEdge(edge) && !(weightOf(edge) < minWeight);

  const pairs = pairsOf(network);
  const totals = new Float64Array(2 * pairs.length);
  const slotsOf = (edge: number): number[] => {
    const way = wayOf(network, edge, settings);
    return (way === BOTH ? [UP, DOWN] : [way]).map((slot) => 2 * pairs[edge] + slot);
  };
  for (const edge of pairs.keys()) {
    // A negative part stays, for scoring to refuse.
    const part = weightOf(edge) < 0 ? Infinity : weightOf(edge);
    if (isEdge(edge)) for (const slot of slotsOf(edge)) totals[slot] += part;
  }
  return (edge) => isEdge(edge) && slotsOf(edge).some((slot) => !(totals[slot] * (1 + ROUNDING) < minWeight));
}

export function withoutDropped(network: Network, settings: Settings): Network {
  return Object.keys(settings).length > 0 ? keepingEdges(network, usedEdges(network, settings)) : network;
}

/** For each edge, the first of the repeats that count as one link with it; -1 for a loop or a dropped edge. */
export function linksOf(network: Network, settings: Settings): Int32Array {
  const [pairs, isUsed] = [pairsOf(network), usedEdges(network, settings)];
  const firsts = new Int32Array(3 * pairs.length).fill(-1);
  return pairs.map((pair, edge) => {
    if (network.from[edge] === network.to[edge] || !isUsed(edge)) return -1;
    const slot = 3 * pair + wayOf(network, edge, settings);
    if (firsts[slot] < 0 || settings.parallelEdges === 'distinct') firsts[slot] = edge;
    return firsts[slot];
  });
}

/** Each node's number of links. */
export function degreesOf(network: Network, settings: Settings): Uint32Array {
  const degrees = new Uint32Array(network.nodeCount);
  linksOf(network, settings).forEach((first, edge) => {
    if (first === edge) for (const ends of [network.from, network.to]) degrees[ends[edge]]++;
  });
  return degrees;
}
