// A blogger's job, from two files to a post: an HTML file in a frame, and markup beside dist/.

import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../../scripts/lib/shell.mjs';
import {
  assertAccessible,
  BROWSERS,
  downloaded,
  dropFiles,
  eventually,
  laidOut,
  MARKUP,
  ranks,
  startPlayground,
} from '../support/playground.mjs';

const blog = mkdtempSync(join(tmpdir(), 'blog-'));
const { visit, address, close } = await startPlayground({ 'blog/': blog, 'blog/dist/': join(ROOT, 'dist') });
after(() => close().finally(() => rmSync(blog, { recursive: true })));

const NAME = `</script><!--<script>${MARKUP}`;
const FILES = [
  ['my edges.csv', 'source,target\nann,"bé, jr"\n"bé, jr",cy\ncy,di\n"bé, jr",ed\n'],
  [
    'nodes.csv',
    `id,label,café & <team>,email\nann,Ann,red,ann@example.org\n"bé, jr",${NAME},blue,\ncy,Cy,red,\ndi,Di,,\ned,Ed,blue,\n`,
  ],
];
const TOP = [`${NAME} 5`, 'Cy 3'];
const LEGEND = ['café & <team>', 'blue', 'red', 'No value'];
/** The tests' server does not decode paths. */
const upload = (name, content) => writeFileSync(join(blog, encodeURIComponent(name)), content);
for (const file of FILES) upload(...file);

/** A post that declares no encoding. */
async function publish(page, markup) {
  const head = '<!doctype html><html lang="en"><title>Post</title><link rel="icon" href="data:,">';
  upload('post.html', `${head}<main><h1>Post</h1>${markup}</main>`);
  await page.goto(`${address}blog/post.html?${markup.length}`);
}

async function assertShowsThePicture(page) {
  const texts = (selector) => page.locator(selector).allTextContents();
  const top = async () => {
    const [labels, scores] = [await texts('.label'), await texts('.score')];
    return labels.slice(0, 2).map((label, at) => `${label} ${scores[at]}`);
  };
  await eventually(top, TOP);
  await page.locator('[role=img][aria-busy=false]').waitFor();
  assert.deepEqual(await texts('.groups b, .groups span span'), LEGEND);
  assert.equal(await page.locator('img').count(), 0);
}

for (const browser of BROWSERS)
  test(`a blogger embeds the picture, in ${browser}`, () =>
    visit(
      '#v=1&sample=florentine',
      async (page) => {
        const button = (name) => page.getByRole('button', { name });
        const code = (start) => page.locator('pre').filter({ hasText: start }).textContent();
        const positions = () =>
          page
            .locator('betweenness-graph')
            .last()
            .evaluate((view) => [...view.positions].map(Math.round));
        await ranks(page, [['Medici', '47.5']]);
        await dropFiles(page, ...FILES);
        await ranks(page, [[NAME, '5']]);
        await page.getByText('Colours and labels').click();
        await page.getByLabel('Colour by').selectOption({ label: LEGEND[0] });
        await laidOut(page);
        await button('Flip left to right').click();
        const arranged = await positions();

        await page.getByRole('link', { name: 'Embed' }).click();
        await page.getByLabel('Title').fill(NAME);
        await page.getByLabel('Background').selectOption('dark');
        await page.getByLabel('Show attributes on hover').click();
        const file = await downloaded(page, button('Download the HTML file'));
        const [frame, byName] = [await code('<iframe'), await code('<betweenness-graph')];
        await page.getByLabel('Put the network inside the markup').click();
        const inline = await code('data:application/gzip');
        await assertAccessible(page, 'Embed');
        assert.ok(file.bytes.length < 200_000 && !file.bytes.includes('ann@example.org'));

        assert.match(byName, /src="my%20edges.csv" nodes-src="nodes.csv"/);
        for (const markup of [byName, inline]) {
          await publish(page, markup);
          await assertShowsThePicture(page);
          assert.ok((await positions()).every((value, at) => Math.abs(value - arranged[at]) <= 1));
        }
        await assertAccessible(page, 'the post');

        upload(file.name, file.bytes);
        const requests = [];
        page.on('request', (request) => /^(data|blob):/.test(request.url()) || requests.push(request.url()));
        const onDisk = pathToFileURL(join(blog, encodeURIComponent(file.name))).href;
        await page.goto(onDisk);
        await assertShowsThePicture(page);
        assert.equal(await page.locator('h1').textContent(), NAME);
        const paper = await page.locator('.frame').evaluate((box) => getComputedStyle(box).backgroundColor);
        assert.equal(paper, 'rgb(17, 21, 29)');
        await page.locator('[role=img]').press('n');
        assert.deepEqual(await page.locator('.details dd').allTextContents(), ['5', 'blue']);
        assert.deepEqual(
          requests.filter((url) => url !== onDisk),
          [],
        );
        await assertAccessible(page, 'the file');

        // Firefox's driver does not reach into frames.
        if (browser === 'Firefox') return;
        await publish(page, frame + frame.replace('allow-scripts', ''));
        const [scripted, still] = [0, 1].map((at) => page.locator('iframe').nth(at).contentFrame());
        await assertShowsThePicture(scripted);
        await still.locator('svg #legend text').filter({ hasText: LEGEND[0] }).waitFor();
      },
      { browser },
    ));

test('the markup of a sample needs no file, and carries the options that attributes cannot hold', () =>
  visit('#v=1&sample=florentine&nodeMass=Pazzi:9&normalized', async (page) => {
    const top = () => page.locator('betweenness-graph').last().locator('li').allTextContents();
    await page.getByRole('link', { name: 'Embed' }).click();
    const markup = await page.locator('pre').filter({ hasText: 'data:application/gzip' }).textContent();
    const previewed = await top();
    assert.match(previewed[1], /Salviati/);
    await publish(page, markup);
    await eventually(top, previewed);
  }));
