/** Girvan and Newman's communities: what is left when the edges of highest betweenness are cut. */
import { computed, signal } from '@preact/signals';
import { communities } from 'betweenness-wasm';
import type { Overlay } from 'betweenness-wasm/element';
import { routingOf } from './settings.js';
import { edits, filters, settings, shown, version } from './store.js';
import { Task } from './task.js';

export interface Split {
  /** The choices that it was found under. */
  basis: string;
  /** Each node's community. They are numbered from 0, largest first. */
  membership: Uint32Array;
  modularity: number;
}

export const splitting = new Task();
/** Undefined asks for the clearest split. */
export const groupCount = signal<number | undefined>(undefined);
export const lastSplit = signal<Split | null>(null);

const basis = computed(() => JSON.stringify([routingOf(settings.value), filters.value, edits.value]));

/** The communities of the network on show. Those of other choices are kept, and return with them. */
export const split = computed(() =>
  lastSplit.value?.basis === basis.value && shown.value === version.value?.network ? lastSplit.value : null,
);

export const groupOverlay = computed(
  (): Overlay | null =>
    split.value && { title: 'Groups, largest first', scale: 'group', nodes: split.value.membership },
);

/** For the exports. People count from 1. */
export const communityColumns = computed((): { community?: number[] } =>
  split.value ? { community: Array.from(split.value.membership, (group) => group + 1) } : {},
);

export async function findCommunities(): Promise<void> {
  const [network, foundUnder] = [version.value?.network, basis.value];
  if (!network) return;
  const found = await splitting.run((controls) =>
    communities(network, { ...routingOf(settings.value), count: groupCount.value, ...controls }),
  );
  if (!found) return;
  const sizes: number[] = [];
  for (const group of found.membership) sizes[group] = (sizes[group] ?? 0) + 1;
  const bySize = [...sizes.keys()].sort((a, b) => sizes[b] - sizes[a]);
  const ranks = new Map(bySize.map((group, rank) => [group, rank]));
  const membership = found.membership.map((group) => ranks.get(group) as number);
  lastSplit.value = { basis: foundUnder, membership, modularity: found.modularity };
}
