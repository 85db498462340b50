// The playground's way in: samples, files and pasted text.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { readGraph } from 'betweenness-wasm';
import {
  dropFiles,
  eventually,
  exported,
  MARKUP,
  openFile,
  pickFiles,
  pickNode,
  ranks,
  rowsOf,
} from '../../support/playground.mjs';
import { click, inPlayground, nodeCount, visit } from './setup.mjs';

const VALJEAN = [['Valjean', '1,624']];
/** A square in which the way from a to c through b is the short one. */
const SQUARE = 'source,target,weight,toll\na,b,1,9\nb,c,1,9\nc,d,2,1\nd,a,2,1\n';

const PATH = 'source,target\na,b\nb,c\nc,d\n';

const said = (page, text) => page.locator('.source [role=alert]').filter({ hasText: text }).waitFor();
const use = (page, column, role) => page.getByLabel(`Use of ${column}`).selectOption(role);

test('opens on a scored sample, and every sample loads', () =>
  visit('', async (page) => {
    await ranks(page, VALJEAN);
    for (const [sample, nodes] of Object.entries({
      karate: '34',
      airports: '305',
      flare: '220',
      town: '480',
    })) {
      await page.getByLabel('Sample').selectOption(sample);
      await eventually(() => nodeCount(page), nodes);
      await page.locator('#status', { hasText: 'Exact' }).waitFor();
      assert.match(page.url(), new RegExp(`sample=${sample}`));
    }
  }));

test('takes corrections, and offers the columns of a file that it cannot read', () =>
  inPlayground(async (page) => {
    await openFile(page, 'square.csv', SQUARE);
    await page.getByText('Edge list, from “source” to “target”, weights in “weight”.').waitFor();
    await click(page, 'Closer');
    await ranks(page, [['d', '1']]);
    await click(page, 'Choose columns');
    await use(page, 'toll', 'weight');
    await page.getByText('Does a larger “toll”').waitFor();
    await use(page, 'target', 'source');
    await page.getByText('from “target” to “source”, weights in “toll”').waitFor();
    await page.getByLabel('Direction', { exact: true }).selectOption('directed');
    await click(page, 'Done');
    await ranks(page, [
      ['b', '3'],
      ['a', '3'],
      ['c', '3'],
    ]);

    for (const [name, text] of Object.entries({
      'calls.json': '{"edges": [{"x": "b", "y": "a", "z": "p"}, {"x": "b", "y": "c", "z": "q"}]}',
      'calls.csv': 'x,y,z,minutes,cost\nb,a,p,1,2\nb,c,q,2,3\ne,f,p,2,1\n',
    })) {
      await openFile(page, name, text);
      await click(page, 'Choose its columns');
      await eventually(async () => (await rowsOf(page, 'The first rows'))[1]?.slice(0, 3), ['b', 'c', 'q']);
      await use(page, 'z', 'target');
      await use(page, 'x', 'source');
      await page.getByText('from “x” to “z”').waitFor();
      await click(page, 'Done');
    }

    await openFile(page, 'old.csv', Buffer.from('source,target\nm,\xdf\n\xdf,n\n', 'latin1'));
    await ranks(page, [['ß', '1']]);
    await click(page, 'Choose columns');
    await page.getByLabel('Text encoding').selectOption({ label: 'Cyrillic' });
    await click(page, 'Done');
    await ranks(page, [['Я', '1']]);
  }));

test('pairs tables in any order, and passes over no file without a word', () =>
  inPlayground(async (page) => {
    const edges = (name) => [name, PATH];
    const named = (name) => [name, 'id,label\na,Ann\nb,Bob\nc,Cy\nd,Di\n'];
    // Read alone, this would pass for edges.
    const plain = (name) => [name, 'who,town\na,York\nb,York\nc,Hull\nd,Hull\n'];
    const isJoined = async ([name], main) => {
      await page.getByText(`Table of nodes: ${name}`).waitFor();
      assert.deepEqual(
        [await page.getByLabel('Sample').locator(':checked').textContent(), await nodeCount(page)],
        [main, '4'],
      );
    };
    await pickFiles(page, named('1.csv'));
    await said(page, '“1.csv” is a table of nodes');
    await pickFiles(page, edges('2.csv'));
    await isJoined(named('1.csv'), '2.csv');
    await pickFiles(page, edges('3.csv'));
    await page.getByText('Add a table of nodes').waitFor();
    await pickFiles(page, plain('4.csv'));
    await isJoined(plain('4.csv'), '3.csv');
    await pickFiles(page, named('other.csv'));
    await click(page, 'Join it to the open network');
    await isJoined(named('other.csv'), '3.csv');
    await dropFiles(page, plain('edges.csv'), edges('nodes.csv'));
    await isJoined(plain('edges.csv'), 'nodes.csv');
    // Read alone, its names and cities are the ends, and its codes are passed over.
    const ports = ['ports.csv', 'iata,name,city\na,York,York\nb,Hull,Hull\nc,Hull,York\nd,Ely,Hull\n'];
    await dropFiles(page, ports, ['routes.csv', 'origin,destination\na,b\nb,c\nb,d\n']);
    await isJoined(ports, 'routes.csv');
    const towns = ['towns.csv', 'code,name,city\na,York,York\nb,York,Hull\nc,Field,Ely\nd,Park,Rye\n'];
    await pickFiles(page, towns);
    await page.getByText('were taken as the edges').first().waitFor();
    await pickFiles(page, edges('ways.csv'));
    await isJoined(towns, 'ways.csv');

    await dropFiles(
      page,
      edges('5.csv'),
      named('6.csv'),
      ['line.dot', 'graph { x -- y -- z }'],
      ['bad.gexf', '<gexf'],
      named('7.csv'),
    );
    for (const words of [
      '“line.dot” seems to be another',
      'Could not read “bad.gexf”',
      '“6.csv” was not joined',
    ])
      await said(page, words);
    await page.getByLabel('Sample').selectOption({ label: 'line.dot' });
    await ranks(page, [['y', '1']]);
    await click(page, 'Close this file');
    await click(page, 'Close and forget it');
    await ranks(page, [['Bob', '2']]);
    await eventually(() => page.locator('option', { hasText: 'line.dot' }).count(), 0);

    await pickFiles(page, ['calls.csv', `${PATH}a,b\n`]);
    await page.getByText('1 duplicate edge').click();
    await click(page, 'Add up to one weight');
    await page.getByText('Does a larger number of repeats mean closer').waitFor();

    await click(page, 'Paste');
    await page.getByRole('textbox').fill('Ada\tBen\nBen\tCleo\nBen\tDan');
    await click(page, 'Score it');
    await ranks(page, [['Ben', '3']]);
  }));

test('a workbook shows its first rows, and offers its sheets', () =>
  inPlayground(async (page) => {
    await openFile(
      page,
      'people.xlsx',
      readFileSync(new URL('../../formats/fixtures/people.xlsx', import.meta.url)),
    );
    await ranks(page, [['Zoë', '1']]);
    const details = await page.locator('.nodes small').allTextContents();
    await click(page, 'Choose columns');
    await page.getByLabel('Sheet of nodes').selectOption('Nodes');
    await page.getByText('Table of nodes: Nodes.csv').waitFor();
    await page.getByRole('table', { name: 'The first rows' }).waitFor();
    await eventually(() => page.locator('.nodes small').allTextContents(), details);
    assert.notDeepEqual(details, []);
    await page.getByLabel('Sheet of edges').selectOption('Nodes');
    await page.getByText('Sheet “Nodes”').waitFor();
  }));

test('a bad file leaves the good one, its edits and its controls alone', () =>
  inPlayground(async (page) => {
    await openFile(page, 'path.csv', PATH);
    await ranks(page, [['b', '2']]);
    await page.getByRole('tab', { name: 'What if' }).click();
    await pickNode(page, 'Node', 'a');
    await click(page, 'Remove the node');
    await openFile(page, 'broken.graphml', '<graphml><graph>\n<edge source="a"');
    await said(page, /broken\.graphml.*Line 2/);
    await click(page, 'Choose columns');
    await page.getByLabel('Direction', { exact: true }).selectOption('directed');
    await page.getByRole('dialog', { name: 'path.csv' }).waitFor();
    await click(page, 'Done');
    await openFile(page, 'empty.csv', '');
    await click(page, 'Dismiss');
    await eventually(() => page.getByRole('alert').count(), 0);
    await page.getByLabel('Sample').selectOption('karate');
    await eventually(() => nodeCount(page), '34');
    await page.getByLabel('Sample').selectOption({ label: 'path.csv' });
    await page.getByText('Removed a').waitFor();
    assert.deepEqual(await page.locator('.source dd').allTextContents(), ['3', '2', 'One way']);
  }));

test('markup in a file stays text everywhere', () =>
  inPlayground(async (page) => {
    await openFile(page, `${MARKUP}.csv`, `source,target,${MARKUP}\na,${MARKUP},1\n${MARKUP},=1+1,1\n`);
    await ranks(page, [[MARKUP, '1']]);
    const staysText = async () => assert.equal(await page.locator('img[src=x]').count(), 0);
    await pickNode(page, 'Find a node', '<img');
    await staysText();
    assert.doesNotMatch(String((await exported(page, 'Node scores')).bytes), /^"?=/m);
    assert.ok((await readGraph((await exported(page, 'GraphML')).bytes)).ids.includes(MARKUP));
    await page.getByRole('tab', { name: 'What if' }).click();
    await page.getByRole('button', { name: 'Remove the node' }).click();
    await page.getByText(`Removed ${MARKUP}`).waitFor();
    await staysText();
    await page.getByRole('button', { name: 'Undo all' }).click();
    await page.getByRole('link', { name: 'Embed' }).click();
    await page.locator('.page betweenness-graph li', { hasText: MARKUP }).waitFor();
    await staysText();
  }));
