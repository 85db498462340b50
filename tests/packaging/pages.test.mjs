// The tarball on pages that have no bundler.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { launchChromium, launchFirefox, openUndrivenFirefox } from '../support/browser.mjs';
import { assertSiteScores, healthy, pageWith } from '../support/outcome.mjs';
import { newProject } from '../support/project.mjs';
import { serve } from '../support/server.mjs';
import { until } from '../support/waiting.mjs';

const DOWNLOAD_BUDGET = 200_000;
const STRICT_CSP =
  "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; connect-src 'self'; img-src data:";

const folders = { '/package/': join(await newProject(), 'node_modules/betweenness-wasm') };
const checkScript = readFileSync(new URL('projects/check.js', import.meta.url));

/** A site whose main script is `body`, after the imports. */
function site(body, { origin = '', ...files } = {}) {
  const main = `import * as api from '${origin}/package/dist/index.js';\nimport { check, show } from '/check.js';\n${body}`;
  return {
    folders,
    files: { '/index.html': pageWith('/main.js'), '/main.js': main, '/check.js': checkScript, ...files },
  };
}

const SCORE = 'check(api.betweenness).then(show);';

for (const [name, launch] of Object.entries({ Chromium: launchChromium, Firefox: launchFirefox })) {
  test(name, async (t) => {
    const browser = await launch();
    t.after(() => browser.close());
    const cdn = await serve({ folders, headers: { 'Access-Control-Allow-Origin': '*' } });
    t.after(cdn.close);

    await t.test('from a second origin, as from a CDN', async () => {
      await assertSiteScores(browser, site(SCORE, { origin: cdn.url }));
    });

    await t.test('with wasmUrl and workerUrl on a second origin', async () => {
      const urls = { wasmUrl: `${cdn.url}/package/dist/`, workerUrl: `${cdn.url}/package/dist/worker.js` };
      const { workers } = await assertSiteScores(
        browser,
        site(`api.configure(${JSON.stringify(urls)});${SCORE}`),
      );
      assert.deepEqual(
        [...workers.keys()].filter((path) => /wasm|worker|embedded/.test(path)),
        [],
      );
    });

    await t.test('under a strict CSP, within the download budget', async (subtest) => {
      const fetched = await assertSiteScores(browser, {
        ...site(SCORE),
        headers: { 'Content-Security-Policy': STRICT_CSP },
      });
      for (const [mode, files] of Object.entries(fetched)) {
        const bytes = [...files.values()].reduce((sum, content) => sum + gzipSync(content).length, 0);
        subtest.diagnostic(`${mode}: ${bytes} bytes gzipped`);
        assert.ok(bytes <= DOWNLOAD_BUDGET, `${mode}: ${bytes} bytes in ${[...files.keys()]}`);
      }
    });
  });
}

/** A site that scores inside a worker of its own, and runs `tell` with the outcome as `data`. */
function siteWithOwnWorker(tell) {
  const worker = site('check(api.betweenness).then((outcome) => postMessage(outcome));').files['/main.js'];
  const start = `new Worker('/own.js', { type: 'module' }).onmessage = ({ data }) => ${tell};`;
  return site(start, { '/own.js': worker, '/outcome': '' });
}

test("inside the user's own worker, in Chromium", async (t) => {
  const browser = await launchChromium();
  t.after(() => browser.close());
  await assertSiteScores(browser, siteWithOwnWorker('show(data)'));
});

for (const mode of ['shared', 'workers']) {
  test(`inside the user's own worker, in Firefox, in mode '${mode}'`, async (t) => {
    const tell = "fetch('/outcome?json=' + encodeURIComponent(JSON.stringify(data)))";
    const server = await serve({ ...siteWithOwnWorker(tell), isolated: mode === 'shared' });
    t.after(server.close);
    t.after((await openUndrivenFirefox(server.url)).close);
    const told = await until('the page told', () => server.served.find(({ path }) => path === '/outcome'));
    assert.deepEqual(JSON.parse(told.searchParams.get('json')), healthy(mode));
  });
}
