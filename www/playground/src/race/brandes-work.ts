/** The work and depth of Brandes's algorithm in the paper's units, which the engine counts only for the paper's. */
import { linksOf } from '../state/links.js';
import { isArc, type Network } from '../state/network.js';
import type { Settings } from '../state/settings.js';

const SLICE_MS = 20;

/** For each node, the far ends of the arcs that scoring uses, out of it and into it. */
function neighboursIn(network: Network, settings: Settings): [out: number[][], into: number[][]] {
  const { nodeCount, from, to } = network;
  const [out, into] = [0, 1].map(() => Array.from({ length: nodeCount }, (): number[] => []));
  linksOf(network, settings).forEach((first, edge) => {
    if (first !== edge) return;
    out[from[edge]].push(to[edge]);
    if (!isArc(network, edge, settings.directed === false)) out[to[edge]].push(from[edge]);
  });
  out.forEach((heads, tail) => {
    // In a mixed network an arc may repeat one direction of a two-way edge.
    if (network.oneWay && settings.parallelEdges !== 'distinct') out[tail] = [...new Set(heads)];
    for (const head of out[tail]) into[head].push(tail);
  });
  return [out, into];
}

function reachedFrom(start: number, neighbours: number[][], within?: Set<number>): Set<number> {
  const reached = new Set([start]);
  for (const node of reached)
    for (const next of neighbours[node]) if (!within || within.has(next)) reached.add(next);
  return reached;
}

/** A search meets each node that it reaches, and each arc out of it, once outwards and once back. */
export async function brandesWork(
  network: Network,
  settings: Settings,
  signal: AbortSignal,
): Promise<{ work: number; depth: number }> {
  const [out, into] = neighboursIn(network, settings);
  const isCounted = new Uint8Array(network.nodeCount);
  let [work, depth, rested] = [0, 0, performance.now()];
  for (let start = 0; start < network.nodeCount; start++) {
    if (isCounted[start]) continue;
    const reached = reachedFrom(start, out);
    let steps = 0;
    for (const node of reached) steps += 2 * (1 + out[node].length);
    // Nodes that reach one another reach the same others, so one search counts for them all.
    const alike = reachedFrom(start, into, reached);
    for (const node of alike) isCounted[node] = 1;
    work += steps * alike.size;
    depth = Math.max(depth, steps);
    if (performance.now() - rested < SLICE_MS) continue;
    await new Promise((resume) => setTimeout(resume));
    signal.throwIfAborted();
    rested = performance.now();
  }
  return { work, depth };
}
