/** The page's state. */
import { computed, signal } from '@preact/signals';
import type { BetweennessResult } from 'betweenness-wasm';
import type { Overlay } from 'betweenness-wasm/element';
import { applyEdit, type Edit, replay, type Version } from './edits.js';
import { type Filters, filtered } from './filters.js';
import type { View } from './link.js';
import { droppingOf, withoutDropped } from './links.js';
import type { Network } from './network.js';
import { limitedTo, nodesNamedIn, type Settings, withoutDefaults } from './settings.js';

export interface Scored {
  network: Network;
  result: BetweennessResult;
}

/** Scores, and the settings that gave them. */
export interface Run extends Scored {
  settings: Settings;
}

export const view = signal<View>('analyse');
export const lesson = signal<string | undefined>(undefined);
/** About a link that could not be followed in full. */
export const linkProblem = signal<string | undefined>(undefined);

/** The whole network, as it was read. */
export const opened = signal<Network | null>(null);
export const settings = signal<Settings>({});
export const filters = signal<Filters>({ rules: [] });
export const edits = signal<Edit[]>([]);

/** As text, so that a change to another setting does not make a new network. */
const dropping = computed(() => JSON.stringify(droppingOf(settings.value)));

/** What the filters and the least weight leave. */
export const unedited = computed((): Version | null => {
  const dropLight = (network: Network): Network => withoutDropped(network, JSON.parse(dropping.value));
  return opened.value && { network: filtered(opened.value, filters.value, dropLight) };
});
/** The network to score: filtered, then edited. */
export const version = computed(() => unedited.value && replay(unedited.value, edits.value));
/** Whether the file itself, under the same settings, would give other scores. */
export const isAltered = computed(
  () => edits.value.length + filters.value.rules.length > 0 || filters.value.linkedOnly === true,
);

/** The settings, less any node that they name and a filter leaves out. */
export const applied = computed((): Settings => {
  const isIn = (id: string): boolean =>
    !opened.value?.indexOf.has(id) || unedited.value?.network.indexOf.has(id) === true;
  return nodesNamedIn(settings.value).every(isIn) ? settings.value : limitedTo(settings.value, isIn);
});

/** The latest scores. While a run is under way they may be for the version or the settings before. */
export const scored = signal<Run | null>(null);
/** The scores of the network as it was opened, under the same settings as `scored`. */
export const baseline = signal<Scored | null>(null);
/** The network in the picture. */
export const shown = computed(() => scored.value?.network ?? version.value?.network ?? null);

/** The settings that repeat the scores on show: an estimate's include the seed that it drew. */
export const repeatable = computed((): Settings => {
  const info = scored.value?.result.info;
  return info && !info.exact ? { seed: info.seed, ...applied.value } : applied.value;
});

export const selected = signal<string | null>(null);
/** An edge has no id, so its selection holds for one network. */
export const selectedEdge = signal<{ network: Network; edge: number } | null>(null);
export const tab = signal('ranking');
/** The column of weights whose meaning the user has given. */
export const explainedWeight = signal<string | undefined>(undefined);
/** What the open tab paints over the picture, and the network that it is for. */
export const painted = signal<{ network: Network; overlay: Overlay } | null>(null);

export const ESTIMATE: Settings = { epsilon: 0.005 };

export function change(changes: Settings): void {
  settings.value = withoutDefaults({ ...settings.value, ...changes });
}

/** Throws, in words for the user, if one makes no sense. Then none is made. */
export function addEdits(...wanted: Edit[]): void {
  wanted.reduce(applyEdit, version.value as Version);
  edits.value = [...edits.value, ...wanted];
}
