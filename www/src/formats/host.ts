// Chooses where a file is parsed. Loaded on demand, with the readers.

import { addressSpaceError, BetweennessError, crashError } from '../errors.js';
import { currentSettings, type Settings } from '../runtime/settings.js';
import { type Port, type Route, workerRoutes } from '../runtime/spawn.js';
import { loadWasm } from '../runtime/wasm.js';
import { packingOf } from './bytes.js';
import { type FromReader, type Parsed, parse, type Reading, type ToReader } from './parse.js';

/** A smaller file is read in less time than a worker takes to start. */
const SMALL_BYTES = 256 * 1024;
const START_UP_MS = 10_000;

/** Gives `undefined` if the worker does not start, in which case the bytes are still here. */
function parseInWorker(route: Route, reading: Reading, signal?: AbortSignal): Promise<Parsed | undefined> {
  const finished = new AbortController();
  return new Promise<Parsed | undefined>((resolve, reject) => {
    let hasStarted = false;
    const timer = setTimeout(() => hasStarted || resolve(undefined), START_UP_MS);
    const fail = (reason: string) => resolve(hasStarted ? { crash: reason } : undefined);
    const start = (port: Port<ToReader>) => {
      if (finished.signal.aborted) return;
      port.post({ type: 'read', ...reading }, [reading.bytes.buffer]);
      hasStarted = true;
    };
    const opening: Promise<Port<ToReader>> = (async () =>
      route<ToReader, FromReader>({
        failure: fail,
        message(message) {
          if (message.type === 'hello') opening.then(start).catch(() => resolve(undefined));
          else if (message.type === 'read') resolve(message.parsed);
          else if (message.type === 'crash') fail(message.message);
        },
      }))();
    opening.catch(() => resolve(undefined));
    const abort = () => reject(signal?.reason);
    signal?.addEventListener('abort', abort);
    finished.signal.addEventListener('abort', () => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', abort);
      opening.then((port) => port.terminate()).catch(() => {});
    });
  }).finally(() => finished.abort());
}

/** Parses in a worker of its own, so that a page stays alive, unless the file is small or none can start. */
async function parseSomewhere(reading: Reading, settings: Settings, signal?: AbortSignal): Promise<Parsed> {
  const files = [reading.bytes, reading.options.nodes as Uint8Array | undefined];
  const sizes = files.map((bytes) => (bytes ? bytes.length * (packingOf(bytes) ? 100 : 1) : 0));
  const isSmall = sizes[0] + sizes[1] < SMALL_BYTES;
  for (const route of isSmall || settings.mode === 'single' ? [] : workerRoutes(settings.workerUrl)) {
    signal?.throwIfAborted();
    const parsed = await parseInWorker(route, reading, signal);
    if (parsed) return parsed;
  }
  signal?.throwIfAborted();
  return parse(reading);
}

/** What a reader gives, or its refusal as an error. `smaller` says how to need less memory. */
export async function runReader<Content>(
  job: Omit<Reading, 'module'>,
  smaller: string,
  signal?: AbortSignal,
  settings = currentSettings(),
): Promise<Content> {
  const parsed = await parseSomewhere(
    { ...job, module: await loadWasm(job.variant, settings) },
    settings,
    signal,
  );
  if ('content' in parsed) return parsed.content as Content;
  if ('refusal' in parsed) {
    const { code, message, line, columns, sheets } = parsed.refusal;
    throw Object.assign(
      new BetweennessError(code, message),
      line && { line },
      columns && { columns },
      sheets && { sheets },
    );
  }
  const crash = crashError(parsed.crash);
  // calamine panics on some damaged workbooks.
  if (crash.code === 'CRASHED' && job.variant === 'workbooks') {
    const message =
      'the workbook or archive could not be read, and may be damaged; save it again as .xlsx or CSV';
    throw new BetweennessError('INVALID_FILE', message, { cause: crash });
  }
  if (crash.code !== 'OUT_OF_MEMORY') throw crash;
  const message = `out of memory while reading the file; ${smaller}`;
  throw addressSpaceError(parsed.crash) ?? new BetweennessError(crash.code, message);
}
