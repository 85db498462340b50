/** Segments on a 2D canvas: the marks over the map, and the map itself in a PNG or without WebGL. */
import { type Appearance, widthsOf } from './appearance.js';
import type { StreetNames } from './names.js';
import { boxInView, type Plane, touches, type View } from './plane.js';

/** All that decides a picture but its view. */
export interface Scene {
  plane: Plane;
  appearance: Appearance;
  names: StreetNames;
  closed: readonly number[];
}

/** A longer path takes more than its share of time to fill. */
const SEGMENTS_A_PATH = 256;
const HIGHLIGHT = '#ff3d7f';

export class Strokes {
  readonly #context: CanvasRenderingContext2D;
  readonly #scene: Scene;
  readonly #view: View;
  readonly #widths: number[];

  constructor(context: CanvasRenderingContext2D, scene: Scene, view: View) {
    this.#context = context;
    this.#scene = scene;
    this.#view = view;
    this.#widths = widthsOf(scene.appearance, scene.plane.grain * view.scale);
    context.lineCap = context.lineJoin = 'round';
  }

  streets(): void {
    const { order, penOf, pens } = this.#scene.appearance;
    for (let first = 0, end = 0; first < order.length; first = end) {
      const pen = penOf[order[first]];
      while (end < order.length && end < first + SEGMENTS_A_PATH && penOf[order[end]] === pen) end++;
      this.#stroke(order.subarray(first, end), pens[pen].colour, this.#widths[pen]);
    }
  }

  closures(): void {
    const { closed, appearance } = this.#scene;
    this.#stroke(closed, appearance.palette.background, 7.5);
    this.#stroke(closed, appearance.palette.text, 5.5);
    this.#context.setLineDash([0.1, 7]);
    this.#stroke(closed, appearance.palette.background, 2.5);
    this.#context.setLineDash([]);
  }

  /** Outlines segments, which keep their own colour and width. */
  outline(segments: readonly number[], thickness: number): void {
    const { penOf, pens, palette } = this.#scene.appearance;
    const pass = (extra: number, colour?: string): void => {
      for (const segment of segments) {
        const pen = penOf[segment];
        this.#stroke([segment], colour ?? pens[pen].colour, this.#widths[pen] + 2 * extra);
      }
    };
    pass(1 + thickness, HIGHLIGHT);
    pass(1, palette.background);
    pass(0);
  }

  #stroke(segments: Iterable<number>, colour: string, lineWidth: number): void {
    const [context, { plane }] = [this.#context, this.#scene];
    const { x, y, scale, width, height } = this.#view;
    const box = boxInView(this.#view, lineWidth);
    context.beginPath();
    for (const segment of segments) {
      if (!touches(plane, segment, box)) continue;
      for (let point = plane.starts[segment]; point < plane.starts[segment + 1]; point++) {
        const across = (plane.points[2 * point] - x) * scale + width / 2;
        const down = (plane.points[2 * point + 1] - y) * scale + height / 2;
        if (point === plane.starts[segment]) context.moveTo(across, down);
        else context.lineTo(across, down);
      }
    }
    context.strokeStyle = colour;
    context.lineWidth = lineWidth;
    context.stroke();
  }
}
