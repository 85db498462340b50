// One run in a new process, so that its peak memory is that run's alone. The time includes starting the workers.

import { fork } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { betweenness, keyPlayers } from 'betweenness-wasm';
import { timed } from './race.mjs';

const FILE = fileURLToPath(import.meta.url);

/** Calls `betweenness` or `keyPlayers`, and gives `{ ms, scores, result, megabytes }`. */
export async function inOwnProcess(graph, options, name = 'betweenness') {
  const child = fork(FILE, { serialization: 'advanced' });
  child.send({ graph, options, name });
  return (await once(child, 'message'))[0];
}

if (process.argv[1] === FILE) {
  const [{ graph, options, name }] = await once(process, 'message');
  const outcome = await timed(() => ({ betweenness, keyPlayers })[name](graph, options));
  const megabytes = (process.resourceUsage().maxRSS * 1024) / 1e6;
  process.send({ ...outcome, megabytes }, () => process.disconnect());
}
