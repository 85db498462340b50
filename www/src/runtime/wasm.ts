// Finds and compiles the package's WebAssembly files.

import { BetweennessError, messageOf } from '../errors.js';
import { node } from './platform.js';
import { currentSettings } from './settings.js';

export type Variant = keyof typeof FILES;

const DOWNLOAD_MS = 60_000;

// Bundlers recognise this form of `new URL`, and copy the file. Those that do not (esbuild, Rollup, older Vite in
// development, most server builds) still follow an `import()`, so each file has a copy in a module of its own.
const FILES = {
  threaded: {
    url: () => new URL('./threaded.wasm', import.meta.url),
    embedded: () => import('generated:embedded/threaded'),
  },
  plain: {
    url: () => new URL('./plain.wasm', import.meta.url),
    embedded: () => import('generated:embedded/plain'),
  },
  'threaded-full': {
    url: () => new URL('./threaded-full.wasm', import.meta.url),
    embedded: () => import('generated:embedded/threaded-full'),
  },
  'plain-full': {
    url: () => new URL('./plain-full.wasm', import.meta.url),
    embedded: () => import('generated:embedded/plain-full'),
  },
  readers: {
    url: () => new URL('./readers.wasm', import.meta.url),
    embedded: () => import('generated:embedded/readers'),
  },
  workbooks: {
    url: () => new URL('./workbooks.wasm', import.meta.url),
    embedded: () => import('generated:embedded/workbooks'),
  },
};

async function compileFrom({ href }: URL): Promise<WebAssembly.Module> {
  if (node && href.startsWith('file:')) {
    const path = node.getBuiltinModule('node:url').fileURLToPath(href);
    return WebAssembly.compile(await node.getBuiltinModule('node:fs/promises').readFile(path));
  }
  const response = await fetch(href, { signal: AbortSignal.timeout(DOWNLOAD_MS) });
  if (!response.ok) throw new Error(`${href} gave status ${response.status}`);
  // Streaming lets the browser cache the machine code, but needs the right type.
  if (response.headers.get('content-type') === 'application/wasm')
    return WebAssembly.compileStreaming(response);
  return WebAssembly.compile(await response.arrayBuffer());
}

export function bytesOfBase64(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  return new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
}

async function compileOwn(variant: Variant): Promise<WebAssembly.Module> {
  try {
    return await compileFrom(FILES[variant].url());
  } catch (error) {
    const embedded = await FILES[variant].embedded().catch(() => Promise.reject(error));
    return WebAssembly.compile(bytesOfBase64(embedded.default));
  }
}

function configuredUrl(variant: Variant, wasmUrl: string): URL {
  const url = new URL(wasmUrl);
  const folder = url.pathname.replace(/\/((threaded|plain|readers|workbooks)(-full)?\.wasm)?$/, '');
  url.pathname = `${folder}/${variant}.wasm`;
  return url;
}

function loadError(variant: Variant, cause: unknown): BetweennessError {
  const reason = messageOf(cause).replace(/\s+/g, ' ');
  let remedy = "serve the package's .wasm files, and name their folder with `configure({ wasmUrl })`";
  if (/content.security.policy|CSP/i.test(reason)) remedy = "add 'wasm-unsafe-eval' to the page's script-src";
  if (typeof WebAssembly === 'undefined') remedy = 'use a browser that has WebAssembly turned on';
  return new BetweennessError('LOAD_FAILED', `could not load ${variant}.wasm (${reason}); ${remedy}`, {
    cause,
  });
}

const modules = new Map<string, Promise<WebAssembly.Module>>();

/** A variant's compiled module. It is loaded once; a failure is tried again by the next call. */
export function loadWasm(variant: Variant, { wasmUrl } = currentSettings()): Promise<WebAssembly.Module> {
  const key = `${variant} ${wasmUrl}`;
  let module = modules.get(key);
  if (!module) {
    module = (wasmUrl ? compileFrom(configuredUrl(variant, wasmUrl)) : compileOwn(variant)).catch((cause) => {
      modules.delete(key);
      throw loadError(variant, cause);
    });
    modules.set(key, module);
  }
  return module;
}
