// Checks what the stubs in `index.ts` copied, runs the job, and names its nodes.

import { BetweennessError, show } from '../errors.js';
import type { PreparedJob } from '../options.js';
import { invalidOption } from '../rules.js';
import { runJob } from '../runtime/index.js';
import type { Info } from '../types.js';
import type { GroupReport, GroupScore, KeyPlayers, RemovalOrder } from './types.js';

function checkAlgorithm({ request: { kind, options } }: PreparedJob): void {
  const { algorithm = 'auto' } = options;
  if (algorithm === 'auto' || algorithm === 'brandes') return;
  const message = `\`${kind}\` cannot honour \`algorithm: '${algorithm}'\`; leave it out`;
  throw new BetweennessError('UNSUPPORTED_OPTION', message);
}

function checkCount({ request }: PreparedJob, most: number, wanted: string): void {
  const count = request.options.count as number;
  const isWhole = Number.isInteger(count) || count === Infinity;
  if (!(isWhole && count >= 1 && count <= most)) throw invalidOption('count', count, wanted);
}

async function run(job: PreparedJob, started: number) {
  checkAlgorithm(job);
  const { request, control } = job;
  const { arrays, info, warnings, notes, mode, threads, seed } = await runJob(request, control);
  const report: GroupReport = {
    warnings: [...request.graph.warnings, ...warnings],
    notes,
    info: { ...(info as Info), mode, threads, seed, ms: performance.now() - started },
  };
  return {
    floats: arrays as Record<string, Float64Array>,
    integers: arrays as Record<string, Uint32Array>,
    report,
  };
}

export async function groupBetweenness(job: PreparedJob, started: number): Promise<GroupScore> {
  const { graph, arrays } = job.request;
  const repeated = arrays.ids
    .slice()
    .sort()
    .find((node, place, sorted) => node === sorted[place + 1]);
  if (repeated !== undefined) {
    const message = `\`ids\` repeats the id ${show(graph.ids[repeated])}; give each member once`;
    throw new BetweennessError('INVALID_OPTION', message);
  }
  const { floats, report } = await run(job, started);
  return { score: floats.score[0], ...report };
}

export async function keyPlayers(job: PreparedJob, started: number): Promise<KeyPlayers> {
  const { ids } = job.request.graph;
  if (!ids.length) {
    throw new BetweennessError('INVALID_OPTION', '`count` asks for key players, but the graph has no nodes');
  }
  checkCount(job, ids.length, `a whole number from 1 to ${ids.length}, the number of nodes`);
  const { floats, integers, report } = await run(job, started);
  const { covered, total, guarantee, lower, upper } = floats;
  return {
    ids: Array.from(integers.nodes, (node) => ids[node]),
    covered,
    total: total[0],
    bounds: guarantee && { epsilon: guarantee[0], delta: guarantee[1], lower, upper },
    ...report,
  };
}

export async function removalOrder(job: PreparedJob, started: number): Promise<RemovalOrder> {
  checkCount(job, Infinity, 'a whole number of 1 or more, or Infinity');
  const { floats, integers, report } = await run(job, started);
  const [{ ids, from, to }, removed] = [job.request.graph, [...integers.removed]];
  const { edges } = job.request.options;
  return {
    ids: edges ? removed : removed.map((node) => ids[node]),
    ends: edges ? removed.map((edge) => [ids[from[edge]], ids[to[edge]]]) : undefined,
    scores: floats.scores,
    largestComponent: integers.largestComponent,
    ...report,
  };
}
