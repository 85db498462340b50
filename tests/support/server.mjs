// A static file server on the loopback interface, for tests and benchmarks.

import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { ROOT } from '../../scripts/lib/shell.mjs';

const TYPES = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.mjs': 'text/javascript',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};

export const ISOLATION = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};

export const BLANK_PAGE = '<!doctype html><title>Test</title><link rel="icon" href="data:,">';

/**
 * Serves `files` (path to content, or to `null` for a 404) and then `folders` (path prefix to folder). By default
 * that is a blank page at `/`, with `/dist/` and `/tests/`. `isolated` sets COOP and COEP. `served` lists what
 * was sent.
 */
export async function serve({ isolated = false, headers = {}, files = {}, folders } = {}) {
  const mounts = folders ?? { '/dist/': join(ROOT, 'dist'), '/tests/': join(ROOT, 'tests') };
  const fixed = { ...(!mounts['/'] && { '/index.html': BLANK_PAGE }), ...files };
  const contentOf = async (path) => {
    if (path in fixed) return fixed[path];
    const prefix = Object.keys(mounts).find((each) => path.startsWith(each));
    return prefix ? readFile(join(mounts[prefix], path.slice(prefix.length))).catch(() => null) : null;
  };
  const served = [];
  const server = createServer(async (request, response) => {
    // Parsing has removed any `..`.
    const { pathname, searchParams } = new URL(request.url, 'http://localhost');
    const path = pathname.replace(/\/$/, '/index.html');
    const content = await contentOf(path);
    const type = TYPES[extname(path)] ?? 'application/octet-stream';
    if (content !== null) served.push({ path, searchParams, content });
    response.writeHead(content === null ? 404 : 200, {
      'Content-Type': type,
      ...(isolated && ISOLATION),
      ...headers,
    });
    response.end(content ?? undefined);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    served,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
