/** A scene with its legend below it, as an SVG or a PNG file. */
import { BetweennessError } from '../errors.js';
import { xmlText } from '../formats/xml.js';
import { annotationLayers } from './annotations.js';
import type { Bounds } from './bounds.js';
import type { Size } from './camera.js';
import { descriptionOf, legendOf, notesOn } from './caption.js';
import { legendStrip } from './legend-shapes.js';
import { contextOf, painterOn } from './paint-canvas.js';
import { svgOf, tag } from './paint-svg.js';
import { graphLayers, type Scene } from './scene.js';
import { type Layers, PORTABLE_FONT, rectangle, type Shape } from './shapes.js';
import type { PictureOptions } from './types.js';

/** Its size is in the units of its shapes, and each becomes `scale` pixels. */
export interface Figure extends Size {
  scale: number;
  title: string;
  layers: Layers;
}

/**
 * `sceneAt` gives the scene at a size, and by default as on screen. A larger file has the same picture with more
 * pixels, so its text stays in proportion; a file of another shape has the same area before it is scaled.
 */
export function figureOf(
  sceneAt: (size?: Size) => Scene,
  bounds: Bounds,
  wanted: PictureOptions,
  density: number,
): Figure {
  const stripOf = (scene: Scene): ReturnType<typeof legendStrip> =>
    legendStrip(legendOf(scene), notesOn(scene, bounds), scene.viewport.width, {
      ...scene,
      ...scene.appearance,
    });
  let scene = sceneAt();
  let { width, height } = scene.viewport;
  height += stripOf(scene).height;
  if (wanted.width && wanted.height) {
    const [area, shape] = [width * height, wanted.width / wanted.height];
    [width, height] = [Math.sqrt(area * shape), Math.sqrt(area / shape)];
    scene = sceneAt({ width, height: Math.max(1, height - stripOf(sceneAt({ width, height })).height) });
  }
  const paper = (top: number): Shape => ({
    kind: 'polygon',
    points: rectangle(-1, top, width + 2, height + 2),
    fill: scene.appearance.palette.background,
  });
  const top = scene.viewport.height;
  return {
    width,
    height,
    scale: wanted.width ? wanted.width / width : wanted.height ? wanted.height / height : density,
    title: descriptionOf(scene),
    layers: {
      background: [paper(-1)],
      ...graphLayers(scene),
      ...annotationLayers(scene, null),
      // Its own paper hides what a zoomed view spills over it.
      legend: [paper(top), ...stripOf(scene).shapes(top)],
    },
  };
}

export function figureAsSvg({ width, height, scale, title, layers }: Figure): string {
  const groups = Object.entries(layers).map(([id, shapes]) =>
    tag('g', { id }, `\n${Array.from(shapes, svgOf).join('\n')}\n`),
  );
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    width: Math.round(width * scale),
    height: Math.round(height * scale),
    viewBox: `0 0 ${Number(width.toFixed(2))} ${Number(height.toFixed(2))}`,
    'font-family': PORTABLE_FONT,
    'stroke-linejoin': 'round',
    role: 'img',
  };
  return `${tag('svg', attributes, `\n${[tag('title', {}, xmlText(title)), ...groups].join('\n')}\n`)}\n`;
}

export async function figureAsPng(figure: Figure, font: string): Promise<Blob> {
  const canvas = document.createElement('canvas');
  let png: Blob | null = null;
  let cause: unknown;
  try {
    const paint = painterOn(contextOf(canvas, figure, figure.scale), font);
    for (const layer of Object.values(figure.layers)) for (const shape of layer) paint(shape);
    png = await new Promise((resolve) => canvas.toBlob(resolve));
  } catch (error) {
    cause = error;
  }
  if (png) return png;
  const message = `this browser cannot make a picture of ${canvas.width} by ${canvas.height} pixels; ask for a smaller one`;
  throw new BetweennessError('LIMIT_EXCEEDED', message, { cause });
}
