// Runs the readers' WebAssembly, in a worker or in the caller's thread.

import createReaders from 'generated:glue/readers';
import createWorkbooks from 'generated:glue/workbooks';
import { type ErrorCode, messageOf } from '../errors.js';
import { instantiate } from '../runtime/bindings.js';
import type { Post } from '../runtime/protocol.js';
import type { PackedAttributes } from './attributes.js';
import type { FileGraph, ReadInfo } from './types.js';

export interface Reading {
  /** `workbooks` has all the readers, and opens workbooks and zip archives too. */
  variant: 'readers' | 'workbooks';
  module: WebAssembly.Module;
  /** The export of `src/wasm/formats.rs` to call. */
  reader: 'read' | 'readOsm' | 'joinLines';
  bytes: Uint8Array<ArrayBuffer>;
  /** For `read`, `ReadOptions` in `src/formats/options.rs`. */
  options: Record<string, unknown>;
}

export interface JoinedStrings {
  joined: string;
  lengths: Uint32Array;
}

export type ParsedGraph = Omit<
  FileGraph,
  'nodeCount' | 'ids' | 'labels' | 'info' | 'attributeTypes' | keyof PackedAttributes
> &
  PackedAttributes & {
    ids: JoinedStrings;
    labels?: JoinedStrings;
    info: Omit<ReadInfo, 'direction'>;
  };

export type Parsed =
  | { content: object }
  | { refusal: { code: ErrorCode; message: string; line?: number; columns?: string[]; sheets?: string[] } }
  | { crash: string };

export type ToReader = { type: 'read' } & Reading;
export type FromReader = { type: 'read'; parsed: Parsed };

/** Each file gets an instance of its own, because an instance never gives memory back. */
export async function parse({ variant, module, reader, bytes, options }: Reading): Promise<Parsed> {
  try {
    const create = variant === 'readers' ? createReaders : createWorkbooks;
    const readers = create<Record<typeof reader, (bytes: Uint8Array, options: object) => Parsed>>();
    await instantiate(readers, module);
    return readers[reader](bytes, options);
  } catch (thrown) {
    return { crash: messageOf(thrown) };
  }
}

/** A worker's part. */
export async function serveReading(reading: Reading, post: Post<FromReader>): Promise<void> {
  const parsed = await parse(reading);
  const members: unknown[] = Object.values('content' in parsed ? parsed.content : {});
  const buffers = members.filter(ArrayBuffer.isView).map((array) => array.buffer as ArrayBuffer);
  post({ type: 'read', parsed }, buffers);
}
