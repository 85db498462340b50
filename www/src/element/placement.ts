/** Where nodes stand before any layout runs. Positions are x, y pairs in one array. */
import type { NodeId } from '../types.js';
import { extentOf } from './bounds.js';
import { type Network, neighbours } from './network.js';
import type { Layout } from './types.js';

export interface Placed {
  network: Network;
  positions: Float64Array;
  geographic: boolean;
  /** Where the nodes that an edit or a filter removed once stood, so that they come back there. */
  vacated: Map<NodeId, number[]>;
}

/** The share of the nodes that must already have a place for the rest to be fitted in without a layout. */
const MOSTLY = 0.75;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

export function layoutOf({ network, positions, geographic, vacated }: Placed): Layout {
  const all = new Float64Array(positions.length + 2 * vacated.size);
  all.set(positions);
  all.set([...vacated.values()].flat(), positions.length);
  return { ids: [...network.ids, ...vacated.keys()], positions: all, geographic };
}

/** Puts each node that has no place beside a neighbour that has. Null if there are too many of them. */
function completed(placed: Placed): Placed | null {
  const { network, positions } = placed;
  const missing = [...network.ids.keys()].filter((node) => Number.isNaN(positions[2 * node]));
  const count = network.ids.length;
  // Also with no nodes at all, as when a filter keeps none: their places must outlast that.
  if (missing.length === 0) return placed;
  if (missing.length === count || missing.length > Math.max(1, (1 - MOSTLY) * count)) return null;
  const { x, y, width, height } = extentOf(positions);
  const radius = Math.max(width, height) / 2 || 1;
  missing.forEach((node, nth) => {
    const anchor = neighbours(network, node).find((other) => !Number.isNaN(positions[2 * other]));
    const angle = (node + nth) * GOLDEN_ANGLE;
    const [centreX, centreY, reach] =
      anchor === undefined ? [x, y, radius] : [positions[2 * anchor], positions[2 * anchor + 1], radius / 10];
    positions.set([centreX + reach * Math.cos(angle), centreY + reach * Math.sin(angle)], 2 * node);
  });
  return placed;
}

/** The graph's own positions, if it has enough of them. */
export function ownPlaces(network: Network): Placed | null {
  const { width, height } = extentOf(network.positions);
  // Some tools write 0, 0 for every node of a graph that was never laid out.
  if (!(width > 0 || height > 0)) return null;
  const { positions, geographic } = network;
  return completed({ network, positions: positions.slice(), geographic, vacated: new Map() });
}

/** The positions that `layout` has for these nodes, if it has enough of them. */
export function placesIn(layout: Layout, network: Network): Placed | null {
  const own = network.positions;
  const positions = new Float64Array(own.length).fill(Number.NaN);
  const vacated: Placed['vacated'] = new Map();
  let atHome = 0;
  layout.ids.forEach((id, at) => {
    const [node, place] = [network.indexOf(id), [layout.positions[2 * at], layout.positions[2 * at + 1]]];
    if (!place.every(Number.isFinite)) return;
    if (node === undefined) vacated.set(id, place);
    else {
      positions.set(place, 2 * node);
      atHome += place[0] === own[2 * node] && place[1] === own[2 * node + 1] ? 1 : -1;
    }
  });
  // Where the layout is mostly the graph's own positions, those serve for the nodes that it lacks.
  const filled = positions.map((value, at) => (atHome > 0 && Number.isNaN(value) ? own[at] : value));
  return completed({ network, positions: filled, geographic: layout.geographic ?? false, vacated });
}

/** Whether one is an edit or a part of the other, and places no node elsewhere. */
export function areRelated(network: Network, previous: Network): boolean {
  const size = previous.ids.length;
  if (size === 0) return false;
  const before = network.ids.map((id) => previous.indexOf(id) ?? Number.NaN);
  if (before.filter((node) => node >= 0).length < MOSTLY * Math.min(size, before.length)) return false;
  const isMoved = (value: number, at: number): boolean =>
    before[at >> 1] >= 0 &&
    !Number.isNaN(value) &&
    value !== previous.positions[2 * before[at >> 1] + (at % 2)];
  if (network.geographic !== previous.geographic || network.positions.some(isMoved)) return false;
  const edges = new Set<number>();
  for (let edge = 0; edge < previous.from.length; edge++) {
    edges.add(previous.from[edge] * size + previous.to[edge]);
  }
  let kept = 0;
  for (let edge = 0; edge < network.from.length; edge++) {
    const [from, to] = [before[network.from[edge]], before[network.to[edge]]];
    if (edges.has(from * size + to)) kept++;
  }
  return kept >= Math.min(network.from.length, previous.from.length) / 2;
}

/**
 * A start for the force layout of one component, which it cannot untangle from random positions if it is a mesh or a
 * road map. Each axis is the difference in hops to two far-apart nodes. `hops` is scratch space, one number a node.
 */
function startComponent(
  network: Network,
  members: number[],
  round: number,
  { positions, hops }: Record<'positions' | 'hops', Float64Array>,
): void {
  const hopsFrom = (source: number): number[] => {
    for (const node of members) hops[node] = Number.NaN;
    search(network, source, hops);
    return members.map((node) => hops[node]);
  };
  const farthest = (value: (at: number) => number): number[] =>
    hopsFrom(members[members.reduce((best, _, at) => (value(at) > value(best) ? at : best), 0)]);

  const middle = farthest((at) => neighbours(network, members[at]).length);
  const west = round === 0 ? farthest((at) => middle[at]) : farthest((at) => Math.sin(round * (at + 1)));
  const east = farthest((at) => west[at]);
  const south = farthest((at) => Math.min(west[at], east[at]) + (west[at] + east[at]) / 4);
  const north = farthest((at) => south[at] + Math.min(west[at], east[at]));

  const hop = (20 * Math.sqrt(members.length)) / west.reduce((most, each) => Math.max(most, each), 1);
  members.forEach((node, at) => {
    const angle = (node + round) * GOLDEN_ANGLE;
    const reach = 0.7 * Math.sqrt(((node + round + 1) * Math.SQRT2) % 1);
    positions[2 * node] = hop * (west[at] - east[at] + reach * Math.cos(angle));
    positions[2 * node + 1] = hop * (south[at] - north[at] + reach * Math.sin(angle));
  });
}

/** Breadth first, through the nodes whose `hops` are NaN. Returns those that it reached. */
function search(network: Network, source: number, hops: Float64Array): number[] {
  hops[source] = 0;
  const queue = [source];
  for (const node of queue) {
    for (const next of neighbours(network, node)) {
      if (!Number.isNaN(hops[next])) continue;
      hops[next] = hops[node] + 1;
      queue.push(next);
    }
  }
  return queue;
}

/** The nodes of each connected component, largest first. */
export function componentsOf(network: Network): number[][] {
  const hops = new Float64Array(network.ids.length).fill(Number.NaN);
  return [...hops.keys()]
    .flatMap((node) => (Number.isNaN(hops[node]) ? [search(network, node, hops)] : []))
    .sort((a, b) => b.length - a.length);
}

/** Every component lies around the origin. Each `round` gives another start. */
export function startingPositions(network: Network, components: number[][], round: number): Float64Array {
  const count = network.ids.length;
  const arrays = { positions: new Float64Array(2 * count), hops: new Float64Array(count) };
  for (const members of components) startComponent(network, members, round, arrays);
  return arrays.positions;
}
