// Opens the built playground as a static host would serve it: under a sub-path, with no special headers.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import axe from 'axe-core';
import { launchChromium, launchFirefox } from './browser.mjs';
import { newFirefoxPage } from './firefox/page.mjs';
import { serve } from './server.mjs';
import { builtPlayground } from './site.mjs';
import { eventually, PATIENCE_MS } from './waiting.mjs';

export { eventually };

/** For the `browser` option of `visit`. */
export const BROWSERS = process.env.BETWEENNESS_BROWSERS?.split(',') ?? ['Chromium', 'Firefox'];
export const DESKTOP = { width: 1200, height: 760 };
export const PHONE = { width: 375, height: 720 };
export const MARKUP = '<img src=x onerror=alert(1)>';

/** For `page.addInitScript`. */
export function withoutWebGl() {
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
    return kind.includes('webgl') ? null : getContext.call(this, kind, ...rest);
  };
}

/** Options for `visit`. Software WebGL is slow, so tests that do not look at the picture go without. */
export const NO_PICTURE = { init: withoutWebGl };

/** A page in a context of its own, in which `page.context().newPage()` opens a second tab. */
async function newChromiumPage(browser, options) {
  const context = await browser.newContext({ reducedMotion: 'reduce', ...options });
  context.setDefaultTimeout(PATIENCE_MS);
  return Object.assign(await context.newPage(), { close: () => context.close() });
}

const DRIVERS = {
  Chromium: { launch: launchChromium, newPage: newChromiumPage },
  Firefox: { launch: () => launchFirefox({ webGl: true }), newPage: newFirefoxPage },
};

/** `folders` are served too, each at its path below the playground's `address`. */
export async function startPlayground(folders = {}) {
  const mounts = Object.entries({ ...folders, '': await builtPlayground() })
    .sort(([a], [b]) => b.length - a.length)
    .map(([path, folder]) => [`/some/sub/path/${path}`, folder]);
  const server = await serve({ folders: Object.fromEntries(mounts) });
  const address = `${server.url}/some/sub/path/`;
  const launched = {};
  return {
    address,
    /**
     * Runs `use(page)`. Fails on an uncaught error, an alert box, or a request that is not a GET to the site.
     * Of Playwright's options, Firefox takes only `viewport`.
     */
    async visit(hash, use, { browser = 'Chromium', init, ...options } = {}) {
      const { launch, newPage } = DRIVERS[browser];
      launched[browser] ??= launch();
      const page = await newPage(await launched[browser], { viewport: DESKTOP, ...options });
      const faults = [];
      page.on('pageerror', (error) => faults.push(error.stack));
      page.on('dialog', (dialog) => {
        if (dialog.type() === 'beforeunload') return dialog.accept();
        faults.push(`a dialog: ${dialog.message()}`);
        return dialog.dismiss();
      });
      page.on('request', (request) => {
        const isOwn = [address, 'blob:', 'data:', 'file:'].some((start) => request.url().startsWith(start));
        if (!isOwn || request.method() !== 'GET') faults.push(`${request.method()} ${request.url()}`);
      });
      try {
        if (init) await page.addInitScript(init);
        await page.goto(address + hash);
        await use(page);
      } finally {
        await page.close();
        assert.deepEqual(faults, []);
      }
    },
    async close() {
      for (const browser of Object.values(launched)) await (await browser).close();
      server.close();
    },
  };
}

/** The text of each cell of a table's body, less its small print. */
export function rowsOf(page, name) {
  const rows = page.getByRole('table', { name }).locator('tbody tr');
  return rows.evaluateAll((all) =>
    all.map((row) => {
      const copy = row.cloneNode(true);
      for (const small of copy.querySelectorAll('small')) small.remove();
      return [...copy.cells].map((cell) => cell.textContent.trim());
    }),
  );
}

/** Waits until the ranking starts with `expected`: `[name, score]` pairs. */
export function ranks(page, expected) {
  const top = async () =>
    (await rowsOf(page, 'Ranking')).slice(0, expected.length).map(([, name, , score]) => [name, score]);
  return eventually(top, expected);
}

/** A file is a path, or `[name, content]`. */
function contentsOf(files) {
  return files.map((file) => {
    const [name, content] = Array.isArray(file) ? file : [basename(file), readFileSync(file)];
    return { name, mimeType: 'text/plain', buffer: Buffer.from(content) };
  });
}

/** Gives the files to the first file picker of the view on show. */
export function pickFiles(page, ...files) {
  return page.locator('main:not([hidden]) input[type=file]').first().setInputFiles(contentsOf(files));
}

export function openFile(page, name, text) {
  return pickFiles(page, [name, text]);
}

export function dropFiles(page, ...files) {
  const drop = (dropped) => {
    const dataTransfer = new DataTransfer();
    for (const [name, base64] of dropped)
      dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  };
  return page.evaluate(
    drop,
    contentsOf(files).map(({ name, buffer }) => [name, buffer.toString('base64')]),
  );
}

export async function pickNode(page, label, name) {
  await page.getByRole('combobox', { name: label, exact: true }).fill(name);
  await page.keyboard.press('Enter');
}

/** Waits until the picture is drawn and its layout has ended. */
export function laidOut(page) {
  return page
    .locator('betweenness-graph [role=img][aria-busy=false][aria-label^="A network"]:visible')
    .first()
    .waitFor();
}

/** The file that a click on `button` downloads. */
export async function downloaded(page, button) {
  const [download] = await Promise.all([page.waitForEvent('download'), button.click()]);
  const path = await download.path();
  return { name: download.suggestedFilename(), path, bytes: readFileSync(path) };
}

export async function exported(page, name) {
  await page.getByRole('button', { name: 'Export' }).click();
  return downloaded(page, page.getByRole('button', { name }));
}

export async function assertAccessible(page, what) {
  if (!(await page.evaluate(() => 'axe' in globalThis))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => globalThis.axe.run({ resultTypes: ['violations'] }));
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`),
  );
  assert.deepEqual(found, [], what);
  const overflow = await page.evaluate(() =>
    [document.documentElement, ...document.querySelectorAll('.page')].map(
      (box) => box.scrollWidth - box.clientWidth,
    ),
  );
  assert.equal(Math.max(...overflow), 0, `${what} scrolls sideways`);
}
