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

/** Runs the toolchain's cargo, whichever other comes first on the PATH. */
export function cargo(args, env = {}) {
  const { programs, sysroot } = toolchain();
  const paths = { PATH: programs + delimiter + process.env.PATH, RUSTC: executable(programs, 'rustc') };
  if (process.platform === 'darwin') {
    // rust-lld finds the toolchain's LLVM through this, which rustup sets for a cargo that it starts.
    const others = process.env.DYLD_FALLBACK_LIBRARY_PATH || '/usr/local/lib:/usr/lib';
    paths.DYLD_FALLBACK_LIBRARY_PATH = join(sysroot, 'lib') + delimiter + others;
  }
  return runAsync(executable(programs, 'cargo'), args, { env: { ...paths, ...env } });
}

/** The packages that are compiled into the WebAssembly, as `cargo metadata` describes them. */
export function linkedCrates() {
  const { programs } = toolchain();
  const args = ['--format-version=1', '--all-features', '--filter-platform=wasm32-unknown-unknown'];
  const env = { ...process.env, RUSTC: executable(programs, 'rustc') };
  const text = output(executable(programs, 'cargo'), ['metadata', ...args], { env, maxBuffer: 2 ** 26 });
  const { packages, resolve } = JSON.parse(text ?? fail('`cargo metadata` failed.'));
  const crate = (id) => packages.find((each) => each.id === id);
  const isMacro = (id) => crate(id).targets.some(({ kind }) => kind.includes('proc-macro'));
  const linked = new Set([resolve.root]);
  for (const id of linked) {
    for (const { pkg, dep_kinds } of resolve.nodes.find((node) => node.id === id).deps) {
      if (dep_kinds.some(({ kind }) => kind === null) && !isMacro(pkg)) linked.add(pkg);
    }
  }
  return [...linked].slice(1).sort().map(crate);
}

export function ensureRustLinters() {
  const { programs } = toolchain();
  if (['cargo-clippy', 'cargo-fmt'].every((name) => existsSync(executable(programs, name)))) return;
  if (dirname(programs) === '/usr') installSystemPackages(DEBIAN_PACKAGES, 'clippy and rustfmt');
  else run('rustup', ['component', 'add', 'clippy', 'rustfmt']);
}
