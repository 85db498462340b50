/** The controls' labels. The package's messages name options as code does, and these put them in the page's words. */
import type { FileFormat } from 'betweenness-wasm';
import type { RULES, Settings } from '../state/settings.js';

export const SETTING_LABELS: Record<keyof Settings, string> = {
  weight: 'Edge weights are',
  directed: 'Follow edge directions',
  normalized: 'Scale scores from 0 to 1',
  twoModeNormalized: 'Scale each kind of node apart',
  endpoints: 'Credit a path’s two ends',
  orderedPairs: 'Count there and back separately',
  edgeScores: 'Score the edges too',
  epsilon: 'Largest error',
  delta: 'Chance of more',
  top: 'Settle only the top',
  samples: 'Start nodes to draw',
  sources: 'Only paths from',
  targets: 'Only paths to',
  cutoff: 'Longest path',
  stretch: 'Allowed detour',
  stretchBudget: 'Steps to spend on detours',
  nodeMass: 'Node importance',
  parallelEdges: 'Repeated edges',
  nonPositive: 'Weights of 0 or less',
  minWeight: 'Least weight',
  tolerance: 'Margin for ties',
  algorithm: 'Algorithm',
  backward: 'Backward pass',
  distances: 'Find distances by',
  threads: 'Threads',
  seed: 'Random seed',
  mode: 'Run in',
};

type Rules = typeof RULES;

/** Each default comes first. */
export const SETTING_CHOICES: {
  [Name in keyof Rules as Rules[Name] extends string ? never : Name]: Record<Rules[Name][number], string>;
} = {
  weight: { distance: 'Distances: more is farther', strength: 'Strengths: more is closer', none: 'Ignored' },
  parallelEdges: { merge: 'Count once', distinct: 'Are separate routes', sum: 'Add up to one weight' },
  nonPositive: {
    refuse: 'Are an error',
    drop: 'Are no edges',
    absolute: 'Lose their sign',
    tiny: 'Zero is a tiny length',
  },
  algorithm: {
    auto: 'Automatic',
    brandes: 'Brandes: one search a node',
    algebraic: 'Algebraic: matrix products',
    parallel: 'Randomized parallel',
  },
  backward: { pairs: 'Pair by pair', levels: 'Level by level' },
  distances: { standard: 'The standard method', shoshanZwick: 'Shoshan and Zwick’s method' },
  mode: {
    auto: 'The best way available',
    shared: 'Workers that share memory',
    workers: 'Separate workers',
    single: 'The page itself (it will freeze)',
  },
};

export const READING_LABELS = {
  format: 'Format',
  directed: 'Direction',
  source: 'Edges start here',
  target: 'Edges end here',
  weight: 'Weight',
  header: 'First row',
  encoding: 'Text encoding',
  twoMode: 'Two kinds of node',
  sheet: 'Sheet',
  nodes: 'Table of nodes',
};

export const FORMATS: Record<FileFormat, string> = {
  edgelist: 'Edge list',
  matrix: 'Matrix',
  adjlist: 'Lists of neighbours',
  graphml: 'GraphML',
  gexf: 'GEXF',
  gml: 'GML',
  pajek: 'Pajek',
  mtx: 'Matrix Market',
  dot: 'DOT',
  metis: 'METIS',
  dimacs: 'DIMACS',
  sif: 'SIF',
  json: 'JSON',
  jsonl: 'JSON Lines',
  gdf: 'GDF',
  dl: 'UCINET DL',
  xgmml: 'XGMML',
  cx: 'Cytoscape CX',
  npy: 'NumPy',
  tntp: 'TNTP',
  gtfs: 'GTFS stop times',
  matpower: 'MATPOWER',
};

export const HEADER_CHOICES = { true: 'Names of columns', false: 'Data' };

/** These speak for themselves, with no label. */
const ALONE = new Map([
  ['directed: true', 'One way'],
  ['directed: false', 'Both ways'],
  ['weight: false', 'No weights'],
  ['weight: strength', SETTING_CHOICES.weight.strength],
]);

/** An option that a message names. */
export interface Named {
  name: string;
  value?: string | number | boolean;
  /** The value is a name from the file, as a column called "distance" is. */
  isName?: boolean;
}

export type Labels = Record<string, string>;

const OPTION = /`(\w+)(?:: (?:'([^`]*)'|"([^`]*)"|([\w.+-]+)))?`/g;

const literal = (text: string) => (/^(true|false)$/.test(text) ? text === 'true' : Number(text));

export function optionsIn(text: string): Named[] {
  return [...text.matchAll(OPTION)].map(([, name, single, double, bare]) => ({
    name,
    value: single ?? double ?? (bare && literal(bare)),
    isName: double !== undefined,
  }));
}

/** Whether it is about how a file is read. Some names are also those of settings. */
export function isReading({ name, value, isName }: Named): boolean {
  const isMeaning = name === 'weight' && !isName && Object.hasOwn(SETTING_CHOICES.weight, String(value));
  return Object.hasOwn(READING_LABELS, name) && !isMeaning;
}

function wordsFor(option: Named, labels: Labels): string | undefined {
  const { name, value } = option;
  if (value === undefined)
    return new Map(Object.entries({ ...READING_LABELS, ...SETTING_LABELS, ...labels })).get(name);
  const [all, choices]: [Labels, Record<string, Labels>] = isReading(option)
    ? [READING_LABELS, { format: FORMATS, header: HEADER_CHOICES }]
    : [SETTING_LABELS, SETTING_CHOICES];
  if (!Object.hasOwn(all, name)) return undefined;
  const choice =
    choices[name]?.[String(value)] ?? (value === true ? undefined : value === false ? 'Off' : value);
  const alone = option.isName ? undefined : ALONE.get(`${name}: ${value}`);
  return alone ?? (choice === undefined ? all[name] : `${all[name]}: ${choice}`);
}

/** `text` with each option that it names in the page's words. `labels` settles a name that two controls have. */
export function reworded(text: string, labels: Labels): string {
  return text.replace(OPTION, (whole) => {
    const words = wordsFor(optionsIn(whole)[0], labels);
    return words === undefined ? whole : `“${words}”`;
  });
}

const LIST_OF_CHOICES = /`(weight|sheet|target)` can choose (?:from )?(".*?)(?:, and .* too)?$/;

/** Each name that an option can take, as an option of its own. What a weight means is asked once there is one. */
function spelledOut(message: string): string {
  return message.replace(LIST_OF_CHOICES, (_, name: string, list: string) => {
    const values = [...(list.match(/"[^"]*"/g) ?? []), ...(name === 'weight' ? ['false'] : [])];
    // A name that was cut short would not be found.
    const choices = values.map((value) => (/[`…]/.test(value) ? value : `\`${name}: ${value}\``));
    return `choose ${choices.join(' or ')}`;
  });
}

/** `message` as a sentence. Its options are still as code has them. */
export function sentence(message: string): string {
  // The core ends a message with its remedy, in no backticks.
  const text = spelledOut(message)
    .replace(/\w+: '\w+'$/, '`$&`')
    .replace(/\b(pass|set) (?=`\w+:)/g, 'choose ');
  return `${text.charAt(0).toUpperCase()}${text.slice(1)}${/[.?]$/.test(text) ? '' : '.'}`;
}

export function inPlainWords(message: string, labels: Labels): string {
  return reworded(sentence(message), labels);
}
