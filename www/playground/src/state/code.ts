/** The call that gives the scores on show. */
import type { BetweennessOptions } from 'betweenness-wasm';
import { baseName, origin } from './opening.js';
import { optionsOf } from './settings.js';
import { isAltered, repeatable, shown } from './store.js';
import type { Reading } from './work.js';

/** The user's own file as they read it, if that gives the scores on show. Else the GraphML export has to. */
export function ownFile(): Reading | undefined {
  const reading = isAltered.value ? undefined : origin.value?.reading;
  return reading?.file.name === 'pasted' ? undefined : reading;
}

export function exportName(): string {
  return `${baseName()}-betweenness.graphml`;
}

/** GraphML has no modes, so for the export the nodes of one are listed. */
export function scoringOptions(isExport: boolean): BetweennessOptions {
  const options = optionsOf(repeatable.value);
  const { ids = [], modes } = shown.value ?? {};
  if (isExport && modes && options.twoModeNormalized)
    options.twoModeNormalized = ids.filter((_, node) => modes[node] === 0);
  return options;
}

export function given(options: object): [string, unknown][] {
  return Object.entries(options).filter(([, value]) => value !== undefined);
}

/** As JavaScript. */
export function literal(options: object): string {
  const source = (value: unknown): string =>
    value instanceof Map
      ? `new Map(${JSON.stringify([...value])})`
      : value instanceof File
        ? `await readFile(${JSON.stringify(value.name)})`
        : JSON.stringify(value);
  const fields = given(options).map(([name, value]) => `  ${name}: ${source(value)},\n`);
  return fields.length > 0 ? `{\n${fields.join('')}}` : '{}';
}

export function javascript(): string {
  const own = ownFile();
  const [name, options, isExport] = [own?.file.name ?? exportName(), own?.options ?? {}, !own];
  const { mode } = repeatable.value;
  return [
    'import { readFile } from "node:fs/promises";',
    `import { betweenness, ${mode ? 'configure, ' : ''}readGraph } from "betweenness-wasm";`,
    '',
    ...(mode ? [`configure({ mode: "${mode}" });`] : []),
    ...(isExport ? ['// To get this file, choose Export, then GraphML.'] : []),
    '// In a page, give readGraph a File or a Blob instead.',
    `const name = ${JSON.stringify(name)};`,
    `const graph = await readGraph(await readFile(name), ${given(options).length > 0 ? literal(options).replace('{', '{\n  name,') : '{ name }'});`,
    `const result = await betweenness(graph, ${literal(scoringOptions(isExport))});`,
    'console.log(result.top(10));',
  ].join('\n');
}
