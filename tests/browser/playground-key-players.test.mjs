// The playground's key players and removal curves.

import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import {
  assertAccessible,
  BROWSERS,
  downloaded,
  eventually,
  openFile,
  ranks,
  rowsOf,
  startPlayground,
} from '../support/playground.mjs';

const { visit, close } = await startPlayground();
after(close);

const button = (page, name) => page.getByRole('button', { name });
const marked = (page) => page.locator('betweenness-graph').evaluate((element) => element.marked);
const csvOf = async (page, name) => String((await downloaded(page, button(page, name))).bytes);

async function ask(page, field, count, run) {
  await page.getByLabel(field).fill(String(count));
  await button(page, run).click();
}

for (const browser of BROWSERS) {
  test(`key players are listed, marked, plotted and exported in ${browser}`, () =>
    visit(
      '',
      async (page) => {
        // Two triangles, and between them a bridge node of lower degree.
        await openFile(page, 'bow.csv', 'source,target\na,b\nb,c\nc,a\nc,=m\n=m,d\nd,e\ne,f\nf,d');
        await ranks(page, [['=m', '9']]);
        await page.getByRole('tab', { name: 'Key players' }).click();
        await ask(page, 'Number of key players', 8, 'Find key players');
        await page.getByText('give a whole number from 1 to 7').waitFor();

        await ask(page, 'Number of key players', 2, 'Find key players');
        await page.getByText('2 nodes lie on 52.4% of the shortest paths.').waitFor();
        assert.deepEqual(await rowsOf(page, 'Key players'), [
          ['1', '=m', '42.9%', '42.9%'],
          ['2', 'c', '9.5%', '52.4%'],
        ]);
        await eventually(async () => assert.deepEqual((await marked(page)).ids, ['=m', 'c']));
        assert.match(
          await csvOf(page, 'Download the key players'),
          /^id,score,label,step,covered,share\n'=m,9,'=m,1,9,0.42\d+\nc,2,c,2,11,/,
        );

        await ask(page, 'Nodes to remove', 99, 'Plot removal');
        await page.getByText('Nodes in the largest component').waitFor();
        const [, ...rows] = (await csvOf(page, 'Download the removal order')).trim().split('\n');
        const column = (index) => rows.map((row) => Number(row.split(',')[index]));
        assert.deepEqual(column(4), [3, 3, 3, 3, 2, 1, 0]);
        assert.deepEqual(column(5), [4, 2, 2, 1, 1, 1, 0]);
        // Of the seven single removals, four leave 6 together, two leave 4 and one leaves 3.
        assert.ok(Math.abs(column(6)[0] - 5) < 0.5, rows[0]);
        await assertAccessible(page, 'key players');

        await page.getByRole('tab', { name: 'Ranking' }).click();
        await eventually(async () => assert.equal(await marked(page), null));
      },
      { browser },
    ));
}

test('a long removal can be cancelled, and results go with the options that gave them', () =>
  visit('#v=1&sample=town', async (page) => {
    await page.getByRole('tab', { name: 'Key players' }).click();
    await button(page, 'Find key players').click();
    await page.getByText('5 nodes lie on').waitFor();
    await page.evaluate(() => {
      const removal = document.querySelector('[aria-label="Removal"]');
      const cancel = () => removal.querySelector('progress') && removal.querySelector('button').click();
      new MutationObserver(cancel).observe(removal, { childList: true, subtree: true });
    });
    await ask(page, 'Nodes to remove', 400, 'Plot removal');
    await button(page, 'Plot removal').waitFor();
    // Jobs run in turn, so the removal would have ended before this does.
    await ask(page, 'Number of key players', 2, 'Find key players');
    await page.getByText('2 nodes lie on').waitFor();
    assert.equal(await page.locator('.removals').count(), 0);

    await page.getByLabel('Credit a path’s two ends').evaluate((box) => box.click());
    await page.getByText('options have changed since the last run').waitFor();
    await eventually(async () => assert.equal(await marked(page), null));
  }));
