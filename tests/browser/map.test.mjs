import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { launchChromium, openPage } from '../support/browser.mjs';
import { drawn, geojsonOf, inkOf, twoBanks } from '../support/maps.mjs';
import { assertAccessible, eventually, MARKUP, withoutWebGl } from '../support/playground.mjs';

const CORNERS = [
  [0, 0],
  [1000, 0],
  [1000, 1000],
  [0, 1000],
  [0, 0],
];
/** 90 by 60 dashes, none of which touches another. */
const DASHES = Array.from({ length: 5400 }, (_, at) => {
  const [x, y] = [100 * (at % 90), 100 * Math.floor(at / 90)];
  return [
    null,
    [
      [x, y],
      [x + 20, y + 10],
      [x + 35, y],
    ],
  ];
});
const files = {
  '/index.html': `<!doctype html><html lang="en"><title>Map</title><link rel="icon" href="data:,">
    <style>::part(frame) { border: 0; border-radius: 0 } .bare::part(tools), .bare::part(warnings) { display: none }</style>
    <script type="module" src="/dist/map.js"></script><main><h1>Map</h1><div></div></main>`,
  '/banks.geojson': twoBanks(MARKUP, { highway: 'residential' }),
  '/square.geojson': geojsonOf(CORNERS.slice(1).map((corner, at) => [null, [CORNERS[at], corner]])),
  '/dashes.geojson': geojsonOf(DASHES),
  '/points.geojson': '{"type":"Point","coordinates":[1,2]}',
};

let browser, opened, page, map;
before(async () => {
  browser = await launchChromium();
  opened = await openPage(browser, { files, isolated: true });
  page = opened.page;
  await page.setViewportSize({ width: 820, height: 600 });
  map = page.locator('betweenness-map');
});
after(async () => {
  await opened.close();
  await browser.close();
  assert.deepEqual(opened.errors, []);
});

/** Sets attributes, on a new element if `isNew`, and gives the radii of the next result or the next error's message. */
async function set(attributes, isNew = false) {
  const change = ([attributes, isNew]) => {
    const holder = document.querySelector('main div');
    if (isNew) holder.replaceChildren(document.createElement('betweenness-map'));
    const element = holder.firstChild;
    for (const entry of Object.entries(attributes)) element.setAttribute(...entry);
    return new Promise((resolve) => {
      element.addEventListener('result', ({ detail }) => resolve(detail.radii.join()));
      element.addEventListener('error', ({ detail }) => resolve(detail.message));
    });
  };
  const outcome = await page.evaluate(change, [attributes, isNew]);
  await drawn(page);
  return outcome;
}

const listed = () =>
  map
    .locator('li button')
    .evaluateAll((rows) => rows.map((row) => [...row.children].slice(1).map((cell) => cell.textContent)));
const inkOnScreen = async () => inkOf(page, await map.locator('[role=img]').screenshot());
async function pngOf(size) {
  const make = async (element, size) => [...new Uint8Array(await (await element.toPng(size)).arrayBuffer())];
  return Uint8Array.from(await map.evaluate(make, size));
}
const near = (actual, expected, slack) =>
  assert.ok(Math.abs(actual - expected) <= slack, `${actual} is not ${expected}`);

test('a square kilometre in the Arctic is square, and the scale bar measures it', async () => {
  await set({ src: '/square.geojson', measure: 'reach', list: '0', class: 'bare' }, true);
  const { across, down } = await inkOnScreen();
  // Each edge may round to the next pixel.
  near(across, down, 2);
  const bar = map.locator('[part=scale-bar]');
  assert.equal(await bar.textContent(), '200\u00a0m');
  near(5 * (await bar.boundingBox()).width, across, 5);

  const picture = await inkOf(page, await pngOf({ width: 1500, height: 900 }), 800);
  assert.deepEqual([picture.width, picture.height], [1500, 900]);
  near(picture.across, picture.down, 2);
  await assert.rejects(pngOf({ width: 50_000 }), /`width` must be from 200 to 10000 pixels/);
});

test('it ranks streets by name, follows its attributes, and tells of a street by mouse and by keys', async () => {
  assert.equal(await set({ src: '/banks.geojson', radii: '150,all', radius: 'all' }, true), '150,Infinity');
  assert.deepEqual(await listed(), [
    ['West Road', '4'],
    [MARKUP, '4'],
    ['East Road', '4'],
    ['Long Way', '0'],
  ]);
  await map.getByRole('link', { name: '© OpenStreetMap contributors' }).waitFor();
  await assertAccessible(page, 'the map');

  // The bridge lies across the middle, 75 m south of it, in a view that 500 m fill to 94%.
  const { x, y, width, height } = await map.locator('[role=img]').boundingBox();
  await map.evaluate((element) =>
    element.addEventListener('select', ({ detail }) => (globalThis.picked = detail)),
  );
  await page.mouse.move(x + width / 2, y + height / 2 + (75 * 0.94 * width) / 500);
  assert.equal(
    await map.locator('[part~=tip]').textContent(),
    `${MARKUP}Betweenness4Reach5Farness850Length100 m`,
  );
  await page.mouse.down();
  await page.mouse.up();
  assert.deepEqual(await page.evaluate('picked'), { segment: 2, name: MARKUP });
  await page.keyboard.press('Escape');
  assert.equal(await page.evaluate('picked'), null);
  await page.keyboard.press('Enter');
  assert.equal((await page.evaluate('picked')).name, 'Long Way');

  await map.evaluate((element) => (element.closed = [2]));
  await eventually(async () => (await listed()).find(([name]) => name === 'Long Way'), ['Long Way', '4']);
  assert.match(await set({ measure: 'nach' }), /needs `cost="angular"`/);
  assert.equal(await set({ cost: 'angular' }), '150,Infinity');
  assert.equal(await map.getByRole('alert').count(), 0);
});

test('a bad file leaves the map, and scores for other streets are refused', async () => {
  await set({ src: '/banks.geojson' }, true);
  assert.match(await set({ src: '/points.geojson' }), /no lines/);
  assert.match(await set({ src: '/absent.geojson' }), /404/);
  assert.match(await map.getByRole('alert').textContent(), /absent\.geojson/);
  assert.equal((await listed()).length, 4);

  await map.evaluate(async (element) => {
    const { readStreets } = await import('/dist/streets.js');
    const streets = await readStreets(await (await fetch('/square.geojson')).blob());
    element.toggleAttribute('manual');
    element.streets = streets;
  });
  assert.match(await map.getByRole('alert').textContent(), /`result` is for other streets/);
  assert.deepEqual(await listed(), []);
});

test('one finger scrolls the page, and a removed element frees its WebGL context', async () => {
  await set({ src: '/banks.geojson' }, true);
  const outcome = await map.evaluate((element) => {
    const target = element.shadowRoot.querySelector('[role=img]');
    const isTaken = (fingers) =>
      ['touchstart', 'touchmove', 'touchend'].map((type, step) => {
        const touches = Array.from(
          { length: fingers },
          (_, identifier) => new Touch({ identifier, target, clientX: 99 * identifier, clientY: 99 + step }),
        );
        return !target.dispatchEvent(
          new TouchEvent(type, { touches, changedTouches: touches, cancelable: true }),
        );
      })[1];
    const gestures = [isTaken(1), isTaken(2), getComputedStyle(target).touchAction];
    const gl = target.querySelector('canvas').getContext('webgl2');
    element.remove();
    return [...gestures, gl.isContextLost()];
  });
  assert.deepEqual(outcome, [false, true, 'pan-x pan-y', true]);
});

test('every segment is drawn: with WebGL, in the PNG, and without WebGL', async () => {
  const dashes = { src: '/dashes.geojson', list: '0', class: 'bare' };
  await set(dashes, true);
  assert.equal((await inkOnScreen()).blots, DASHES.length);
  assert.equal(await map.getByText('WebGL is not available').isVisible(), false);
  assert.equal((await inkOf(page, await pngOf({ width: 1000, height: 750 }), 680)).blots, DASHES.length);

  await page.evaluate(withoutWebGl);
  await set(dashes, true);
  assert.equal((await inkOnScreen()).blots, DASHES.length);
  assert.equal(await map.getByText('WebGL is not available').isVisible(), true);
});
