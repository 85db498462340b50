import { OPTION_RULES, prepareJob } from './options.js';
import { type BetweennessResult, toResult } from './result.js';
import { runJob } from './runtime/index.js';
import type { BetweennessOptions, Graph } from './types.js';

/** Options of the core that are not public. */
export interface InternalOptions {
  shard?: { index: number; count: number };
  /** Shortcuts to turn off: `Technique` in `src/options.rs`. */
  without?: string[];
}

export async function betweennessWith(
  graph: Graph,
  options: BetweennessOptions | undefined,
  internal: InternalOptions,
): Promise<BetweennessResult> {
  const started = performance.now();
  const { request, control } = prepareJob('betweenness', graph, options, OPTION_RULES);
  Object.assign(request.options, internal);
  return toResult(request.graph, await runJob(request, control), started, {
    ...request.options,
    ...request.arrays,
  });
}

/**
 * Scores each node, and each edge if asked, by the shortest paths that run through it.
 *
 * ```js
 * const result = await betweenness({ edges: [['a', 'b'], ['b', 'c']] });
 * result.get('b'); // 1
 * ```
 */
export function betweenness(graph: Graph, options?: BetweennessOptions): Promise<BetweennessResult> {
  return betweennessWith(graph, options, {});
}
