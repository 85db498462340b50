// A Firefox page with the part of Playwright's API that the tests use, so that one test runs in both browsers.

import { mkdirSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PATIENCE_MS, until } from '../waiting.mjs';
import { Locator, press } from './locator.mjs';

const SAME = ['evaluate', 'goBack', 'goto', 'on', 'reload', 'screenshot', 'url'];

async function nextDownload(folder) {
  const before = readdirSync(folder);
  const name = await until('a download ends', () => {
    // Firefox makes an empty file first, and moves a `.part` over it.
    const added = readdirSync(folder).filter((each) => !before.includes(each));
    return (
      !added.some((each) => each.endsWith('.part')) && added.find((each) => statSync(join(folder, each)).size)
    );
  });
  return { suggestedFilename: () => name.replace(/\(\d+\)(?=\.\w+$)/, ''), path: () => join(folder, name) };
}

/** A page with storage of its own, in `browser` from `launchFirefox`. */
export async function newFirefoxPage(browser, { viewport }) {
  const folder = mkdtempSync(join(tmpdir(), 'firefox-page-'));
  const downloadPath = join(folder, 'downloads');
  mkdirSync(downloadPath);
  const context = await browser.createBrowserContext({ downloadBehavior: { policy: 'allow', downloadPath } });
  const page = await context.newPage();
  page.setDefaultTimeout(PATIENCE_MS);
  await page.setViewport(viewport);
  const { getByLabel, getByRole, getByText, locator } = new Locator(page, folder);
  return {
    ...Object.fromEntries(SAME.map((name) => [name, page[name].bind(page)])),
    ...{ getByLabel, getByRole, getByText, locator },
    mouse: page.mouse,
    keyboard: { press: (keys) => press(page.keyboard, keys), type: (text) => page.keyboard.type(text) },
    addInitScript: (script, value) => page.evaluateOnNewDocument(script, value),
    setViewportSize: (size) => page.setViewport(size),
    waitForEvent: (event) => ({ download: nextDownload })[event](downloadPath),
    close: () => context.close().finally(() => rmSync(folder, { recursive: true })),
  };
}
