/** Which part of the graph is in view. */
import { select } from 'd3-selection';
import { type ZoomBehavior, zoomIdentity, zoomTransform } from 'd3-zoom';
import type { Bounds } from './bounds.js';
import type { Movable } from './controls.js';
import { gestures } from './gestures.js';
import { clamp, type Viewport } from './scene.js';
import type { Point } from './shapes.js';

export interface Size {
  width: number;
  height: number;
}

const ZOOMS: [number, number] = [0.25, 400];
const MOVE_MS = 200;
/** For a picture that is exported while it is hidden. */
const DEFAULT_SIZE: Size = { width: 800, height: 540 };

/** The whole of `bounds`, with a margin for labels. */
function fitted({ x, y, stretch, ...extent }: Bounds, { width, height }: Size): Viewport {
  const margin = clamp(Math.min(width, height) / 14, 18, 48);
  const scales = [(width - 2 * margin) / (extent.width * stretch), (height - 2 * margin) / extent.height];
  const least = Math.min(...scales.map((scale) => (scale > 0 ? scale : Infinity)));
  const scaleY = Number.isFinite(least) ? least : 1;
  const scaleX = scaleY * stretch;
  return { width, height, scaleX, scaleY, x: width / 2 - scaleX * x, y: height / 2 + scaleY * y, zoom: 1 };
}

export class Camera implements Movable {
  bounds: Bounds = { x: 0, y: 0, width: 0, height: 0, stretch: 1, outside: 0 };
  readonly #element: HTMLElement;
  readonly #behaviour: ZoomBehavior<HTMLElement, unknown>;

  /** No gesture starts while `isHeld()`. */
  constructor(element: HTMLElement, onMove: () => void, isHeld: () => boolean) {
    this.#element = element;
    this.#behaviour = gestures(isHeld).on('zoom', onMove);
    select(element).call(this.#behaviour);
  }

  get size(): Size {
    const { clientWidth: width, clientHeight: height } = this.#element;
    return width > 0 && height > 0 ? { width, height } : DEFAULT_SIZE;
  }

  get isMoved(): boolean {
    const { k, x, y } = zoomTransform(this.#element);
    return k !== 1 || x !== 0 || y !== 0;
  }

  /** At another size, the same point is in the middle, at the same zoom. */
  viewport(size = this.size, bounds = this.bounds): Viewport {
    const { k, x, y } = zoomTransform(this.#element);
    const [own, view] = [fitted(bounds, this.size), fitted(bounds, size)];
    const shift = (offset: number, side: keyof Size): number =>
      ((offset - (own[side] * (1 - k)) / 2) * view.scaleY) / own.scaleY + (size[side] * (1 - k)) / 2;
    return {
      ...size,
      x: k * view.x + shift(x, 'width'),
      y: k * view.y + shift(y, 'height'),
      scaleX: k * view.scaleX,
      scaleY: k * view.scaleY,
      zoom: k,
    };
  }

  frame(bounds: Bounds): void {
    this.bounds = bounds;
    // The reader can zoom out to the nodes that were left outside.
    this.#behaviour.scaleExtent([bounds.outside > 0 ? 1e-5 : ZOOMS[0], ZOOMS[1]]);
  }

  zoom(factor: number): void {
    this.#behaviour.scaleBy(this.#moving(), factor);
  }

  pan(right: number, up: number): void {
    const [{ width, height }, { k }] = [this.size, zoomTransform(this.#element)];
    this.#behaviour.translateBy(this.#moving(), (-right * width) / k, (up * height) / k);
  }

  fit(): void {
    this.#behaviour.transform(this.#moving(), zoomIdentity);
  }

  reset(): void {
    this.#behaviour.transform(select(this.#element), zoomIdentity);
  }

  /** Brings a point of the screen to the middle, unless it is already in view. */
  reveal({ x, y }: Point): void {
    const { width, height } = this.size;
    if (Math.abs(x / width - 0.5) > 0.48 || Math.abs(y / height - 0.5) > 0.48)
      this.pan(x / width - 0.5, 0.5 - y / height);
  }

  #moving(): Parameters<ZoomBehavior<HTMLElement, unknown>['scaleBy']>[0] {
    const selection = select(this.#element);
    if (matchMedia('(prefers-reduced-motion: reduce)').matches) return selection;
    // d3-zoom brings transitions along, and their types are not worth a package.
    type Animated = { transition(): { duration(ms: number): typeof selection } };
    return (selection as unknown as Animated).transition().duration(MOVE_MS);
  }
}
