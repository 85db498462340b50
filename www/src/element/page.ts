/** One HTML file that holds a picture, its data and its script. */
import viewer from 'generated:embedded/viewer';
import { xmlText } from '../formats/xml.js';
import type { PageData } from './page-data.js';
import { DARK, LIGHT } from './palette.js';

/** The browser itself then keeps the page from asking anything of anywhere. */
const POLICY =
  "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:; worker-src blob:";

const STYLE = `
html { height: 100%; background: light-dark(${LIGHT.background}, ${DARK.background}); }
body { height: 100%; margin: 0; font-family: system-ui, sans-serif; }
main { display: flex; flex-direction: column; height: 100%; }
h1 { margin: 0; padding: 10px 14px 0; font-size: 16px; overflow-wrap: anywhere; }
#picture { flex: 1; min-height: 0; }
#picture::part(frame) { border: 0; border-radius: 0; }
#picture > noscript > svg { display: block; width: 100%; height: 100%; }`;

/** `still` is an SVG picture for where scripts may not run. */
export function pageOf(title: string, data: PageData, still: string, theme = 'light dark'): string {
  // With no `<`, no text of the user's can end the script or start a comment in it.
  const json = JSON.stringify(data).replaceAll('<', '\\u003c');
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="${theme}">
<link rel="icon" href="data:,">
<title>${xmlText(title)}</title>
<style>${STYLE}
</style>
<main>
<h1>${xmlText(title)}</h1>
<div id="picture"><noscript>${still}</noscript></div>
</main>
<script type="application/json" id="data">${json}</script>
<script>${viewer}</script>
</html>
`;
}
