/** Moves the view by mouse, touch, keys and buttons. */
import { select } from 'd3-selection';
import { type ZoomTransform, zoomIdentity } from 'd3-zoom';
import type { Movable } from '../element/controls.js';
import { gestures } from '../element/gestures.js';
import { type Box, boxInView, type Plane, type View, viewOf } from './plane.js';

const MOST_PIXELS_A_METRE = 20;
/** A revealed segment is shown among about this many others, from side to side. */
const SURROUNDINGS = 24;

export class Camera implements Movable {
  view: View = { x: 0, y: 0, scale: 1, width: 0, height: 0 };
  /** Whether it shows the whole network, as it then does at any size. */
  isFitted = true;
  readonly #element: HTMLElement;
  readonly #zoom = gestures().duration(0);
  #plane: Plane | null = null;

  constructor(element: HTMLElement, onMove: () => void) {
    this.#element = element;
    this.#zoom.on('zoom', ({ transform: { k, x, y } }: { transform: ZoomTransform }) => {
      const { width, height } = this.view;
      this.view = { x: (width / 2 - x) / k, y: (height / 2 - y) / k, scale: k, width, height };
      this.isFitted = false;
      onMove();
    });
    select(element).call(this.#zoom);
  }

  /** The same place read another way keeps its view. */
  follow(plane: Plane | null): void {
    const isSamePlace = String(plane?.bounds) === String(this.#plane?.bounds);
    this.#plane = plane;
    if (!isSamePlace) this.fit();
  }

  resize(): void {
    const { clientWidth: width, clientHeight: height } = this.#element;
    this.view = { ...this.view, width, height };
    if (this.isFitted) this.fit();
    else this.#go({});
  }

  fit(): void {
    if (this.#plane) this.#go(this.#holding(this.#plane.bounds));
    this.isFitted = true;
  }

  pan(right: number, up: number): void {
    const { x, y, scale, width, height } = this.view;
    this.#go({ x: x + (right * width) / scale, y: y - (up * height) / scale });
  }

  zoom(factor: number): void {
    select(this.#element).call(this.#zoom.scaleBy, factor);
  }

  /** Moves to `box`, unless it is in view and large enough to see. */
  reveal(box: Box): void {
    if (!this.#plane) return;
    const [left, top, right, bottom] = boxInView(this.view);
    const { x, y, scale, width, height } = this.#holding(box);
    const closest = Math.min(width, height) / (SURROUNDINGS * this.#plane.grain);
    const wanted = Math.min(0.8 * scale, closest);
    const isInView = box[0] >= left && box[1] >= top && box[2] <= right && box[3] <= bottom;
    if (!isInView || this.view.scale < wanted / 3) this.#go({ x, y, scale: wanted });
  }

  #holding(box: Box): View {
    return viewOf(box, this.view.width, this.view.height);
  }

  #go(change: Partial<View>): void {
    const { x, y, scale, width, height } = { ...this.view, ...change };
    if (!this.#plane || width === 0 || height === 0) return;
    const whole = this.#holding(this.#plane.bounds).scale;
    this.#zoom.scaleExtent([whole / 4, Math.max(4 * whole, MOST_PIXELS_A_METRE * this.#plane.metresAt(0))]);
    const transform = zoomIdentity.translate(width / 2 - x * scale, height / 2 - y * scale).scale(scale);
    select(this.#element).call(this.#zoom.transform, transform);
  }
}
