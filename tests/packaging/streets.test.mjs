// `betweenness-wasm/streets` from the tarball, bundled.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { zipSync } from 'fflate';
import { ROOT } from '../../scripts/lib/shell.mjs';
import { assertClose } from '../support/assert.mjs';
import { launchChromium } from '../support/browser.mjs';
import { fixture, geoPackage, LENGTHS, STREETS, shp, wkb, wktOf } from '../support/map-files.mjs';
import { execute, newProject } from '../support/project.mjs';
import { serve } from '../support/server.mjs';

const project = await newProject('streets');

test("under Vite each format is read, with code that loads only then, from the page's own host", async (t) => {
  await execute(project, process.execPath, join(ROOT, 'node_modules/vite/bin/vite.js'), 'build');
  const files = {
    '/a.geojson': JSON.stringify({ type: 'MultiLineString', coordinates: STREETS }),
    '/a.csv': STREETS.map((points) => `LINESTRING ${wktOf(points)}`).join('\n'),
    '/a.zip': zipSync({ 'a.shp': shp([STREETS]) }),
    '/a.gpkg': await geoPackage({ roads: { rows: STREETS.map((points) => [wkb(2, points)]) } }),
    '/a.parquet': fixture('wkb-zstd.parquet'),
  };
  const [server, browser] = await Promise.all([
    serve({ files, folders: { '/': join(project, 'dist') } }),
    launchChromium(),
  ]);
  t.after(() => Promise.all([server.close(), browser.close()]));
  const page = await browser.newPage();
  const scripts = [];
  const hosts = new Set();
  page.on('request', (request) => {
    hosts.add(new URL(request.url()).origin);
    if (request.url().endsWith('.js')) scripts.push(request.url());
  });
  await page.goto(server.url);
  for (const path of Object.keys(files)) {
    const before = scripts.length;
    assertClose(await page.evaluate((file) => window.metresIn(file), path), LENGTHS, path, 1e-4);
    if (path !== '/a.geojson') assert.ok(scripts.length > before, `${path} loads code of its own`);
  }
  assert.deepEqual([...hosts], [server.url]);
});

test("the readers' libraries have their licences in the package", () => {
  const text = readFileSync(join(project, 'node_modules/betweenness-wasm/dist/licences.txt'), 'utf8');
  const packages = ['proj4', '@esri/proj-codes', 'sql.js', 'hyparquet', 'fzstd', 'fflate', 'papaparse'];
  for (const name of [...packages, 'prost', 'quick-xml', 'calamine', 'encoding_rs']) {
    assert.match(text, new RegExp(`^${name} \\d`, 'm'));
  }
});
