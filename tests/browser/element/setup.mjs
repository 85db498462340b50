import assert from 'node:assert/strict';
import { after } from 'node:test';
import { launchChromium, openPage } from '../../support/browser.mjs';

export const browser = await launchChromium();
after(() => browser.close());

const FILES = {
  '/line.csv': 'source,target\na,b\nb,c\nc,d\nd,e\n',
  '/matrix.csv': ',a,b,c\na,0,1,1\nb,1,0,0\nc,1,0,0\n',
  '/signed.csv': 'source,target,weight\na,b,2\nb,c,2\na,c,-1\nc,d,1\n',
  '/people.csv': 'id,label\nb,Ben\nz,Zoe\n',
  '/broken.json': '{"nodes": [',
};

function pageWith(body, script = '/dist/element.js') {
  return `<!doctype html><html lang="en"><title>Test</title><link rel="icon" href="data:,">
    <main><h1>Test</h1>${body}</main><script type="module" src="${script}"></script>`;
}

export async function withPage(body, use, { script, ...options } = {}) {
  const files = { ...FILES, '/index.html': pageWith(body, script) };
  const { page, errors, close } = await openPage(browser, { files, ...options });
  try {
    await use(page, page.locator('betweenness-graph').first());
    assert.deepEqual(errors, []);
  } finally {
    await close();
  }
}

export const listed = (element) =>
  element
    .locator('li')
    .evaluateAll((items) =>
      items.map(
        (item) => `${item.querySelector('.label').textContent} ${item.querySelector('.score').textContent}`,
      ),
    );

/** Runs in the page: sets attributes and properties, and reads the SVG that follows. */
export async function figureWith(element, { attributes = {}, options, ...properties } = {}) {
  for (const [name, value] of Object.entries(attributes))
    value === null ? element.removeAttribute(name) : element.setAttribute(name, value);
  Object.assign(element, properties);
  const svg = new DOMParser().parseFromString(await element.toSvg(options), 'image/svg+xml');
  if (svg.querySelector('parsererror')) throw new Error(svg.querySelector('parsererror').textContent);
  const root = document.body.appendChild(document.importNode(svg.documentElement, true));
  const all = (selector) => [...root.querySelectorAll(selector)];
  const figure = {
    size: [root.width.baseVal.value, root.height.baseVal.value],
    // Highest first.
    nodes: all('#nodes circle')
      .map((circle) => ({
        x: circle.cx.baseVal.value,
        y: circle.cy.baseVal.value,
        r: circle.r.baseVal.value,
        fill: circle.getAttribute('fill'),
      }))
      .reverse(),
    edges: {
      lines: all('#edges line').length,
      heads: all('#edges polygon').length,
      loops: all('#edges circle').length,
    },
    labels: all('#labels text').map((text) => text.textContent),
    boxes: all('#labels text').map((text) => text.getBoundingClientRect().toJSON()),
    // Points along the lines that lead to labels.
    leads: all('#labels line').flatMap((line) =>
      Array.from({ length: 9 }, (_, step) => {
        const along = line.getPointAtLength((line.getTotalLength() * step) / 10);
        const { x, y } = along.matrixTransform(line.getScreenCTM());
        return { x, y };
      }),
    ),
    legend: all('#legend text').map((text) => text.textContent),
    swatches: all('#legend circle').map((circle) => circle.getAttribute('fill')),
  };
  root.remove();
  return figure;
}

/** A node's neighbours are the next two, so scores fall away from the middle. */
export const band = (length) =>
  Array.from({ length }, (_, node) => [
    [node, node + 1],
    [node, node + 2],
  ]).flat();
