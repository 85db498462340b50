/** The map as a picture of any size, above a strip with its legend, scale bar and attribution. */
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
  context.translate(0, view.height);
  context.fillStyle = palette.background;
  context.fillRect(0, 0, view.width, STRIP + 1);
  const write = (text: string, x: number, y: number, align: CanvasTextAlign, font = '11px'): void => {
    Object.assign(context, { fillStyle: palette.text, textAlign: align, font: `${font} ${family}` });
    context.fillText(text, x, y, view.width - 2 * MARGIN);
  };
  for (const { title, colours, ticks } of legend) {
    const length = 220;
    const gradient = context.createLinearGradient(MARGIN, 0, MARGIN + length, 0);
    for (const [at, colour] of colours.entries()) gradient.addColorStop(at / (colours.length - 1), colour);
    context.fillStyle = gradient;
    context.fillRect(MARGIN, 28, length, 8);
    write(title, MARGIN, 20, 'left', '600 12px');
    for (const [at, align] of (['left', 'center', 'right'] as const).entries())
      write(ticks[at], MARGIN + (at * length) / 2, 51, align);
  }
  const right = view.width - MARGIN;
  const { label, pixels } = scaleBarOf(scene.plane, view);
  write(label, right - pixels / 2, 28, 'center');
  context.fillRect(right - pixels, 34.5, pixels, 1.5);
  for (const end of [right - pixels, right - 1.5]) context.fillRect(end, 30, 1.5, 6);
  write(notes.join('  ·  '), right, 51, 'right', '9px');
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
    strokes.closures();
    drawLabels(context, scene, view, family);
    drawStrip(context, figure, view);
  }
  const png = context && (await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve)));
  if (png) return png;
  const message = `this browser cannot make a picture of ${width} by ${height} pixels; choose a smaller one`;
  throw new BetweennessError('LIMIT_EXCEEDED', message);
}
