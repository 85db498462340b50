import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { drawn, geojsonOf, inkOf, twoBanks } from '../support/maps.mjs';
import {
  assertAccessible,
  BROWSERS,
  downloaded,
  dropFiles,
  eventually,
  exported,
  MARKUP,
  NO_PICTURE,
  PHONE,
  pickFiles,
  rowsOf,
  startPlayground,
} from '../support/playground.mjs';

let playground;
before(async () => {
  playground = await startPlayground();
});
after(() => playground.close());

const STREETS = '#v=1&view=streets';
const lists = (page, table, rows) =>
  eventually(async () => (await rowsOf(page, table)).map((row) => row.slice(-2)), rows);
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const OPEN = [
  ['West Road', '4'],
  [MARKUP, '4'],
  ['East Road', '4'],
  ['Long Way', '0'],
];

for (const browser of BROWSERS) {
  const job = async (page) => {
    await page.getByText('Generated town').waitFor();
    await pickFiles(page, ['banks.geojson', twoBanks(MARKUP)]);
    await lists(page, 'Streets', OPEN);
    await drawn(page);
    const { blots, across, down } = await inkOf(
      page,
      await page.screenshot({ clip: await middleOfMap(page) }),
    );
    assert.ok(blots > 0 && across > 300 && down > 100, 'the streets show');

    await press(page, MARKUP);
    await press(page, 'Close segment');
    await lists(page, 'Gains', [['Long Way', '+4']]);
    await page.getByText('Betweenness lost and gained').waitFor();
    await assertAccessible(page, 'a closure');

    const { name, bytes } = await exported(page, 'GeoJSON');
    const column = (key) => JSON.parse(bytes).features.map(({ properties }) => properties[key]);
    assert.equal(name, 'banks-scored.geojson');
    assert.deepEqual(column('betweenness_all'), [0, 3, 0, 3, 0, 4]);
    assert.deepEqual(column('betweenness_change'), [0, -1, null, -1, 0, 4]);
    assert.match(String((await exported(page, 'CSV')).bytes), /LINESTRING/);

    await press(page, 'Export');
    await page.getByRole('button', { name: 'PNG' }).click();
    await page.getByLabel('Width in pixels').fill('900');
    await page.getByLabel('Height in pixels').fill('600');
    const picture = await inkOf(
      page,
      (await downloaded(page, page.getByRole('button', { name: 'Save PNG' }))).bytes,
    );
    assert.deepEqual([picture.width, picture.height, picture.blots > 20], [900, 600, true]);

    await press(page, `Reopen ${MARKUP}`);
    await page.getByRole('tab', { name: 'Ranking' }).click();
    await lists(page, 'Streets', OPEN);
  };
  test(`from a file to a closure and its exports, in ${browser}`, () =>
    playground.visit(STREETS, job, { browser }));
}

/** Clear of the map's buttons and legend. */
async function middleOfMap(page) {
  const { x, y, width, height } = await page.locator('betweenness-map [role=img]').boundingBox();
  return { x: x + 1, y: y + 1, width: width - 2, height: height - 140 };
}

test('on a phone: a dropped map, its options, a bad file, and advice in one click', () =>
  playground.visit(
    '',
    async (page) => {
      await page.getByRole('heading', { name: 'Network' }).waitFor();
      await dropFiles(page, ['banks.geojson', twoBanks(MARKUP)]);
      await lists(page, 'Streets', OPEN);
      await page.getByLabel('Find a street').fill('road');
      await lists(page, 'Streets', [OPEN[0], OPEN[2]]);
      await page.getByLabel('Trips reach').selectOption('own');
      await page.getByLabel('Radius (m)').fill('210');
      await page.getByLabel('Radius (m)').press('Enter');
      await lists(page, 'Streets', [
        ['West Road', '1'],
        ['East Road', '1'],
      ]);

      await pickFiles(page, ['notes.geojson', '{"type":"Point","coordinates":[1,2]}']);
      await page.getByText('Could not read “notes.geojson”').waitFor();
      await assertAccessible(page, 'a bad file');
      await press(page, 'Dismiss');
      await lists(page, 'Streets', [
        ['West Road', '1'],
        ['East Road', '1'],
      ]);
      assert.equal(await page.getByText('Could not read').count(), 0);

      const drawnLines = [100, 200, 300].flatMap((at) => [
        [
          `Road ${at}`,
          [
            [0, at],
            [400, at],
          ],
        ],
        [
          `Lane ${at}`,
          [
            [at, 0],
            [at, 400],
          ],
        ],
      ]);
      await pickFiles(page, ['axial.geojson', geojsonOf(drawnLines)]);
      await page.getByRole('button', { name: 'Wherever they cross' }).first().click();
      await eventually(() => page.locator('.streets .facts dd').first().textContent(), '24');
    },
    { ...NO_PICTURE, viewport: PHONE },
  ));
