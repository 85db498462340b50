// Doubts are said at once. Routine notes wait, so that they come after the doubts of a later step too.

import { inFlags } from './advice.js';
import type { Flags, Group } from './flags.js';
import { say } from './status.js';

/** A note may be the reason to stop a long run, so it waits no longer than this. */
const PATIENCE_MS = 3000;

export interface Warned {
  warnings: string[];
  /** The routine ones among them. */
  notes: string[];
}

const waiting: string[] = [];

export function sayNotes(): void {
  for (const note of waiting.splice(0)) say(`note: ${note}`, 'faint');
}

/** Says warnings, with the options that they name as the flags of `group`. */
export function warn({ warnings, notes }: Warned, group: Group, flags?: Flags): void {
  for (const warning of warnings) {
    if (notes.includes(warning)) waiting.push(inFlags(warning, group, flags));
    else say(`warning: ${inFlags(warning, group, flags)}`, 'loud');
  }
  setTimeout(sayNotes, PATIENCE_MS).unref();
}
