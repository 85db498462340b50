// Installs what is missing: npm packages, system packages and browsers.

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fail, findProgram, IS_WINDOWS, ROOT, run } from './shell.mjs';

/** Installs the lock file's packages, unless all are there in the right versions. */
export function ensureNodeModules() {
  const read = (path) => (existsSync(join(ROOT, path)) ? JSON.parse(readFileSync(join(ROOT, path))) : {});
  const locked = Object.entries(read('package-lock.json').packages);
  const isMissing = ([path, { version, optional }]) =>
    path !== '' && !optional && read(`${path}/package.json`).version !== version;
  if (!locked.some(isMissing)) return;
  // `--dry-run` would be inherited from `npm pack --dry-run`.
  const flags = ['--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--no-dry-run'];
  // There npm is a .cmd file, which only a shell starts.
  run('npm', ['ci', ...flags], { shell: IS_WINDOWS });
}

/** Installs Debian packages as root. Anyone else is told the command to run. */
export function installSystemPackages(packages, purpose) {
  const names = packages.join(' ');
  if (!findProgram('apt-get')) fail(`Please install ${purpose} (on Debian: ${names}), then try again.`);
  if (process.getuid?.() !== 0) {
    fail(`To install ${purpose}, run this, then try again:\n\n  sudo apt-get install ${names}\n`);
  }
  const env = { DEBIAN_FRONTEND: 'noninteractive' };
  run('apt-get', ['update', '-qq'], { env });
  run('apt-get', ['install', '-qq', '--yes', '--no-install-recommends', ...packages], { env });
}

const BROWSERS = {
  chromium: {
    variable: 'BETWEENNESS_CHROMIUM',
    programs: ['chromium', 'chromium-browser', 'google-chrome'],
    onMac: '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    onWindows: 'Google/Chrome/Application/chrome.exe',
  },
  firefox: {
    variable: 'BETWEENNESS_FIREFOX',
    programs: ['firefox-esr', 'firefox'],
    onMac: '/Applications/Firefox.app/Contents/MacOS/firefox',
    onWindows: 'Mozilla Firefox/firefox.exe',
  },
};

function findBrowser(name) {
  const { variable, programs, onMac, onWindows } = BROWSERS[name];
  const usual = IS_WINDOWS ? join(process.env.ProgramFiles ?? '', onWindows) : onMac;
  return process.env[variable] ?? findProgram(...programs) ?? [usual].find(existsSync);
}

/** The paths of the named browsers, `'chromium'` or `'firefox'`. Missing ones are installed. */
export function ensureBrowsers(...names) {
  const missing = names.filter((name) => !findBrowser(name));
  const packages = missing.map((name) => BROWSERS[name].programs[0]);
  if (missing.length > 0) installSystemPackages(packages, missing.join(' and '));
  return names.map(findBrowser);
}

/** The path of Xvfb, with Mesa's software OpenGL. On Linux, even a headless Firefox has no WebGL without them. */
export function ensureVirtualScreen() {
  const packages = ['xvfb', 'libegl1', 'libgl1', 'libgl1-mesa-dri'];
  if (!findProgram('Xvfb')) installSystemPackages(packages, 'Xvfb and Mesa');
  return findProgram('Xvfb');
}
