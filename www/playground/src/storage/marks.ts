/** Small notes from one load of the page to the next. The page works without them. */
import type { Draft } from './format.js';

type Kind = Draft['kind'];
type Place = 'localStorage' | 'sessionStorage';

function read(place: Place, name: string): string | null {
  try {
    return window[place].getItem(name);
  } catch {
    return null;
  }
}

function mark(place: Place, name: string, value: string | null): void {
  try {
    if (value === null) window[place].removeItem(name);
    else window[place].setItem(name, value);
  } catch {}
}

/** The key of the record that this tab showed: empty if it showed none, null if the tab is new. */
export const lastShown = (kind: Kind): string | null => read('sessionStorage', `betweenness-shown-${kind}`);
export const markShown = (kind: Kind, key: string): void =>
  mark('sessionStorage', `betweenness-shown-${kind}`, key);

const openingMark = (kind: Kind): string => `betweenness-opening-${kind}`;

/** Leaves a mark until `done`, or until the page is left. Only a page that hangs or crashes leaves it behind. */
export function markOpening(kind: Kind, name: string, done: Promise<unknown>): void {
  const unmark = (): void => mark('localStorage', openingMark(kind), null);
  mark('localStorage', openingMark(kind), name);
  addEventListener('pagehide', unmark);
  const unmarked = done.then(unmark, unmark);
  navigator.locks?.request(openingMark(kind), { mode: 'shared' }, () => unmarked).catch(() => {});
}

/** The lock tells a page that died from one that is still at work in another tab. */
export async function hungOn(kind: Kind, name: string): Promise<boolean> {
  const locks = await navigator.locks?.query().catch(() => undefined);
  const isAtWork = locks?.held?.some((lock) => lock.name === openingMark(kind));
  return !isAtWork && read('localStorage', openingMark(kind)) === name;
}
