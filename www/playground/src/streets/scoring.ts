/** Keeps the open streets scored under the choices, with and without the closures. */
import { computed, effect, signal, untracked } from '@preact/signals';
import {
  type StreetOptions,
  type StreetResult,
  type Streets,
  streetBetweenness,
} from 'betweenness-wasm/streets';
import { Task } from '../state/task.js';
import { largest } from '../ui/format.js';
import { opened } from './opening.js';
import { streetChoices, streetSource } from './state.js';

/** So many results are kept, so that going back to a choice or reopening a street takes no time. */
const KEPT = 8;
/** Smaller changes, as a share of the highest score, are the noise of rounding. */
const NOISE = 1e-10;

interface Scored {
  streets: Streets;
  closed: number[];
  result: StreetResult;
  /** With every street open. */
  before: StreetResult;
}

export const scoring = new Task();
const latest = signal<Scored | null>(null);
/** While a run is under way they may be for the choices before, but never for other streets. */
export const scored = computed(() => (latest.value?.streets === opened.value?.streets ? latest.value : null));

const closures = computed(() => streetChoices.value.closures);
/** Stored choices arrive before their streets have been read. */
const isCurrent = computed(() => opened.value?.source === streetSource.value);
export const closed = computed(() => [...new Set(isCurrent.value ? closures.value?.flat() : [])]);

export const measure = computed(() => {
  const wanted = streetChoices.value.measure ?? 'betweenness';
  return scored.value?.result[wanted] ? wanted : 'betweenness';
});
export const values = computed(() => scored.value?.result[measure.value]?.[0]);

/** What each segment gained through the closures. The closed ones have NaN. */
export const changes = computed(() => {
  const [now, after] = [scored.value, values.value];
  const before = now?.before[measure.value]?.[0];
  if (!now?.closed.length || !after || !before) return undefined;
  const noise = NOISE * largest(before);
  const gains = after.map((value, at) => (Math.abs(value - before[at]) > noise ? value - before[at] : 0));
  for (const segment of now.closed) gains[segment] = Number.NaN;
  return gains;
});

const optionsKey = computed(() => {
  const { cost, radius, mass, decay } = streetChoices.value;
  return JSON.stringify({ cost, radius, mass, decay });
});

const kept = new WeakMap<Streets, Map<string, StreetResult>>();

async function resultOf(streets: Streets, key: string, options: StreetOptions): Promise<StreetResult> {
  const results = kept.get(streets) ?? new Map<string, StreetResult>();
  kept.set(streets, results);
  const result = results.get(key) ?? (await streetBetweenness(streets, options));
  results.delete(key);
  results.set(key, result);
  if (results.size > KEPT) results.delete(results.keys().next().value as string);
  return result;
}

export async function rescore(): Promise<void> {
  const streets = opened.value?.streets;
  if (!streets || !isCurrent.value) return scoring.cancel();
  const { cost, radius = Infinity, mass, decay } = streetChoices.value;
  const [key, shut] = [optionsKey.value, closed.value];
  const now = await scoring.run(async ({ signal, onProgress }) => {
    const runs = [key, ...(shut.length > 0 ? [key + shut] : [])].filter(
      (run) => !kept.get(streets)?.has(run),
    );
    const score = (run: string, closed: number[]) =>
      resultOf(streets, run, {
        ...{ cost, radii: [radius], mass, decay, closed, signal },
        onProgress: ({ done, total }) =>
          onProgress({ done: runs.indexOf(run) + done / (total || 1), total: runs.length }),
      });
    const before = await score(key, []);
    return { streets, closed: shut, before, result: await score(key + shut, shut) };
  });
  if (now) latest.value = now;
  else if (scoring.error.value) latest.value = null;
}

/** The last scores go too, since they would pass for those that were asked for. */
export function cancelScoring(): void {
  scoring.cancel();
  latest.value = null;
}

effect(() => {
  void [opened.value, optionsKey.value, closed.value];
  untracked(rescore);
});
