// Every page loads these stubs, so they only copy their arguments. `jobs.ts` does the rest.

import { OPTION_RULES, type OptionRules, prepareJob, rulesFor } from '../options.js';
import { flag } from '../rules.js';
import type { Graph, NodeId } from '../types.js';
import { HONOURED } from './options.js';
import type {
  GroupOptions,
  GroupScore,
  KeyPlayerOptions,
  KeyPlayers,
  RemovalOptions,
  RemovalOrder,
} from './types.js';

const count = (value: unknown) => value;

async function start<Result>(
  kind: 'groupBetweenness' | 'keyPlayers' | 'removalOrder',
  graph: Graph,
  options: unknown,
  own: OptionRules,
  ids: unknown,
): Promise<Result> {
  const started = performance.now();
  const job = prepareJob(kind, graph, options, rulesFor(kind, options, { shared: HONOURED, own }));
  job.request.arrays.ids = OPTION_RULES.sources(ids, 'ids', job.request.graph);
  return (await import('./jobs.js'))[kind](job, started) as Result;
}

/**
 * Scores a set of nodes as one: over the pairs with both ends outside it, the share of shortest paths that pass any
 * member.
 *
 * ```js
 * const { score } = await groupBetweenness({ edges: [['a', 'b'], ['b', 'c'], ['c', 'd']] }, ['b', 'c']); // 1
 * ```
 */
export function groupBetweenness(
  graph: Graph,
  ids: Iterable<NodeId>,
  options?: GroupOptions,
): Promise<GroupScore> {
  return start('groupBetweenness', graph, options, {}, ids);
}

/**
 * Finds a few nodes that together lie inside the most shortest paths. Each is the one that adds most to those before.
 *
 * ```js
 * const { ids, covered } = await keyPlayers(graph, { count: 10 });
 * ```
 */
export function keyPlayers(graph: Graph, options: KeyPlayerOptions): Promise<KeyPlayers> {
  const { epsilon, delta } = OPTION_RULES;
  return start('keyPlayers', graph, options, { count, epsilon, delta }, []);
}

/**
 * Removes the node or edge of highest betweenness, scores the rest again, and so on.
 *
 * ```js
 * const { ids, largestComponent } = await removalOrder(graph, { count: 100 });
 * ```
 */
export function removalOrder(graph: Graph, options: RemovalOptions): Promise<RemovalOrder> {
  return start('removalOrder', graph, options, { count, edges: flag }, []);
}
