// Scores as CSV, JSON, GraphML or GEXF. The writers give pieces, so that the command can stream them.

import { BetweennessError, show } from '../errors.js';
import { indexGraph } from '../graph/index.js';
import type { BetweennessResult } from '../result.js';
import { checkOptions, flag, invalidOption, oneOf, type Rule, rule, wholeNumber } from '../rules.js';
import {
  attributeColumns,
  type Cell,
  type Column,
  cellOf,
  columnsOf,
  drawnColumns,
  isAmong,
  joined,
  type Kept,
  numberColumn,
  type Scored,
} from './columns.js';
import type { FileGraph, WriteOptions } from './types.js';
import { gexf, graphml } from './xml.js';

export type { Cell, Scored };
export type Columns = NonNullable<WriteOptions['columns']>;

/** Named columns, and the order of their rows. */
export interface Listing {
  names: string[];
  rows: Uint32Array;
  cells(row: number): Cell[];
}

/** Columns, and the order of their rows. */
type Table = [Column[], Uint32Array];

export const OUTPUT_FORMATS = ['csv', 'json', 'graphml', 'gexf'];

const isObject = (value: unknown) => typeof value === 'object' && value !== null;

const WRITE_RULES = {
  format: oneOf(...OUTPUT_FORMATS),
  graph: rule('the graph that was scored', isObject),
  columns: rule('an object of arrays', isObject),
  edges: flag,
  attributes: flag,
  limit: wholeNumber(0),
} satisfies Record<keyof WriteOptions, Rule>;

/** Highest first. Equal scores keep their order. */
function ranking(scores: Float64Array, limit?: number): Uint32Array {
  const order = new Uint32Array(scores.length).map((_, index) => index);
  return order.sort((a, b) => scores[b] - scores[a] || a - b).subarray(0, limit);
}

/** The graph's attributes, after those of its labels, positions and weights that none of them holds. */
function keptColumns(graph: Kept, owner: 'node' | 'edge', count: number): Column[] {
  const attributes = attributeColumns(graph, owner, count, true);
  const drawn = drawnColumns(graph, owner).filter((column) => !isAmong(column, attributes, count));
  return [...drawn, ...attributes];
}

function nodeTable(result: Scored, { graph, columns = {}, attributes, limit }: WriteOptions): Table {
  const { ids, scores } = result;
  const scored = attributes ? scoredGraph(result, graph, '`attributes`') : undefined;
  const kept = scored ? keptColumns(scored, 'node', ids.length) : [];
  const own = [{ name: 'id', at: (node: number) => ids[node] }, numberColumn('score', scores)];
  return [
    [...own, ...joined([...columnsOf(columns, scored), ...kept], ids.length, ['id', 'score'])],
    ranking(scores, limit),
  ];
}

function edgeTable(result: Scored, { graph, attributes, limit }: WriteOptions): Table {
  const [{ ids, edgeScores }, scored] = [result, scoredGraph(result, graph, '`edges`')];
  if (!edgeScores) throw new BetweennessError('INVALID_OPTION', '`edges` needs a result with `edgeScores`');
  const end = (name: string, ends: Uint32Array) => ({ name, at: (edge: number) => ids[ends[edge]] });
  const own = [end('source', scored.from), end('target', scored.to), numberColumn('score', edgeScores)];
  const kept = attributes ? keptColumns(scored, 'edge', edgeScores.length) : [];
  return [
    [...own, ...joined(kept, edgeScores.length, ['source', 'target', 'score'])],
    ranking(edgeScores, limit),
  ];
}

/** A leading apostrophe keeps a spreadsheet from running text as a formula. A negative number is none. */
export function csvCell(cell: Cell): string {
  if (typeof cell === 'number') return String(cell);
  const isFormula = /^[\t\r\n]|^\s*[=+\-@＝＋－＠]/.test(cell) && !/^-\d+(\.\d+)?$/.test(cell);
  const text = isFormula ? `'${cell}` : cell;
  return /[",;\t\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function* csv({ names, rows, cells }: Listing): Generator<string> {
  yield `${names.map(csvCell).join(',')}\n`;
  for (const row of rows) yield `${cells(row).map(csvCell).join(',')}\n`;
}

function* json({ info, warnings }: Scored, tables: Record<string, Table | undefined>): Generator<string> {
  yield '{\n';
  for (const [key, table] of Object.entries(tables)) {
    if (!table) continue;
    const [columns, rows] = table;
    let separator = '';
    yield `  "${key}": [`;
    for (const row of rows) {
      const members = columns.map(({ name, at }) => [name, at(row)]);
      yield `${separator}\n    ${JSON.stringify(Object.fromEntries(members))}`;
      separator = ',';
    }
    yield '\n  ],\n';
  }
  yield `  "info": ${JSON.stringify(info)},\n  "warnings": ${JSON.stringify(warnings)}\n}\n`;
}

function scoredGraph(result: Scored, given: unknown, needer: string): Kept {
  if (given === undefined) throw invalidOption('graph', given, `the graph that was scored, for ${needer}`);
  // Weights that were ignored need not be numbers.
  const hasNumbers = result.info.weight !== 'none' || ArrayBuffer.isView((given as FileGraph).weights);
  const graph = indexGraph(given, hasNumbers);
  const hasNodes =
    graph.nodeCount === result.ids.length && graph.ids.every((id, at) => id === result.ids[at]);
  if (hasNodes && graph.from.length === (result.edgeScores ?? graph.from).length) {
    const { labels, positions, nodeAttributes, edgeAttributes, attributeTypes } = given as Partial<FileGraph>;
    return { ...graph, labels, positions, nodeAttributes, edgeAttributes, attributeTypes };
  }
  throw new BetweennessError(
    'INVALID_GRAPH',
    '`graph` has other nodes or edges than the result; give the one scored',
  );
}

function checkColumns(result: Scored, columns: Columns): void {
  for (const [name, values] of Object.entries(columns)) {
    if (['id', 'score', 'betweenness'].includes(name)) throw invalidOption('columns', name, 'another name');
    const isCell = (cell: unknown) => ['string', 'number', 'boolean', 'object'].includes(typeof cell);
    if (
      !isObject(values) ||
      values.length !== result.ids.length ||
      !Array.prototype.every.call(values, isCell)
    ) {
      throw invalidOption(`columns.${name}`, values, `${result.ids.length} values, one a node`);
    }
  }
}

function refuse(option: string, where: string): never {
  throw new BetweennessError('UNSUPPORTED_OPTION', `\`${option}\` does not apply to ${where}; leave it out`);
}

/** The listing that CSV has. */
export function listingOf(result: Scored, options: WriteOptions): Listing {
  if (options.edges && Object.keys(options.columns ?? {}).length > 0) refuse('columns', 'a list of edges');
  const [columns, rows] = (options.edges ? edgeTable : nodeTable)(result, options);
  return {
    names: columns.map(({ name }) => name),
    rows,
    cells: (row) => columns.map(({ at }) => cellOf(at(row))),
  };
}

/** Checks everything before it gives the first piece. */
export function scorePieces(result: Scored, given?: WriteOptions): Iterable<string> {
  const options: WriteOptions = checkOptions(given, WRITE_RULES, undefined);
  const { format = 'csv', graph, columns = {}, edges, limit } = options;
  if (!Array.isArray(result?.ids) || result.scores?.length !== result.ids.length) {
    throw new BetweennessError(
      'INVALID_OPTION',
      `the result is ${show(result)}; give what \`betweenness\` gave`,
    );
  }
  checkColumns(result, columns);
  if (format === 'csv') return csv(listingOf(result, options));
  if (format === 'json') {
    const edgeScores = edges ? edgeTable(result, options) : undefined;
    return json(result, { scores: nodeTable(result, options), edgeScores });
  }
  if (limit !== undefined) refuse('limit', `${format}, which holds the whole graph`);
  const scored = scoredGraph(result, graph, format);
  return (format === 'graphml' ? graphml : gexf)(result, scored, columnsOf(columns, scored));
}

/**
 * The text of a file that holds a result's scores.
 *
 * ```js
 * writeScores(await betweenness({ edges: [['a', 'b'], ['b', 'c']] })); // 'id,score\nb,1\na,0\nc,0\n'
 * ```
 */
export function writeScores(result: BetweennessResult, options?: WriteOptions): string {
  return [...scorePieces(result, options)].join('');
}
