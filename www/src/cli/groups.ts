// `--group`, `--key-players`, `--removal-order` and `--centralization`: each gives its own answer in place of scores.

import { betweenness } from '../betweenness.js';
import { BetweennessError } from '../errors.js';
import type { FileGraph } from '../formats/types.js';
import { type Cell, csv, type Listing } from '../formats/write.js';
import { groupBetweenness, keyPlayers, removalOrder } from '../groups/index.js';
import type { GroupReport } from '../groups/types.js';
import type { NodeId } from '../types.js';
import { inFlags } from './advice.js';
import { type Arguments, type Options, withGraph } from './arguments.js';
import { UsageError } from './errors.js';
import { loadGraph } from './input.js';
import { checkOutput, formatOf, writeText } from './output.js';
import { withStatus } from './status.js';
import { tableLines } from './table.js';
import { sayNotes, warn } from './warnings.js';

interface Answer {
  /** As the function gave it, which is what JSON holds. */
  result: GroupReport;
  /** For the table and CSV. `id`, `source` and `target` hold nodes. */
  columns: Record<string, ArrayLike<Cell>>;
}

/** Gets the values of the flags of this group, and the options of scoring. */
type Question = (graph: FileGraph, asked: Options, options: Options) => Promise<Answer>;

const NODE_COLUMNS = { id: 'label', source: 'sourceLabel', target: 'targetLabel' };

/** By the option that each flag sets. */
const QUESTIONS: Record<string, Question> = {
  async groupBetweenness(graph, asked, options) {
    const result = await groupBetweenness(graph, asked.groupBetweenness as NodeId[], options);
    return { result, columns: { score: [result.score] } };
  },
  async keyPlayers(graph, asked, options) {
    const result = await keyPlayers(graph, { ...options, count: asked.keyPlayers as number });
    const { ids, covered, total, bounds } = result;
    const share = covered.map((flow) => flow && flow / total);
    return {
      result,
      columns: { id: ids, covered, share, ...(bounds && { lower: bounds.lower, upper: bounds.upper }) },
    };
  },
  async removalOrder(graph, asked, options) {
    const [count, edges] = [asked.removalOrder as number, asked.removesEdges as boolean | undefined];
    const result = await removalOrder(graph, { ...options, count, edges });
    const { ids, ends, scores, largestComponent } = result;
    const removed: Answer['columns'] = ends
      ? { source: ends.map(([source]) => source), target: ends.map(([, target]) => target) }
      : { id: ids };
    return { result, columns: { ...removed, score: scores, largestComponent } };
  },
  async centralization(graph, _, options) {
    const { centralization, warnings, notes, info } = await betweenness(graph, options);
    const result = { centralization, warnings, notes, info };
    return { result, columns: { centralization: [centralization as number] } };
  },
};

export function asksAboutGroups(args: Arguments): boolean {
  return Object.keys(args.groups).length > 0;
}

const flagOf = (option: string) => inFlags(`\`${option}\``, 'score');

/** Gives the one question that the flags ask, and refuses what does not go with it. */
function checkFlags({ groups, score, communities, command, output }: Arguments): string {
  if (groups.removesEdges && !('removalOrder' in groups)) {
    throw new UsageError('--edges needs --removal-order; to score edges, use --edge-scores');
  }
  const [question, ...others] = Object.keys(groups).filter((option) => option in QUESTIONS);
  const uneven = ['endpoints', 'sources', 'targets', 'nodeMass', 'twoModeNormalized', 'edgeScores'];
  const [refused] = [
    ...others,
    ...Object.keys(communities),
    ...Object.keys({ ...command, ...output }).filter((option) => ['shard', 'attributes'].includes(option)),
    ...Object.keys(score).filter((option) => question === 'centralization' && uneven.includes(option)),
  ];
  if (refused) throw new UsageError(`${flagOf(question)} does not go with ${flagOf(refused)}; leave one out`);
  if (question === 'removalOrder' && score.edgeScores) {
    throw new UsageError('to remove edges, give --edges in place of --edge-scores');
  }
  if (['graphml', 'gexf'].includes(formatOf(output))) {
    throw new UsageError(`${flagOf(question)} gives no graph; use --format table, csv or json`);
  }
  return question;
}

/** A column of labels for each of nodes. */
function labelColumns({ ids, labels = ids }: FileGraph, columns: Answer['columns']): Answer['columns'] {
  const labelOf = new Map<Cell, string>(ids.map((id, node) => [id, labels[node]]));
  const named = Object.entries(NODE_COLUMNS).filter(([name]) => name in columns);
  return Object.fromEntries(
    named.map(([name, label]) => [label, Array.from(columns[name], (id) => labelOf.get(id) ?? id)]),
  );
}

function listingOf(columns: Answer['columns'], limit: number | undefined): Listing {
  const values = Object.values(columns);
  const rows = new Uint32Array(values[0].length).map((_, row) => row).subarray(0, limit);
  return { names: Object.keys(columns), rows, cells: (row) => values.map((column) => column[row]) };
}

function textOf({ result, columns }: Answer, graph: FileGraph, { output }: Arguments): Iterable<string> {
  const [format, labels] = [formatOf(output), labelColumns(graph, columns)];
  const limit = output.limit as number | undefined;
  if (format === 'csv') return csv(listingOf({ ...columns, ...(output.labels ? labels : {}) }, limit));
  if (format === 'table') {
    const nodes = Object.entries(NODE_COLUMNS).flatMap(([name, label]) =>
      name in columns ? [[name, labels[label]]] : [],
    );
    // A single figure has no rank.
    return tableLines(listingOf({ ...columns, ...Object.fromEntries(nodes) }, limit), nodes.length > 0);
  }
  const { notes: _, warnings, ...fields } = result;
  const named = output.labels ? Object.entries(labels).map(([name, column]) => [`${name}s`, column]) : [];
  const limited = (_: string, value: unknown) =>
    ArrayBuffer.isView(value) ? [...(value as Float64Array).subarray(0, limit)] : value;
  const members = [...Object.entries(fields), ...named].flatMap(([name, value]) => {
    const text = JSON.stringify(Array.isArray(value) ? value.slice(0, limit) : value, limited);
    return text === undefined ? [] : `  "${name}": ${text},\n`;
  });
  return ['{\n', ...members, `  "warnings": ${JSON.stringify([...graph.warnings, ...warnings])}\n}\n`];
}

export async function answerAboutGroups(file: string, args: Arguments): Promise<void> {
  const question = checkFlags(args);
  checkOutput(args.output, [file, ...args.inputs]);
  const graph = await loadGraph(file, args);
  const [asked, options] = [args.groups, args.score].map((values) => withGraph(values, graph));
  const answer = await withStatus('Scoring', args.output.quiet, (onProgress) =>
    QUESTIONS[question](graph, asked, { ...options, onProgress }),
  ).catch((error) => {
    // The question's own flag gives both `ids` and `count`.
    if (error instanceof BetweennessError)
      error.message = error.message.replace(/`(ids|count)`/g, `\`${question}\``);
    throw error;
  });
  if (!args.output.quiet) warn(answer.result, 'score');
  sayNotes();
  await writeText(textOf(answer, graph, args), args.output);
}
