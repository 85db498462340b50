// Finds or installs a Rust compiler with its library source, which threads need: `std` is rebuilt with atomics.

import { existsSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { installSystemPackages } from './install.mjs';
import { executable, fail, findProgram, output, run, runAsync } from './shell.mjs';

const OLDEST_MINOR_VERSION = 95;
const DEBIAN_PACKAGES = [
  'rustc-web',
  'cargo-web',
  'rust-web-src',
  'rust-web-clippy',
  'rustfmt-web',
  'lld-22',
];

function isRecent(rustc) {
  return Number(/^rustc 1\.(\d+)/.exec(output(rustc, ['--version']) ?? '')?.[1]) >= OLDEST_MINOR_VERSION;
}

/** The toolchain around this `rustc`, if it can build the package. */
function inspect(rustc) {
  if (!rustc || !isRecent(rustc)) return undefined;
  const sysroot = output(rustc, ['--print', 'sysroot']);
  const programs = join(sysroot, 'bin');
  const ownLinker = executable(output(rustc, ['--print', 'target-libdir']), '../bin/rust-lld');
  const linker = existsSync(ownLinker) ? ownLinker : findProgram('wasm-ld-22', 'wasm-ld');
  const needed = [join(sysroot, 'lib/rustlib/src/rust/library/std'), executable(programs, 'cargo')];
  return linker && needed.every(existsSync) ? { sysroot, programs, linker } : undefined;
}

function fromRustup() {
  const rustc = output('rustup', ['which', 'rustc']);
  if (!rustc || !isRecent(rustc)) return undefined;
  output('rustup', ['component', 'add', 'rust-src'], { timeout: 120_000 });
  return inspect(rustc);
}

function fromDebian() {
  const linker = findProgram('cc') ? [] : ['gcc', 'libc6-dev'];
  const purpose = `Rust 1.${OLDEST_MINOR_VERSION} or later with its library source (rustup has it too)`;
  installSystemPackages([...DEBIAN_PACKAGES, ...linker], purpose);
  return inspect('/usr/bin/rustc') ?? fail(`Please install ${purpose}.`);
}

let found;

export function toolchain() {
  found ??= inspect(findProgram('rustc')) ?? inspect('/usr/bin/rustc') ?? fromRustup() ?? fromDebian();
  return found;
}

/** The toolchain's cargo, whichever other comes first on the PATH, and the variables that it needs. */
function ownCargo() {
  const { programs, sysroot } = toolchain();
  const paths = { PATH: programs + delimiter + process.env.PATH, RUSTC: executable(programs, 'rustc') };
  if (process.platform === 'darwin') {
    // rust-lld finds the toolchain's LLVM through this, which rustup sets for a cargo that it starts.
    const others = process.env.DYLD_FALLBACK_LIBRARY_PATH || '/usr/local/lib:/usr/lib';
    paths.DYLD_FALLBACK_LIBRARY_PATH = join(sysroot, 'lib') + delimiter + others;
  }
  return { program: executable(programs, 'cargo'), paths };
}

export function cargo(args, env = {}) {
  const { program, paths } = ownCargo();
  return runAsync(program, args, { env: { ...paths, ...env } });
}

function cargoOutput(...args) {
  const { program, paths } = ownCargo();
  const text = output(program, args, { env: { ...process.env, ...paths }, maxBuffer: 2 ** 26 });
  return text ?? fail(`\`cargo ${args[0]}\` failed.`);
}

/** The packages that are compiled into the WebAssembly, as `cargo metadata` describes them. */
export function linkedCrates() {
  const target = 'wasm32-unknown-unknown';
  // The tree's first line is this crate.
  const flags = ['--edges=normal,no-proc-macro', '--prefix=none', '--no-dedupe', `--target=${target}`];
  const linked = new Set(
    cargoOutput('tree', '--all-features', ...flags)
      .split('\n')
      .slice(1),
  );
  const metadata = cargoOutput(
    'metadata',
    '--all-features',
    '--format-version=1',
    `--filter-platform=${target}`,
  );
  return JSON.parse(metadata).packages.filter(({ name, version }) => linked.has(`${name} v${version}`));
}

export function ensureRustLinters() {
  const { programs } = toolchain();
  if (['cargo-clippy', 'cargo-fmt'].every((name) => existsSync(executable(programs, name)))) return;
  if (dirname(programs) === '/usr') installSystemPackages(DEBIAN_PACKAGES, 'clippy and rustfmt');
  else run('rustup', ['component', 'add', 'clippy', 'rustfmt']);
}
