/** Tells a table of edges from a table of nodes by what is in them. Names only break ties. */
import { type BetweennessError, type FileGraph, readGraph } from 'betweenness-wasm';
import type { Reading } from './work.js';

/** The evidence that a file holds edges, from least to most. */
export const LIKENESS = {
  broken: 0,
  nodes: 1,
  /** Each row has an id of its own, and the other end's values are not among those ids. */
  keyed: 2,
  /** It has columns, and the reader cannot tell which are the ends. */
  unsure: 3,
  /** Each row has an id of its own, and points at another row's. */
  tree: 4,
  edges: 5,
};

export interface Examined {
  file: File;
  likeness: number;
  /** What it holds when read alone. */
  graph?: FileGraph;
  error?: BetweennessError;
}

/** Whether a reader's refusal or doubt says so. */
export const isNodeTable = (message: string): boolean => message.includes('this is a table of nodes');

function likenessOf({ info, from, to, warnings }: FileGraph): number {
  if (info.format !== 'edgelist' || /^(source|from)$/i.test(info.source ?? '')) return LIKENESS.edges;
  const sources = new Set(from);
  // The rows' ids may be in a column that was not taken as an end, as an airport's code is beside its name and city.
  if (sources.size < from.length) return warnings.some(isNodeTable) ? LIKENESS.keyed : LIKENESS.edges;
  return to.some((node) => sources.has(node)) ? LIKENESS.tree : LIKENESS.keyed;
}

export async function examine(file: File, signal: AbortSignal): Promise<Examined> {
  try {
    const graph = await readGraph(file, { signal });
    return graph.nodeCount > 0
      ? { file, graph, likeness: likenessOf(graph) }
      : { file, likeness: LIKENESS.broken };
  } catch (thrown) {
    signal.throwIfAborted();
    const error = thrown as BetweennessError;
    const kind = isNodeTable(error.message) ? 'nodes' : error.columns || error.sheets ? 'unsure' : 'broken';
    return { file, error, likeness: LIKENESS[kind] };
  }
}

/** The likeliest to hold the edges comes first. */
export function byLikeness(files: Examined[]): Examined[] {
  const hint = ({ file: { name } }: Examined): number =>
    Number(/edge|link/i.test(name)) - Number(/node/i.test(name));
  return files.toSorted((a, b) => b.likeness - a.likeness || hint(b) - hint(a));
}

/**
 * The graph of `edges` with `table` as its table of nodes, unless that does not fit. The reader joins any table that
 * shares an id, so the more `table` looks like edges, the better it must fit. `leeway` is the share of the nodes that
 * may lack a row or have two.
 */
export async function joined(
  edges: Reading,
  table: Examined,
  leeway: number,
  signal: AbortSignal,
): Promise<FileGraph | undefined> {
  if (table.graph && !['edgelist', 'adjlist'].includes(table.graph.info.format)) return undefined;
  const graph = await readGraph(edges.file, { ...edges.options, nodes: table.file, signal }).catch(
    () => undefined,
  );
  signal.throwIfAborted();
  if (!graph) return undefined;
  const counts = graph.warnings.map((text) =>
    /nodes has (?:no row for|an earlier row's id in) ([\d,]+)/.exec(text),
  );
  const misfits = counts.reduce((sum, match) => sum + Number(match?.[1].replaceAll(',', '') ?? 0), 0);
  const allowed =
    table.likeness === LIKENESS.nodes ? leeway : table.likeness < LIKENESS.tree ? leeway / 2 : 0;
  return misfits <= allowed * graph.nodeCount ? graph : undefined;
}
