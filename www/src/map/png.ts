/** The map as a picture of any size, above a strip with its legend, scale bar and attribution. */
import { legendStrip } from '../element/legend-shapes.js';
import { painterOn } from '../element/paint-canvas.js';
import { measureIn, type Shape } from '../element/shapes.js';
import { BetweennessError, show } from '../errors.js';
import { drawLabels } from './labels.js';
import { type Box, type View, viewOf } from './plane.js';
import { scaleBarOf } from './scale-bar.js';
import { type Scene, Strokes } from './strokes.js';

export interface PngSize {
  /** In pixels. Given one side, the other follows the element's shape. */
  width?: number;
  height?: number;
}

interface Figure {
  scene: Scene;
  /** What it must show. */
  box: Box;
  /** The element's picture, in CSS pixels. */
  shape: { width: number; height: number };
  /** Lines of small print. */
  notes: string[];
  family: string;
}

const STRIP = 68;
const MARGIN = 16;
const [LEAST_SIDE, MOST_SIDE] = [200, 10_000];
/** Text and lines are as large in a picture of any size as on a page of this many pixels. */
const PAGE_AREA = 1000 * 750;
const LEAST_PAGE_WIDTH = 520;

function sizeOf(asked: PngSize, shape: Figure['shape']): [number, number] {
  for (const [name, side] of Object.entries(asked)) {
    const isSide = name === 'width' || name === 'height';
    if (isSide && (side === undefined || (side >= LEAST_SIDE && side <= MOST_SIDE))) continue;
    const rule = isSide
      ? `must be from ${LEAST_SIDE} to ${MOST_SIDE} pixels, not ${show(side)}`
      : 'is no option';
    throw new BetweennessError('INVALID_OPTION', `\`${name}\` ${rule}`);
  }
  const aspect = shape.width && shape.height ? shape.width / (shape.height + STRIP) : 4 / 3;
  const width = asked.width ?? (asked.height ? asked.height * aspect : 2 * (shape.width || 800));
  const within = (side: number): number => Math.round(Math.max(LEAST_SIDE, Math.min(MOST_SIDE, side)));
  return [within(width), within(asked.height ?? width / aspect)];
}

function drawStrip(context: CanvasRenderingContext2D, { scene, notes, family }: Figure, view: View): void {
  const { palette, legend } = scene.appearance;
  const [top, right] = [view.height, view.width - MARGIN];
  context.fillStyle = palette.background;
  context.fillRect(0, top, view.width, STRIP + 1);
  const { label, pixels } = scaleBarOf(scene.plane, view);
  const corners = [
    [right - pixels, 24],
    [right - pixels, 30],
    [right, 30],
    [right, 24],
  ].map(([x, y]) => ({ x, y: top + y }));
  const colour = palette.text;
  const shapes: Shape[] = [
    ...legendStrip(legend, [], view.width, { palette, measure: measureIn(family) }).shapes(top + 4),
    ...corners.slice(1).map((to, at): Shape => ({ kind: 'line', from: corners[at], to, colour, width: 1.2 })),
    { kind: 'text', text: label, x: right - pixels / 2, y: top + 23, align: 'middle', size: 11, colour },
    { kind: 'text', text: notes.join('  ·  '), x: right, y: top + 49, align: 'end', size: 9, colour },
  ];
  shapes.forEach(painterOn(context, family));
}

export async function pngOf(figure: Figure, asked: PngSize): Promise<Blob> {
  const { scene, box, shape, family } = figure;
  const canvas = document.createElement('canvas');
  const [width, height] = sizeOf(asked, shape);
  Object.assign(canvas, { width, height });
  const ratio = Math.min(
    Math.sqrt((width * height) / PAGE_AREA),
    width / LEAST_PAGE_WIDTH,
    height / (4 * STRIP),
  );
  const view = viewOf(box, width / ratio, height / ratio - STRIP);
  // Kept in memory, since a graphics card may hold no canvas this large.
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (context) {
    context.fillStyle = scene.appearance.palette.background;
    context.fillRect(0, 0, width, height);
    context.scale(ratio, ratio);
    const strokes = new Strokes(context, scene, view);
    strokes.streets();
    drawLabels(context, scene, view, family);
    strokes.closures();
    drawStrip(context, figure, view);
  }
  const png = context && (await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve)));
  if (png) return png;
  const message = `this browser cannot make a picture of ${width} by ${height} pixels; choose a smaller one`;
  throw new BetweennessError('LIMIT_EXCEEDED', message);
}
