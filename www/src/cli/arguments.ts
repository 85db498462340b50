// From the command line to options.

import { parseArgs } from 'node:util';
import { show } from '../errors.js';
import type { FileGraph } from '../formats/types.js';
import { nearestName } from '../rules.js';
import { UsageError } from './errors.js';
import { FLAGS, type Flags, type Group, optionOf } from './flags.js';

export type Options = Record<string, unknown>;

export interface Arguments extends Record<Group, Options> {
  /** What is not a flag: a subcommand's name, and files. */
  words: string[];
  /** The files that flags read. */
  inputs: string[];
}

function unknownFlag(given: string, flags: Flags): UsageError {
  const nearest = given.startsWith('--') && nearestName(given.slice(2), Object.keys(flags));
  return new UsageError(
    `unknown flag ${show(given)}; ${nearest ? `did you mean --${nearest}?` : 'see --help'}`,
  );
}

export function parseArguments(args: string[], flags = FLAGS): Arguments {
  const kinds = Object.entries(flags).map(([name, { short, value }]) => [
    name,
    { type: value ? 'string' : 'boolean', ...(short && { short }) },
  ]);
  // Not strict, so that the messages are this command's own.
  const { tokens } = parseArgs({ args, options: Object.fromEntries(kinds), strict: false, tokens: true });
  const parsed: Arguments = {
    words: [],
    inputs: [],
    score: {},
    communities: {},
    groups: {},
    read: {},
    output: {},
    command: {},
  };
  const setters = new Map<string, string>();
  for (const token of tokens) {
    if (token.kind === 'positional') parsed.words.push(token.value);
    if (token.kind !== 'option') continue;
    if (!Object.hasOwn(flags, token.name)) throw unknownFlag(token.rawName, flags);
    const [name, option, text] = [`--${token.name}`, optionOf(token.name, flags), token.value];
    const { group, value, parse, sets = true, repeats, reads } = flags[token.name];
    if (!value && text !== undefined) throw new UsageError(`${name} takes no value`);
    if (value && (text === undefined || (!token.inlineValue && text.startsWith('--')))) {
      throw new UsageError(`${name} needs a value: ${name} ${value}`);
    }
    const setter = setters.get(`${group} ${option}`) ?? name;
    if (setter !== name) throw new UsageError(`${setter} and ${name} contradict each other; give one`);
    setters.set(`${group} ${option}`, name);
    const input = text && reads?.(text);
    if (input) parsed.inputs.push(input);
    const given = text === undefined ? sets : (parse?.(text, name) ?? text);
    parsed[group][option] = repeats ? [...((parsed[group][option] as unknown[]) ?? []), given] : given;
  }
  return parsed;
}

/** The options, with each value that waited for the graph worked out. */
export function withGraph(options: Options, graph: FileGraph): Options {
  const resolve = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.flatMap(resolve);
    return typeof value === 'function' ? value(graph) : value;
  };
  return Object.fromEntries(Object.entries(options).map(([option, value]) => [option, resolve(value)]));
}
