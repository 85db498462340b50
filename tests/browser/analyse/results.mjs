// Working with a scored network in the playground.

import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { NEEDS_CORPUS } from '../../support/assert.mjs';
import { eventually, laidOut, openFile, pickNode, ranks, rowsOf } from '../../support/playground.mjs';
import { FLORENCE, facts, inPlayground, MEDICI, nodeCount, visit } from './setup.mjs';

const selectedInPicture = (page) => page.locator('betweenness-graph').evaluate((element) => element.selected);

test('the ranking sorts, and is linked to the picture and the search', () =>
  inPlayground(async (page) => {
    const nodes = [
      { id: 'west', x: -1, y: 0 },
      { id: 'hub', x: 0, y: 0 },
      { id: 'east', x: 1, y: 0 },
    ];
    const links = [
      { source: 'west', target: 'hub' },
      { source: 'hub', target: 'east' },
    ];
    await openFile(page, 'placed.json', JSON.stringify({ nodes, links }));
    await ranks(page, [['hub', '1']]);
    assert.deepEqual(
      (await rowsOf(page, 'Ranking')).map(([place]) => place),
      ['1', '2', '2'],
    );
    assert.match(
      await page.locator('.histogram [role=img]').getAttribute('aria-label'),
      /^2 nodes from 0 to .*; 1 node from .* to 1$/,
    );
    await page.getByRole('button', { name: 'Node', exact: true }).click();
    await ranks(page, [
      ['east', '0'],
      ['hub', '1'],
      ['west', '0'],
    ]);

    // The file's positions put the hub in the very middle.
    const picture = page.getByRole('img', { name: /A network of 3 nodes/ });
    await laidOut(page);
    await picture.hover();
    await eventually(() => picture.evaluate((canvas) => canvas.style.cursor), 'pointer');
    await picture.click();
    await page.getByRole('button', { name: 'hub', pressed: true }).waitFor();
    await page.getByRole('button', { name: 'east' }).click();
    await eventually(() => selectedInPicture(page), 'east');
    await pickNode(page, 'Find a node', 'WE');
    await eventually(() => selectedInPicture(page), 'west');
  }));

test('options change the scores, and a refused one leaves none', () =>
  inPlayground(async (page) => {
    await page.getByText('Which paths count').click();
    await page.getByLabel('Count there and back separately').check();
    await ranks(page, [['Medici', '95']]);
    await pickNode(page, 'Only paths from', 'Acciaiuoli');
    await ranks(page, [['Medici', '13']]);
    await page.getByLabel('Longest path').fill('-1');
    await page.keyboard.press('Tab');
    await page.getByRole('alert').filter({ hasText: '“Longest path” is -1' }).waitFor();
    assert.deepEqual(await rowsOf(page, 'Ranking'), []);
    await page.getByRole('button', { name: 'Reset' }).click();
    await ranks(page, MEDICI);
  }));

test('shows the shortest paths between two nodes', () =>
  inPlayground(async (page) => {
    await openFile(
      page,
      'ways.csv',
      'source,target,weight\na,b,1\na,c,2\nb,d,2\nc,d,1\nd,e,4\na,e,8\nx,y,1\n',
    );
    await ranks(page, [['d', '3.5']]);
    await page.getByRole('tab', { name: 'Paths' }).click();
    await pickNode(page, 'From', 'a');
    await pickNode(page, 'To', 'e');
    await eventually(() => facts(page), ['7', '3', '2']);
    const shares = Object.fromEntries(await rowsOf(page, 'On the way'));
    assert.deepEqual(shares, { a: '100%', b: '50%', c: '50%', d: '100%', e: '100%' });
    await page.getByLabel('Edge weights are').selectOption('none');
    await eventually(() => facts(page), ['1', '1']);
    await pickNode(page, 'To', 'x');
    await page.getByText('No path leads').waitFor();

    // Two ways through each diamond, and the last edge is there twice.
    await openFile(page, 'diamonds.dot', 'digraph { a -> {b c} -> d -> {f g} -> h -> e; h -> e }');
    await eventually(() => nodeCount(page), '8');
    await page.getByRole('tab', { name: 'Paths' }).click();
    await pickNode(page, 'To', 'e');
    await eventually(() => facts(page), ['5', '4']);
    await page.getByText('Which paths count').click();
    await page.getByLabel('Repeated edges').selectOption('distinct');
    await eventually(() => facts(page), ['5', '8']);
    await page.getByRole('button', { name: 'Swap the two nodes' }).click();
    await page.getByText('No path leads').waitFor();
    await page.getByLabel('Follow edge directions').uncheck();
    await eventually(() => facts(page), ['5', '8']);
  }));

for (const [route, link] of [
  ['live', FLORENCE],
  ['afresh', `${FLORENCE}&algorithm=brandes`],
]) {
  test(`edits show who gains and loses, scored ${route}`, () =>
    visit(link, async (page) => {
      await ranks(page, MEDICI);
      await openFile(page, 'ring.csv', 'source,target\na,b\nb,c\nc,d\nd,e\ne,a\n');
      await ranks(page, [['a', '1']]);
      await page.getByRole('tab', { name: 'What if' }).click();
      const changes = async () =>
        Object.fromEntries([...(await rowsOf(page, 'Who gains')), ...(await rowsOf(page, 'Who loses'))]);
      const edit = async (action, nodes) => {
        await page.getByLabel('Change', { exact: true }).selectOption(action);
        for (const [label, name] of Object.entries(nodes)) {
          await (label === 'Name' ? page.getByLabel(label).fill(name) : pickNode(page, label, name));
        }
        await page.locator('[type=submit]').click();
      };
      await edit('removeEdge', { From: 'a', To: 'c' });
      await page.getByText('There is no edge a – c.').waitFor();
      // On a ring of five every node scores 1; on a path of n, node i scores i(n - 1 - i).
      await edit('removeEdge', { From: 'a', To: 'e' });
      await eventually(changes, { a: '−1', b: '+2', c: '+3', d: '+2', e: '−1' });
      await edit('addNode', { Name: 'f' });
      await edit('addEdge', { From: 'e', To: 'f' });
      const longer = { a: '−1', b: '+3', c: '+5', d: '+5', e: '+3' };
      await eventually(changes, longer);
      await edit('removeNode', { Node: 'b' });
      await eventually(changes, { a: '−1', c: '−1', d: '+1', e: '+1' });
      await page.getByRole('button', { name: 'Undo', exact: true }).click();
      await eventually(changes, longer);
      await page.getByRole('button', { name: 'Undo all' }).click();
      await page.getByRole('tab', { name: 'Ranking' }).click();
      await ranks(page, [['a', '1']]);
    }));
}

test('the options may name a node that an edit added', () =>
  inPlayground(async (page) => {
    await openFile(page, 'line.csv', 'source,target\na,b\nb,c\n');
    await ranks(page, [['b', '1']]);
    await page.getByRole('tab', { name: 'What if' }).click();
    await page.getByLabel('Change', { exact: true }).selectOption('addNode');
    await page.getByLabel('Name', { exact: true }).fill('new');
    await page.locator('[type=submit]').click();
    await page.getByLabel('Change', { exact: true }).selectOption('addEdge');
    await pickNode(page, 'From', 'new');
    await pickNode(page, 'To', 'a');
    await page.locator('[type=submit]').click();
    await page.getByText('Which paths count').click();
    await pickNode(page, 'Only paths from', 'new');
    await eventually(
      () => rowsOf(page, 'Who gains'),
      [
        ['a', '+1'],
        ['b', '+0.5'],
      ],
    );
  }));

test('a long run shows the time left, can be cancelled, and offers an estimate', () =>
  visit('#v=1&sample=scale-free&algorithm=brandes&threads=1', async (page) => {
    await page.getByText(/about .* left/).waitFor();
    await page.getByRole('button', { name: 'Cancel' }).click();
    await page.locator('#status', { hasText: 'Cancelled' }).waitFor();
    assert.ok(await page.getByRole('button', { name: 'Export' }).isDisabled());
    await page.getByRole('button', { name: 'Score again' }).click();
    await page.locator('.running').getByRole('button', { name: 'Estimate instead' }).click();
    await page.locator('#status', { hasText: 'Estimated' }).waitFor();
    // The error and the intervals are on the scale of the scores, which run to tens of millions.
    const sizeOf = (text) =>
      Number.parseFloat(text.replaceAll(',', '')) * ({ K: 1e3, M: 1e6 }[text.at(-1)] ?? 1);
    const error = sizeOf(/±(\S+)/.exec(await page.locator('#status').textContent())[1]);
    const score = sizeOf((await rowsOf(page, 'Ranking'))[0][3]);
    const [lower, upper] = (await page.locator('.nodes td small').first().textContent())
      .split(' to ')
      .map(sizeOf);
    assert.ok(lower < score && score < upper, `${score} lies outside ${lower} to ${upper}`);
    assert.ok(error > (upper - lower) / 3 && error <= (0.005 * 20_000 ** 2) / 2, `the error is ${error}`);
    assert.equal((await rowsOf(page, 'Ranking')).length, 100);
  }));

test('the controls and Cancel answer while enron is scored and laid out', NEEDS_CORPUS, (t) =>
  visit(`${FLORENCE}&algorithm=brandes`, async (page) => {
    await ranks(page, MEDICI);
    await page.evaluate(() => {
      globalThis.longest = 0;
      new PerformanceObserver((tasks) => {
        globalThis.longest = Math.max(globalThis.longest, ...tasks.getEntries().map((task) => task.duration));
      }).observe({ type: 'longtask' });
    });
    await page
      .locator('input[type=file]')
      .setInputFiles(join(process.env.BETWEENNESS_CORPUS, 'graphs/enron.edges'));
    const stop = page.getByRole('button', { name: 'Stop the layout' });
    await stop.waitFor();
    await page.getByLabel('Scale scores from 0 to 1').check();
    await page.getByRole('button', { name: 'Cancel' }).click();
    await page.locator('#status', { hasText: 'Cancelled' }).waitFor();
    assert.ok(await stop.isVisible(), 'the layout had already ended');
    await page.getByRole('button', { name: 'Estimate instead' }).click();
    await page.locator('#status', { hasText: 'Estimated' }).waitFor();
    await laidOut(page);
    assert.equal(await nodeCount(page), '36,692');
    t.diagnostic(`longest task on the page: ${await page.evaluate(() => globalThis.longest)} ms`);
  }),
);
