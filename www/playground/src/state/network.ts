/** The graph that the playground works on. It is never changed: an edit makes a new one. */
import type { AttributeValue, FileGraph } from 'betweenness-wasm';

export type GraphData = Pick<
  FileGraph,
  'ids' | 'from' | 'to' | 'weights' | 'directed' | 'oneWay' | 'labels' | 'positions' | 'modes'
> &
  Partial<Pick<FileGraph, 'nodeAttributes' | 'edgeAttributes'>>;

/** It goes straight into the package's functions and the element. */
export interface Network extends GraphData {
  nodeCount: number;
  labels: string[];
  indexOf: Map<string, number>;
}

export function networkOf(graph: GraphData): Network {
  const { ids, labels = ids } = graph;
  return { ...graph, nodeCount: ids.length, labels, indexOf: new Map(ids.map((id, node) => [id, node])) };
}

export type Link = [from: number, to: number, weight?: number];

/** A network from a list of edges between indices into `ids`. */
export function networkFrom(ids: string[], links: Link[], rest: Partial<GraphData> = {}): Network {
  return networkOf({
    ids,
    from: Uint32Array.from(links, (link) => link[0]),
    to: Uint32Array.from(links, (link) => link[1]),
    weights: links[0]?.length === 3 ? Float64Array.from(links, (link) => link[2] ?? 1) : undefined,
    directed: false,
    ...rest,
  });
}

type Attributes = Network['nodeAttributes'];

/** Every attribute's values after `edit`. Each is made on first use, since a file may have thousands. */
export function edited(
  attributes: Attributes,
  edit: (values: AttributeValue[]) => AttributeValue[],
): Attributes {
  if (!attributes) return undefined;
  const lazy = Object.keys(attributes).map((name) => {
    let values: AttributeValue[] | undefined;
    return [name, { enumerable: true, get: () => (values ??= edit(attributes[name])) }];
  });
  return Object.defineProperties({}, Object.fromEntries(lazy));
}

export function keepingEdges(network: Network, keep: (edge: number) => boolean): Network {
  const flags = network.from.map((_, edge) => Number(keep(edge)));
  if (!flags.includes(0)) return network;
  const kept = (_: unknown, edge: number): boolean => flags[edge] === 1;
  const { from, to, weights, oneWay } = network;
  return {
    ...network,
    from: from.filter(kept),
    to: to.filter(kept),
    weights: weights?.filter(kept),
    oneWay: oneWay?.filter(kept),
    edgeAttributes: edited(network.edgeAttributes, (values) => values.filter(kept)),
  };
}

/** A node that goes takes its edges with it. */
export function keepingNodes(network: Network, keep: (node: number) => boolean): Network {
  let count = 0;
  const places = Int32Array.from(network.ids, (_, node) => (keep(node) ? count++ : -1));
  if (count === network.nodeCount) return network;
  const kept = (_: unknown, node: number): boolean => places[node] >= 0;
  const rest = keepingEdges(
    network,
    (edge) => Math.min(places[network.from[edge]], places[network.to[edge]]) >= 0,
  );
  return networkOf({
    ...rest,
    ids: rest.ids.filter(kept),
    labels: rest.labels.filter(kept),
    positions: rest.positions?.filter((value, at) => kept(value, at >> 1)),
    modes: rest.modes?.filter(kept),
    nodeAttributes: edited(rest.nodeAttributes, (values) => values.filter(kept)),
    from: rest.from.map((end) => places[end]),
    to: rest.to.map((end) => places[end]),
  });
}

/** `bothWays` says that directions are being ignored. */
export function isArc({ directed, oneWay }: Network, edge: number, bothWays: boolean): boolean {
  return !bothWays && directed && oneWay?.[edge] !== 0;
}
