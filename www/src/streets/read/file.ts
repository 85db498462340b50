// The files that were given, or that an archive holds.

import { BetweennessError, show } from '../../errors.js';
import { bytesOf } from '../../formats/bytes.js';
import type { FileInput } from '../../formats/options.js';
import { invalidFile } from './collector.js';

export interface MapFile {
  /** Empty if it is not known. */
  path: string;
  /** All the bytes, or at least the first `most`. */
  read(most?: number): Promise<Uint8Array>;
  /** The bytes that it is inflated from. */
  gzipped?: Uint8Array;
}

const MAX_BYTES = 2 ** 30;

export function checkSize(size: number, what: string): void {
  if (size <= MAX_BYTES) return;
  throw new BetweennessError('LIMIT_EXCEEDED', `${what} passes the limit of 1 GiB; cut out a smaller area`);
}

/** The path without its extension, which the files of a Shapefile share. */
export const stemOf = (path: string): string => path.replace(/\.[^./]*$/, '');

export async function fileOf(input: FileInput, name?: string): Promise<MapFile> {
  if (typeof input === 'string' && input.length < 1000 && /^[^\s,;|{(]+\.[a-z]{2,10}$/i.test(input)) {
    throw invalidFile(`${show(input)} looks like a file's name; give its content`);
  }
  const known = input as Partial<File & ArrayBuffer> | undefined;
  checkSize(known?.size ?? known?.byteLength ?? 0, 'the file');
  const bytes = await bytesOf(input);
  return { path: name ?? (known?.webkitRelativePath || known?.name) ?? '', read: async () => bytes };
}
