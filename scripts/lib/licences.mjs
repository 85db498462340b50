// The notices that the libraries bundled into the package require.

import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from './shell.mjs';

function notice(folder, { name, version, license, homepage, repository }) {
  const files = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^licen[cs]e/i.test(entry.name))
    .map((entry) => entry.name);
  // A crate that has both lets us choose.
  const hasMit = files.some((file) => /mit/i.test(file));
  const chosen = files.filter((file) => !(hasMit && /apache/i.test(file)));
  const text = chosen.map((file) => readFileSync(join(folder, file), 'utf8').trim()).join('\n\n');
  return `${name} ${version}\n\n${text || `Under the ${license} licence: see ${homepage ?? repository?.url ?? repository}`}\n`;
}

/** The licence of each npm package among `inputs`, which are paths from the root, and of each of the `crates`. */
export function licencesOf(inputs, crates = []) {
  const folders = new Set(
    inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []),
  );
  const manifest = (folder) => JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8'));
  const notices = [
    ...[...folders].sort().map((folder) => notice(join(ROOT, folder), manifest(folder))),
    ...crates.map((crate) => notice(dirname(crate.manifest_path), crate)),
  ];
  return notices.join(`\n${'-'.repeat(80)}\n\n`);
}
