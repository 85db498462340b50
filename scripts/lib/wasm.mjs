// The crate's WebAssembly builds. Each is kept in the cache under a hash of its sources.

import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { cargo, toolchain } from './rust.mjs';
import { CACHE, executable, filesUnder, fingerprint, ROOT, run, runTool } from './shell.mjs';

const TARGET = 'wasm32-unknown-unknown';
const THREAD_EXPORTS = ['__wasm_init_tls', '__tls_size', '__tls_align', '__tls_base', '__heap_base'];
const LINK_ARGS = ['--shared-memory', '--import-memory', `--max-memory=${2 ** 32}`];

/** The hot loops are vectorised by hand, and unrolling the others adds about 7% to the download. */
const LEAN_ARGS = ['-Cno-vectorize-loops', '-Cllvm-args=-unroll-runtime=false'];

/** `omits` lists the features whose modules a variant does not compile. A `lean` one is what every page downloads. */
export const VARIANTS = {
  threaded: { features: 'threads', omits: ['formats', 'full'], atomics: true, lean: true },
  'threaded-full': { features: 'threads,full', omits: ['formats'], atomics: true },
  plain: { features: 'engine', omits: ['formats', 'full'], atomics: false, lean: true },
  'plain-full': { features: 'full', omits: ['formats'], atomics: false },
  readers: { features: 'formats', omits: ['engine', 'full'], atomics: false },
  workbooks: { features: 'workbooks', omits: ['engine', 'full'], atomics: false },
};

/** Compiles a variant, and gives the folder of the output. `rustcArgs` reach this crate alone. */
async function compile(name, { profile, crateType, rustcArgs, env }) {
  const { features, atomics } = VARIANTS[name];
  const { sysroot, linker } = toolchain();
  const flags = [
    `-Ctarget-feature=+simd128${atomics ? ',+atomics,+bulk-memory' : ''}`,
    `-Clinker=${linker}`,
    // No path of the machine that built it may end up in the package.
    '-Zlocation-detail=none',
    `--remap-path-prefix=${process.env.CARGO_HOME ?? join(homedir(), '.cargo')}=cargo`,
    `--remap-path-prefix=${sysroot}=rust`,
  ];
  const folder = join(ROOT, 'target/wasm', atomics ? 'atomics' : 'plain');
  const target = ['--target', TARGET, '--target-dir', folder, '-Zbuild-std=std,panic_abort'];
  const crate = ['--lib', '--crate-type', crateType, '--no-default-features', '--features', features];
  // Leaves out backtraces and unwinding, which WebAssembly lacks.
  const lean = profile === 'release' ? ['-Zbuild-std-features='] : [];
  const args = ['rustc', '--profile', profile, ...target, ...lean, ...crate, '--', ...rustcArgs];
  await cargo(args, { RUSTC_BOOTSTRAP: '1', CARGO_ENCODED_RUSTFLAGS: flags.join('\x1f'), ...env });
  return join(folder, TARGET, profile);
}

/** Runs clippy on a variant. `cargo clippy` would check `std` afresh; this uses the release build's. */
export function lintVariant(name) {
  const env = { RUSTC_WORKSPACE_WRAPPER: executable(toolchain().programs, 'clippy-driver') };
  return compile(name, {
    profile: 'release',
    crateType: 'lib',
    rustcArgs: ['-Dwarnings', '-Copt-level=0'],
    env,
  });
}

/** The crate's files, less the modules that are declared under a feature that the variant omits. */
function sourcesOf({ omits }) {
  const declaration = new RegExp(
    `#\\[cfg\\(feature = "(?:${omits.join('|')})"\\)\\]\\r?\\n(?:pub )?mod (\\w+);`,
    'g',
  );
  const omitted = ['src/lib.rs', 'src/wasm/mod.rs'].flatMap((parent) =>
    [...readFileSync(join(ROOT, parent), 'utf8').matchAll(declaration)].map(([, module]) =>
      parent.replace(/\w+\.rs$/, module),
    ),
  );
  const isUsed = (file) =>
    !omitted.some((module) => file === `${module}.rs` || file.startsWith(`${module}/`));
  return ['Cargo.toml', 'Cargo.lock', ...filesUnder('src').filter(isUsed)];
}

const BINDGEN_SOURCES = ['Cargo.toml', 'Cargo.lock', 'src/main.rs'].map((file) => `scripts/bindgen/${file}`);

async function buildBindgen() {
  const program = executable(CACHE, `bindgen-${fingerprint(BINDGEN_SOURCES)}`);
  if (!existsSync(program)) {
    const folder = join(CACHE, 'bindgen');
    await cargo(['build', '--locked', '--manifest-path', BINDGEN_SOURCES[0], '--target-dir', folder]);
    renameSync(executable(folder, 'debug/bindgen'), program);
  }
  return program;
}

let bindgen;

/**
 * wasm-bindgen's glue serves one instance for the life of the page. Wrapped in a function it serves any number,
 * so that a crashed instance can be replaced.
 */
async function wrapGlue(folder) {
  const { build } = await import('esbuild');
  // Gives wasm-bindgen-rayon's pool builder to the caller of `initThreadPool`, who starts the workers.
  const contents = 'export const startWorkers = (module, memory, builder) => builder;';
  const setup = (hooks) => hooks.onLoad({ filter: /workerHelpers\.js$/ }, () => ({ contents }));
  await build({
    absWorkingDir: folder,
    entryPoints: ['bindings.js'],
    outfile: 'glue.js',
    bundle: true,
    format: 'iife',
    globalName: 'bindings',
    banner: { js: 'export default function createBindings() {' },
    footer: { js: 'return bindings;\n}' },
    plugins: [{ name: 'own-workers', setup }],
  });
}

async function optimize(file, { lean }) {
  const features = 'simd bulk-memory threads reference-types multivalue sign-ext nontrapping-float-to-int';
  const flags = features.split(' ').map((feature) => `--enable-${feature}`);
  // A function with one caller would be inlined, and so would the hot loops that #[inline(never)] keeps apart.
  const pass = (...args) => runTool('wasm-opt', [file, ...args, '-ocimfs', '0', ...flags, '-o', file]);
  await pass('-O2', '--strip-debug');
  if (lean) await pass('-Oz', '--strip-producers', '--strip-target-features');
}

/** The folder of a variant's latest build, by any checkout that shares the cache. */
export function latestBuild(name) {
  const cache = join(CACHE, 'wasm');
  const isOwn = (folder) => new RegExp(`^${name}-(quick|release)-\\w+$`).test(folder);
  const folders = (existsSync(cache) ? readdirSync(cache) : [])
    .filter(isOwn)
    .map((each) => join(cache, each));
  return folders.sort((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs)[0];
}

/** Builds a variant unless the cache has it. The folder returned holds `bindings_bg.wasm` and `glue.js`. */
export async function buildVariant(name, { quick }) {
  const profile = quick ? 'quick' : 'release';
  const sources = [...sourcesOf(VARIANTS[name]), ...BINDGEN_SOURCES, 'scripts/lib/wasm.mjs'];
  const finished = () => join(CACHE, 'wasm', `${name}-${profile}-${fingerprint(sources)}`);
  const folder = finished();
  if (existsSync(folder)) return folder;

  console.error(`Building ${name}.wasm (${profile})`);
  mkdirSync(join(CACHE, 'wasm'), { recursive: true });
  bindgen ??= buildBindgen();
  const linkArgs = VARIANTS[name].atomics
    ? [...LINK_ARGS, ...THREAD_EXPORTS.map((symbol) => `--export=${symbol}`)]
    : [];
  const leanArgs = VARIANTS[name].lean && !quick ? LEAN_ARGS : [];
  const rustcArgs = [...linkArgs.map((arg) => `-Clink-arg=${arg}`), ...leanArgs];
  const built = await compile(name, { profile, crateType: 'cdylib', rustcArgs });
  // A source that changed meanwhile, as Cargo.lock may, makes the hash a lie.
  if (finished() !== folder) return buildVariant(name, { quick });

  const draft = mkdtempSync(`${folder}-draft-`);
  run(await bindgen, [join(built, 'betweenness.wasm'), draft]);
  await wrapGlue(draft);
  if (!quick) await optimize(join(draft, 'bindings_bg.wasm'), VARIANTS[name]);
  // Another checkout that shares the cache may have finished first.
  if (existsSync(folder)) rmSync(draft, { recursive: true });
  else renameSync(draft, folder);
  return folder;
}
