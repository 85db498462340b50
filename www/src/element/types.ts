/** The element's public types. */
import type { BetweennessResult } from '../result.js';
import type { NodeId, Progress } from '../types.js';

/** Values to colour the picture by, in place of the scores. NaN fades a node or an edge. */
export interface Overlay {
  /** The legend's heading. */
  title: string;
  /** `'amount'` runs from zero up, `'change'` has gains and losses, `'group'` numbers parts from 0. */
  scale: 'amount' | 'change' | 'group';
  /** One value a node, in the order of the result's `ids`. */
  nodes: ArrayLike<number>;
  /** One amount an edge, in input order. */
  edges?: ArrayLike<number>;
  /** For `'group'`: what the legend calls each. By default they count from 1. */
  names?: string[];
}

/** Nodes that get a ring and a label, numbered in this order. */
export interface Marked {
  /** What the legend calls the ring. */
  title: string;
  ids: NodeId[];
}

/** Where nodes stand, by id. Plain data, for `structuredClone` and IndexedDB. */
export interface Layout {
  ids: NodeId[];
  /** x and y of each in turn, with y upwards. */
  positions: ArrayLike<number>;
  /** Whether they are longitude and latitude. */
  geographic?: boolean;
}

export interface PictureOptions {
  /** In pixels, with the legend. Give one, and the other keeps the shape on screen. */
  width?: number;
  height?: number;
  /** By default, as on screen. */
  theme?: 'light' | 'dark';
}

export interface PageOptions {
  title?: string;
  /** By default, as the reader's system prefers. */
  theme?: PictureOptions['theme'];
  /** `false` leaves out the attributes that are only shown on hover. */
  attributes?: boolean;
  /** How many nodes to list. By default, as the `list` attribute says. */
  list?: number;
}

export interface NodeDetail {
  id: NodeId;
  label: string;
  score: number | undefined;
}

export interface EdgeDetail {
  /** The edge's place in the input. */
  index: number;
  source: NodeId;
  target: NodeId;
  score: number | undefined;
}

export interface BetweennessGraphEventMap extends Omit<HTMLElementEventMap, 'error' | 'select' | 'progress'> {
  result: CustomEvent<BetweennessResult>;
  error: CustomEvent<Error>;
  /** Null when the reader clears the selection. */
  select: CustomEvent<NodeDetail | null>;
  selectedge: CustomEvent<EdgeDetail | null>;
  /** Null when the pointer leaves a node or an edge. */
  hover: CustomEvent<NodeDetail | EdgeDetail | null>;
  /** A layout has ended, a node was moved, or the picture was flipped. */
  layout: CustomEvent<Layout>;
  progress: CustomEvent<Progress>;
}
