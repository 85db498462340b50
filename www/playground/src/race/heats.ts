/** The races and their results. They outlive the view, and last until the network or its paths change. */
import { computed, effect, signal, untracked } from '@preact/signals';
import { routingOf, type Settings } from '../state/settings.js';
import { settings, version } from '../state/store.js';
import { Task } from '../state/task.js';
import { bestRun, CONTESTANTS, type Outcome, threadCounts } from './run.js';

const network = computed(() => version.value?.network);
/** As text, so that a change to another setting is no change. */
const routing = computed(() => JSON.stringify(routingOf(settings.value)));

export class Heat {
  readonly task = new Task();
  readonly outcomes = signal<Record<string, Outcome>>({});
  readonly entries: () => [name: string, options: Settings][];

  constructor(entries: Heat['entries']) {
    this.entries = entries;
    effect(() => {
      void [network.value, routing.value, entries()];
      untracked(() => this.#clear());
    });
  }

  #clear(): void {
    this.task.cancel();
    this.outcomes.value = {};
  }

  /** Runs the entries one after another. */
  async start(): Promise<void> {
    const [raced, chosen] = [network.value, routingOf(settings.value)];
    if (!raced) return;
    this.#clear();
    await this.task.run(async (controls) => {
      for (const [name, options] of this.entries()) {
        const outcome = await bestRun(raced, { ...chosen, ...options }, controls);
        controls.signal.throwIfAborted();
        this.outcomes.value = { ...this.outcomes.value, [name]: outcome };
      }
    });
  }
}

export const THREAD_COUNTS = threadCounts(navigator.hardwareConcurrency || 1);
/** The contestant that is timed on each number of threads. */
export const scaled = signal('Brandes');

export const algorithms = new Heat(() => Object.entries(CONTESTANTS));
export const threads = new Heat(() =>
  THREAD_COUNTS.map((count) => [String(count), { ...CONTESTANTS[scaled.value], threads: count }]),
);
