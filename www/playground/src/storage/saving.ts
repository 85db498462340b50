/** Saves the user's work whenever it changes, and forgets it on request. */
import { batch, computed, effect, signal } from '@preact/signals';
import { currentWork, isWorthKeeping, shelf } from '../state/work.js';
import { erase } from './database.js';
import type { Draft } from './format.js';
import { clearLedger, copying, deleteAllBut, keyOf, save } from './ledger.js';
import { markShown } from './marks.js';
import { draftOfNetwork } from './networks.js';
import { notes } from './notes.js';
import { currentStreets, draftOfStreets, streetShelf } from './streets.js';

/** The work that each view has open, if it is worth keeping. */
export const onShow = computed(() => {
  const [network, streets] = [currentWork.value, currentStreets.value];
  return {
    network: network && isWorthKeeping(network) ? draftOfNetwork(network) : undefined,
    streets: streets ? draftOfStreets(streets) : undefined,
  };
});
const setAside = computed(() => [
  ...shelf.value.map(draftOfNetwork),
  ...streetShelf.value.map(draftOfStreets),
]);
export const drafts = computed((): Draft[] =>
  [...Object.values(onShow.value), ...setAside.value].filter((draft) => draft !== undefined),
);

/** The ids of works that were forgotten while on screen. They are not saved until the user asks. */
export const forgotten = signal<string[]>([]);

export function saveAll(): void {
  const wanted = drafts.value.filter(({ id }) => !forgotten.value.includes(id));
  // First, since it makes room. If it fails, the records are only listed again at the next visit.
  deleteAllBut(wanted.map(({ id }) => id)).catch(() => {});
  for (const draft of wanted) void save(draft).then((wrote) => wrote && saveAll());
  // Until a network is open, the marks of the last visit still hold.
  if (!currentWork.value) return;
  for (const kind of ['network', 'streets'] as const) {
    const draft = onShow.value[kind];
    markShown(kind, (draft && keyOf(draft.id)) ?? '');
  }
}

const otherTabs = new BroadcastChannel('betweenness-forget');

function stopSaving(): void {
  batch(() => {
    forgotten.value = drafts.value.map(({ id }) => id);
    notes.value = [];
    clearLedger();
  });
}

/** Empties storage, and the lists of work set aside. What is on screen stays there. */
export async function forgetAll(): Promise<void> {
  otherTabs.postMessage(null);
  stopSaving();
  await erase();
  batch(() => {
    shelf.value = [];
    streetShelf.value = [];
  });
}

export function keepSaved(): void {
  otherTabs.onmessage = stopSaving;
  effect(() => {
    void [drafts.value, forgotten.value];
    // After the other effects of this change, and with no delay in which a reload could lose it.
    queueMicrotask(saveAll);
  });
  addEventListener('beforeunload', (event) => copying.size > 0 && event.preventDefault());
}
