import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { transform } from 'esbuild';

test('importing the element on a server does not throw', async () => {
  const { BetweennessGraphElement } = await import('betweenness-wasm/element');
  assert.ok(BetweennessGraphElement.observedAttributes.includes('src'));
});

const source = readFileSync(new URL('../../www/src/element/palette.ts', import.meta.url), 'utf8');
const { code } = await transform(source, { loader: 'ts' });
const { LIGHT, DARK, ramp, groupColour } = await import(`data:text/javascript,${encodeURIComponent(code)}`);

const linear = (colour) =>
  colour.match(/\w\w/g).map((hex) => {
    const channel = Number.parseInt(hex, 16) / 255;
    return channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;
  });
const times = (matrix, vector) =>
  matrix.map((row) => row.reduce((sum, entry, at) => sum + entry * vector[at], 0));
const TO_XYZ = [
  [0.4124, 0.3576, 0.1805],
  [0.2126, 0.7152, 0.0722],
  [0.0193, 0.1192, 0.9505],
];
const luminance = (colour) => times(TO_XYZ, linear(colour))[1];

test('a higher score always stands out more in lightness, so the scale needs no colour vision', () => {
  for (const { background, nodes, edges } of [LIGHT, DARK]) {
    for (const colourAt of [nodes, edges].map(ramp)) {
      const contrast = (step) => Math.abs(luminance(colourAt(step / 16)) - luminance(background));
      for (let step = 1; step <= 16; step++)
        assert.ok(contrast(step) > contrast(step - 1), colourAt(step / 16));
    }
  }
});

/** Protanopia, deuteranopia and tritanopia, after Machado, Oliveira and Fernandes (2009). */
const BLINDNESSES = [
  [
    [0.152, 1.053, -0.205],
    [0.115, 0.786, 0.099],
    [-0.004, -0.048, 1.052],
  ],
  [
    [0.367, 0.861, -0.228],
    [0.28, 0.673, 0.047],
    [-0.012, 0.043, 0.969],
  ],
  [
    [1.256, -0.077, -0.179],
    [-0.078, 0.931, 0.148],
    [0.005, 0.691, 0.304],
  ],
];

test('the three added colours of groups are as distinct to the colour-blind as Okabe and Ito’s seven', () => {
  const labAs = (blindness, group) => {
    const seen = times(blindness, linear(groupColour(group))).map((channel) =>
      Math.min(1, Math.max(0, channel)),
    );
    const [x, y, z] = times(TO_XYZ, seen).map((value, axis) => Math.cbrt(value / [0.9505, 1, 1.089][axis]));
    return [116 * y, 500 * (x - y), 200 * (y - z)];
  };
  const leastGapAmong = (count) => {
    const gaps = BLINDNESSES.flatMap((blindness) => {
      const labs = Array.from({ length: count }, (_, group) => labAs(blindness, group));
      return labs.flatMap((one, at) =>
        labs.slice(0, at).map((other) => Math.hypot(...one.map((value, axis) => value - other[axis]))),
      );
    });
    return Math.min(...gaps);
  };
  assert.ok(leastGapAmong(7) > 15);
  assert.equal(leastGapAmong(10), leastGapAmong(7));
});
