// The playground's Learn and Race views, and the accessibility of every view.

import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { betweenness } from '../../dist/index.js';
import {
  assertAccessible,
  BROWSERS,
  eventually,
  laidOut,
  openFile,
  PHONE,
  pickNode,
  ranks,
  rowsOf,
  startPlayground,
} from '../support/playground.mjs';

const { visit, close } = await startPlayground();
after(close);

const firstRow = async (page, table) => (await rowsOf(page, table))[0]?.slice(1).join(' ');
const title = (page) => page.locator('.narration h3').textContent();

/** Steps to the end, and returns each step's title. */
async function stepThrough(page) {
  const steps = Number(await page.getByRole('slider').getAttribute('max'));
  const titles = [];
  for (let step = 1; step <= steps; step++) {
    await page.getByRole('slider').fill(String(step));
    titles.push(await title(page));
  }
  return titles.join('; ');
}

// From the first node of two diamonds joined by an edge.
const DISTANCES = '0 1 1 2 3 4 4 5';
const COUNTS = '1 1 1 2 2 2 2 4';
const DEPENDENCIES = '0 2.5 2.5 4 3 0.5 0.5 0';

const column = async (page, at) => (await rowsOf(page, 'Nodes')).map((row) => row[at] || '0').join(' ');
const workings = async (page) =>
  (await page.locator('.workings li').allTextContents()).map((line) => line.replaceAll('\u00a0', ' '));

async function lastStep(page) {
  await page.getByRole('slider').fill(await page.getByRole('slider').getAttribute('max'));
}

async function scoresOf(edges) {
  const { scores } = await betweenness({
    edges: edges.split(' ').map(([from, to, weight = 1]) => [from, to, Number(weight)]),
  });
  return scores.join(' ');
}

for (const browser of BROWSERS) {
  test(`a student learns what betweenness is, and how it is found, in ${browser}`, () =>
    visit(
      '#v=1&view=learn',
      async (page) => {
        await eventually(() => title(page), '4 shortest paths from a to h');
        assert.equal(await column(page, 1), '0 2/4 2/4 4/4 4/4 2/4 2/4 0');
        for (const node of ['b', 'c']) await page.locator('.dot', { hasText: node }).locator('.name').click();
        await eventually(() => workings(page), ['b → a → c', 'b → d → c']);
        await assertAccessible(page, 'Meaning');
        await lastStep(page);
        await eventually(() => column(page, 2), await scoresOf('ab ac bd cd de ef eg fh gh'));

        await page.getByRole('tab', { name: 'Brandes' }).click();
        await eventually(() => title(page), 'Start at a');
        await page.getByRole('slider').fill('4');
        await eventually(() => workings(page), ['σ(d) = σ(b) + σ(c) = 1 + 1 = 2']);
        await page.getByRole('slider').fill('15');
        await eventually(() => workings(page), ['δ(b) = σ(b)/σ(d) × (1 + δ(d))', '= 1/2 × (1 + 4)', '= 2.5']);
        assert.deepEqual(await Promise.all([1, 2, 3].map((at) => column(page, at))), [
          DISTANCES,
          COUNTS,
          DEPENDENCIES,
        ]);
        await page.getByLabel('Graph', { exact: true }).selectOption('Two diamonds, weighted');
        await eventually(() => title(page), 'Start at a');
        await lastStep(page);
        await eventually(() => column(page, 3), await scoresOf('ab1 ac2 bd2 cd1 de2 ef1 eg1 fh1 gh3'));
        await page.getByRole('link', { name: 'Algorithms and Lower Bounds' }).waitFor();
        await page.setViewportSize(PHONE);
        await assertAccessible(page, 'Brandes');

        // A one-way triangle with a repeated edge and a tail. Its three nodes each reach 4 nodes and 4 arcs.
        await page.getByRole('link', { name: 'Analyse' }).click();
        await openFile(page, 'tail.dot', 'digraph { a -> b -> c -> a; a -> b; c -> d }');
        await ranks(page, [['c', '3']]);
        await page.getByRole('link', { name: 'Race' }).click();
        await page.getByRole('button', { name: 'Start the race' }).click();
        const results = () => rowsOf(page, 'Algorithms');
        await eventually(async () => (await results()).map((row) => row.length), [5, 5, 5, 5, 5]);
        const raced = await results();
        assert.deepEqual(raced[1].slice(2), [String(2 * (3 * (4 + 4) + 1)), '16', 'Reference']);
        await page.getByText(/searched from \d start nodes?, against \d for Brandes/).waitFor();
        await assertAccessible(page, 'Race');
        await page.getByRole('link', { name: 'Learn' }).click();
        await page.getByRole('tab', { name: 'Brandes', selected: true }).waitFor();
        await page.getByRole('link', { name: 'Race' }).click();
        await eventually(results, raced);
      },
      { browser },
    ));
}

test('the algebraic method fills D, Λ and Δ level by level', () =>
  visit('#v=1&view=learn&lesson=algebraic', async (page) => {
    while ((await title(page)) !== 'Count the paths of length 2')
      await page.getByRole('button', { name: 'Next step' }).click();
    assert.equal((await firstRow(page, 'Λ')).trim(), '1 1 1 2');
    assert.match(
      await stepThrough(page),
      /^Square.*Unfold.*Count.*Dependencies at distance 1; Add up the columns$/,
    );
    assert.deepEqual(await Promise.all(['D distances', 'Λ', 'Δ'].map((table) => firstRow(page, table))), [
      DISTANCES,
      COUNTS,
      DEPENDENCIES,
    ]);
    await page.getByLabel('Graph', { exact: true }).selectOption('Two diamonds, weighted');
    await eventually(() => title(page), 'Distances over at most 2 edges');
    await stepThrough(page);
    assert.equal(await firstRow(page, 'D distances'), '0 1 2 3 5 6 6 7');
    await page.getByLabel('Distances by').selectOption('shoshanZwick');
    await eventually(() => title(page), 'Short distances, over at most 2 edges');
    assert.match(await stepThrough(page), /Climb.*Descend.*The distances are known; Count/);
    assert.equal(await firstRow(page, 'D distances'), '0 1 2 3 5 6 6 7');
  }));

test('the parallel algorithm shows its samples, searches, auxiliary graph and backward rounds', () =>
  visit('#v=1&view=learn&lesson=forward', async (page) => {
    assert.equal(await title(page), 'Run 1: draw 10 samples');
    assert.equal(await page.locator('.dot.sample').count(), 10);
    assert.match(await stepThrough(page), /Search 4 hops.*auxiliary graph.*Combine.*passes the check; Run 2/);
    assert.equal(await firstRow(page, 'Λ'), '1 1 1 2 1 3 1 4 1 5 1 6 1 7');

    await page.getByRole('tab', { name: 'Backward' }).click();
    await eventually(() => title(page), 'Distance 5, round 1');
    await stepThrough(page);
    assert.equal(await firstRow(page, 'Δ'), DEPENDENCIES);
    await page.getByLabel('Method').selectOption('pairs');
    await eventually(() => title(page), 'The pairs that start at a');
    assert.equal(await firstRow(page, 'Δ'), DEPENDENCIES);
  }));

test('the hidden path takes one pair from v0', () =>
  visit('#v=1&view=learn&lesson=lower-bound', async (page) => {
    const scores = async () =>
      (await rowsOf(page, 'The middle nodes')).map(([name, , score]) => `${name}: ${score}`);
    await eventually(scores, ['v0 shortest: 16', 'v1: 0', 'v2: 0', 'v3: 0']);
    await page.getByLabel('Let the adversary').check();
    await eventually(scores, ['v0: 15', 'v1: 0', 'v2 shortest: 1', 'v3: 0']);
  }));

test('the race times every algorithm and thread count', () =>
  visit('#v=1&view=race&sample=karate', async (page) => {
    await page.getByRole('button', { name: 'Start the race' }).click();
    await page.getByRole('button', { name: 'Time each count' }).click({ trial: true });
    await eventually(
      async () => (await rowsOf(page, 'Algorithms')).map((row) => row.length),
      [5, 5, 5, 5, 5],
    );
    for (const [name, time, work, depth, agreement] of await rowsOf(page, 'Algorithms')) {
      assert.match(time, /^[\d.]+ m?s$/);
      assert.match(agreement, name === 'Brandes' ? /^Reference$/ : /^(Identical|Within \de−1\d)$/);
      if (name !== 'Automatic') assert.match(`${work} ${depth}`, /^[\d,]+ [\d,]+$/);
    }
    await page.getByRole('button', { name: 'Time each count' }).click();
    await eventually(
      async () => (await rowsOf(page, 'Threads')).every(([, speed]) => /^[\d.]+×$/.test(speed)),
      true,
    );
  }));

test('works from the keyboard alone', () =>
  visit('#v=1&sample=florentine', async (page) => {
    await ranks(page, [['Medici', '47.5']]);
    const tabTo = async (target) => {
      for (let presses = 0; presses < 60; presses++) {
        await page.keyboard.press('Tab');
        if (await target.evaluate((element) => element.matches(':focus'))) return;
      }
      assert.fail(`Tab never reaches ${target}`);
    };
    await tabTo(page.getByLabel('Find a node'));
    await page.keyboard.type('strozzi\n');
    await page.getByRole('button', { name: 'Strozzi', pressed: true }).waitFor();
    await tabTo(page.getByRole('img', { name: /A network of/ }));
    await page.keyboard.press('Escape');
    await page.getByRole('button', { name: 'Strozzi', pressed: false }).waitFor();
    await tabTo(page.getByRole('tab', { name: 'Ranking' }));
    await page.keyboard.press('ArrowRight');
    await page.getByRole('tabpanel', { name: 'Paths' }).waitFor();
  }));

for (const [name, options] of Object.entries({
  'light, at desktop width': { colorScheme: 'light' },
  'dark, at phone width': { colorScheme: 'dark', viewport: PHONE },
})) {
  test(`every view is accessible: ${name}`, () =>
    visit(
      '#v=1&sample=florentine&sources=Pazzi&sources=Ginori&nodeMass=Pazzi:2',
      async (page) => {
        const click = (role, label) => page.getByRole(role, { name: label }).click();
        await page.locator('#status', { hasText: 'Exact' }).waitFor();
        await laidOut(page);
        await openFile(page, 'bad.json', '{"nodes": [');
        await page.getByText('Say how to read it').waitFor();
        for (const section of ['Which paths count', 'Engine']) await page.getByText(section).click();
        await page.getByLabel('Find a node').fill('i');
        await assertAccessible(page, 'Analyse');
        await click('tab', 'What if');
        await pickNode(page, 'Node', 'Medici');
        await click('button', 'Remove the node');
        await page.getByRole('table', { name: 'Who loses' }).waitFor();
        await click('button', 'Export');
        await assertAccessible(page, 'What if');
        await page.keyboard.press('Escape');
        await click('tab', 'Paths');
        await pickNode(page, 'From', 'Ginori');
        await pickNode(page, 'To', 'Peruzzi');
        await page.getByRole('table', { name: 'On the way' }).waitFor();
        await assertAccessible(page, 'Paths');
        await click('button', 'Copy code');
        await assertAccessible(page, 'Copy code');
        await page.keyboard.press('Escape');

        await click('link', 'Learn');
        for (const lesson of ['Matrices', 'Sampling', 'Lower bound']) {
          await click('tab', lesson);
          await page.locator('.diagram').waitFor();
          await assertAccessible(page, lesson);
        }
        await click('link', 'Embed');
        await page.locator('.page betweenness-graph li').first().waitFor();
        await assertAccessible(page, 'Embed');
      },
      options,
    ));
}
