/** The scores as files, each with the attributes and the communities. */
import { writeScores } from 'betweenness-wasm';
import { communityColumns } from '../state/communities.js';
import { distinctNames, labelsOf } from '../state/names.js';
import type { Scored } from '../state/store.js';
import { picture } from './picture.js';

function nodeColumns({ result: { bounds } }: Scored): Record<string, ArrayLike<number>> {
  return { ...(bounds && { lower: bounds.lower, upper: bounds.upper }), ...communityColumns.value };
}

/** Whether the labels say more than the ids. */
export function hasLabels({ network }: Scored): boolean {
  return labelsOf(network).some((label, node) => label !== network.ids[node]);
}

/** The layout goes with the graph, so that it looks the same in the next program. */
export function graphFile(now: Scored, format: 'graphml' | 'gexf'): string {
  const graph = { ...now.network, positions: picture.current?.positions ?? undefined };
  return writeScores(now.result, { graph, format, columns: nodeColumns(now) });
}

export function nodeTable(now: Scored): string {
  const { ids, labels } = now.network;
  // The file's own labels: an attribute that was chosen in their place has its column anyway.
  const isNamed = labels.some((label, node) => label !== ids[node]);
  const columns = { ...(isNamed && { label: labels }), ...nodeColumns(now) };
  const attributes = Object.keys(now.network.nodeAttributes ?? {}).length > 0;
  const graph = { ...now.network, labels: undefined };
  return writeScores(now.result, { graph, attributes, columns });
}

/** `byName` is for formats that number their nodes, since a list of edges has no column for labels. */
export function edgeTable({ network, result }: Scored, byName = false): string {
  const { community } = communityColumns.value;
  const ends = community && {
    source_community: Array.from(network.from, (node) => community[node]),
    target_community: Array.from(network.to, (node) => community[node]),
  };
  // A file that was exported before has those columns, for the communities of that time.
  const edgeAttributes = { ...network.edgeAttributes, ...ends };
  const ids = byName ? distinctNames(network) : network.ids;
  const graph = { ...network, ids, labels: undefined, edgeAttributes };
  return writeScores({ ...result, ids } as Scored['result'], {
    graph,
    edges: true,
    attributes: Object.keys(edgeAttributes).length > 0,
  });
}
