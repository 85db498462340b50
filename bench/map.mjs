// From a file to a drawn map in the playground: the time, and the peak memory of Chromium and of the page alone.
//
//   node bench/map.mjs [--radius 1600] [--cost metric] [FILE...]
//
// Without files it takes a generated grid of 400,000 curved segments. The radius is one of the view's list, or
// `all`. A large file opens at 1,600 m, so the whole network comes after that run.
//
// Memory is the proportional set size, which counts shared pages once. It is read from /proc, so this needs Linux.

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { drawn, geojsonOf } from '../tests/support/maps.mjs';
import { startPlayground } from '../tests/support/playground.mjs';
import { machine, table } from './lib/report.mjs';

const SIDE = 448;
const { values, positionals } = parseArgs({
  options: { radius: { type: 'string', default: '1600' }, cost: { type: 'string', default: 'metric' } },
  allowPositionals: true,
});

function gridFile(folder) {
  const lines = [];
  for (let at = 0; at < SIDE * SIDE; at++) {
    const [column, row] = [at % SIDE, Math.floor(at / SIDE)];
    const [x, y, bend] = [80 * column, 80 * row, 9 * Math.sin(at)];
    if (column < SIDE - 1)
      lines.push([
        `Street ${row}`,
        [
          [x, y],
          [x + 40, y + bend],
          [x + 80, y],
        ],
      ]);
    if (row < SIDE - 1)
      lines.push([
        `Avenue ${column}`,
        [
          [x, y],
          [x + bend, y + 40],
          [x, y + 80],
        ],
      ]);
  }
  const path = join(folder, 'grid.geojson');
  writeFileSync(path, geojsonOf(lines));
  return path;
}

function megabytesOf(processes) {
  const kilobytes = processes.map(({ id }) => {
    try {
      return Number(/^Pss:\s+(\d+)/m.exec(readFileSync(`/proc/${id}/smaps_rollup`, 'utf8'))[1]);
    } catch {
      return 0; // It has ended.
    }
  });
  return (kilobytes.reduce((sum, each) => sum + each) * 1024) / 1e6;
}

async function measure(page, path) {
  const scored = async (title) => {
    await page.getByRole('heading', { name: title }).waitFor({ timeout: 0 });
    await page
      .locator('.streets')
      .getByText(/^Exact/)
      .waitFor({ timeout: 0 });
    await drawn(page);
  };
  const chooseRadius = () => page.getByLabel('Trips reach').selectOption(values.radius.replace('all', ''));
  await page.getByLabel('Trips take').selectOption(values.cost);
  await chooseRadius();
  await scored('Generated town');
  const session = await page.context().browser().newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const before = megabytesOf(processInfo);
  const groups = [processInfo, processInfo.filter(({ type }) => type === 'renderer')];
  let peaks = [before, 0];
  const sample = () => (peaks = groups.map((group, at) => Math.max(peaks[at], megabytesOf(group))));
  const sampler = setInterval(sample, 200);
  const start = performance.now();
  await page.locator('.streets input[type=file]').setInputFiles(path);
  await scored(basename(path));
  if (values.radius === 'all') {
    await chooseRadius();
    await page.locator('betweenness-map [part=legend]').getByText('whole network').waitFor({ timeout: 0 });
    await scored(basename(path));
  }
  const seconds = (performance.now() - start) / 1000;
  clearInterval(sampler);
  const segments = await page.locator('.streets .facts dd').first().textContent();
  const shown = await page.locator('betweenness-map [part=legend] b').textContent();
  return [basename(path), segments, shown, seconds, before, ...peaks];
}

const folder = mkdtempSync(join(tmpdir(), 'map-'));
const rows = [];
for (const path of positionals.length > 0 ? positionals : [gridFile(folder)]) {
  // A new browser for each file.
  const playground = await startPlayground();
  await playground
    .visit('#v=1&view=streets', async (page) => rows.push(await measure(page, path)))
    .finally(playground.close);
}
rmSync(folder, { recursive: true });
console.log(`${machine()}\n`);
const memory = ['Chromium before, MB', 'Chromium at its peak', 'The page at its peak'];
console.log(table(['File', 'Segments', 'Shown', 'Seconds', ...memory], rows));
