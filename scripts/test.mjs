// Installs what is missing, builds, and runs the tests: all of them, or the named ones of rust, node, browser and
// packaging.

import { ensureBrowsers, ensureVirtualScreen } from './lib/install.mjs';
import { cargo } from './lib/rust.mjs';
import { chosenSteps, filesUnder, run, runAsync } from './lib/shell.mjs';

/** A hang must end in a failure. */
const FILE_TIMEOUT_MS = 15 * 60_000;

function runFolder(folder) {
  const files = filesUnder(`tests/${folder}`).filter((file) => file.endsWith('.test.mjs'));
  // One file at a time, because they share builds and installed projects.
  const flags = [
    '--test',
    '--test-reporter=spec',
    '--test-concurrency=1',
    `--test-timeout=${FILE_TIMEOUT_MS}`,
  ];
  return runAsync(process.execPath, [...flags, ...files], { stdio: 'inherit' });
}

const chosen = chosenSteps({ rust: 'rust', node: 'node', browser: 'browser', packaging: 'packaging' });
const among = (...names) => names.filter((name) => chosen.includes(name));

if (chosen.includes('rust')) await cargo(['test', '--locked', '--features', 'workbooks']);
if (among('browser', 'packaging').length > 0) {
  ensureBrowsers('chromium', 'firefox');
  if (process.platform === 'linux') ensureVirtualScreen();
}
if (chosen.some((name) => name !== 'rust')) run(process.execPath, ['scripts/build.mjs']);

// The browser tests spend much of their time waiting, so the others run beside them.
const inTurn = async (folders) => {
  for (const folder of folders) await runFolder(folder);
};
await Promise.all([among('browser'), among('node', 'packaging')].map(inTurn));
