/** A graph as the picture needs it: indexed, with labels, positions and each node's edges. */

import type { Attributes } from '../formats/types.js';
import { indexGraph } from '../graph/index.js';
import type { Graph, NodeId } from '../types.js';
import { degreesOf } from './geography.js';
import { type Values, valuesInColumns, valuesInRecords } from './values.js';

export interface Network {
  ids: NodeId[];
  indexOf(id: NodeId): number | undefined;
  labels: string[];
  /** x and y of each node in turn; NaN where the graph gives none. */
  positions: Float64Array;
  /** Whether those are longitude and latitude. */
  geographic: boolean;
  nodeValues: Values;
  edgeValues: Values;
  from: Uint32Array;
  to: Uint32Array;
  isArc(edge: number): boolean;
  /** For each edge, the first that joins the same nodes in the same way. They are drawn as one line. */
  firstParallel: Uint32Array;
  /** A node's edges, in either direction, and their other ends lie from `starts[node]` to `starts[node + 1]`. */
  starts: Uint32Array;
  edges: Uint32Array;
  others: Uint32Array;
}

/** A node or an edge. */
export interface Item {
  kind: 'node' | 'edge';
  index: number;
}

export function isSame(one: Item | null, other: Item | null): boolean {
  return one?.kind === other?.kind && one?.index === other?.index;
}

export function incidentEdges({ starts, edges }: Network, node: number): Uint32Array {
  return edges.subarray(starts[node], starts[node + 1]);
}

export function neighbours({ starts, others }: Network, node: number): Uint32Array {
  return others.subarray(starts[node], starts[node + 1]);
}

function incidence(
  nodeCount: number,
  from: Uint32Array,
  to: Uint32Array,
): Pick<Network, 'starts' | 'edges' | 'others'> {
  const starts = new Uint32Array(nodeCount + 1);
  for (const ends of [from, to]) for (const node of ends) starts[node + 1]++;
  for (let node = 0; node < nodeCount; node++) starts[node + 1] += starts[node];
  const next = starts.slice();
  const [edges, others] = [new Uint32Array(2 * from.length), new Uint32Array(2 * from.length)];
  for (const [near, far] of [
    [from, to],
    [to, from],
  ]) {
    for (let edge = 0; edge < near.length; edge++) {
      const slot = next[near[edge]]++;
      edges[slot] = edge;
      others[slot] = far[edge];
    }
  }
  return { starts, edges, others };
}

function firstParallels(network: Omit<Network, 'firstParallel'>): Uint32Array {
  const { ids, from, starts, edges, others, isArc } = network;
  const first = from.map((_, edge) => edge);
  // By the other end and the kind: the lowest edge from the node at hand.
  const lowest = new Uint32Array(2 * ids.length);
  for (let node = 0; node < ids.length; node++) {
    const each = (visit: (edge: number, key: number) => void): void => {
      for (let slot = starts[node]; slot < starts[node + 1]; slot++) {
        const edge = edges[slot];
        if (!isArc(edge) || from[edge] === node) visit(edge, 2 * others[slot] + Number(isArc(edge)));
      }
    };
    each((edge, key) => (lowest[key] = edge));
    each((edge, key) => (lowest[key] = Math.min(edge, lowest[key])));
    each((edge, key) => (first[edge] = lowest[key]));
  }
  return first;
}

interface NodeLooks {
  label?: unknown;
  name?: unknown;
  x?: unknown;
  y?: unknown;
}

/** The places where the kinds of graph keep labels, positions and attributes. */
interface Dressed {
  labels?: ArrayLike<string>;
  positions?: ArrayLike<number>;
  nodeAttributes?: Attributes;
  edgeAttributes?: Attributes;
  nodes?: unknown;
  edges?: unknown;
  links?: unknown;
  /** graphology. */
  getNodeAttributes?(id: NodeId): NodeLooks;
  mapEdges?(map: (key: string, attributes: object) => object): object[];
  /** cytoscape.js. */
  getElementById?(id: NodeId): { data(): NodeLooks; position(): NodeLooks };
  /** ngraph. */
  getNode?(id: NodeId): { data?: NodeLooks };
}

function recordsOf(graph: Dressed, ids: NodeId[]): (NodeLooks | undefined)[] {
  if (Array.isArray(graph.nodes)) return graph.nodes;
  if (graph.getNodeAttributes) return ids.map((id) => graph.getNodeAttributes?.(id));
  if (graph.getNode) return ids.map((id) => graph.getNode?.(id).data);
  if (!graph.getElementById) return [];
  return ids.map((id) => {
    const element = graph.getElementById?.(id);
    return { ...element?.data(), ...element?.position() };
  });
}

function edgeRecordsOf(graph: Dressed): unknown[] {
  const edges = graph.mapEdges?.((_, attributes) => attributes) ?? graph.links ?? graph.edges;
  return Array.isArray(edges) ? edges : [];
}

/** Throws a `BetweennessError` if `graph` is not one. The others are the option and the attribute of those names. */
export function networkOf(graph: Graph, directed?: boolean, geographic?: boolean): Network {
  const { ids, indexOf, from, to, oneWay, ...indexed } = indexGraph(graph, false);
  const dressed = graph as Dressed;
  const records = recordsOf(dressed, ids);
  const positions = new Float64Array(2 * ids.length).fill(Number.NaN);
  const labels = ids.map((id, node) => {
    const { label, name, x, y }: NodeLooks = records[node] ?? {
      label: dressed.labels?.[node],
      x: dressed.positions?.[2 * node],
      y: dressed.positions?.[2 * node + 1],
    };
    if (Number.isFinite(x) && Number.isFinite(y)) positions.set([x as number, y as number], 2 * node);
    return String(label ?? name ?? id);
  });
  const { nodeAttributes, edgeAttributes } = dressed;
  const nodeValues = nodeAttributes ? valuesInColumns(nodeAttributes, ids.length) : valuesInRecords(records);
  const edgeValues = edgeAttributes
    ? valuesInColumns(edgeAttributes, from.length)
    : valuesInRecords(edgeRecordsOf(dressed));
  const degrees = degreesOf(positions, nodeValues, edgeValues, geographic);
  const isArc = (edge: number): boolean =>
    directed !== false && (oneWay ? oneWay[edge] === 1 : (directed ?? indexed.directed));
  const network = {
    ...{ ids, indexOf, labels, nodeValues, edgeValues, from, to, isArc },
    positions: degrees ?? positions,
    geographic: degrees !== null,
    ...incidence(ids.length, from, to),
  };
  return { ...network, firstParallel: firstParallels(network) };
}
