/** At the page's start: lists the saved work, and opens what this tab showed last, unless a link asks otherwise. */
import { batch, effect } from '@preact/signals';
import { isAddressOf } from '../state/address.js';
import { opening, reopen } from '../state/opening.js';
import { scoring } from '../state/scoring.js';
import { view } from '../state/store.js';
import { origin, shelf, type Work } from '../state/work.js';
import { offered } from '../streets/state.js';
import type { Draft } from './format.js';
import { keyOf, lineOf } from './ledger.js';
import { load, nameOf } from './loading.js';
import { hungOn, lastShown, markOpening } from './marks.js';
import { draftOfNetwork } from './networks.js';
import { note } from './notes.js';
import { keepSaved, onShow } from './saving.js';
import {
  currentStreets,
  draftOfStreets,
  keepStreetShelf,
  reopenStreets,
  type StreetWork,
  streetShelf,
} from './streets.js';

/** Storage that does not answer must not keep the page empty. Its work is listed when it comes. */
const STORAGE_MS = 4000;
/** A page that still runs this long after the scores, or after the streets began to open, has not hung. */
const ALIVE_MS = { network: 1000, streets: 15_000 };

const pause = (ms: number): Promise<void> => new Promise((resume) => setTimeout(resume, ms));

function until(isMet: () => boolean): Promise<void> {
  let stop: () => void;
  return new Promise<void>((resume) => {
    stop = effect(() => (isMet() ? resume() : undefined));
  }).then(() => stop());
}

/** Another tab may have replaced the record `key` with a successor. */
function shownAs<Kind extends { id: string }>(works: Kind[], key: string | null): Kind | undefined {
  const keys = works.map(({ id }) => keyOf(id) ?? '');
  return works[keys.indexOf(key ?? '')] ?? works[keys.map(lineOf).indexOf(lineOf(key ?? ''))];
}

function leaveAside(draft: Draft, why: string): void {
  const remove = (): void => {
    shelf.value = shelf.value.filter(({ id }) => id !== draft.id);
    streetShelf.value = streetShelf.value.filter(({ id }) => id !== draft.id);
  };
  note({
    kind: draft.kind,
    files: draft.files,
    remove,
    text: `“${nameOf(draft)}” is still saved, but ${why}`,
  });
}

/** False, with a note, if the page hung on this work last time. It is watched again once the user chooses it. */
async function isSafe(draft: Draft, watch: () => void): Promise<boolean> {
  if (!(await hungOn(draft.kind, keyOf(draft.id) ?? ''))) return true;
  leaveAside(
    draft,
    'was not opened, because the page stopped while opening it last time. Choose it to try again.',
  );
  void until(() => onShow.value[draft.kind]?.id === draft.id).then(watch);
  return false;
}

async function restoreNetwork(works: Work[], key: string | null): Promise<void> {
  const shown = shownAs(works, key);
  const work = shown ?? works.at(0);
  if (!work || !isAddressOf(work, work === shown)) return;
  const draft = draftOfNetwork(work);
  const watch = (opened?: Promise<unknown>): void => {
    const scored = Promise.resolve(opened).then(() => until(() => !scoring.progress.value));
    markOpening(
      'network',
      keyOf(work.id) ?? '',
      scored.then(() => pause(ALIVE_MS.network)),
    );
  };
  if (!(await isSafe(draft, watch)) || origin.value || opening.progress.value) return;
  const opened = reopen(work);
  watch(opened);
  if (!(await opened) && opening.error.value) leaveAside(draft, `no longer opens: ${opening.error.value}`);
}

async function restoreStreets(works: StreetWork[], key: string | null): Promise<void> {
  const showedTown = key === '' && view.value === 'streets';
  const work = shownAs(works, key) ?? works.at(0);
  if (!work || showedTown) return;
  // The file is read only once its view shows.
  const watch = (): void =>
    void until(() => view.value === 'streets').then(() =>
      markOpening('streets', keyOf(work.id) ?? '', pause(ALIVE_MS.streets)),
    );
  if (!(await isSafe(draftOfStreets(work), watch)) || currentStreets.value || offered.value) return;
  reopenStreets(work);
  watch();
}

/** Resolves once saved work is open, or none is about to be. From then on all work is saved. */
export async function restoreWork(): Promise<void> {
  const [networkKey, streetsKey] = [lastShown('network'), lastShown('streets')];
  keepStreetShelf();
  const loaded = load();
  const restored = loaded.then(({ networks, streets }) => {
    batch(() => {
      shelf.value = [...shelf.value, ...networks];
      streetShelf.value = [...streetShelf.value, ...streets];
    });
    keepSaved();
    return Promise.all([restoreNetwork(networks, networkKey), restoreStreets(streets, streetsKey)]);
  });
  if (await Promise.race([loaded, pause(STORAGE_MS)])) await restored;
}
