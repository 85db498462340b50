import { GRAPH_OPTIONS } from '../options.js';

/** The options of `betweenness` that all three functions honour. */
export const HONOURED = [
  ...GRAPH_OPTIONS,
  'normalized',
  'endpoints',
  'orderedPairs',
  'sources',
  'targets',
  'cutoff',
  'nodeMass',
  'algorithm',
  'seed',
] as const;
