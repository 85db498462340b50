// Writes a result where and how the flags say.

import { once } from 'node:events';
import {
  accessSync,
  constants,
  existsSync,
  fstatSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { dirname, extname } from 'node:path';
import { counted } from '../counted.js';
import type { FileGraph, WriteOptions } from '../formats/types.js';
import { type Columns, listingOf, OUTPUT_FORMATS, type Scored, scorePieces } from '../formats/write.js';
import { wholeNumber } from '../rules.js';
import { fileError, UsageError } from './errors.js';
import { tableLines } from './table.js';
import { sayNotes } from './warnings.js';

const TABLE_ROWS = 20;
const CHUNK = 1 << 16;
/** Names under which a CSV file would be misread. */
const OTHER_FORMATS = /\.(tsv|xlsx?|ods|parquet|gz|zip|xml|gml|dot|gv|net|mtx|sif)$/i;

export interface OutputOptions {
  format?: WriteOptions['format'] | 'table';
  output?: string;
  limit?: number;
  labels?: boolean;
  attributes?: boolean;
  quiet?: boolean;
}

/** What there is to write besides the scores. */
export interface Subject {
  /** Needed for labels, edges, GraphML and GEXF. */
  graph?: FileGraph;
  /** More values for each node. */
  columns?: Columns;
}

export function pathOf({ output }: Pick<OutputOptions, 'output'>): string | undefined {
  return output === '-' ? undefined : output;
}

export function formatOf(options: OutputOptions): NonNullable<OutputOptions['format']> {
  const path = pathOf(options);
  if (options.format) return options.format;
  if (path === undefined) return process.stdout.isTTY ? 'table' : 'csv';
  const ending = extname(path).slice(1).toLowerCase();
  return OUTPUT_FORMATS.includes(ending) ? (ending as 'csv') : 'csv';
}

/** Standard input too may be a file. */
function isSameFile(input: string, path: string): boolean {
  if (input !== '-') return existsSync(input) && realpathSync(input) === realpathSync(path);
  const [one, other] = [fstatSync(0, { bigint: true }), statSync(path, { bigint: true })];
  return one.isFile() && one.dev === other.dev && one.ino === other.ino;
}

/** Refuses what would otherwise fail only after the scores are computed. */
export function checkOutput(options: OutputOptions, inputs: string[]): void {
  const [format, path] = [formatOf(options), pathOf(options)];
  if (options.limit !== undefined) wholeNumber(0)(options.limit, 'limit', undefined);
  if (options.limit !== undefined && (format === 'graphml' || format === 'gexf')) {
    throw new UsageError(`--limit does not apply to ${format}, which holds the whole graph`);
  }
  if (path === undefined) return;
  if (!options.format && OTHER_FORMATS.test(path)) {
    throw new UsageError(
      `${extname(path)} files are not written; end the name in .${OUTPUT_FORMATS.join(', .')}`,
    );
  }
  checkPath(path, inputs);
}

/** Refuses a path that cannot be written, or that is one of the inputs. */
export function checkPath(path: string, inputs: string[]): void {
  const found = existsSync(path) ? statSync(path) : undefined;
  if (found?.isFile() && inputs.some((input) => isSameFile(input, path)))
    throw new UsageError(`--output would replace the input ${path}; give another name`);
  if (found?.isDirectory()) throw fileError('write', path, { code: 'EISDIR' });
  try {
    accessSync(found ? path : dirname(path), constants.W_OK);
  } catch (error) {
    throw fileError('write', path, error);
  }
}

function* chunksOf(pieces: Iterable<string>): Generator<string> {
  let chunk = '';
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length < CHUNK) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}

/** A file is replaced only once all of the new one is written. */
async function replaceFile(path: string, chunks: Iterable<string>): Promise<void> {
  const found = existsSync(path) ? statSync(path) : undefined;
  if (found && !found.isFile()) return writeFile(path, chunks);
  const target = found ? realpathSync(path) : path;
  const draft = `${target}.${process.pid}.part`;
  process.once('exit', () => rmSync(draft, { force: true }));
  await writeFile(draft, chunks, { mode: found?.mode });
  renameSync(draft, target);
}

/** Writes text to `--output`, or else to standard output. */
export async function writeText(
  pieces: Iterable<string>,
  options: Pick<OutputOptions, 'output'>,
): Promise<void> {
  const path = pathOf(options);
  if (path !== undefined) {
    return replaceFile(path, chunksOf(pieces)).catch((error) =>
      Promise.reject(fileError('write', path, error)),
    );
  }
  for (const chunk of chunksOf(pieces)) {
    if (!process.stdout.write(chunk)) await once(process.stdout, 'drain');
  }
}

function table(result: Scored, options: WriteOptions, graph?: FileGraph): string[] {
  const listing = listingOf(result, { ...options, limit: options.limit ?? TABLE_ROWS });
  const { directed, weight, exact } = result.info;
  const facts = [counted(result.ids.length, 'node'), graph && counted(graph.from.length, 'edge')];
  facts.push(graph?.oneWay ? 'mixed' : directed ? 'directed' : 'undirected');
  if (graph?.weights && weight !== 'none') facts.push(`weights as ${weight}s`);
  if (!exact) facts.push('estimated');
  const hidden = (options.edges ? (result.edgeScores ?? []) : result.ids).length - listing.rows.length;
  const more = hidden > 0 && options.limit === undefined ? ' Use --limit or --format csv for more rows.' : '';
  const { labels, ids } = graph ?? {};
  // Edges show their ends' labels.
  const labelOf = new Map(options.edges ? labels?.map((label, node) => [ids?.[node], label]) : []);
  const cells = (row: number) => listing.cells(row).map((cell) => labelOf.get(cell as string) ?? cell);
  return [...tableLines({ ...listing, cells }), `\n${facts.filter(Boolean).join(', ')}.${more}\n`];
}

/** Writes a result's scores, after any notes that are waiting. */
export async function writeResult(
  result: Scored,
  { graph, columns }: Subject,
  options: OutputOptions,
): Promise<void> {
  sayNotes();
  const format = formatOf(options);
  const edges = result.edgeScores !== undefined;
  const hasLabels = graph?.labels?.some((label, node) => label !== graph.ids[node]);
  const showsLabels = format === 'table' ? hasLabels && !edges : options.labels;
  const label = showsLabels && { label: graph?.labels ?? result.ids };
  const write = {
    graph,
    columns: { ...label, ...columns },
    edges,
    limit: options.limit,
    attributes: options.attributes,
  };
  if (format === 'table') return writeText(table(result, write, graph), options);
  const { ids, scores, edgeScores, info } = result;
  const warnings = [...(graph?.warnings ?? []), ...result.warnings];
  return writeText(scorePieces({ ids, scores, edgeScores, info, warnings }, { ...write, format }), options);
}

/** Whether the output has one row an edge, and so no place for more values of nodes. */
function listsEdges(score: { edgeScores?: unknown }, options: OutputOptions): boolean {
  return Boolean(score.edgeScores) && formatOf(options) === 'csv';
}

export function checkLabels(score: { edgeScores?: unknown }, options: OutputOptions): void {
  if (options.labels && listsEdges(score, options)) {
    throw new UsageError('--labels does not apply to a CSV of edges; use --format json');
  }
}
