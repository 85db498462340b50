// Builds the playground once for all test files.

import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesUnder, fingerprint, ROOT } from '../../scripts/lib/shell.mjs';

const SITE = join(ROOT, 'target/playground');

/** The folder of the built playground. It is built again only if a source, or `dist/`, has changed. */
export async function builtPlayground() {
  const sources = fingerprint(['package-lock.json', ...['www/playground', 'dist'].flatMap(filesUnder)]);
  const stamp = join(SITE, 'fingerprint.txt');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === sources) return SITE;
  const { build } = await import('vite');
  await build({ root: join(ROOT, 'www/playground'), logLevel: 'error', build: { outDir: SITE } });
  writeFileSync(stamp, sources);
  return SITE;
}
