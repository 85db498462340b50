// Runs each ```js block of the README and of docs/api.md as a module of its own. A line
// `expression; // => value` asserts that value, where `1.333…` stands for any number that starts so.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { runScript } from '../support/node-script.mjs';

const CLAIM = /^(\s*)(.+?);?\s*\/\/ => (.+)$/;
const PRELUDE = `import { assertShown } from '${new URL('../support/shown.mjs', import.meta.url)}';`;

function withAssertions(block) {
  const check = (line) => {
    const [, indent, statement, shown] = CLAIM.exec(line) ?? [];
    if (!statement) {
      assert.ok(!line.includes('// =>'), `a claim must be on the line of its expression: ${line}`);
      return line;
    }
    const expected = shown.replace(/(-?\d+\.\d+)(…|\.\.\.)/g, "{ startsWith: '$1' }");
    const [, name] = /^(?:const|let) (\w+) =/.exec(statement) ?? [];
    const expression = name ?? statement.replace(/^console\.log(?=\()/, '');
    return `${indent}${name ? `${statement}; ` : ''}assertShown(${expression}, ${expected});`;
  };
  return [PRELUDE, ...block.split('\n').map(check)].join('\n');
}

test('a wrong claim fails', async () => {
  await runScript(withAssertions('const all = [4 / 3, Float64Array.of(1)]; // => [1.33…, [1]]'));
  for (const wrong of ['1 + 1; // => 3', '4 / 3; // => 1.34…', "console.log({ id: 1 }); // => { id: '1' }"]) {
    await assert.rejects(runScript(withAssertions(wrong)), /AssertionError/);
  }
});

for (const file of [
  'README.md',
  'docs/api.md',
  'docs/paper.md',
  'docs/live-edits.md',
  'docs/communities.md',
  'docs/groups.md',
  'docs/formats.md',
  'docs/tables.md',
  'docs/writing.md',
  'docs/other-libraries.md',
  'docs/approximation.md',
  'docs/measures.md',
  'docs/shaping.md',
  'docs/streets.md',
]) {
  test(`the examples of ${file}`, async (t) => {
    const text = readFileSync(new URL(`../../${file}`, import.meta.url), 'utf8');
    const blocks = [...text.matchAll(/^```js\n(.*?)^```/gms)];
    assert.ok(blocks.length > 0);
    for (const { 1: block, index } of blocks) {
      await t.test(`line ${text.slice(0, index).split('\n').length}`, () => runScript(withAssertions(block)));
    }
  });
}
