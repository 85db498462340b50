// The element under a reader's mouse, keys and fingers.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertAccessible, eventually, laidOut } from '../../support/playground.mjs';
import { band, figureWith, listed, withPage } from './setup.mjs';

const GRAPH = {
  nodes: [
    { id: 'a', x: 0, y: 0 },
    { id: 'b', x: 4, y: 1, town: 'Bath' },
    { id: 'c', x: 8, y: 4 },
  ],
  edges: [['a', 'b'], { source: 'b', target: 'c', letters: 7 }, ['c', 'b']],
};
const PAGE =
  '<betweenness-graph list="0" list-edges="5"></betweenness-graph><p style="height: 300vh">Text</p>';

test('handling the picture', (t) =>
  withPage(PAGE, async (page, element) => {
    const canvas = element.getByRole('img');
    const positions = () => element.evaluate((view) => [...view.positions]);
    const events = () => page.evaluate(() => globalThis.events.splice(0));
    const details = () => element.locator('[part=details] :is(b, dt, dd)').allTextContents();
    /** On the page: b, a and c. */
    const places = async () => {
      await laidOut(page);
      const [{ nodes }, box] = [await element.evaluate(figureWith), await canvas.boundingBox()];
      return nodes.map(({ x, y }) => ({ x: box.x + x, y: box.y + y }));
    };
    await element.evaluate((view, graph) => {
      globalThis.events = [];
      for (const type of ['select', 'selectedge', 'layout'])
        view.addEventListener(type, ({ detail }) => events.push(type === 'layout' ? type : [type, detail]));
      view.graph = graph;
    }, GRAPH);
    await eventually(() => listed(element), ['a – b 2', 'b – c 2']);

    await t.test('nodes and edges have a hover and a selection', async () => {
      const [b, , c] = await places();
      await page.mouse.click(b.x, b.y);
      assert.deepEqual(await details(), ['b', 'Betweenness', '1', 'town', 'Bath']);
      await page.mouse.click((b.x + c.x) / 2, (b.y + c.y) / 2);
      assert.deepEqual(await details(), [
        'b – c',
        'Betweenness',
        '2',
        'Parallel edges',
        '2, added up',
        'letters',
        '7',
      ]);
      await assertAccessible(page, 'a selected edge');
      await canvas.press('E');
      await canvas.press('Escape');
      assert.deepEqual(await events(), [
        ['select', { id: 'b', label: 'b', score: 1 }],
        ['select', null],
        ['selectedge', { index: 1, source: 'b', target: 'c', score: 2 }],
        ['selectedge', { index: 0, source: 'a', target: 'b', score: 2 }],
        ['selectedge', null],
      ]);
    });

    await t.test('a node moves by mouse and by key, and the picture flips and goes back', async () => {
      const [b] = await places();
      await page.mouse.move(b.x, b.y);
      await page.mouse.down();
      await page.mouse.move(b.x - 40, b.y - 70, { steps: 2 });
      await page.mouse.up();
      assert.deepEqual(await events(), ['layout']);
      await canvas.press('n');
      await canvas.press('Shift+ArrowRight');
      await canvas.press('Escape');
      const [moved] = await places();
      assert.deepEqual([moved.x - b.x, moved.y - b.y].map(Math.round), [-30, -70]);
      const [x, y] = (await positions()).slice(2);
      await element.getByRole('button', { name: 'Flip left to right' }).click();
      assert.deepEqual(await positions(), [8, 0, 8 - x, y, 0, 4]);
      await element.getByRole('button', { name: 'own positions' }).click();
      assert.deepEqual(await positions(), [0, 0, 4, 1, 8, 4]);
    });

    await t.test('the wheel and one finger scroll the page; Ctrl and two fingers zoom', async () => {
      const touch = await page.context().newCDPSession(page);
      await touch.send('Emulation.setTouchEmulationEnabled', { enabled: true });
      const swipe = async (...fingers) => {
        for (let step = 0; step <= 4; step++) {
          const touchPoints = fingers.map(([x, y, dx, dy]) => ({
            x: x + (dx * step) / 4,
            y: y + (dy * step) / 4,
          }));
          await touch.send('Input.dispatchTouchEvent', {
            type: step ? 'touchMove' : 'touchStart',
            touchPoints,
          });
        }
        await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
      };
      const spread = async () => {
        const [b, a] = (await element.evaluate(figureWith)).nodes;
        return b.x - a.x;
      };
      const scroll = () => page.evaluate(() => scrollY);
      const [[b], before] = [await places(), await spread()];
      await swipe([300, 200, -50, 0], [400, 200, 50, 0]);
      assert.deepEqual([Math.round((await spread()) / before), await scroll()], [2, 0]);
      await page.mouse.move(100, 200);
      await page.keyboard.down('Control');
      await page.mouse.wheel(0, 100);
      await page.keyboard.up('Control');
      await eventually(async () => (await spread()) < before * 1.9, true);
      await canvas.press('0');
      await eventually(async () => Math.abs((await spread()) - before) < 0.1, true);

      await page.mouse.wheel(0, 30);
      await eventually(scroll, 30);
      await swipe([b.x, b.y - 30, 0, -120]);
      await eventually(async () => (await scroll()) > 60, true);
      assert.deepEqual([await spread(), await positions()], [before, [0, 0, 4, 1, 8, 4]]);
    });

    await t.test('a layout survives a rescoring, a filter and a new element', async () => {
      const outcome = await element.evaluate(async (view, edges) => {
        const placesAfter = async (target, changes) => {
          await Object.assign(target, changes).toSvg();
          return target.result.ids.map(
            (id, node) => `${id} ${target.positions.slice(2 * node, 2 * node + 2)}`,
          );
        };
        const whole = await placesAfter(view, { graph: { edges } });
        const rescored = await placesAfter(view, { options: { endpoints: true } });
        const part = await placesAfter(view, { graph: { edges: edges.slice(0, 6) } });
        const other = view.parentNode.appendChild(document.createElement('betweenness-graph'));
        const restored = await placesAfter(other, { layout: structuredClone(view.layout), graph: { edges } });
        await other.layOut();
        const afresh = await placesAfter(other, {});
        await placesAfter(view, { graph: { edges } });
        const given = await placesAfter(other, { positions: view.positions });
        return { whole, rescored, part, restored, afresh, given };
      }, band(20));
      const { whole, part, afresh, ...same } = outcome;
      assert.deepEqual([part, same], [whole.slice(0, 5), { rescored: whole, restored: whole, given: whole }]);
      assert.notDeepEqual(afresh, whole);
    });
  }));
