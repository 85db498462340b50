export type ErrorCode =
  | 'INVALID_GRAPH'
  | 'INVALID_WEIGHT'
  | 'INVALID_OPTION'
  | 'UNSUPPORTED_OPTION'
  | 'UNKNOWN_NODE'
  | 'UNKNOWN_EDGE'
  | 'INVALID_FILE'
  | 'LIMIT_EXCEEDED'
  | 'OUT_OF_MEMORY'
  | 'LOAD_FAILED'
  | 'CRASHED'
  | 'DISPOSED';

/** Every failure of this package. `code` is stable; `message` names the cause and the remedy. */
export class BetweennessError extends Error {
  // Minifying renames the class.
  static {
    Object.defineProperty(BetweennessError, 'name', { value: 'BetweennessError' });
  }

  override readonly name = 'BetweennessError';
  readonly code: ErrorCode;
  /** From `readGraph`: the line at fault, from 1. */
  declare readonly line?: number;
  /** From `readGraph`, where choosing `source`, `target` or `weight` would help: the choices. */
  declare readonly columns?: string[];
  /** From `readGraph`, of a workbook or a zip archive: what `sheet` can choose. */
  declare readonly sheets?: string[];
  /** From `readStreets`, where choosing `layer` would help: the choices. */
  declare readonly layers?: string[];

  constructor(code: ErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}

/** A short, one-line rendering of any value, for a message. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return `an array of length ${value.length}`;
  const type = Object.prototype.toString.call(value).slice('[object '.length, -1);
  return type === 'Object' ? 'an object' : `${/^[AEIO]/.test(type) ? 'an' : 'a'} ${type}`;
}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

/** If `cause` says that a memory could not even be made, which no smaller input would mend. */
export function addressSpaceError(cause: string): BetweennessError | undefined {
  if (!/could not allocate memory|cannot allocate wasm memory/i.test(cause)) return undefined;
  const message =
    'no address space is left for WebAssembly, which reserves up to 10 GB of it for any graph; ' +
    'raise the limit on virtual memory (ulimit -v), or start Node with --disable-wasm-trap-handler';
  return new BetweennessError('OUT_OF_MEMORY', message);
}

/** The error for something thrown out of a WebAssembly instance, which must not be used again. */
export function crashError(thrown: unknown): BetweennessError {
  const cause = messageOf(thrown);
  const refused = addressSpaceError(cause);
  if (refused) return refused;
  if (/out of memory|capacity overflow|allocation failed/i.test(cause)) {
    const remedy = 'use fewer `threads`, leave out `edgeScores`, or use a smaller graph';
    return new BetweennessError('OUT_OF_MEMORY', `out of memory (WebAssembly has at most 4 GB); ${remedy}`);
  }
  const message = `the computation crashed (${cause.replace(/\s+/g, ' ')}); the next call starts afresh`;
  return new BetweennessError('CRASHED', message, { cause: thrown });
}
