/** Keeps the address and the page's state in step. */
import { batch, effect } from '@preact/signals';
import { type Link, readLink, type View, writeLink } from './link.js';
import { opening, openSample, reopen } from './opening.js';
import { FIRST_SAMPLE, SAMPLES } from './samples.js';
import { NO_NODES, type Settings, withoutDefaults } from './settings.js';
import { lesson, linkProblem, settings, view } from './store.js';
import { currentWork, isWorthKeeping, origin, shelf, type Work } from './work.js';

/** The names in a user's own file stay out of the browser's history. */
const withoutNames = (chosen?: Settings): Settings => withoutDefaults({ ...chosen, ...NO_NODES });

export function addressOf(target: View): string {
  const sample = origin.value?.sample;
  return writeLink({
    view: target,
    sample,
    lesson: target === 'learn' ? lesson.value : undefined,
    settings: sample ? settings.value : withoutNames(settings.value),
  });
}

/** Marks the history entries that the page wrote, as against links that the user has just followed. */
const OWN_ENTRY = 'playground';

function record(): void {
  if (origin.value) history.replaceState(OWN_ENTRY, '', addressOf(view.value));
}

/** Whether the address leaves room for saved `work`: it is that of a reload, or asks for nothing else. */
export function isAddressOf(work: Work, wasShown: boolean): boolean {
  const link = readLink(location.hash);
  if (wasShown && history.state === OWN_ENTRY && link.sample === work.sample) return true;
  const options = (chosen: Settings): string => writeLink({ view: link.view, settings: chosen });
  const fitting = [{}, withoutNames(work.settings)].map(options);
  return !link.sample && !link.problem && fitting.includes(options(link.settings));
}

const isKnown = (sample?: string): sample is string => sample !== undefined && Object.hasOwn(SAMPLES, sample);

function showView(link: Link & { problem?: string }): void {
  view.value = link.view;
  lesson.value = link.lesson ?? lesson.value;
  linkProblem.value =
    link.sample && !isKnown(link.sample) ? `There is no sample called “${link.sample}”.` : link.problem;
}

function showNetwork({ sample, settings: chosen }: Link): void {
  const isOwnEntry = history.state === OWN_ENTRY;
  // Only the user's own file has an address without a sample, so Back from a link returns to it.
  const setAside = isOwnEntry && !sample && shelf.value.find(({ reading }) => reading);
  // Someone else's link must not show this user's edits, nor change their options.
  const open = currentWork.value;
  const isOpen = open && sample === open.sample && (isOwnEntry || !isWorthKeeping(open));
  if (isKnown(sample) && isOpen) settings.value = chosen;
  else if (isKnown(sample)) void openSample(sample, chosen);
  else if (!origin.value) void openSample(FIRST_SAMPLE, { ...SAMPLES[FIRST_SAMPLE].settings, ...chosen });
  else if (setAside) void reopen(setAside);
  else if (!sample && Object.keys(chosen).length > 0) settings.value = chosen;
}

function follow(): void {
  const link = readLink(location.hash);
  // Moving between views changes the address too, and must keep the open network and its edits.
  // So must Back and Forward with the user's own file open, since no address can bring that back.
  const isOpening = !origin.value && !!opening.progress.value && !link.sample;
  const onlyTheView =
    isOpening ||
    (origin.value !== null &&
      (location.hash === addressOf(link.view) || (!!origin.value.reading && history.state === OWN_ENTRY)));
  batch(() => {
    showView(link);
    if (!onlyTheView) showNetwork(link);
  });
  if (onlyTheView) record();
}

/** The address chooses the first network, unless `restore` has opened saved work. */
export async function keepAddress(restore: () => Promise<unknown>): Promise<void> {
  showView(readLink(location.hash));
  addEventListener('hashchange', follow);
  effect(record);
  try {
    await restore();
  } finally {
    if (!origin.value && !opening.progress.value) showNetwork(readLink(location.hash));
  }
}
