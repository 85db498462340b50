// The playground's exports, and the code that it offers.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { readGraph } from 'betweenness-wasm';
import { ROOT } from '../../../scripts/lib/shell.mjs';
import {
  assertAccessible,
  downloaded,
  exported,
  laidOut,
  openFile,
  ranks,
  rowsOf,
} from '../../support/playground.mjs';
import { click, enter, inPlayground, visit } from './setup.mjs';

test('exports the scores, the graph and the picture', () =>
  visit('#v=1&sample=florentine', async (page) => {
    await ranks(page, [['Medici', '47.5']]);
    await laidOut(page);
    const csv = await exported(page, 'Node scores');
    assert.equal(csv.name, 'florentine-betweenness.csv');
    assert.deepEqual(String(csv.bytes).split(/\r?\n/).slice(0, 2), ['id,score', 'Medici,47.5']);
    assert.equal(
      String((await exported(page, 'Edge scores')).bytes)
        .trim()
        .split('\n').length,
      21,
    );
    const gexf = await readGraph((await exported(page, 'GEXF')).bytes);
    assert.deepEqual(
      [gexf.nodeCount, gexf.from.length, gexf.positions.every(Number.isFinite)],
      [15, 20, true],
    );

    const png = (await exported(page, 'PNG')).bytes.toString('base64');
    const darkest = await page.evaluate(async (source) => {
      const image = await createImageBitmap(await (await fetch(source)).blob());
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      const pixels = new Uint32Array(context.getImageData(0, 0, image.width, image.height).data.buffer);
      return pixels.filter((pixel) => pixel === 0xff5e1c14).length;
    }, `data:image/png;base64,${png}`);
    assert.ok(darkest > 500, `the top node's colour covers ${darkest} pixels`);
  }));

test('every table and graph has the communities, and the picture comes at a chosen size', () =>
  inPlayground(async (page) => {
    await openFile(
      page,
      'two.csv',
      'source,target,year\na,b,1\nb,c,1\nc,a,1\nc,d,2\nd,e,1\ne,f,1\nf,d,1\nf,g,1\n',
    );
    await ranks(page, [['d', '9']]);
    await page.getByRole('tab', { name: 'Groups' }).click();
    await click(page, 'Find groups');
    await page.getByText('Modularity').first().waitFor();
    const lines = async (name) =>
      String((await exported(page, name)).bytes)
        .split('\n')
        .slice(0, 2);
    assert.deepEqual(await lines('Node scores'), ['id,score,community', 'd,9,1']);
    assert.deepEqual(await lines('Edge scores'), [
      'source,target,score,year,source_community,target_community',
      'c,d,12,2,2,1',
    ]);
    for (const format of ['GraphML', 'GEXF']) {
      const { nodeAttributes } = await readGraph((await exported(page, format)).bytes);
      assert.deepEqual(nodeAttributes.community, [2, 2, 2, 1, 1, 1, 1]);
    }

    await click(page, 'Export');
    await click(page, 'at a chosen size');
    await enter(page, 'Width in pixels', '640');
    await enter(page, 'Height in pixels', '400');
    await assertAccessible(page, 'the choice of size');
    const { bytes } = await downloaded(page, page.getByRole('button', { name: 'Save PNG' }));
    assert.deepEqual([bytes.readUInt32BE(16), bytes.readUInt32BE(20)], [640, 400]);
  }));

test('exports edges by name where the ids are numbers', () =>
  inPlayground(async (page) => {
    await openFile(page, 'named.net', '*Vertices 3\n1 "Ann"\n2 "Bob"\n3 "Ann"\n*Edges\n1 2\n2 3\n');
    await ranks(page, [['Bob', '1']]);
    const { bytes } = await exported(page, 'Edges by name');
    assert.equal(String(bytes), 'source,target,score\nAnn (1),Bob,2\nBob,Ann (3),2\n');
  }));

for (const [what, options] of [
  ['scores', 'nodeMass=Myriel:3&sources=Myriel&sources=Marius'],
  ['estimate', 'samples=9'],
])
  test(`the copied code runs, and gives the ${what} on show`, () =>
    visit(
      `#v=1&sample=miserables&weight=strength&${options}`,
      async (page) => {
        const graph = await exported(page, 'GraphML');
        const [, name, , score] = (await rowsOf(page, 'Ranking'))[0];
        await page.getByRole('button', { name: 'Copy code' }).click();
        await page.getByRole('button', { name: 'Copy to the clipboard' }).click();
        await page.getByText('Copied.').waitFor();

        const project = mkdtempSync(join(tmpdir(), 'copied-'));
        mkdirSync(join(project, 'node_modules'));
        symlinkSync(ROOT, join(project, 'node_modules/betweenness-wasm'));
        writeFileSync(join(project, graph.name), graph.bytes);
        writeFileSync(join(project, 'score.mjs'), await page.evaluate(() => navigator.clipboard.readText()));
        const printed = execFileSync(process.execPath, ['score.mjs'], {
          cwd: project,
          encoding: 'utf8',
          env: { NO_COLOR: '1' },
        });
        rmSync(project, { recursive: true });
        const [, id, value] = /id: '(.*?)', score: ([\d.]+)/.exec(printed);
        assert.deepEqual([id, Number(Number(value).toPrecision(4))], [name, Number(score.replace(',', ''))]);
      },
      { permissions: ['clipboard-read', 'clipboard-write'] },
    ));
