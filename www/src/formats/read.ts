import { BetweennessError, show } from '../errors.js';
import { RUN_RULES } from '../options.js';
import { checkOptions, flag, oneOf, type Rule, rule } from '../rules.js';
import { currentSettings } from '../runtime/settings.js';
import { loadWasm } from '../runtime/wasm.js';
import { unpackAttributes } from './attributes.js';
import { bytesOf, checkFileSize, packingOf } from './bytes.js';
import { FILE_FORMATS, type FileInput, type ReadOptions } from './options.js';
import type { JoinedStrings, ParsedGraph } from './parse.js';
import type { FileGraph } from './types.js';

export { checkFileSize, FILE_FORMATS };

const isText = (value: unknown) => typeof value === 'string';
const isColumn = (value: unknown) => isText(value) || (Number.isInteger(value) && (value as number) > 0);
const COLUMN = "a name, or a column's number from 1";

const READ_RULES = {
  name: rule("the file's name", isText),
  format: oneOf(...FILE_FORMATS, 'csv', 'tsv'),
  directed: flag,
  source: rule(COLUMN, isColumn),
  target: rule(COLUMN, isColumn),
  weight: rule(`true, false, ${COLUMN}`, (value) => typeof value === 'boolean' || isColumn(value)),
  header: flag,
  encoding: rule('a name such as "shift_jis"', isText),
  twoMode: flag,
  nodes: rule("a file's text or bytes", (value) => isText(value) || typeof value === 'object'),
  sheet: rule("a name, or a sheet's number from 1", isColumn),
  signal: RUN_RULES.signal,
} satisfies Record<keyof ReadOptions, Rule>;

function checkText(text: string, { encoding, format }: ReadOptions): void {
  if (encoding !== undefined) {
    throw new BetweennessError('UNSUPPORTED_OPTION', '`encoding` applies to bytes, not text; leave it out');
  }
  if (format === undefined && text.length < 1000 && /^[^\s,;|]+\.[a-z]{2,8}$/i.test(text)) {
    throw new BetweennessError('INVALID_FILE', `${show(text)} looks like a file's name; give its content`);
  }
}

function split({ joined, lengths }: JoinedStrings): string[] {
  const strings = new Array<string>(lengths.length);
  for (let index = 0, start = 0; index < lengths.length; start += lengths[index++]) {
    strings[index] = joined.slice(start, start + lengths[index]);
  }
  return strings;
}

function toFileGraph({ ids, labels, info, ...rest }: ParsedGraph): FileGraph {
  const direction = rest.oneWay ? 'mixed' : rest.directed ? 'directed' : 'undirected';
  const names = { ids: split(ids), ...(labels && { labels: split(labels) }) };
  return {
    nodeCount: ids.lengths.length,
    ...names,
    ...rest,
    ...unpackAttributes(rest, ids.lengths.length),
    info: { ...info, direction },
  };
}

/**
 * Reads a graph from a file's text or bytes, in any format of `docs/formats.md`.
 *
 * ```js
 * const graph = await readGraph('source,target\na,b\nb,c\n');
 * (await betweenness(graph)).get('b'); // 1
 * ```
 */
export async function readGraph(input: FileInput, options?: ReadOptions): Promise<FileGraph> {
  const { signal, source, target, weight, sheet, nodes, ...rest }: ReadOptions = checkOptions(
    options,
    READ_RULES,
    undefined,
  );
  signal?.throwIfAborted();
  if (typeof input === 'string') checkText(input, rest);
  if (typeof nodes === 'string') checkText(nodes, {});
  // 'none' is what `betweenness` takes.
  const unweighted = weight === false || weight === 'none';
  const needsWeight = weight === true;
  const chosen = { source, target, sheet, weight: unweighted || needsWeight ? undefined : weight };
  const columns = Object.entries(chosen).map(([option, column]) => [option, column?.toString()]);
  const name = [rest.name, (input as File | undefined)?.name].find(isText);
  const settings = currentSettings();
  const [bytes, nodeBytes] = await Promise.all([
    bytesOf(input),
    nodes === undefined ? undefined : bytesOf(nodes),
  ]);
  const hasArchive = [bytes, nodeBytes].some((file) => file && packingOf(file, name) === 'archive');
  const variant = hasArchive ? 'workbooks' : 'readers';
  // The module and the script load side by side.
  const [{ runReader }] = await Promise.all([import('./host.js'), loadWasm(variant, settings)]);
  const all = { ...rest, ...Object.fromEntries(columns), name, unweighted, needsWeight, nodes: nodeBytes };
  const job = { variant, reader: 'read', bytes, options: all } as const;
  return toFileGraph(await runReader(job, 'save a plain edge list, or a part', signal, settings));
}
