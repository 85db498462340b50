// `npm run bench`: the benchmark set, the road set, growth with size, the hard set, streets and groups. With
// options, it runs bench/exact.mjs alone.

import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const ALL = [
  ['exact.mjs'],
  ['long.mjs', '--graphs=roads'],
  ['growth.mjs'],
  ['long.mjs', '--graphs=hard'],
  ['streets.mjs'],
  ['groups.mjs'],
];
const given = process.argv.slice(2);

for (const [script, ...flags] of given.length > 0 ? [['exact.mjs', ...given]] : ALL) {
  const path = fileURLToPath(new URL(script, import.meta.url));
  const { status } = spawnSync(process.execPath, [path, ...flags], { stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
  console.log();
}
