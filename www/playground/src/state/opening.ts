/** Opening samples and files. A failure leaves the open network as it is. */
import { batch, signal } from '@preact/signals';
import { type BetweennessError, type FileGraph, type ReadOptions, readGraph } from 'betweenness-wasm';
import { splitting } from './communities.js';
import { type Network, networkOf } from './network.js';
import { FIRST_SAMPLE, SAMPLES } from './samples.js';
import { NO_NODES, type Settings, withoutDefaults } from './settings.js';
import { opened, scored, selected, selectedEdge, settings } from './store.js';
import { Task } from './task.js';
import { currentWork, newId, origin, type Reading, shelf, takeUp, type Work } from './work.js';

export { origin };

/** A reading that failed, kept so that the user can correct it. */
export interface Attempt extends Reading {
  /** The file's columns, if it was refused for want of a choice among them. */
  columns?: string[];
  /** Its sheets, likewise. */
  sheets?: string[];
}

export const opening = new Task();
export const attempt = signal<Attempt | null>(null);

/** Forgets the last failure. */
export function dismiss(): void {
  opening.cancel();
  attempt.value = null;
}

function show(network: Network, work: Work): void {
  batch(() => {
    takeUp({ ...work, settings: withoutDefaults(work.settings ?? {}) });
    opened.value = network;
    attempt.value = scored.value = selected.value = selectedEdge.value = null;
    splitting.cancel();
  });
}

const ABOUT_ONE: (keyof Settings)[] = [
  'weight',
  'directed',
  'cutoff',
  'nonPositive',
  'minWeight',
  'tolerance',
  'twoModeNormalized',
];

/** Settings that say nothing about one network stay when another is opened. */
function portableSettings(): Settings {
  return {
    ...settings.value,
    ...NO_NODES,
    ...Object.fromEntries(ABOUT_ONE.map((name) => [name, undefined])),
  };
}

/** Resolves to undefined if it fails or is cancelled. */
function read({ file, options }: Reading): Promise<FileGraph | undefined> {
  const before = [attempt.value, origin.value?.reading].find((reading) => reading?.file === file);
  return opening.run(async ({ signal }) => {
    try {
      const graph = await readGraph(file, { ...options, signal });
      if (graph.nodeCount === 0) throw new Error('there are no nodes in it');
      return graph;
    } catch (error) {
      const { columns, sheets } = error as BetweennessError;
      const offers = { ...(columns && { columns }), ...(sheets && { sheets }) };
      if (!signal.aborted) attempt.value = { ...before, file, options, ...offers };
      throw error;
    }
  });
}

function readingOf({ file, options }: Reading, { info, warnings, notes }: FileGraph): Reading {
  return { file, options, outcome: { info, warnings, notes } };
}

/** Where in its file a reading found the edges. A layout suits only those. */
function edgesOf(reading?: Reading): string {
  const { format, sheet, source, target } = reading?.outcome?.info ?? {};
  return JSON.stringify([format, sheet, [source, target].sort()]);
}

/** Opens `work` with all its choices, or with `chosen` for its settings. Resolves to whether it opened. */
export async function reopen(work: Work, chosen = work.settings): Promise<boolean> {
  attempt.value = null;
  if (!work.reading) {
    const network = await opening.run(async () => SAMPLES[work.sample].load());
    if (network) show(network, { ...work, settings: chosen });
    return network !== undefined;
  }
  const graph = await read(work.reading);
  if (graph) show(networkOf(graph), { ...work, reading: readingOf(work.reading, graph), settings: chosen });
  else if (![origin.value, ...shelf.value].some((other) => other?.id === work.id))
    shelf.value = [work, ...shelf.value];
  return graph !== undefined;
}

export async function openSample(sample: string, chosen?: Settings): Promise<void> {
  await reopen({ id: newId(), sample }, chosen ?? { ...portableSettings(), ...SAMPLES[sample].settings });
}

/** Reading the open file again is a correction, which keeps the choices. `known` spares reading it twice. */
export async function openFile(file: File, options: ReadOptions = {}, known?: FileGraph): Promise<void> {
  const graph = known ?? (await read({ file, options }));
  if (!graph) return;
  const [network, reading] = [networkOf(graph), readingOf({ file, options }, graph)];
  const same = [currentWork.value, ...shelf.value].find((work) => work?.reading?.file === file);
  if (!same) return show(network, { id: newId(), reading, settings: portableSettings() });
  const kept = { ...same.settings, ...NO_NODES, ...(!graph.modes && { twoModeNormalized: undefined }) };
  const bringsPlaces = graph.positions && options.nodes !== same.reading?.options.nodes;
  const layout = bringsPlaces || edgesOf(reading) !== edgesOf(same.reading) ? null : same.layout;
  show(network, { ...same, sample: undefined, reading, settings: kept, layout, lastSplit: null });
}

export function openText(text: string): Promise<void> {
  return openFile(new File([text], 'pasted'));
}

/** Forgets the open work, and opens the work before it, or else the first sample. */
export async function closeWork(): Promise<void> {
  const closed = origin.value?.id;
  if (!(shelf.value.length > 0 && (await reopen(shelf.value[0])))) await openSample(FIRST_SAMPLE);
  shelf.value = shelf.value.filter(({ id }) => id !== closed);
}

/** For the names of exported files. */
export function baseName(): string {
  return origin.value?.sample ?? origin.value?.reading.file.name.replace(/(\.\w+)?(\.gz)?$/, '') ?? 'network';
}
