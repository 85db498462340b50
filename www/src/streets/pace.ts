// Long work in the caller's thread goes in slices, so that a page stays alive and an abort is heard.

import { afterTurn } from '../runtime/platform.js';

const SLICE_MS = 25;

/** In a loop: `if (pace.isDue()) await pace.rest();`. */
export class Pace {
  #sliceEnd = performance.now() + SLICE_MS;

  constructor(readonly signal?: AbortSignal) {}

  isDue(): boolean {
    return performance.now() >= this.#sliceEnd;
  }

  /** Lets the event loop turn, and throws if the signal has aborted. */
  async rest(): Promise<void> {
    await new Promise<void>(afterTurn);
    this.signal?.throwIfAborted();
    this.#sliceEnd = performance.now() + SLICE_MS;
  }
}
