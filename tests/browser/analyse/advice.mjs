// Whatever a warning or a refusal advises can be done in the playground, and goes into its exports, code and links.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { readGraph } from 'betweenness-wasm';
import {
  assertAccessible,
  dropFiles,
  eventually,
  exported,
  openFile,
  pickNode,
  rowsOf,
} from '../../support/playground.mjs';
import { click, facts, inPlayground, visit } from './setup.mjs';

const openInput = (page, name) =>
  openFile(page, name, readFileSync(new URL(`../../inputs/${name}`, import.meta.url)));
const scores = async (page) => (await rowsOf(page, 'Ranking')).map((row) => row[3]).join();

test('a click follows the advice, which then goes, and code and markup carry the choice', () =>
  inPlayground(async (page) => {
    await openInput(page, 'signed-correlations.csv');
    await page.getByRole('alert').waitFor();
    await assertAccessible(page, 'a refusal with advice');
    await click(page, 'Are no edges');
    await click(page, 'Closer');
    await eventually(() => scores(page), '4,3,3,0,0');
    assert.equal(await page.getByText('taken as distances').count(), 0);
    assert.match(page.url(), /nonPositive=drop/);
    await click(page, 'Copy code');
    assert.match(await page.getByRole('dialog').textContent(), /nonPositive: "drop"/);
    await page.keyboard.press('Escape');
    await page.getByRole('link', { name: 'Embed' }).click();
    await page.getByText('non-positive="drop"').waitFor();
  }));

test('repeats add up, also along a path, and a length of 0 keeps its place on one', () =>
  inPlayground(async (page) => {
    await openFile(page, 'legs.csv', 'source,target,length\na,b,1\na,b,2\nb,c,0\nc,d,1\nb,d,1\n');
    await click(page, 'Zero is a tiny length');
    await page.getByText('Which paths count').click();
    await page.getByLabel('Repeated edges').selectOption('sum');
    await page.locator('#status', { hasText: 'Exact' }).waitFor();
    await page.getByRole('tab', { name: 'Paths' }).click();
    await pickNode(page, 'From', 'a');
    await pickNode(page, 'To', 'c');
    await eventually(() => facts(page), ['3', '2', '1']);

    // A column may have the name of a meaning.
    const trips = 'source,target,length,distance\na,b,9,1\nb,c,9,1\na,c,1,5\n';
    await dropFiles(page, ['trips.csv', trips], ['towns.csv', 'id,label\na,A\nb,B\nc,C\nd,D\n']);
    await click(page, 'Weight: distance');
    await click(page, 'Farther');
    await click(page, 'Leave out nodes with no edges');
    await eventually(() => scores(page), '1,0,0');
    assert.equal(await page.locator('.doubts').count(), 0);
  }));

test('two kinds of node, and their scale', () =>
  inPlayground(async (page) => {
    await openFile(page, 'visits.csv', 'source,target\n1,1\n2,1\n2,2\n');
    await click(page, 'Choose columns');
    await page.getByLabel('Two kinds of node').check();
    await click(page, 'Done');
    await eventually(() => scores(page), '2,2,0,0');
    await page.getByLabel('Scale each kind of node apart').check();
    await eventually(() => scores(page), '1,1,0,0');
  }));

test('a table of nodes joins, and exports keep every attribute through an edit', () =>
  inPlayground(async (page) => {
    await openFile(page, 'ties.csv', 'source,target,kind\na,b,kin\nb,c,work\nc,d,club\n');
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      click(page, 'Add a table of nodes'),
    ]);
    const buffer = Buffer.from('id,age\na,1\nb,2\nc,3\nd,4\n');
    await chooser.setFiles({ name: 'people.csv', mimeType: 'text/csv', buffer });
    await page.getByText('Table of nodes: people.csv').waitFor();
    await click(page, 'Copy code');
    assert.match(await page.getByRole('dialog').textContent(), /nodes: await readFile\("people.csv"\)/);
    await page.keyboard.press('Escape');

    await page.getByRole('tab', { name: 'What if' }).click();
    await pickNode(page, 'Node', 'a');
    await click(page, 'Remove the node');
    await page.locator('#status', { hasText: 'after 1 change' }).waitFor();
    assert.equal(String((await exported(page, 'Node scores')).bytes), 'id,score,age\nc,1,3\nb,0,2\nd,0,4\n');
    const { nodeAttributes, edgeAttributes } = await readGraph((await exported(page, 'GraphML')).bytes);
    assert.deepEqual(
      [nodeAttributes.age, edgeAttributes.kind],
      [
        [2, 3, 4],
        ['work', 'club'],
      ],
    );
  }));

test('a link sets the options that shape a graph', () =>
  visit(
    '#v=1&sample=miserables&weight=none&minWeight=12&nonPositive=drop&parallelEdges=sum&tolerance=0.001',
    async (page) => {
      await page.getByText(/Left out: 243 of 254 edges/).waitFor();
      assert.equal(await page.locator('.banner').count(), 0);
      assert.equal(await page.getByLabel('Least weight').inputValue(), '12');
    },
  ));
