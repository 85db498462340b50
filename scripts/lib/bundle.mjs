// Builds dist/ from www/src/ and the finished WebAssembly.

import { chmodSync, cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { CRS_SOURCE, crsTable } from './crs-table.mjs';
import { licencesOf } from './licences.mjs';
import { linkedCrates } from './rust.mjs';
import { ROOT, runTool } from './shell.mjs';

const DIST = join(ROOT, 'dist');

/** The `exports` of package.json. */
const EXPORTED = {
  index: 'www/src/index.ts',
  element: 'www/src/element/index.ts',
  streets: 'www/src/streets/index.ts',
  map: 'www/src/map/index.ts',
};
const ENTRIES = { ...EXPORTED, cli: 'www/src/cli/main.ts', internal: 'www/src/internal.ts' };
const VIEWER = 'www/src/element/viewer.ts';

/** Supplies the modules of `www/src/runtime/generated.d.ts`. `embed(name)` gives a file's text. */
function generated(wasmFolders, embed) {
  const setup = (hooks) => {
    hooks.onResolve({ filter: /^generated:/ }, ({ path }) => {
      const [kind, name] = path.slice('generated:'.length).split('/');
      return { path: `${kind}-${name}`, namespace: 'generated', pluginData: { kind, name } };
    });
    hooks.onLoad({ filter: /./, namespace: 'generated' }, ({ pluginData: { kind, name } }) =>
      kind === 'glue'
        ? { contents: readFileSync(join(wasmFolders[name], 'glue.js')) }
        : { contents: kind === 'table' ? crsTable() : embed(name), loader: 'text' },
    );
  };
  return { name: 'generated', setup };
}

/**
 * esbuild makes a chunk for each set of entry points that share code, which would cut what every page loads into some
 * twenty requests. Once all our entry points, the lazy ones too, import the main one, it stays in one piece.
 */
async function sharingMainEntry(options) {
  const { metafile } = await build({ ...options, write: false });
  const entries = Object.values(metafile.outputs)
    .map(({ entryPoint }) => entryPoint)
    .filter((path) => path?.startsWith('www/src/') && path !== EXPORTED.index)
    .map((path) => join(ROOT, path));
  const mainImport = `\nimport ${JSON.stringify(join(ROOT, EXPORTED.index))};`;
  const load = ({ path }) =>
    entries.includes(path) ? { contents: readFileSync(path, 'utf8') + mainImport, loader: 'ts' } : undefined;
  const setup = (hooks) => hooks.onLoad({ filter: /\.ts$/ }, load);
  return { ...options, plugins: [...options.plugins, { name: 'main-entry', setup }] };
}

/** The script inside the pages that the element exports, after the notices of its libraries. */
async function viewerScript() {
  const options = { bundle: true, minify: true, target: 'es2022', write: false, metafile: true };
  const { outputFiles, metafile } = await build({ ...options, absWorkingDir: ROOT, entryPoints: [VIEWER] });
  const [{ inputs }] = Object.values(metafile.outputs);
  return `/*\n${licencesOf(Object.keys(inputs))}*/\n${outputFiles[0].text}`;
}

async function writeTypes() {
  await runTool('tsc', ['--project', 'www/src/tsconfig.json']);
  // The same declarations, which TypeScript reads as CommonJS there.
  cpSync(join(DIST, 'types'), join(DIST, 'cjs'), { recursive: true });
}

/** `wasmFolders` has, for each variant, the folder that `buildVariant` gave. */
export async function bundle(wasmFolders, { types }) {
  rmSync(DIST, { recursive: true, force: true });
  mkdirSync(join(DIST, 'cjs'), { recursive: true });
  for (const [name, folder] of Object.entries(wasmFolders)) {
    cpSync(join(folder, 'bindings_bg.wasm'), join(DIST, `${name}.wasm`));
  }
  const viewer = await viewerScript();
  const scripts = { worker: () => readFileSync(join(DIST, 'worker.js'), 'utf8'), viewer: () => viewer };
  const embed = (name) => scripts[name]?.() ?? readFileSync(join(DIST, `${name}.wasm`), 'base64');
  const common = {
    absWorkingDir: ROOT,
    bundle: true,
    target: 'es2022',
    external: ['node:*'],
    inject: ['www/src/formats/text-codecs.ts'],
    loader: { '.css': 'text', '.wasm': 'base64' },
    plugins: [generated(wasmFolders, embed)],
  };
  await build({ ...common, entryPoints: ['www/src/worker.ts'], outdir: DIST, minify: true });

  // Chunks lie beside the .wasm files, because they name them relative to themselves.
  const modules = { entryPoints: ENTRIES, outdir: DIST, format: 'esm', splitting: true, metafile: true };
  // Without `keepNames`, whose helper is missing where the layout's worker is made from a function's text.
  const { metafile } = await build(await sharingMainEntry({ ...common, ...modules, minify: true }));
  const licences = licencesOf([...Object.keys(metafile.inputs), CRS_SOURCE], linkedCrates());
  writeFileSync(join(DIST, 'licences.txt'), licences);
  chmodSync(join(DIST, 'cli.js'), 0o755);

  // For loaders that cannot `require` an ES module, such as Jest's. They read the .wasm files from disk.
  await build({
    ...common,
    entryPoints: EXPORTED,
    outdir: join(DIST, 'cjs'),
    format: 'cjs',
    platform: 'node',
    // With no final slash, so that relative addresses lead to dist/ itself.
    define: { 'import.meta.url': 'distUrl' },
    banner: { js: "'use strict';\nconst distUrl = require('node:url').pathToFileURL(__dirname).href;" },
    plugins: [generated(wasmFolders, (name) => scripts[name]?.() ?? '')],
  });
  writeFileSync(join(DIST, 'cjs/package.json'), '{ "type": "commonjs" }\n');
  if (types) await writeTypes();
}
