/** Reads whichever source the state names. */
import { batch, computed, effect, signal, untracked } from '@preact/signals';
import { BetweennessError } from 'betweenness-wasm';
import { StreetNames } from 'betweenness-wasm/map';
import { readStreets, type Streets } from 'betweenness-wasm/streets';
import { Task } from '../state/task.js';
import { toast } from '../ui/toast.js';
import { type Choices, offered, type Reading, type Source, streetChoices, streetSource } from './state.js';
import { generateTown } from './town/index.js';

/** A network this large opens at a radius, which is quick, and not on the whole, which may take minutes. */
const LARGE = { segments: 20_000, radius: 1600 };

export const reading = new Task();
export const opened = signal<{ source: Source; streets: Streets } | null>(null);
/** The layers of a file that failed for want of a choice among them. */
export const offeredLayers = signal<string[] | undefined>(undefined);
/** The source that the reading options apply to. */
export const attempted = computed(() => offered.value ?? streetSource.value);
export const selected = signal<number | null>(null);

const nameBy = computed(() => streetChoices.value.nameBy);
export const names = computed(() => {
  const streets = opened.value?.streets;
  const isKnown = nameBy.value !== undefined && Object.hasOwn(streets?.attributes ?? {}, nameBy.value);
  return streets && new StreetNames(streets, isKnown ? nameBy.value : undefined);
});

export function titleOf({ files }: Source): string {
  return files[0]?.name ?? 'Generated town';
}

export function choose(changes: Choices): void {
  streetChoices.value = { ...streetChoices.value, ...changes };
}

export function readAgain(changes: Reading): void {
  const { files, reading } = attempted.value;
  offered.value = { files, reading: { ...reading, ...changes } };
}

/** The choices that still mean something in other streets. */
function carriedOver(
  { closures, ...choices }: Choices,
  { attributes, segmentCount }: Streets,
  isNew: boolean,
): Choices {
  if (!isNew && closures?.length) toast('The segments have changed, so the closed streets are open again.');
  const kept = (name?: string) =>
    name === 'length' || (name && Object.hasOwn(attributes, name)) ? name : undefined;
  const radius = choices.radius ?? (isNew && segmentCount > LARGE.segments ? LARGE.radius : undefined);
  return { ...choices, radius, mass: kept(choices.mass), nameBy: isNew ? undefined : kept(choices.nameBy) };
}

async function read({ files, reading: options }: Source, signal: AbortSignal): Promise<Streets> {
  try {
    const input = files.length > 1 ? files : (files[0] ?? generateTown({ seed: 1, size: 2600 }));
    return await readStreets(input, { ...options, signal });
  } catch (error) {
    if (!signal.aborted && error instanceof BetweennessError) offeredLayers.value = error.layers;
    throw error;
  }
}

/** A picked file cannot be read again once it has changed on disk. */
function copiesOf(files: File[]): Promise<File[]> {
  return Promise.all(files.map(async (file) => new File([await file.arrayBuffer()], file.name)));
}

async function open(source: Source): Promise<void> {
  const isOffer = source === offered.value;
  const isNew = source.files !== opened.value?.source.files;
  const now = await reading.run(async ({ signal }) => ({
    streets: await read(source, signal),
    source: isOffer && isNew ? { ...source, files: await copiesOf(source.files) } : source,
  }));
  if (!now) return;
  batch(() => {
    if (isOffer) streetChoices.value = carriedOver(streetChoices.value, now.streets, isNew);
    [opened.value, streetSource.value] = [now, now.source];
    offered.value = selected.value = null;
  });
}

effect(() => {
  const source = attempted.value;
  untracked(() => {
    offeredLayers.value = undefined;
    if (source === opened.value?.source) reading.cancel();
    else void open(source);
  });
});
