#!/usr/bin/env node
// The `betweenness` command.

import { readFileSync } from 'node:fs';
import { BetweennessError, messageOf } from '../errors.js';
import { configure } from '../runtime/index.js';
import type { Mode } from '../types.js';
import { inFlags } from './advice.js';
import { type Arguments, parseArguments } from './arguments.js';
import { fileError, UsageError } from './errors.js';
import { help } from './help.js';
import { writeText } from './output.js';
import { needsRestart, restart } from './restart.js';
import { score } from './score.js';
import { merge } from './shards/merge.js';
import { clearStatus, say } from './status.js';
import { sayNotes } from './warnings.js';

interface Command {
  /** What follows `betweenness` in the help. */
  usage: string;
  run(files: string[], args: Arguments): Promise<void>;
}

const MAIN: Command = { usage: 'FILE [options]', run: score };

/** By the word that comes first. */
const SUBCOMMANDS = new Map<string, Command>([
  ['merge', { usage: 'merge SHARD... [output options]', run: merge }],
]);

async function main(): Promise<void> {
  // It has flags of its own, and code that no other command needs.
  const streets = process.argv[2] === 'streets' ? await import('./streets/index.js') : undefined;
  const args = parseArguments(process.argv.slice(2), streets?.STREET_FLAGS);
  if (args.command.help) {
    const usages = [MAIN, ...SUBCOMMANDS.values()].map(({ usage }) => usage);
    return writeText([streets?.STREET_HELP ?? help([...usages, 'streets FILE... [options]'])], {});
  }
  if (args.command.version) {
    const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
    return writeText([`${version}\n`], {});
  }
  if (needsRestart()) return restart();
  configure({ mode: args.command.mode as Mode | undefined });
  if (streets) return streets.scoreStreets(args.words.slice(1), args);
  if (args.words[0] === 'streets' && args.words.length > 1) {
    throw new UsageError('put the word streets first, before any flag');
  }
  const subcommand = SUBCOMMANDS.get(args.words[0]);
  return subcommand ? subcommand.run(args.words.slice(1), args) : MAIN.run(args.words, args);
}

function fail(error: unknown): void {
  const isUsage =
    error instanceof UsageError || (error instanceof BetweennessError && /_OPTION$/.test(error.code));
  sayNotes();
  say(inFlags(messageOf(error), 'score'));
  process.exitCode = isUsage ? 2 : 1;
}

for (const [signal, number] of [
  ['SIGINT', 2],
  ['SIGTERM', 15],
] as const) {
  process.once(signal, () => {
    clearStatus();
    // A shell stops a loop or a script only if the command dies of the signal.
    process.once('exit', () => process.kill(process.pid, signal));
    process.exit(128 + number);
  });
}
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` has seen enough.
  if (error.code !== 'EPIPE') fail(fileError('write', 'standard output', error));
  process.exit();
});
// With nobody to hear warnings, the scores are still wanted.
process.stderr.on('error', () => {});

main().catch(fail);
