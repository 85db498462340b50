/** The Streets view's work: what is open, what was set aside, and the saved format of both. */
import { batch, computed, effect, signal } from '@preact/signals';
import { newId } from '../state/work.js';
import { type Choices, offered, type Source, streetChoices, streetSource } from '../streets/state.js';
import { type Covers, type Draft, type Fields, type Found, fitting, STREETS } from './format.js';

export interface StreetWork extends Source {
  id: string;
  choices: Choices;
}

/** The Streets view's one sample, the generated town. */
export const TOWN = 'town';
const NO_FILE = {};
const ids = new WeakMap<object, string>();

function idOf([first]: File[]): string {
  if (!ids.has(first ?? NO_FILE)) ids.set(first ?? NO_FILE, newId());
  return ids.get(first ?? NO_FILE) as string;
}

/** Null for the town as it was generated, which can always be had again. */
export const currentStreets = computed((): StreetWork | null => {
  const [source, choices] = [streetSource.value, streetChoices.value];
  return source.files.length > 0 || choices.closures?.length
    ? { ...source, id: idOf(source.files), choices }
    : null;
});

/** Latest first. */
export const streetShelf = signal<StreetWork[]>([]);

export function reopenStreets({ id, files, reading, choices }: StreetWork): void {
  ids.set(files[0] ?? NO_FILE, id);
  batch(() => {
    offered.value = null;
    streetSource.value = { files, reading };
    streetChoices.value = choices;
    streetShelf.value = streetShelf.value.filter((work) => work.id !== id);
  });
}

/** Sets the user's file aside when another, or the town, takes its place. */
export function keepStreetShelf(): void {
  let before: StreetWork | null = null;
  effect(() => {
    const current = currentStreets.value;
    if (before?.files.length && before.id !== current?.id)
      streetShelf.value = [before, ...streetShelf.peek()];
    before = current;
  });
}

type Saved = Fields<typeof STREETS>;
export type Covered = [
  Covers<Saved['reading'], keyof Source['reading']>,
  Covers<Saved['choices'], keyof Choices>,
];

export function draftOfStreets({ id, files, reading, choices }: StreetWork): Draft {
  const fields: Saved = { reading, choices };
  return {
    id,
    kind: 'streets',
    sample: files.length > 0 ? undefined : TOWN,
    files,
    fields: fitting(STREETS, fields)[0],
  };
}

/** The work, and the names of the fields that were damaged. */
export function streetsIn({ id, files, fields }: Found): [StreetWork, string[]] {
  const [{ reading = {}, choices = {} }, damaged] = fitting(STREETS, fields);
  return [{ id, files, reading, choices }, damaged];
}
