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
import { geometryOf, graphLayers, type Scene } from './scene.js';
import { type Layers, PORTABLE_FONT, type Point, rectangle, type Shape } from './shapes.js';
import type { PictureOptions } from './types.js';

type Frame = Point & Size;

/** Its frame is in the units of its shapes, and each becomes `scale` pixels. */
export interface Figure extends Frame {
  scale: number;
  title: string;
  layers: Layers;
}

const MARGIN = 16;
/** Room for the legend's blocks to stand side by side. */
const NARROWEST = 440;

/** The part of the view that has nodes or labels in it: empty bands would waste a paper's page. */
function filledFrame(scene: Scene, labels: Shape[]): Frame {
  const { width, height } = scene.viewport;
  let [left, top, right, bottom] = [width / 2, height / 2, width / 2, height / 2];
  const include = (x: number, y: number, across: number, up: number): void => {
    [left, right] = [Math.min(left, x - across - MARGIN), Math.max(right, x + across + MARGIN)];
    [top, bottom] = [Math.min(top, y - up - MARGIN), Math.max(bottom, y + up + MARGIN)];
  };
  const { disc } = geometryOf(scene);
  for (const { x, y, radius } of Array.from(scene.appearance.nodes, disc)) include(x, y, radius, radius);
  for (const label of labels.filter((shape) => shape.kind === 'text')) {
    const half = scene.measure(label.text, label) / 2;
    const middle = label.x + { start: half, middle: 0, end: -half }[label.align ?? 'start'];
    include(middle, label.y - label.size / 3, half, label.size / 2);
  }
  include(width / 2, height / 2, NARROWEST / 2 - MARGIN, 0);
  const [x, y] = [Math.max(0, Math.floor(left)), Math.max(0, Math.floor(top))];
  return {
    x,
    y,
    width: Math.min(width, Math.ceil(right)) - x,
    height: Math.min(height, Math.ceil(bottom)) - y,
  };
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
  let scene = sceneAt();
  const stripOf = (width: number): ReturnType<typeof legendStrip> =>
    legendStrip(legendOf(scene), notesOn(scene, bounds), width, { ...scene, ...scene.appearance });
  let shaped: Size | undefined;
  if (wanted.width && wanted.height) {
    const area = scene.viewport.width * (scene.viewport.height + stripOf(scene.viewport.width).height);
    const width = Math.sqrt((area * wanted.width) / wanted.height);
    shaped = { width, height: area / width };
    // The legend's key to sizes follows the scene, and the scene gets the room that the legend leaves.
    scene = sceneAt(shaped);
    scene = sceneAt({ width, height: Math.max(1, shaped.height - stripOf(width).height) });
  }
  const annotations = annotationLayers(scene, null);
  const frame = shaped ? { ...scene.viewport, x: 0, y: 0 } : filledFrame(scene, annotations.labels);
  const { x, y, width } = frame;
  const [strip, bottom] = [stripOf(width), y + frame.height];
  const height = shaped?.height ?? frame.height + strip.height;
  const paperFrom = (top: number): Shape => ({
    kind: 'polygon',
    points: rectangle(x - 1, top, width + 2, y + height + 1 - top),
    fill: scene.appearance.palette.background,
  });
  return {
    ...{ x, y, width, height },
    scale: wanted.width ? wanted.width / width : wanted.height ? wanted.height / height : density,
    title: descriptionOf(scene),
    layers: {
      background: [paperFrom(y - 1)],
      ...graphLayers(scene),
      ...annotations,
      // Its own paper hides what a zoomed view spills over it.
      legend: [paperFrom(bottom), ...strip.shapes(bottom, x)],
    },
  };
}

export function figureAsSvg({ x, y, width, height, scale, title, layers }: Figure): string {
  const groups = Object.entries(layers).map(([id, shapes]) =>
    tag('g', { id }, `\n${Array.from(shapes, svgOf).join('\n')}\n`),
  );
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    'xmlns:xlink': 'http://www.w3.org/1999/xlink',
    width: Math.round(width * scale),
    height: Math.round(height * scale),
    viewBox: [x, y, width, height].map((side) => Number(side.toFixed(2))).join(' '),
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
    const context = contextOf(canvas, figure, figure.scale);
    context.translate(-figure.x, -figure.y);
    const paint = painterOn(context, font);
    for (const layer of Object.values(figure.layers)) for (const shape of layer) paint(shape);
    png = await new Promise((resolve) => canvas.toBlob(resolve));
  } catch (error) {
    cause = error;
  }
  if (png) return png;
  const message = `this browser cannot make a picture of ${canvas.width} by ${canvas.height} pixels; ask for a smaller one`;
  throw new BetweennessError('LIMIT_EXCEEDED', message, { cause });
}
