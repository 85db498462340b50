// Waiting for a page to catch up.

import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';

export const PATIENCE_MS = Number(process.env.BETWEENNESS_PATIENCE ?? 120) * 1000;

/** The first truthy value of `read()`. `what` is words for the failure, or a function that gives its error. */
export async function until(what, read) {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(50)) {
    const value = await read();
    if (value) return value;
  }
  throw what instanceof Function ? what() : new Error(`Waited in vain until ${what}`);
}

/** Waits until `read()` gives `expected`, and fails with the last difference if it never does. */
export async function eventually(read, expected) {
  let failure;
  const agrees = async () => {
    try {
      assert.deepEqual(await read(), expected);
      return true;
    } catch (error) {
      failure = error;
    }
  };
  await until(() => failure, agrees);
}
