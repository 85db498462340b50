// The main command: `betweenness FILE`.

import { betweenness } from '../betweenness.js';
import { type Arguments, withGraph } from './arguments.js';
import { checkCommunities, communityColumns } from './communities.js';
import { UsageError } from './errors.js';
import { boundColumns, checkEstimate } from './estimates.js';
import { answerAboutGroups, asksAboutGroups } from './groups.js';
import { loadGraph } from './input.js';
import { checkLabels, checkOutput, formatOf, writeResult } from './output.js';
import { writeShard } from './shards/write.js';
import { withStatus } from './status.js';
import { warn } from './warnings.js';

export async function score(files: string[], args: Arguments): Promise<void> {
  if (files.length !== 1) {
    throw new UsageError(`give one FILE, or - for standard input, not ${files.length}; see --help`);
  }
  checkEstimate(args.score);
  if (asksAboutGroups(args)) return answerAboutGroups(files[0], args);
  if (args.command.shard !== undefined) return writeShard(files[0], args);
  checkLabels(args.score, args.output);
  if (args.score.trace && formatOf(args.output) !== 'json')
    throw new UsageError('--trace needs --format json');
  checkCommunities(args);
  checkOutput(args.output, [...files, ...args.inputs]);
  const graph = await loadGraph(files[0], args);
  const options = withGraph(args.score, graph);
  const result = await withStatus('Scoring', args.output.quiet, (onProgress) =>
    betweenness(graph, { ...options, onProgress }),
  );
  if (!args.output.quiet) warn(result, 'score');
  const columns = { ...boundColumns(result), ...(await communityColumns(graph, args)) };
  await writeResult(result, { graph, columns }, args.output);
}
