/** Scores the network whenever it or a setting changes. */
import { batch, effect, untracked } from '@preact/signals';
import { betweenness, configure } from 'betweenness-wasm';
import { originalOf, type Version } from './edits.js';
import { closeLive, scoreEdited } from './live.js';
import { limitedTo, nodesNamedIn, optionsOf, type Settings } from './settings.js';
import { applied, baseline, type Run, scored, version } from './store.js';
import { type Controls, Task } from './task.js';

export const scoring = new Task();
let original: Run | null = null;

async function score(
  current: Version,
  chosen: Settings,
  controls: Controls,
): Promise<[before: Run, now: Run]> {
  configure({ mode: chosen.mode });
  const network = originalOf(current);
  if (!current.last) closeLive();
  // The options may name a node that an edit added, which the network as it was opened lacks.
  const isAdded = (id: string): boolean => current.network.indexOf.has(id) && !network.indexOf.has(id);
  const fitting = nodesNamedIn(chosen).some(isAdded) ? limitedTo(chosen, (id) => !isAdded(id)) : chosen;
  if (original?.network !== network || original.settings !== fitting) {
    original = {
      network,
      settings: fitting,
      result: await betweenness(network, { ...optionsOf(fitting, network.ids), ...controls }),
    };
  }
  const before = original;
  return [
    before,
    current.last
      ? { network: current.network, settings: chosen, result: await scoreEdited(current, chosen, controls) }
      : before,
  ];
}

export async function rescore(): Promise<void> {
  const [current, chosen] = [version.value, applied.value];
  if (!current) return;
  const outcome = await scoring.run((controls) => score(current, chosen, controls));
  if (outcome) batch(() => ([baseline.value, scored.value] = outcome));
  // Old scores must not pass for those of the options that failed.
  else if (scoring.error.value) scored.value = null;
}

export function cancelScoring(): void {
  scoring.cancel();
  scored.value = null;
}

export function keepScored(): void {
  effect(() => {
    if (version.value && applied.value) untracked(rescore);
  });
}
