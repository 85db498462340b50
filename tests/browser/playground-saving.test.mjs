// Nobody loses work: the playground keeps it in the browser's storage, and says so when it cannot.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, test } from 'node:test';
import {
  assertAccessible,
  BROWSERS,
  downloaded,
  dropFiles,
  eventually,
  exported,
  laidOut,
  openFile,
  PHONE,
  pickNode,
  ranks,
  startPlayground,
} from '../support/playground.mjs';

const { visit, close } = await startPlayground();
after(close);

/** As the first release that saved work wrote it. It must never be edited: every release has to open it. */
const FORMAT_1 = JSON.parse(readFileSync(new URL('saved-work-1.json', import.meta.url)));
const [LETTERS, CHANGED_SAMPLE, LANES] = Object.keys(FORMAT_1.records);
const LINE = 'source,target\na,b\nb,c\nc,d\nd,e\ne,f\nf,g\n';

const click = (page, role, name) => page.getByRole(role, { name, exact: true }).click();
const says = (page, text) => page.locator('main:not([hidden])').getByText(text).first().waitFor();
const list = (page) => page.getByLabel('Sample or file');
const listed = (page) => list(page).locator('[label="Your work"] option').allTextContents();
const scale = (page) => page.getByLabel('Scale scores from 0 to 1');

/** Replaces what is stored with `given`, if any, and gives what is stored then. Files are given and got as text. */
function storage(page, given) {
  return page.evaluate(async (contents) => {
    const answer = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await answer(indexedDB.open('betweenness-playground'));
    const found = {};
    for (const name of ['records', 'parts']) {
      const store = database.transaction(name, 'readwrite').objectStore(name);
      if (contents) store.clear();
      for (const [key, value] of Object.entries(contents?.[name] ?? {}))
        store.put(key.startsWith('file') ? new Blob([value]) : value, key);
      const [keys, values] = await Promise.all([answer(store.getAllKeys()), answer(store.getAll())]);
      const texts = await Promise.all(values.map((value) => value.text?.() ?? value));
      found[name] = Object.fromEntries(keys.map((key, at) => [key, texts[at]]));
    }
    database.close();
    return found;
  }, given);
}

/** Loads the page afresh, as a bookmark or a link from elsewhere does. */
async function arrive(page, hash = '') {
  await page.evaluate((link) => {
    sessionStorage.clear();
    history.replaceState(null, '', location.pathname + link);
  }, hash);
  await page.reload();
}

async function arriveWith(page, contents) {
  await page.getByRole('table', { name: 'Ranking' }).waitFor();
  await storage(page, contents);
  await arrive(page);
}

/** Counts the files written, and fails writes as a full disk does while `isFull`. */
function watchWrites() {
  const { put } = IDBObjectStore.prototype;
  globalThis.filesWritten = 0;
  IDBObjectStore.prototype.put = function (value, key) {
    if (globalThis.isFull && this.name === 'records') throw new DOMException('Full', 'QuotaExceededError');
    if (value instanceof Blob) globalThis.filesWritten++;
    return put.call(this, value, key);
  };
}

for (const browser of BROWSERS) {
  test(`work survives a reload, a sample, a link and full storage, until it is forgotten, in ${browser}`, () =>
    visit(
      '#v=1&sample=florentine',
      async (page) => {
        const people = 'id,town\na,Rome\nb,Rome\nc,Rome\nd,Paris\ne,Paris\nf,Paris\ng,Paris\n';
        await dropFiles(page, ['people.csv', people], ['line.csv', LINE]);
        await ranks(page, [['d', '9']]);
        await page.getByText('Colours and labels').click();
        await page.getByLabel('Colour by').selectOption('town');
        await click(page, 'tab', 'What if');
        await pickNode(page, 'Node', 'g');
        await click(page, 'button', 'Remove the node');
        await page.getByRole('table', { name: 'Who loses' }).waitFor();
        await click(page, 'tab', 'Groups');
        await click(page, 'button', 'Find groups');
        await says(page, 'Group 2');
        await click(page, 'tab', 'Ranking');
        await laidOut(page);
        // A layout made afresh would not be flipped.
        await page.locator('betweenness-graph').evaluate((picture) => picture.flip('horizontal'));
        await says(page, 'Saved in this browser');
        const graphMl = async () =>
          (await laidOut(page).then(() => exported(page, 'GraphML'))).bytes.toString();
        const before = await graphMl();
        assert.match(before, /Paris/);
        assert.match(before, /community/);
        assert.equal(await page.evaluate(() => globalThis.filesWritten), 2);

        await page.reload();
        await ranks(page, [['c', '6']]);
        assert.equal(await graphMl(), before);
        assert.equal(await page.locator('betweenness-graph').getAttribute('color-by'), 'town');
        // The reload follows at once, so the write has had no time to end.
        await scale(page).evaluate((box) => {
          box.click();
          globalThis.isOld = true;
          setTimeout(() => location.reload());
        });
        await eventually(() => page.evaluate(() => globalThis.isOld), undefined);
        await ranks(page, [['c', '0.6']]);

        await list(page).selectOption('karate');
        await says(page, 'Saved in this browser: line.csv');
        await arrive(page, '#v=1&sample=florentine');
        await ranks(page, [['Medici', '47.5']]);
        await click(page, 'button', 'line.csv');
        await ranks(page, [['c', '0.6']]);
        assert.equal(await page.evaluate(() => globalThis.filesWritten), 0);

        await page.setViewportSize(PHONE);
        await page.evaluate(() => (globalThis.isFull = true));
        await scale(page).uncheck();
        await says(page, 'storage is full');
        await ranks(page, [['c', '6']]);
        await assertAccessible(page, 'Full storage');
        await page.reload();
        await ranks(page, [['c', '0.6']]);

        await click(page, 'button', 'Forget…');
        await assertAccessible(page, 'Forgetting');
        await click(page, 'button', 'Forget all');
        await says(page, 'Forgotten');
        await scale(page).uncheck();
        await ranks(page, [['c', '6']]);
        assert.deepEqual(await storage(page), { records: {}, parts: {} });
        await click(page, 'button', 'Save it again');
        await says(page, 'Saved in this browser');
        assert.ok(Object.values((await storage(page)).parts).includes(LINE));
      },
      { browser, init: watchWrites },
    ));
}

test('opens format 1, and leaves it as it is until something changes', () =>
  visit('', async (page) => {
    await arriveWith(page, FORMAT_1);
    // Strong ties make the path ada – ben – cleo – dov – fay. Ends count, and ada's pairs count twice.
    await ranks(page, [
      ['ben', '11'],
      ['cleo', '11'],
    ]);
    await laidOut(page);
    const picture = page.locator('betweenness-graph');
    assert.deepEqual(await picture.evaluate(({ layout, labelled }) => [[...layout.positions], labelled]), [
      FORMAT_1.parts['layout.11-5'].positions,
      ['ben'],
    ]);
    assert.deepEqual(await storage(page), FORMAT_1);
    await click(page, 'tab', 'Groups');
    await says(page, '2 members, with dov');
    await list(page).selectOption('Florentine families, changed');
    await eventually(() => page.locator('.source dd').first().textContent(), '14');

    await click(page, 'link', 'Streets');
    await page.getByRole('heading', { name: 'lanes.geojson' }).waitFor();
    await click(page, 'button', 'Sample town');
    await click(page, 'button', 'Back to lanes.geojson');
    await page.getByRole('tab', { name: 'Closures' }).click();
    await page.getByRole('button', { name: 'Reopen North Lane' }).waitFor();
    assert.equal(await page.getByLabel('Trips take').inputValue(), 'angular');
    const streets = async () =>
      Object.values((await storage(page)).records).filter(({ kind }) => kind === 'streets');
    assert.deepEqual(await streets(), [FORMAT_1.records[LANES]]);
  }));

test('tells of records that are later, damaged, unreadable or hanging, and keeps them', () =>
  visit('', async (page) => {
    const letters = FORMAT_1.records[LETTERS];
    const records = {
      later: { ...FORMAT_1.records[LANES], format: 2 },
      junk: 'junk',
      [CHANGED_SAMPLE]: { ...FORMAT_1.records[CHANGED_SAMPLE], edits: 7 },
      [LETTERS]: { ...letters, reading: { source: 'no such column' } },
    };
    await arriveWith(page, { ...FORMAT_1, records });
    await ranks(page, [['Valjean', '1,624']]);
    for (const words of ['later version', 'cannot be opened', 'left out: edits', 'no longer opens'])
      await says(page, words);
    await assertAccessible(page, 'Notes on saved work');
    const { bytes } = await downloaded(page, page.getByRole('button', { name: 'Download letters.csv' }));
    assert.equal(bytes.toString(), FORMAT_1.parts['file0.11-3']);
    await openFile(page, 'line.csv', LINE);
    await says(page, 'Saved in this browser.');
    const kept = await storage(page);
    for (const key of ['later', 'junk', LETTERS]) assert.deepEqual(kept.records[key], records[key]);
    assert.equal(kept.parts['file0.13-3'], FORMAT_1.parts['file0.13-3']);

    // A page that hangs runs no more code, which to storage is as if it could not remove its mark.
    await list(page).selectOption('karate');
    await says(page, 'Saved in this browser:');
    await arriveWith(page, FORMAT_1);
    await page.addInitScript(() => (Storage.prototype.removeItem = () => {}));
    for (const top of [
      ['ben', '11'],
      ['Valjean', '1,624'],
    ]) {
      await arrive(page);
      await ranks(page, [top]);
    }
    await says(page, 'stopped while opening it');
    await list(page).selectOption('letters.csv');
    await ranks(page, [['ben', '11']]);
  }));

test('two tabs that change one work keep both, and forget together', () =>
  visit('', async (first) => {
    await openFile(first, 'line.csv', LINE);
    await ranks(first, [['d', '9']]);
    await laidOut(first);
    await says(first, 'Saved in this browser');
    const second = await first.context().newPage();
    await second.goto(first.url());
    await scale(second).check();
    await ranks(second, [['d', '0.6']]);
    await first.getByText('Which paths count').click();
    await first.getByLabel('Credit a path’s two ends').check();
    await ranks(first, [['d', '15']]);
    for (const [page, score] of [
      [first, '15'],
      [second, '0.6'],
    ]) {
      await page.reload();
      await ranks(page, [['d', score]]);
      assert.deepEqual(await listed(page), ['line.csv', 'line.csv (2)']);
    }
    await click(first, 'button', 'Forget…');
    await click(first, 'button', 'Forget all');
    await says(second, 'Forgotten');
    await scale(second).uncheck();
    await ranks(second, [['d', '9']]);
    assert.deepEqual(await storage(second), { records: {}, parts: {} });
  }));

function forbidStorage() {
  for (const name of ['indexedDB', 'localStorage', 'sessionStorage']) {
    Object.defineProperty(globalThis, name, {
      get() {
        throw new DOMException('Forbidden', 'SecurityError');
      },
    });
  }
}

test('forbidden storage gives a note, and a sample still loses nothing', () =>
  visit(
    '',
    async (page) => {
      await openFile(page, 'line.csv', LINE);
      await says(page, 'does not let this page store it');
      await list(page).selectOption('florentine');
      await ranks(page, [['Medici', '47.5']]);
      await list(page).selectOption('line.csv');
      await ranks(page, [['d', '9']]);
    },
    { init: forbidStorage },
  ));
