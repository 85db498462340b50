import { BetweennessError, messageOf } from '../errors.js';
import { type FileGraph, readGraph } from '../index.js';
import { readingOptions } from './attributes.js';

export async function fetchFile(address: string, attribute: string, signal: AbortSignal): Promise<Blob> {
  try {
    const response = await fetch(address, { signal });
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    return await response.blob();
  } catch (cause) {
    const remedy = `check \`${attribute}\`, and CORS if it is on another site`;
    const message = `could not fetch ${address} (${messageOf(cause)}); ${remedy}`;
    throw new BetweennessError('LOAD_FAILED', message, { cause });
  }
}

/** The name's ending helps to tell the format. */
export function fileNameOf(address: string): string | undefined {
  const { protocol, pathname } = new URL(address, document.baseURI);
  return protocol === 'data:' ? undefined : pathname.split('/').at(-1);
}

/** Fetches and reads the files that an element's attributes name. */
export async function fetchGraph(element: Element, signal: AbortSignal): Promise<FileGraph> {
  const [src, nodesSrc] = [element.getAttribute('src') ?? '', element.getAttribute('nodes-src')];
  const options = readingOptions(element);
  const [file, nodes] = await Promise.all([
    fetchFile(src, 'src', signal),
    nodesSrc === null ? undefined : fetchFile(nodesSrc, 'nodes-src', signal),
  ]);
  return readGraph(file, { name: fileNameOf(src), ...options, nodes, signal });
}
