import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig, type Plugin } from 'vite';

const fromRoot = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** These let workers share memory. The built files work without them too. */
const headers = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};

/** Vite's own list misses the typeface, and the libraries that are already inside the package. */
const otherLicences: Plugin = {
  name: 'other-licences',
  generateBundle() {
    const files = {
      element: 'dist/licences.txt',
      typeface: 'node_modules/@fontsource-variable/inter/LICENSE',
    };
    for (const [name, path] of Object.entries(files)) {
      this.emitFile({
        type: 'asset',
        fileName: `licences/${name}.txt`,
        source: readFileSync(fromRoot(path)),
      });
    }
  },
};

export default defineConfig({
  base: './',
  plugins: [otherLicences],
  resolve: {
    alias: {
      // The built package, as its users get it.
      'betweenness-wasm/element': fromRoot('dist/element.js'),
      'betweenness-wasm/streets': fromRoot('dist/streets.js'),
      'betweenness-wasm/map': fromRoot('dist/map.js'),
      'betweenness-wasm': fromRoot('dist/index.js'),
      // The package's `exports` hide its data files.
      'vega-datasets/data': fromRoot('node_modules/vega-datasets/data'),
    },
  },
  server: { headers, fs: { allow: ['www/playground', 'dist', 'node_modules'].map(fromRoot) } },
  build: {
    outDir: fromRoot('site'),
    emptyOutDir: true,
    target: 'es2022',
    license: { fileName: 'licences/playground.md' },
    // The large chunks are the package's spare copies of its WebAssembly, which this page never loads.
    chunkSizeWarningLimit: 2000,
  },
});
