// `betweenness merge SHARD...`: adds up the parts of a run, if they are all there and all its own.

import type { Info } from '../../types.js';
import { inFlags } from '../advice.js';
import type { Arguments } from '../arguments.js';
import { wantsCommunities } from '../communities.js';
import { UsageError } from '../errors.js';
import { asksAboutGroups } from '../groups.js';
import { checkLabels, checkOutput, writeResult } from '../output.js';
import { type Warned, warn } from '../warnings.js';
import { badShard, damaged, type Header, readColumns, readHeader } from './file.js';
import { graphOf, type Loaded } from './graph.js';
import { difference } from './run.js';

const MISSING_SHOWN = 10;

interface Shard {
  path: string;
  header: Header;
}

function checkFlags(args: Arguments): void {
  const { score, read, command } = args;
  if (wantsCommunities(args)) throw new UsageError('merge only adds up shards, and finds no communities');
  if (asksAboutGroups(args)) throw new UsageError('merge only adds up shards, and says nothing of groups');
  for (const [group, options] of Object.entries({ score, read, command })) {
    const [name] = Object.keys(options);
    if (name === undefined) continue;
    const flag = inFlags(`\`${name}\``, group as 'score');
    throw new UsageError(`merge only adds up shards; give ${flag} when you make them`);
  }
}

/** In order, so that the sum has the same bits however the files are listed. */
async function completeSet(paths: string[]): Promise<Shard[]> {
  const found = new Map<number, Shard>();
  let first: Shard | undefined;
  for (const path of paths) {
    const header = await readHeader(path);
    first ??= { path, header };
    const mismatch = difference(first.header, header);
    if (mismatch) throw badShard(`${first.path} and ${path} ${mismatch}`);
    const twin = found.get(header.shard);
    if (twin) {
      throw badShard(
        `${twin.path} and ${path} are both shard ${header.shard}/${header.shards}; give it once`,
      );
    }
    found.set(header.shard, { path, header });
  }
  const count = first?.header.shards ?? 0;
  const absent = count - found.size;
  if (absent === 0) return [...found.values()].sort((a, b) => a.header.shard - b.header.shard);
  const shown: string[] = [];
  for (let shard = 1; shown.length < Math.min(absent, MISSING_SHOWN); shard++) {
    if (!found.has(shard)) shown.push(`${shard}/${count}`);
  }
  const more = absent > shown.length ? ` and ${absent - shown.length} more` : '';
  throw badShard(`missing ${absent === 1 ? 'shard' : 'shards'} ${shown.join(', ')}${more}`);
}

async function load({ path, header }: Shard): Promise<Loaded> {
  const columns = await readColumns(path, header);
  const required = <Value>(name: string, length: number): Value[] => {
    const column = columns.get(name) ?? [];
    if (column.length !== length) throw damaged(path);
    return column as Value[];
  };
  return { names: [...columns.keys()], required };
}

/** A shard can tell why every score is 0 only where the reason is the whole graph's. */
const ALL_ZERO = 'every node scores 0';

function warningsOf(headers: Header[], scores: Float64Array): Warned {
  const warnings = [...new Set(headers.flatMap((header) => header.warnings))];
  const isUnexplained = scores.length > 2 && !warnings.some((warning) => warning.startsWith(ALL_ZERO));
  if (isUnexplained && scores.every((score) => score === 0)) {
    warnings.push(`${ALL_ZERO}, because no shortest path that counts passes a node`);
  }
  return { warnings, notes: headers.flatMap(({ notes = [] }) => notes) };
}

function add(sums: Float64Array, terms: number[]): void {
  for (let index = 0; index < sums.length; index++) sums[index] += terms[index];
}

export async function merge(paths: string[], args: Arguments): Promise<void> {
  if (paths.length === 0) throw new UsageError('give the files that --shard wrote; see --help');
  checkFlags(args);
  checkOutput(args.output, paths);
  const [first, ...others] = await completeSet(paths);
  const { nodes, edges, options, shards } = first.header;
  checkLabels(options, args.output);
  const columns = await load(first);
  const graph = graphOf(first.header, columns);
  const scores = Float64Array.from(columns.required<number>('scores', nodes));
  const edgeScores = options.edgeScores
    ? Float64Array.from(columns.required<number>('edgeScores', edges))
    : undefined;
  for (const shard of others) {
    const { required } = await load(shard);
    add(scores, required('scores', nodes));
    if (edgeScores) add(edgeScores, required('edgeScores', edges));
  }
  const { warnings, notes } = warningsOf(
    [first, ...others].map(({ header }) => header),
    scores,
  );
  const { readerWarnings = 0 } = first.header;
  if (!args.output.quiet) {
    warn({ warnings: warnings.slice(0, readerWarnings), notes }, 'read');
    warn({ warnings: warnings.slice(readerWarnings), notes }, 'score');
  }
  // The shards had modes, threads and times of their own.
  const info = { ...first.header.info, exact: true, shards } as unknown as Info;
  await writeResult({ ids: graph.ids, scores, edgeScores, info, warnings }, { graph }, args.output);
}
