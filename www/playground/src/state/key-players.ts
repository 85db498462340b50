/** The few nodes that matter together, and how the network falls apart without them. */
import { computed, type ReadonlySignal, type Signal, signal } from '@preact/signals';
import { type GroupOptions, keyPlayers, removalOrder } from 'betweenness-wasm';
import { basisOf } from './communities.js';
import type { Network } from './network.js';
import { atRandom, byDegree, largestComponents } from './resilience.js';
import { optionsOf, routingOf, type Settings } from './settings.js';
import { applied, edits, filters, opened, shown, version } from './store.js';
import { type Controls, Task } from './task.js';

export const USUAL_PLAYERS = 5;
export const USUAL_REMOVALS = 30;

interface Found {
  /** The choices that it was found under. */
  basis: string;
  ids: string[];
}

export interface Players extends Found {
  covered: Float64Array;
  total: number;
  isExact: boolean;
  warnings: string[];
  notes: string[];
}

export interface Removal extends Found {
  scores: Float64Array;
  /** The nodes of the largest component, from before the first removal to after the last. */
  curves: Record<'betweenness' | 'degree' | 'random', number[]>;
}

export const choosing = new Task();
export const removing = new Task();
/** Undefined asks for the usual number, or for every node if there are fewer. */
export const playerCount = signal<number | undefined>(undefined);
export const removalCount = signal<number | undefined>(undefined);
export const lastPlayers = signal<Players | null>(null);
export const lastRemoval = signal<Removal | null>(null);

/** The settings that say which paths count. */
const counting = computed((): Settings => {
  const { endpoints, sources, targets, cutoff, nodeMass } = applied.value;
  return { ...routingOf(applied.value), endpoints, sources, targets, cutoff, nodeMass };
});

const basis = computed(() =>
  JSON.stringify([counting.value, basisOf({ filters: filters.value, edits: edits.value })]),
);

opened.subscribe(() => {
  for (const task of [choosing, removing]) task.cancel();
  [lastPlayers.value, lastRemoval.value] = [null, null];
});

/** What was found for the network on show. That of other choices is kept, and returns with them. */
function current<Kind extends Found>(last: Signal<Kind | null>): ReadonlySignal<Kind | null> {
  return computed(() =>
    last.value?.basis === basis.value && shown.value === version.value?.network ? last.value : null,
  );
}

export const players = current(lastPlayers);
export const removal = current(lastRemoval);

async function find<Kind extends Found>(
  task: Task,
  last: Signal<Kind | null>,
  work: (network: Network, options: GroupOptions & Controls) => Promise<Omit<Kind, 'basis'>>,
): Promise<void> {
  const [network, foundUnder] = [version.value?.network, basis.value];
  if (!network) return;
  const options = optionsOf(
    { ...counting.value, edgeScores: false, threads: applied.value.threads },
    network.ids,
  );
  const found = await task.run((controls) => work(network, { ...(options as GroupOptions), ...controls }));
  if (found) last.value = { ...found, basis: foundUnder } as Kind;
}

export function findPlayers(): Promise<void> {
  return find(choosing, lastPlayers, async (network, options) => {
    const { epsilon, delta, seed } = applied.value;
    const count = playerCount.value ?? Math.min(USUAL_PLAYERS, network.nodeCount);
    const found = await keyPlayers(network, { ...options, count, epsilon, delta, seed });
    const { ids, covered, total, info, warnings, notes } = found;
    return { ids: ids as string[], covered, total, isExact: info.exact, warnings, notes };
  });
}

export function findRemoval(): Promise<void> {
  return find(removing, lastRemoval, async (network, options) => {
    const count = removalCount.value ?? USUAL_REMOVALS;
    const { ids, scores, largestComponent } = await removalOrder(network, { ...options, count });
    const degree = largestComponents(network, byDegree(network, ids.length));
    const curves = {
      betweenness: [degree[0], ...largestComponent],
      degree,
      random: atRandom(network, ids.length),
    };
    return { ids: ids as string[], scores, curves };
  });
}
