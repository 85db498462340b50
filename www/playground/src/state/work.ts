/** All that a user would hate to lose, as plain data that `structuredClone` can copy. */
import { computed, type Signal, signal } from '@preact/signals';
import type { FileGraph, ReadOptions } from 'betweenness-wasm';
import { groupCount, lastSplit } from './communities.js';
import { layout, look } from './look.js';
import { edits, explainedWeight, filters, settings, tab } from './store.js';

export interface Reading {
  file: File;
  /** `nodes`, if set, is a `File`. */
  options: ReadOptions;
  /** From the last time that this file was read without an error. */
  outcome?: Pick<FileGraph, 'info' | 'warnings' | 'notes'>;
}

/** `id` tells two files of one name apart. */
export type Origin = { id: string } & (
  | { sample: string; reading?: undefined }
  | { sample?: undefined; reading: Reading }
);

const CHOICES = { settings, filters, edits, explainedWeight, look, layout, groupCount, lastSplit, tab };

type Choices = { [Name in keyof typeof CHOICES]: (typeof CHOICES)[Name]['value'] };
/** A network and what the user has made of it. A choice that is absent has its default. */
export type Work = Origin & Partial<Choices>;

/** Where the open network came from. */
export const origin = signal<Origin | null>(null);
/** Work that was set aside when another network was opened, latest first. */
export const shelf = signal<Work[]>([]);

const signals: [string, Signal<unknown>][] = Object.entries(CHOICES);

const chosen = (): Choices =>
  Object.fromEntries(signals.map(([name, { value }]) => [name, value])) as Choices;
const DEFAULTS = chosen();

export const currentWork = computed((): Work | null => origin.value && { ...origin.value, ...chosen() });

/** Later ids sort later. */
export function newId(): string {
  return `${Date.now()}-${crypto.getRandomValues(new Uint32Array(1))[0]}`;
}

/** An untouched sample can always be had again. */
export function isWorthKeeping({ reading, edits = [], filters, lastSplit, look = {} }: Work): boolean {
  const changes = [reading, ...edits, ...(filters?.rules ?? []), filters?.linkedOnly, lastSplit];
  return [...changes, ...Object.values(look).flat()].some(Boolean);
}

/** Makes `work` the current one. Call it in a batch, with the change of network. */
export function takeUp(work: Work): void {
  const before = currentWork.value;
  const aside = before && before.id !== work.id && isWorthKeeping(before) ? [before] : [];
  shelf.value = [...aside, ...shelf.value.filter(({ id }) => id !== work.id)];
  const { id, sample, reading } = work;
  origin.value = reading ? { id, reading } : { id, sample };
  for (const [name, choice] of signals)
    choice.value = work[name as keyof Choices] ?? DEFAULTS[name as keyof Choices];
}
