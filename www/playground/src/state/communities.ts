/** Girvan and Newman's communities: what is left when the edges of highest betweenness are cut. */
import { computed, signal } from '@preact/signals';
import { communities } from 'betweenness-wasm';
import type { Overlay } from 'betweenness-wasm/element';
import type { Edit } from './edits.js';
import type { Filters } from './filters.js';
import { routingOf, type Settings } from './settings.js';
import { edits, filters, settings, shown, version } from './store.js';
import { Task } from './task.js';

export interface Split {
  /** The choices that it was found under. */
  basis: string;
  ids: string[];
  /** Each node's community. They are numbered from 0, largest first. */
  membership: Uint32Array;
  modularity: number;
}

export const splitting = new Task();
/** Undefined asks for the clearest split. */
export const groupCount = signal<number | undefined>(undefined);
export const lastSplit = signal<Split | null>(null);

export function basisOf(work: { settings?: Settings; filters?: Filters; edits?: Edit[] }): string {
  const { rules = [], linkedOnly = false } = work.filters ?? {};
  return JSON.stringify([routingOf(work.settings ?? {}), rules, linkedOnly, work.edits ?? []]);
}

const basis = computed(() =>
  basisOf({ settings: settings.value, filters: filters.value, edits: edits.value }),
);

/** The communities of the network on show. Those of other choices are kept, and return with them. */
export const split = computed(() => {
  const [found, network] = [lastSplit.value, shown.value];
  if (found?.basis !== basis.value || network !== version.value?.network) return null;
  return found.ids.length === network.nodeCount && found.ids.every((id, node) => id === network.ids[node])
    ? found
    : null;
});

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
  // Under other choices its answer would not be shown, and it would hold up their scores.
  const unsubscribe = basis.subscribe((now) => now !== foundUnder && splitting.cancel());
  const found = await splitting.run((controls) =>
    communities(network, { ...routingOf(settings.value), count: groupCount.value, ...controls }),
  );
  unsubscribe();
  if (!found) return;
  const sizes: number[] = [];
  for (const group of found.membership) sizes[group] = (sizes[group] ?? 0) + 1;
  const bySize = [...sizes.keys()].sort((a, b) => sizes[b] - sizes[a]);
  const ranks = new Map(bySize.map((group, rank) => [group, rank]));
  const membership = found.membership.map((group) => ranks.get(group) as number);
  lastSplit.value = { basis: foundUnder, ids: network.ids, membership, modularity: found.modularity };
}
