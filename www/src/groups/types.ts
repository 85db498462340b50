// The public types of `groupBetweenness`, `keyPlayers` and `removalOrder`. `docs/groups.md` describes them in full.

import type { BetweennessOptions, Bounds, Info, NodeId, RunOptions } from '../types.js';
import type { HONOURED } from './options.js';

export interface GroupOptions extends RunOptions, Pick<BetweennessOptions, (typeof HONOURED)[number]> {
  /** Default `'auto'`. `'brandes'`: one search a source, with no reductions. */
  algorithm?: 'auto' | 'brandes';
}

export interface KeyPlayerOptions extends GroupOptions {
  /** How many to find: from 1 to the number of nodes. */
  count: number;
  /**
   * Samples paths. With probability 1 - `delta`, and on the scale of normalised scores, the players cover at least
   * 1 - 1/e of what the best set does, less `epsilon`, and each of `covered` is within `epsilon`.
   */
  epsilon?: number;
  /** With `epsilon`: the chance that its guarantee fails. Default 0.1. */
  delta?: number;
}

export interface RemovalOptions extends GroupOptions {
  /** The most to remove: 1 or more, or `Infinity`. */
  count: number;
  /** Removes edges in place of nodes. */
  edges?: boolean;
}

/** What a result says of itself. */
export interface GroupReport {
  warnings: string[];
  /** Those of `warnings` that are routine. */
  notes: string[];
  info: Info;
}

export interface GroupScore extends GroupReport {
  score: number;
}

export interface KeyPlayers extends GroupReport {
  /** In the order that they were chosen. */
  ids: NodeId[];
  /** Entry `i` is what the first `i + 1` cover together, scaled as a node's score is. */
  covered: Float64Array;
  /**
   * On the same scale, all the pairs that a path joins. So `covered[i] / total` is a share of the paths. It is an
   * estimate where `covered` is.
   */
  total: number;
  /** With `epsilon`: where each of `covered` truly lies. */
  bounds: Pick<Bounds, 'epsilon' | 'delta' | 'lower' | 'upper'> | undefined;
}

export interface RemovalOrder extends GroupReport {
  /** In the order of removal. With `edges`, these are places among the graph's edges, as in `edgeScores`. */
  ids: NodeId[];
  /** With `edges`: the two ends of each. */
  ends: [NodeId, NodeId][] | undefined;
  /** What each scored in the graph that it was removed from. */
  scores: Float64Array;
  /** The nodes of the largest component after each removal, ignoring direction. */
  largestComponent: Uint32Array;
}
