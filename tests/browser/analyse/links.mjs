// The playground's address.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { eventually, openFile, ranks, rowsOf } from '../../support/playground.mjs';
import { inPlayground, visit } from './setup.mjs';

// As version 1 wrote them. Never change these: people have kept such links.
const STORED_LINKS = {
  '#v=1&view=analyse&sample=florentine&weight=none&directed=false&endpoints=true&orderedPairs=true&edgeScores=false&sources=Pazzi&sources=Ginori&targets=Strozzi&cutoff=9&nodeMass=Pazzi%3A3&parallelEdges=distinct&algorithm=parallel&backward=levels&threads=1&seed=7&mode=single':
    // On Pazzi's only path, which counts 3, and on one of Ginori's two.
    ['Medici', '3.5'],
  '#v=1&view=analyse&sample=florentine&normalized=true&epsilon=0.001&delta=0.05&top=3&seed=1': [
    'Medici',
    '0.522',
  ],
  '#v=1&view=analyse&sample=florentine&samples=15': ['Medici', '47.5'],
  '#v=1&view=analyse&sample=florentine&stretch=0.01&stretchBudget=1000000': ['Medici', '47.5'],
};

test('stored links open whole', async () => {
  for (const [link, [name, score]] of Object.entries(STORED_LINKS)) {
    await visit(link, async (page) => {
      await eventually(
        async () => (await rowsOf(page, 'Ranking')).find((row) => row[1] === name)?.[3],
        score,
      );
      assert.equal(new URL(page.url()).hash, link);
      assert.equal(await page.locator('.banner').count(), 0);
    });
  }
});

test('the address keeps the sample and the options, and says what it cannot follow', () =>
  visit('#v=1&sample=karate', async (page) => {
    await page.getByLabel('Scale scores from 0 to 1').check();
    await ranks(page, [['0', '0.4376']]);
    await page.reload();
    await ranks(page, [['0', '0.4376']]);
    const banners = {
      '#v=2&sample=town': /newer playground/,
      '#v=1&sample=karate&cutoff=far': /cutoff=far/,
      '#v=1&sample=moon': /no sample called “moon”/,
    };
    for (const [hash, words] of Object.entries(banners)) {
      await page.evaluate((next) => location.assign(next), hash);
      await page.locator('.banner', { hasText: words }).waitFor();
    }
  }));

test('your own file stays through Back, and takes the options of a link', () =>
  inPlayground(async (page) => {
    await page.getByRole('link', { name: 'Race' }).click();
    await page.getByRole('link', { name: 'Analyse' }).click();
    await openFile(page, 'line.csv', 'source,target\na,b\nb,c\nc,d\n');
    await ranks(page, [['b', '2']]);
    await page.goBack();
    await page.getByText('Race the algorithms').waitFor();
    await eventually(() => new URL(page.url()).hash, '#v=1&view=race');
    await page.goBack();
    await ranks(page, [['b', '2']]);
    await page.evaluate(() => location.assign('#v=1&normalized=true'));
    await ranks(page, [['b', '0.6667']]);
    await page.evaluate(() => location.assign('#v=1&sample=florentine'));
    await ranks(page, [['Medici', '47.5']]);
  }));
