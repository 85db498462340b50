// The values of flags.

import { readFileSync } from 'node:fs';
import { show } from '../errors.js';
import type { FileGraph } from '../formats/types.js';
import { fileError, UsageError } from './errors.js';

/** Gives an option's value, or a function of the graph if the value needs it. `flag` is as in `--seed`. */
export type Parse = (text: string, flag: string) => unknown;

export function number(text: string, flag: string): number {
  if (text.trim() !== '' && !Number.isNaN(Number(text))) return Number(text);
  throw new UsageError(`${flag} is ${show(text)}; give a number`);
}

export function countOrAll(text: string, flag: string): number {
  const count = text.toLowerCase() === 'all' ? Infinity : Number(text);
  if (count >= 1 && count === Math.floor(count)) return count;
  throw new UsageError(`${flag} is ${show(text)}; give a whole number of 1 or more, or all`);
}

export function choice(choices: string[]): Parse {
  const related: Record<string, string> = { '--weight': '--weight-column', '--format': '--input-format' };
  return (text, flag) => {
    const chosen = choices.find((name) => name.toLowerCase() === text.toLowerCase());
    if (chosen) return chosen;
    const hint = related[flag] ? `, or use ${related[flag]}` : '';
    throw new UsageError(`${flag} is ${show(text)}; give one of ${choices.join(', ')}${hint}`);
  };
}

/** The lines of a small text file that are not blank. */
export function readLines(path: string): string[] {
  try {
    const bytes = readFileSync(path);
    const text = new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8').decode(bytes);
    return text.split(/[\r\n]+/).flatMap((line) => line.trim() || []);
  } catch (error) {
    throw fileError('read', path, error);
  }
}

/** Finds a node's id by its id, or else by a label that only it has. Anything else is given back. */
export function nodeFinder({ ids, labels = [] }: FileGraph): (name: string) => string {
  const known = new Map<string, string>();
  for (const [node, label] of labels.entries()) known.set(label, known.has(label) ? label : ids[node]);
  for (const id of ids) known.set(id, id);
  return (name) => known.get(name) ?? name;
}

/** `a,b,c`, one id that holds commas, or `@FILE` with an id a line. */
export function nodeList(text: string): (graph: FileGraph) => string[] {
  return (graph) => {
    const find = nodeFinder(graph);
    if (graph.ids.includes(find(text))) return [find(text)];
    const names = text.startsWith('@') ? readLines(text.slice(1)) : text.split(',');
    return names.map((name) => find(name.trim()));
  };
}
