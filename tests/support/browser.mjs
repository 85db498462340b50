// Headless browsers, for tests and benchmarks.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ensureBrowsers, ensureVirtualScreen } from '../../scripts/lib/install.mjs';
import { serve } from './server.mjs';

const OFFLINE_FIREFOX = {
  'network.dns.disabled': true,
  // No proxy, which would resolve names for it.
  'network.proxy.type': 0,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
};

/** A Playwright browser, with WebGL. */
export async function launchChromium() {
  const { chromium } = await import('playwright-core');
  const [executablePath] = ensureBrowsers('chromium');
  const offline = ['--disable-background-networking', '--disable-component-update', '--disable-sync'];
  // Chromium calls home in spite of those flags, so no name resolves.
  const noNames = '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost';
  const args = [...offline, noNames, '--disable-quic', '--enable-unsafe-swiftshader'];
  return chromium.launch({ executablePath, args });
}

/** The name of a new X display, which ends with this process. */
async function startScreen() {
  const screen = spawn(ensureVirtualScreen(), ['-displayfd', '1', '-nolisten', 'tcp'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  process.on('exit', () => screen.kill());
  const [number] = await once(screen.stdout, 'data');
  screen.stdout.unref();
  screen.unref();
  return `:${Number(number)}`;
}

/** A Puppeteer browser: Playwright drives only its own build of Firefox. */
export async function launchFirefox({ webGl = false } = {}) {
  const { launch } = await import('puppeteer-core');
  const [executablePath] = ensureBrowsers('firefox');
  const extraPrefsFirefox = {
    // The panel of downloads would take the focus, and a page without it gets no `change` events.
    'browser.download.alwaysOpenPanel': false,
    ...OFFLINE_FIREFOX,
    'ui.prefersReducedMotion': 1,
    'webgl.force-enabled': webGl,
  };
  const env = { ...process.env };
  if (webGl && process.platform === 'linux') env.DISPLAY ??= await startScreen();
  return launch({ browser: 'firefox', executablePath, extraPrefsFirefox, env, timeout: 120_000 });
}

/**
 * Opens `url` in a Firefox that nothing drives, for pages whose workers start workers: under a driver, such a
 * `new Worker` may never return (docs/modes.md).
 */
export async function openUndrivenFirefox(url) {
  const [executablePath] = ensureBrowsers('firefox');
  const profile = await mkdtemp(join(tmpdir(), 'betweenness-firefox-'));
  const prefs = Object.entries(OFFLINE_FIREFOX).map(([name, value]) => `user_pref("${name}", ${value});`);
  await writeFile(join(profile, 'user.js'), prefs.join('\n'));
  const firefox = spawn(executablePath, ['--headless', '--no-remote', '--profile', profile, url], {
    stdio: 'ignore',
  });
  const exit = once(firefox, 'exit');
  return {
    async close() {
      firefox.kill();
      await exit;
      await rm(profile, { recursive: true, force: true, maxRetries: 10 });
    },
  };
}

/**
 * Opens `path` of a new server, which takes the other options (see `serve`). In the page,
 * `await import('/dist/index.js')` gives the package. `errors` collects uncaught ones.
 */
export async function openPage(browser, { path = '/', ...serverOptions } = {}) {
  const server = await serve(serverOptions);
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.setDefaultTimeout(120_000);
  await page.goto(server.url + path);
  return { page, server, errors, close: () => page.close().finally(server.close) };
}
