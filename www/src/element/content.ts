/** What a picture shows, and what its nodes and edges are called there. */
import type { NodeId } from '../types.js';
import type { ColourScale } from './colouring.js';
import type { Item, Network } from './network.js';
import { formatScore } from './text.js';
import type { Marked, Overlay } from './types.js';
import { textOf } from './values.js';

export interface Scores {
  scores: ArrayLike<number>;
  edgeScores?: ArrayLike<number> | undefined;
  info: { exact: boolean };
}

/** The choices that the element's attributes and properties make. */
export interface Look {
  colorBy?: string;
  colorScale?: ColourScale;
  colorDomain?: string[];
  labelBy?: string;
  /** How many of the top nodes are labelled. By default, as many as there is room for. */
  labels?: number;
  labelled?: NodeId[];
  list: number;
  listEdges: number;
}

export interface Content {
  network: Network;
  /** From `withParallelsAdded`. */
  result: Scores | null;
  overlay: Overlay | null;
  marked: Marked | null;
  look: Look;
}

/** Parallel edges lie on one line, so each gets the sum of their scores. */
export function withParallelsAdded({ firstParallel }: Network, { scores, edgeScores, info }: Scores): Scores {
  const sums = new Float64Array(firstParallel.length);
  for (let edge = 0; edgeScores && edge < sums.length; edge++) sums[firstParallel[edge]] += edgeScores[edge];
  return { scores, edgeScores: edgeScores && sums.map((_, edge) => sums[firstParallel[edge]]), info };
}

/** Whether an earlier edge stands for this item. */
export function isRepeat({ network }: Content, { kind, index }: Item): boolean {
  return kind === 'edge' && network.firstParallel[index] !== index;
}

export function nameOf({ network, look }: Content, node: number): string {
  const column = look.labelBy === undefined ? undefined : network.nodeValues.column(look.labelBy);
  return textOf(column?.(node) ?? null) || network.labels[node];
}

export function titleOf(content: Content, { kind, index }: Item): string {
  if (kind === 'node') return nameOf(content, index);
  const { from, to, isArc } = content.network;
  return `${nameOf(content, from[index])} ${isArc(index) ? '→' : '–'} ${nameOf(content, to[index])}`;
}

export function scoresOf({ result }: Content, kind: Item['kind']): ArrayLike<number> | undefined {
  return kind === 'node' ? result?.scores : result?.edgeScores;
}

/** Empty while there is no score. */
export function scoreTextOf(content: Content, { kind, index }: Item): string {
  const score = scoresOf(content, kind)?.[index];
  return score === undefined ? '' : `${content.result?.info.exact ? '' : '≈ '}${formatScore(score)}`;
}

/** The indices of the `limit` keys of the largest size, largest first. Ties keep their order, and NaN comes last. */
export function highest(keys: ArrayLike<number>, limit: number): Uint32Array {
  const sizes = Float64Array.from(keys, (key) => (Number.isNaN(key) ? -1 : Math.abs(key)));
  // A typed array's own sort is many times faster than one with a comparison, which so gets only the candidates.
  const least = limit < sizes.length ? sizes.slice().sort()[sizes.length - limit] : -1;
  const candidates = [...sizes.keys()].filter((item) => sizes[item] >= least);
  return Uint32Array.from(candidates.sort((a, b) => sizes[b] - sizes[a]).slice(0, limit));
}
