// The command's flags. A row here is all that an option of the API needs: parsing, `--help` and the wording of
// messages follow from it.

import { FILE_FORMATS } from '../formats/options.js';
import { OUTPUT_FORMATS } from '../formats/write.js';
import { massFile } from './masses.js';
import { choice, countOrAll, nodeList, number, type Parse } from './values.js';

/** Each group's flags fill one object of options, and have one heading in the help. */
export const GROUPS = {
  /** For `betweenness`. */
  score: 'Scores',
  /** For `communities`. */
  communities: 'Communities',
  /** For `groups.ts`. */
  groups: 'Groups, in place of scores',
  /** For `readGraph`. */
  read: 'Reading',
  /** `OutputOptions` in `output.ts`. */
  output: 'Output',
  /** For the command itself. */
  command: 'Other',
};

export type Group = keyof typeof GROUPS;

export interface Flag {
  group: Group;
  help: string;
  /** The option that it sets, if not its own name in camel case. */
  option?: string;
  short?: string;
  /** What the help calls its value. Without one, the flag is a switch. */
  value?: string;
  /** By default the value stays text. */
  parse?: Parse;
  /** The only values that it takes, if they are few. */
  choices?: string[];
  /** What a switch sets, if not true. */
  sets?: unknown;
  /** Whether it may be given again. Its values are joined into one list. */
  repeats?: boolean;
  /** The file that its value names, if it is one to be read. */
  reads?: (text: string) => string | undefined;
}

export type Flags = Record<string, Flag>;

export const oneOf = (...choices: string[]) => ({
  value: choices.join('|'),
  choices,
  parse: choice(choices),
});
const NODES = {
  value: 'IDS',
  parse: nodeList,
  repeats: true,
  reads: (text: string) => /^@(.+)/s.exec(text)?.[1],
};

export const FLAGS: Flags = {
  normalized: { group: 'score', help: 'divide by the number of pairs, giving scores from 0 to 1' },
  'two-mode-normalized': {
    group: 'score',
    help: 'divide by the most that a node of its mode can score; see --two-mode',
  },
  'one-mode': {
    group: 'score',
    option: 'twoModeNormalized',
    ...NODES,
    help: 'the same, with these nodes as one mode and the rest as the other',
  },
  weight: {
    group: 'score',
    ...oneOf('distance', 'strength', 'none'),
    help: 'a weight is a length (default), the inverse of one, or ignored',
  },
  endpoints: { group: 'score', help: 'count a path at its two ends too' },
  'ordered-pairs': { group: 'score', help: 'count (s, t) and (t, s) apart on an undirected graph' },
  'edge-scores': { group: 'score', help: 'score the edges; the table and CSV then list edges' },
  sources: { group: 'score', ...NODES, help: 'count only paths from these nodes: a,b,c or @FILE' },
  targets: { group: 'score', ...NODES, help: 'count only paths to these nodes' },
  cutoff: { group: 'score', value: 'LENGTH', parse: number, help: 'count only paths of at most this length' },
  'parallel-edges': {
    group: 'score',
    ...oneOf('merge', 'distinct', 'sum'),
    help: 'of repeated edges the shortest counts (default), each is a path, or their weights add up',
  },
  'non-positive': {
    group: 'score',
    ...oneOf('refuse', 'drop', 'absolute', 'tiny'),
    help: 'a weight of 0 or less is an error (default), is no edge, loses its sign, or, if 0, is a tiny length',
  },
  'min-weight': { group: 'score', value: 'X', parse: number, help: 'drop the edges that weigh less' },
  tolerance: {
    group: 'score',
    value: 'X',
    parse: number,
    help: 'the share of their length within which inexact paths tie',
  },
  'node-mass': {
    group: 'score',
    value: 'FILE',
    parse: massFile,
    reads: (path) => path,
    help: "weigh each pair by its ends' masses; each line is ID,MASS",
  },
  stretch: {
    group: 'score',
    value: 'X',
    parse: number,
    help: 'count the simple paths of up to 1 + X times the distance',
  },
  'stretch-budget': {
    group: 'score',
    value: 'N',
    parse: number,
    help: 'the most steps from one source; default 10000000',
  },
  epsilon: {
    group: 'score',
    value: 'X',
    parse: number,
    help: 'estimate, with every normalized score within X',
  },
  delta: { group: 'score', value: 'X', parse: number, help: 'the chance that --epsilon fails; default 0.1' },
  top: {
    group: 'score',
    value: 'K',
    parse: number,
    help: 'with --epsilon, stop once the ranks of the leading K are settled',
  },
  samples: { group: 'score', value: 'K', parse: number, help: 'estimate from K random sources' },
  algorithm: { group: 'score', value: 'NAME', help: 'auto (default), brandes, algebraic or parallel' },
  backward: {
    group: 'score',
    ...oneOf('pairs', 'levels'),
    help: 'the backward pass of --algorithm parallel',
  },
  distances: {
    group: 'score',
    ...oneOf('standard', 'shoshanZwick'),
    help: 'how --algorithm algebraic finds distances',
  },
  trace: { group: 'score', help: 'add the steps of algebraic or parallel to JSON' },
  threads: { group: 'score', value: 'N', parse: number, help: 'default: every core' },
  seed: { group: 'score', value: 'N', parse: number, help: 'fix every random choice' },

  communities: { group: 'communities', help: "add each node's community, by Girvan and Newman's method" },
  'community-count': {
    group: 'communities',
    option: 'count',
    value: 'N',
    parse: number,
    help: 'the same with N communities, not the split of best modularity',
  },

  group: {
    group: 'groups',
    option: 'groupBetweenness',
    ...NODES,
    help: 'score these nodes as one: a,b,c or @FILE',
  },
  'key-players': {
    group: 'groups',
    value: 'N',
    parse: number,
    help: 'find N nodes that together lie on the most paths; --epsilon samples',
  },
  'removal-order': {
    group: 'groups',
    value: 'N|all',
    parse: countOrAll,
    help: 'remove the highest node, score the rest again, and so on',
  },
  edges: { group: 'groups', option: 'removesEdges', help: 'with --removal-order, remove edges' },
  centralization: { group: 'groups', help: "Freeman's centralization, from 0 to 1 for a star" },

  directed: { group: 'read', help: 'read each edge from its source to its target' },
  undirected: { group: 'read', option: 'directed', sets: false, help: 'read each edge both ways' },
  'source-column': {
    group: 'read',
    option: 'source',
    value: 'NAME',
    help: "a column's name, or its number from 1",
  },
  'target-column': { group: 'read', option: 'target', value: 'NAME', help: 'the same, for where edges end' },
  'weight-column': { group: 'read', option: 'weight', value: 'NAME', help: 'a column, or an edge attribute' },
  header: { group: 'read', help: 'the first row names the columns' },
  'no-header': { group: 'read', option: 'header', sets: false, help: 'the first row is data' },
  'two-mode': {
    group: 'read',
    help: 'sources and targets, or rows and columns, are different nodes even where their ids agree',
  },
  nodes: {
    group: 'read',
    value: 'FILE',
    reads: (path) => path,
    help: 'a table of nodes, joined by id: labels, attributes and isolated nodes',
  },
  sheet: {
    group: 'read',
    value: 'NAME',
    help: "a workbook's sheet or a zip's file: its name, or its number from 1",
  },
  'input-format': {
    group: 'read',
    option: 'format',
    value: 'NAME',
    help: `${FILE_FORMATS.join(', ')}; default: told from the content`,
  },
  encoding: { group: 'read', value: 'NAME', help: 'such as shift_jis, for a file that is not Unicode' },

  format: {
    group: 'output',
    short: 'f',
    ...oneOf('table', ...OUTPUT_FORMATS),
    help: "default: as --output's name ends, or a table on a terminal, or CSV",
  },
  output: { group: 'output', short: 'o', value: 'FILE', help: 'write to a file' },
  limit: {
    group: 'output',
    short: 'n',
    value: 'N',
    parse: number,
    help: 'list the N highest; a table has 20',
  },
  labels: { group: 'output', help: "add the nodes' labels to CSV or JSON" },
  attributes: { group: 'output', help: "add the file's other columns or attributes" },
  quiet: { group: 'output', short: 'q', help: 'no warnings, notes or progress bar' },

  shard: { group: 'command', value: 'I/N', help: 'write part I of N of an exact run, for merge' },
  mode: { group: 'command', ...oneOf('shared', 'workers', 'single'), help: 'how threads are run' },
  help: { group: 'command', short: 'h', help: 'show this help' },
  version: { group: 'command', short: 'v', help: 'show the version' },
};

export function optionOf(name: string, flags = FLAGS): string {
  return flags[name].option ?? name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}
