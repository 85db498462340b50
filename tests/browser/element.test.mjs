// <betweenness-graph>, from a bare script tag. The playground's tests use it through a bundler.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openPage } from '../support/browser.mjs';
import { assertAccessible, eventually, laidOut, MARKUP } from '../support/playground.mjs';
import { serve } from '../support/server.mjs';
import { browser, listed, withPage } from './element/setup.mjs';
import './element/figure.mjs';
import './element/handling.mjs';

/** Sets attributes and properties, and returns the event that follows. */
const outcomeOf = (element, attributes, properties = {}) =>
  element.evaluate(
    (graph, [given, assigned]) =>
      new Promise((resolve) => {
        graph.addEventListener('result', ({ detail }) => resolve(detail.top(1)[0]));
        graph.addEventListener('error', ({ detail }) =>
          resolve({ code: detail.code, message: detail.message }),
        );
        for (const [name, value] of Object.entries(given)) graph.setAttribute(name, value);
        Object.assign(graph, assigned);
      }),
    [attributes, properties],
  );

const LINE = '<betweenness-graph src="line.csv" list="2"></betweenness-graph>';

test('src alone gives a picture, a legend and the top nodes', () =>
  withPage(LINE, async (page, element) => {
    await eventually(() => listed(element), ['c 4', 'b 3']);
    await laidOut(page);
    await element.getByText('Edge betweenness').waitFor();
    await assertAccessible(page, 'the element');

    const picked = element.evaluate(
      (graph) => new Promise((resolve) => graph.addEventListener('select', ({ detail }) => resolve(detail))),
    );
    await element.getByRole('button', { name: 'b 3' }).click();
    assert.deepEqual(await picked, { id: 'b', label: 'b', score: 3 });

    const view = () => element.evaluate(async (graph) => (await graph.toPng()).text());
    const before = await view();
    await element.getByRole('button', { name: 'Zoom in' }).click();
    await eventually(async () => (await view()) !== before, true);

    const scale = () =>
      element.locator('.bar.nodes').evaluate((bar) => bar.style.background.includes('rgb(253, 231, 37)'));
    assert.equal(await scale(), false);
    await page.evaluate(() => document.documentElement.style.setProperty('color-scheme', 'dark'));
    await eventually(scale, true);
  }));

test('`directed` keeps both arcs of a symmetric matrix', () =>
  withPage(
    '<betweenness-graph src="matrix.csv" list="1" directed></betweenness-graph>',
    async (_, element) => {
      await eventually(() => listed(element), ['a 2']);
      assert.deepEqual(await outcomeOf(element, { directed: 'false' }), { id: 'a', score: 1 });
      assert.deepEqual(await outcomeOf(element, { directed: 'true' }), { id: 'a', score: 2 });
      // A graph that was set takes the place of the file for good.
      const graph = {
        edges: [
          ['x', 'y'],
          ['y', 'z'],
        ],
      };
      await outcomeOf(element, {}, { graph });
      assert.deepEqual(await outcomeOf(element, { directed: 'false' }), { id: 'y', score: 1 });
    },
  ));

test('attributes and properties set the options, and mistakes are errors', () =>
  withPage('<betweenness-graph></betweenness-graph>', async (_, element) => {
    const graph = {
      edges: [
        [0, 1],
        [1, 2],
        [2, 3],
      ],
    };
    assert.deepEqual(await outcomeOf(element, {}, { graph }), { id: 1, score: 2 });
    assert.deepEqual(await outcomeOf(element, { 'ordered-pairs': '', sources: '3' }), { id: 2, score: 2 });
    assert.deepEqual(await outcomeOf(element, {}, { options: { sources: [0] } }), { id: 1, score: 2 });

    assert.match((await outcomeOf(element, { cutoff: 'far' })).message, /cutoff.*far/);
    assert.deepEqual(await listed(element), []);
    assert.match(await element.getByRole('alert').textContent(), /cutoff/);
    assert.deepEqual(await outcomeOf(element, { cutoff: '2' }), { id: 1, score: 1 });
    assert.equal(await element.getByRole('alert').count(), 0);

    assert.equal((await outcomeOf(element, { src: 'missing.csv' })).code, 'LOAD_FAILED');
    assert.equal((await outcomeOf(element, { src: 'broken.json' })).code, 'INVALID_FILE');
    assert.deepEqual(await listed(element), ['1 1', '0 0', '2 0', '3 0']);
    assert.equal((await outcomeOf(element, {}, { graph: { edge: [] } })).code, 'INVALID_GRAPH');
  }));

test('labels stay text, given positions are kept, and an edit moves nothing', () =>
  withPage('<betweenness-graph list="1"></betweenness-graph>', async (page, element) => {
    const positions = () => element.evaluate((graph) => [...graph.positions]);
    const nodes = [
      { id: 'a', x: 0, y: 5 },
      { id: 'b', label: MARKUP, x: 1, y: 6 },
      { id: 'c', x: 2, y: 9 },
    ];
    await outcomeOf(
      element,
      {},
      {
        graph: {
          nodes,
          edges: [
            ['a', 'b'],
            ['b', 'c'],
          ],
        },
      },
    );
    assert.deepEqual(await listed(element), [`${MARKUP} 1`]);
    assert.equal(await page.locator('img').count(), 0);
    assert.deepEqual(await positions(), [0, 5, 1, 6, 2, 9]);

    const edges = Array.from({ length: 9 }, (_, node) => [node, node + 1]);
    await outcomeOf(element, {}, { graph: { edges } });
    await element.locator('[aria-busy=false][aria-label*="10 nodes"]').waitFor();
    const before = await positions();
    await outcomeOf(element, {}, { graph: { edges: [...edges, [9, 10]] } });
    assert.deepEqual((await positions()).slice(0, 20), before);
  }));

test('with manual, it shows the result that it is given, but not another graph’s', () =>
  withPage('<betweenness-graph manual list="1"></betweenness-graph>', async (_, element) => {
    await element.evaluate(async (view) => {
      const graph = {
        edges: [
          ['a', 'b'],
          ['b', 'c'],
        ],
      };
      const result = await (await import('/dist/index.js')).betweenness(graph, { orderedPairs: true });
      Object.assign(view, { graph, result });
    });
    await eventually(() => listed(element), ['b 2']);
    const outcome = await outcomeOf(
      element,
      {},
      {
        graph: {
          edges: [
            ['x', 'y'],
            ['y', 'z'],
          ],
        },
      },
    );
    assert.match(outcome.message, /`result` is for another graph/);
    assert.deepEqual(await listed(element), []);
  }));

test('removal frees the scoring, the layout and the picture', () =>
  withPage(LINE, async (page, element) => {
    await laidOut(page);
    await eventually(() => listed(element), ['c 4', 'b 3']);
    const outcome = await element.evaluate(async (view) => {
      let layouts = 0;
      globalThis.Worker = class extends Worker {
        postMessage(message, ...rest) {
          if (message?.settings?.gravity && message.edges) [this.isLayout, layouts] = [true, layouts + 1];
          super.postMessage(message, ...rest);
        }
        terminate() {
          if (this.isLayout) layouts--;
          super.terminate();
        }
      };
      // Hours of work, so the next call ends only if this one is dropped.
      const side = 400;
      const edges = Array.from({ length: side * side }, (_, node) => [
        [node, node + 1],
        [node, node + side],
      ]).flat();
      Object.assign(view, { graph: { edges }, options: { algorithm: 'brandes', threads: 1 } });
      await new Promise((resolve) => view.addEventListener('progress', resolve));
      const during = layouts;
      view.remove();
      const next = await (await import('/dist/index.js')).betweenness({
        edges: [
          [0, 1],
          [1, 2],
        ],
      });
      return {
        during,
        after: layouts,
        pixels: view.shadowRoot.querySelector('canvas').width,
        next: next.get(1),
      };
    });
    assert.deepEqual(outcome, { during: 1, after: 0, pixels: 0, next: 1 });
  }));

test('works under a strict content security policy', () =>
  withPage(
    LINE,
    async (page, element) => {
      await eventually(() => listed(element), ['c 4', 'b 3']);
      await laidOut(page);
      assert.equal((await element.boundingBox()).height, 480);
    },
    { headers: { 'Content-Security-Policy': "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'" } },
  ));

test('works from a second origin', async (t) => {
  const cdn = await serve({ headers: { 'Access-Control-Allow-Origin': '*' } });
  t.after(cdn.close);
  await withPage(
    LINE,
    async (page, element) => {
      await eventually(() => listed(element), ['c 4', 'b 3']);
      await laidOut(page);
    },
    { script: `${cdn.url}/dist/element.js` },
  );
});

test('a page that uses only the functions downloads none of it', async () => {
  const { page, server, close } = await openPage(browser);
  await page.evaluate(
    async () => void (await (await import('/dist/index.js')).betweenness({ edges: [[0, 1]] })),
  );
  await close();
  const drawing = server.served.filter(({ content }) => /customElements|barnesHut/.test(content));
  assert.deepEqual(
    drawing.map(({ path }) => path),
    [],
  );
});

test('attributes shape the graph, and add a table of nodes', () =>
  withPage(
    `<betweenness-graph src="signed.csv" nodes-src="people.csv" non-positive="drop" min-weight="2" weight="none">
    </betweenness-graph>`,
    async (_page, element) => {
      await eventually(async () => (await listed(element)).sort(), ['Ben 1', 'Zoe 0', 'a 0', 'c 0', 'd 0']);
      await element.evaluate((graph) => {
        graph.removeAttribute('nodes-src');
        graph.setAttribute('min-weight', '1');
        graph.setAttribute('two-mode-normalized', 'a, c');
      });
      await eventually(async () => (await listed(element)).sort(), ['a 0', 'b 1', 'c 1', 'd 0']);
    },
  ));
