// The native peers live in a Python process that stays up, so that start-up and loading are never timed.

import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { pythonWith } from '../../scripts/lib/python.mjs';

export const NATIVE_PEERS = ['igraph', 'networkit', 'rustworkx'];

/**
 * Starts `bench/peers/SCRIPT`, which passes its functions to `serve` (see `bench/peers/protocol.py`).
 * `call(name, args)` runs one; `share(graph)` gives the value that `protocol.load_graph` takes.
 */
export function startPython(script, requirements = NATIVE_PEERS) {
  const path = fileURLToPath(new URL(`../peers/${script}`, import.meta.url));
  const child = spawn(pythonWith(requirements), [path], { stdio: ['pipe', 'pipe', 'inherit'] });
  const replies = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const folder = mkdtempSync(join(tmpdir(), 'betweenness-bench-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  let files = 0;
  const save = (array) => {
    const file = join(folder, String(files++));
    writeFileSync(file, array);
    return file;
  };
  return {
    share: ({ directed = false, nodeCount, from, to, weights }) => ({
      directed,
      node_count: nodeCount,
      tails: save(Uint32Array.from(from)),
      heads: save(Uint32Array.from(to)),
      weights: weights ? save(Float64Array.from(weights)) : null,
    }),
    async call(name, args = {}) {
      child.stdin.write(`${JSON.stringify({ name, args })}\n`);
      const { value, done } = await replies.next();
      if (done) throw new Error(`${script} ended during ${name}`);
      return JSON.parse(value);
    },
    close: () => child.stdin.end(),
  };
}
