import { adapterFor } from './adapters/index.js';
import { BetweennessError, show } from './errors.js';
import { MAX_NAMED_NODES } from './graph/indexed.js';
import { assignToPlain } from './graph/plain.js';
import { invalidOption } from './rules.js';
import type { JobResult } from './runtime/index.js';
import type { Bounds, Graph, Info, NodeId, RankedNode } from './types.js';

type Fields = Pick<BetweennessResult, 'ids' | 'scores' | 'edgeScores' | 'warnings' | 'notes' | 'info'> & {
  bounds?: Bounds;
  centralization?: number;
};

export class BetweennessResult {
  // For consoles, since minifying renames the class.
  static {
    Object.defineProperty(BetweennessResult, 'name', { value: 'BetweennessResult' });
  }

  /** In the order of the graph's `nodes`, then of first appearance in its edges. */
  readonly ids: NodeId[];
  /** In the order of `ids`. */
  readonly scores: Float64Array;
  /** In the order of the graph's edges, if the option `edgeScores` was set. */
  readonly edgeScores: Float64Array | undefined;
  /** If the option `epsilon` was set. */
  readonly bounds: Bounds | undefined;
  /**
   * Freeman's: how far the other nodes fall short of the highest, from 0 where all are equal to 1 on a star. It is
   * `undefined` under `endpoints`, `sources`, `targets`, `nodeMass` and `twoModeNormalized`.
   */
  readonly centralization: number | undefined;
  readonly warnings: string[];
  /** Those of `warnings` that are routine. The others are doubts. */
  readonly notes: string[];
  readonly info: Info;
  /** @internal */
  #indices: Map<NodeId, number> | undefined;

  constructor(fields: Fields) {
    this.ids = fields.ids;
    this.scores = fields.scores;
    this.edgeScores = fields.edgeScores;
    this.bounds = fields.bounds;
    this.centralization = fields.centralization;
    this.warnings = fields.warnings;
    this.notes = fields.notes;
    this.info = fields.info;
  }

  /** A node's score, or `undefined` if the graph has no such node. */
  get(id: NodeId): number | undefined {
    // Ids that are indices need no Map, and are the only kind that can outnumber one.
    if (typeof id === 'number' && this.ids[id] === id) return this.scores[id];
    if (this.ids.length > MAX_NAMED_NODES) return undefined;
    this.#indices ??= new Map(this.ids.map((known, index) => [known, index]));
    const index = this.#indices.get(id);
    return index === undefined ? undefined : this.scores[index];
  }

  /** The `count` highest scores, highest first. Equal ones keep the order of `ids`. */
  top(count = 10): RankedNode[] {
    if (!(count === Infinity || (Number.isInteger(count) && count >= 0))) {
      throw invalidOption('count', count, 'a whole number of 0 or more');
    }
    const { ids, scores } = this;
    // A typed array's own sort is many times faster than one with a comparison function.
    const least = count < scores.length ? scores.slice().sort()[scores.length - count] : -Infinity;
    const ranked: RankedNode[] = [];
    scores.forEach((score, index) => {
      if (score >= least) ranked.push({ id: ids[index], score });
    });
    return ranked.sort((a, b) => b.score - a.score).slice(0, count);
  }

  /** The scores by id. */
  toObject(): Record<string, number> {
    const object = Object.fromEntries(this.ids.map((id, index) => [id, this.scores[index]]));
    if (Object.keys(object).length === this.ids.length) return object;
    const id = this.ids.find((known) => typeof known === 'number' && this.get(String(known)) !== undefined);
    const message = `the ids ${id} and "${id}" would be one key of an object; use \`get\`, or \`ids\` and \`scores\``;
    throw new BetweennessError('INVALID_GRAPH', message);
  }

  /** Writes each node's score into the graph, under the name `attribute`. */
  assign(graph: Graph, attribute = 'betweenness'): void {
    if (typeof attribute !== 'string' || ['', 'id', '__proto__'].includes(attribute)) {
      throw invalidOption('attribute', attribute, 'a name for the scores, such as "betweenness"');
    }
    if (typeof graph !== 'object' || graph === null) {
      throw new BetweennessError(
        'INVALID_GRAPH',
        `\`assign\` got ${show(graph)}; give it the graph to write to`,
      );
    }
    const adapter = adapterFor(graph);
    if (adapter) adapter.assign(attribute, this);
    else assignToPlain(graph, attribute, this);
  }
}

function toBounds({ guarantee, lower, upper, scores, edgeScores }: Record<string, Float64Array>): Bounds {
  const [epsilon, delta] = guarantee;
  if (!edgeScores) return { epsilon, delta, lower, upper };
  const nodes = scores.length;
  const edges = { edgeLower: lower.slice(nodes), edgeUpper: upper.slice(nodes) };
  return { epsilon, delta, lower: lower.slice(0, nodes), upper: upper.slice(0, nodes), ...edges };
}

const highestOf = (scores: Float64Array) => scores.reduce((most, score) => Math.max(most, score), 0);

/** The guarantee holds even where `epsilon` dwarfs every score, but the estimates are then noise. */
function noiseWarnings({ guarantee, scores, upper }: Record<string, Float64Array>): string[] {
  if (!guarantee?.[0]) return [];
  const highest = highestOf(scores);
  if (scores.some((score, node) => upper[node] - score <= highest)) return [];
  return ['every estimate is smaller than its margin of error; lower `epsilon`, or leave it out'];
}

/** Of the scores of a job that had these options. Those that weigh pairs or nodes unevenly leave no star to compare with. */
function centralizationOf(
  scores: Float64Array,
  directed: boolean,
  options: Record<string, unknown>,
): number | undefined {
  const { endpoints, sources, targets, nodeMass, twoModeNormalized, normalized, orderedPairs } = options;
  if (endpoints || sources || targets || nodeMass || twoModeNormalized) return undefined;
  const [highest, others] = [highestOf(scores), scores.length - 1];
  const most = normalized ? 1 : (others * (others - 1)) / (directed || orderedPairs ? 1 : 2);
  const lack = scores.reduce((sum, score) => sum + (highest - score), 0);
  // Equal scores may differ by rounding.
  return lack > highest * others * 1e-13 ? lack / (others * most) : 0;
}

/** The result of a job that replied with `Scores`. It takes `graph.ids` as its own. */
export function toResult(
  graph: { ids: NodeId[]; warnings: string[]; notes?: string[] },
  { arrays, info, warnings, notes, mode, threads, seed }: JobResult,
  started: number,
  options: Record<string, unknown>,
): BetweennessResult {
  return new BetweennessResult({
    ids: graph.ids,
    scores: arrays.scores as Float64Array,
    edgeScores: arrays.edgeScores as Float64Array | undefined,
    bounds: arrays.guarantee && toBounds(arrays as Record<string, Float64Array>),
    centralization: centralizationOf(arrays.scores as Float64Array, (info as Info).directed, options),
    warnings: [...graph.warnings, ...warnings, ...noiseWarnings(arrays as Record<string, Float64Array>)],
    notes: [...(graph.notes ?? []), ...notes],
    info: { ...(info as Info), mode, threads, seed, ms: performance.now() - started },
  });
}
