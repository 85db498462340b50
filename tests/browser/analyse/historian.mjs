// A historian goes from two tables to a figure for a paper.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  assertAccessible,
  BROWSERS,
  DESKTOP,
  downloaded,
  dropFiles,
  eventually,
  exported,
  laidOut,
  PHONE,
  pickNode,
  ranks,
  rowsOf,
} from '../../support/playground.mjs';
import { click, enter, inPlayground } from './setup.mjs';

const [SOREN, LUCJA, FELL, EAMON] = [
  'Søren Ørsted',
  'Łucja Weiß',
  'Margaret Fell née Askew of Swarthmoor Hall in Furness',
  'Éamon O’Neill',
];
const PEOPLE = `id,name,town,born
p1,${SOREN},Hull,1610
p2,${LUCJA},Hull,1620
p3,${FELL},Hull,1614
p4,${EAMON},York,1630
p5,Anne,York,1640
p6,Ben,York,
p7,Cy,Leeds,1650
`;
/** A chain of strong ties, two weak short cuts, a repeat and a loop. On a chain of n, node i scores i(n - 1 - i). */
const LETTERS = `writer,reader,letters,kept in
p1,p2,5,Kew
p2,p3,5,Kew
p3,p4,4,Kew
p4,p5,5,Oxford
p5,p6,5,Oxford
p6,p7,2,Oxford
p1,p3,1,Kew
p4,p6,1,Kew
p2,p1,5,Oxford
p7,p7,9,Kew
`;

const picture = (page) => page.locator('.stage betweenness-graph');
const focused = (page) => page.evaluate(() => document.activeElement.textContent.trim());
const links = async (page) => (await rowsOf(page, 'Ranking')).map((row) => row[2]).join();
const placeOf = (page, id) =>
  picture(page).evaluate(({ graph, positions }, wanted) => {
    const at = 2 * graph.ids.indexOf(wanted);
    return [positions[at], positions[at + 1]];
  }, id);

async function openTables(page, browser) {
  await dropFiles(page, ['Sheet1.csv', PEOPLE], ['Sheet2.csv', LETTERS]);
  await page.getByText('Table of nodes: Sheet1.csv').waitFor();
  await click(page, 'Choose columns');
  await eventually(async () => (await rowsOf(page, 'The first rows'))[0], ['p1', 'p2', '5', 'Kew']);
  await page.getByLabel('Use of letters').selectOption('weight');
  await page.getByText('Does a larger “letters” mean closer or farther?').waitFor();
  await assertAccessible(page, 'the preview');
  await click(page, 'Done');
  await ranks(page, [
    [EAMON, '9'],
    [FELL, '8'],
    ['Ben', '5'],
  ]);

  await page.setViewportSize(PHONE);
  await assertAccessible(page, `the question on a phone in ${browser}`);
  assert.ok((await picture(page).boundingBox()).y < PHONE.height - 200, 'the picture is off the screen');
  await page.setViewportSize(DESKTOP);
  await click(page, 'Closer');
  await ranks(page, [
    [EAMON, '9'],
    [FELL, '8'],
    ['Anne', '8'],
  ]);
  assert.equal(await page.getByText('closer or farther').count(), 0);
  assert.ok(await page.evaluate(() => document.activeElement.matches('.source button')), 'the focus is lost');
  assert.equal(await links(page), '3,3,2,2,3,2,1');
}

async function explore(page) {
  const name = page.getByRole('button', { name: FELL });
  assert.ok(await name.evaluate((button) => button.scrollWidth <= button.clientWidth), 'the name is cut');
  for (const [typed, id] of Object.entries({ 'soren orsted': 'p1', 'WEISS, lucja': 'p2', oneill: 'p4' })) {
    await pickNode(page, 'Find a node', typed);
    await eventually(() => picture(page).evaluate((element) => element.selected), id);
  }
  await page.getByText('born: 1630').waitFor();

  await page.getByRole('button', { name: 'Edges', exact: true }).click();
  await click(page, `${FELL} – ${EAMON}`);
  await eventually(() => picture(page).evaluate((element) => element.selectedEdge), 2);
  const edges = await rowsOf(page, 'Edges by score');
  assert.deepEqual(
    [edges.length, edges[0][3], edges[4].slice(1)],
    [8, '12', [`${SOREN} – ${LUCJA}`, '2', '6']],
  );
  await click(page, `${FELL} – ${EAMON}`);
  await page.getByRole('button', { name: 'Nodes', exact: true }).click();
}

async function filter(page) {
  await laidOut(page);
  const before = await placeOf(page, 'p4');
  await page.locator('summary', { hasText: 'Filter' }).click();
  const add = async (what) => {
    await page.getByLabel('Filter the').selectOption(what);
    await click(page, 'Add the filter');
  };
  await add('nodes by born');
  await enter(page, 'At most', '1630');
  await page.getByText('Left out: 3 of 7 nodes and 5 of 10 edges').waitFor();
  await ranks(page, [
    [LUCJA, '2'],
    [FELL, '2'],
  ]);
  await click(page, 'Remove the filter on born');
  await add('edges by kept in');
  await page.getByLabel('Oxford').uncheck();
  await page.getByText('Left out: 4 of 10 edges').waitFor();
  await ranks(page, [
    [FELL, '4'],
    [LUCJA, '3'],
    [EAMON, '3'],
  ]);
  await click(page, 'Clear the filters');
  await add('nodes by town');
  // The layout outlasts a moment with no nodes.
  await click(page, 'Keep none');
  await page.locator('[aria-busy=false][aria-label^="A network of 0"]').waitFor();
  await click(page, 'Keep all');
  await page.getByLabel('Leeds').uncheck();
  await enter(page, 'Least weight', '2');
  await page.getByText('nodes whose town is Leeds; edges lighter than 2').waitFor();
  await ranks(page, [
    [FELL, '6'],
    [EAMON, '6'],
    [LUCJA, '4'],
  ]);
  await eventually(() => links(page), '2,2,2,2,1,1');
  await laidOut(page);
  assert.deepEqual(await placeOf(page, 'p4'), before);
}

async function findGroups(page) {
  await page.getByRole('tab', { name: 'Groups' }).click();
  await page.getByRole('button', { name: 'Find groups' }).press('Enter');
  await page.getByText('Modularity').waitFor();
  assert.equal(await focused(page), 'Find groups');
  await page.getByRole('tab', { name: 'Ranking' }).click();
  await page.getByRole('tab', { name: 'Groups' }).click();
  await page.locator('summary', { hasText: 'Group 2' }).click();
  await eventually(
    () => rowsOf(page, 'Members of group 2'),
    [
      [EAMON, '6'],
      ['Anne', '4'],
      ['Ben', '0'],
    ],
  );
  await page.getByText('Colours and labels').click();
  await page.getByLabel('Labels say').selectOption({ label: 'born' });
  await eventually(async () => (await rowsOf(page, 'Members of group 2'))[0], ['1630', '6']);
  await pickNode(page, 'Find a node', '1614');
  await eventually(() => picture(page).evaluate((element) => element.selected), 'p3');
  await picture(page).getByRole('img').press('Escape');
  await page.getByLabel('Labels say').selectOption('name');
  await page.getByLabel('Colour by').selectOption({ label: 'town' });
  await page.getByLabel('Labels', { exact: true }).selectOption('none');
  await pickNode(page, 'Always label', 'lucja');
  await assertAccessible(page, 'filters, labels and groups');
  await page.getByRole('tab', { name: 'Ranking' }).click();
}

async function strayAndReturn(page) {
  const list = page.getByLabel('Sample or file');
  await list.press('ArrowDown');
  await ranks(page, [['Valjean', '1,624']]);
  await list.press('ArrowUp');
  await ranks(page, [[FELL, '6']]);
  await laidOut(page);
}

for (const browser of BROWSERS)
  test(`a historian makes a figure in ${browser}`, () =>
    inPlayground(
      async (page) => {
        await openTables(page, browser);
        await explore(page);
        await filter(page);
        await findGroups(page);
        const placed = await placeOf(page, 'p4');
        await strayAndReturn(page);
        assert.deepEqual(await placeOf(page, 'p4'), placed);

        const table = String((await exported(page, 'Node scores')).bytes)
          .trim()
          .split('\n');
        const column = (name) =>
          table
            .slice(1)
            .map((row) => row.split(',')[table[0].split(',').indexOf(name)])
            .join();
        assert.deepEqual(['id', 'score', 'community'].map(column), [
          'p3,p4,p2,p5,p1,p6',
          '6,6,4,4,0,0',
          '1,2,1,2,1,2',
        ]);
        assert.equal(
          String((await exported(page, 'Edge scores')).bytes)
            .trim()
            .split('\n').length,
          1 + 6,
        );

        const figure = String((await exported(page, 'SVG')).bytes);
        const written = (text) => new RegExp(`<text[^>]*>[^<]*${text}`).test(figure);
        assert.deepEqual([LUCJA, 'Hull', 'York', EAMON, 'Leeds'].map(written), [
          true,
          true,
          true,
          false,
          false,
        ]);

        await click(page, 'Export');
        await click(page, 'Picture at a chosen size');
        await enter(page, 'Width in pixels', '900');
        await assertAccessible(page, 'the export');
        const { bytes } = await downloaded(page, page.getByRole('button', { name: 'Save PNG' }));
        assert.equal(bytes.readUInt32BE(16), 900);
      },
      { browser },
    ));
