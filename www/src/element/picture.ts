/** The picture: keeps the canvas in step with the content, the positions, the camera and the pointer. */
import { type Appearance, appearanceOf } from './appearance.js';
import { Arrangement } from './arrangement.js';
import { boundsOf } from './bounds.js';
import { Camera, type Size } from './camera.js';
import type { Content } from './content.js';
import { Details } from './details.js';
import { type Item, isSame } from './network.js';
import { type Palette, paletteOf } from './palette.js';
import { Pointer } from './pointer.js';
import { isHeavy, Renderer } from './renderer.js';
import { geometryOf, type Scene } from './scene.js';
import { type Measure, measureIn, type Point } from './shapes.js';
import { create } from './text.js';
import type { Layout } from './types.js';

export interface PictureListeners {
  onPick(item: Item | null): void;
  onHover(item: Item | null): void;
  onLayout(layout: Layout): void;
  /** The graph is about to be painted. */
  onScene(scene: Scene | null): void;
}

/** Past these counts a picture is a blur and the page stutters, so the lowest scores are left off the screen. */
const MOST_DRAWN = { nodes: 50_000, edges: 30_000 };
/** While the layout of a larger graph runs, only its main nodes show. */
const MOST_MOVING = 6000;
/** A heavy scene is painted again once a gesture has paused for this long. */
const PAUSE_MS = 150;

export class Picture {
  readonly #renderer = new Renderer();
  readonly element = create('div', { class: 'canvas', role: 'img', tabindex: '0' }, this.#renderer.element);
  readonly details = new Details();
  readonly arrangement: Arrangement;
  readonly camera: Camera;

  readonly #listeners: PictureListeners;
  readonly #resizing = new ResizeObserver(() => this.#redraw('soon'));
  // Only pictures in view lay themselves out and hold pixels, so a page may have any number.
  readonly #visibility = new IntersectionObserver((entries) =>
    this.#setVisible(!!entries.at(-1)?.isIntersecting),
  );
  #visible = false;
  #content: Content | null = null;
  #appearance: Appearance | null = null;
  #font = { family: '', measure: (() => 0) as Measure };
  #selected: Item | null = null;
  #hovered: Item | null = null;
  #isGraphStale = false;
  #frame = 0;
  #pause: ReturnType<typeof setTimeout> | undefined;

  constructor(listeners: PictureListeners) {
    this.#listeners = listeners;
    this.arrangement = new Arrangement({
      onMove: () => this.reframe(),
      onRest: (layout) => {
        this.#redraw('now');
        listeners.onLayout(layout);
      },
    });
    const pointer = new Pointer(this.element, {
      scene: () => this.scene(),
      onHover: (item, at) => this.hover(item, at),
      onPick: listeners.onPick,
      onDrag: (node, to) => this.moveNode(node, to),
      onDrop: () => this.arrangement.rest(),
    });
    const onMove = (): void => {
      this.hover(null);
      this.#redraw('soon');
    };
    this.camera = new Camera(this.element, onMove, () => pointer.isHolding);
  }

  get font(): string {
    return this.#font.family;
  }

  connect(): void {
    this.#visibility.observe(this.element);
    this.#resizing.observe(this.element);
    void document.fonts?.ready.then(() => this.#redraw());
  }

  disconnect(): void {
    this.#visibility.disconnect();
    this.#resizing.disconnect();
    this.arrangement.pause();
    this.#setVisible(false);
  }

  /** `layout` is as for `Arrangement.place`. */
  show(content: Content | null, layout?: Layout | null): void {
    const isNew = content?.network !== this.#content?.network;
    if (isNew) this.#selected = null;
    this.hover(null);
    this.#content = content;
    this.restyle();
    if (!this.arrangement.place(content?.network ?? null, layout) && isNew) this.camera.reset();
    if (this.#visible) void this.arrangement.settle();
  }

  /** Follows the page's colour scheme and font. */
  restyle(): void {
    this.#appearance = null;
    this.#redraw('now');
  }

  /** Frames the nodes where they stand now. */
  reframe(): void {
    const { placed } = this.arrangement;
    if (placed) this.camera.frame(boundsOf(placed.positions, placed.geographic));
    this.#redraw('now');
  }

  select(item: Item | null): void {
    if (isSame(item, this.#selected)) return;
    this.#selected = item;
    const point = item && this.pointOf(item);
    if (point) this.camera.reveal(point);
    this.#redraw();
  }

  /** Shows the item's details beside `at`. */
  hover(item: Item | null, at?: Point): void {
    if (!isSame(item, this.#hovered)) {
      this.#hovered = item;
      this.element.style.cursor = item ? 'pointer' : '';
      if (item && this.#content) this.details.show(this.#content, item);
      else this.details.hide();
      this.#redraw();
      this.#listeners.onHover(item);
    }
    if (item && at) this.details.moveTo(at);
  }

  /** The middle of an item, on the screen. */
  pointOf({ kind, index }: Item): Point | undefined {
    const scene = this.scene();
    if (!scene) return undefined;
    const { from, to } = scene.network;
    const [one, other] = (kind === 'node' ? [index, index] : [from[index], to[index]]).map(
      geometryOf(scene).disc,
    );
    return { x: (one.x + other.x) / 2, y: (one.y + other.y) / 2 };
  }

  moveNode(node: number, to: Point): void {
    const { x, y, scaleX, scaleY } = this.camera.viewport();
    this.arrangement.moveNode(node, (to.x - x) / scaleX, (y - to.y) / scaleY);
    this.hover({ kind: 'node', index: node });
    this.details.hide();
    this.#redraw('soon');
  }

  /** As on the screen. */
  scene(): Scene | null {
    const scene = this.#settledScene();
    if (!scene) return null;
    const { nodes, edges } = scene.appearance;
    if (this.arrangement.isSettled || Math.max(nodes.length, edges.length) <= MOST_MOVING) return scene;
    const sketch = { nodes: nodes.subarray(0, MOST_MOVING / 2), edges: new Uint32Array() };
    return { ...scene, appearance: { ...scene.appearance, ...sketch } };
  }

  /** For exports: the scene at any size, with every node and edge. Null without a graph. */
  sceneMaker(palette?: Palette): ((size?: Size) => Scene) | null {
    const [scene, placed] = [this.scene(), this.arrangement.placed];
    if (!scene || !placed) return null;
    const appearance = appearanceOf(scene, palette ?? scene.appearance.palette);
    // Another shape must not cut off a node that was dragged into the margin.
    const bounds = this.camera.isMoved ? undefined : boundsOf(placed.positions, placed.geographic);
    return (size) => ({
      ...scene,
      appearance,
      viewport: size ? this.camera.viewport(size, bounds) : scene.viewport,
    });
  }

  #settledScene(): Scene | null {
    const [content, placed] = [this.#content, this.arrangement.placed];
    if (!content || content.network !== placed?.network) return null;
    if (!this.#appearance) {
      this.#appearance = appearanceOf(content, paletteOf(this.element), MOST_DRAWN);
      const family = getComputedStyle(this.element).fontFamily || 'sans-serif';
      if (family !== this.#font.family) this.#font = { family, measure: measureIn(family) };
    }
    return {
      ...content,
      appearance: this.#appearance,
      positions: placed.positions,
      viewport: this.camera.viewport(),
      selected: this.#selected,
      measure: this.#font.measure,
    };
  }

  #setVisible(visible: boolean): void {
    this.#visible = visible;
    if (visible) {
      void this.arrangement.settle();
      this.restyle();
    } else this.#renderer.clear();
  }

  /** Paints the annotations in the next frame. With `graph` it paints that too: a heavy one `'soon'`, or `'now'`. */
  #redraw(graph?: 'soon' | 'now'): void {
    if (graph) {
      clearTimeout(this.#pause);
      const scene = graph === 'soon' && this.#appearance && this.scene();
      if (scene && isHeavy(scene)) this.#pause = setTimeout(() => this.#redraw('now'), PAUSE_MS);
      else this.#isGraphStale = true;
      this.element.setAttribute('aria-busy', String(!!this.#content));
    }
    this.#frame ||= requestAnimationFrame(() => void this.#paint());
  }

  async #paint(): Promise<void> {
    this.#frame = 0;
    if (this.#isGraphStale) {
      this.#isGraphStale = false;
      const scene = this.scene();
      this.#listeners.onScene(scene);
      if (!scene) this.#renderer.clear();
      if (!scene || !this.#visible || !(await this.#renderer.paintGraph(scene))) return;
      if (!this.#isGraphStale) this.element.setAttribute('aria-busy', String(!this.arrangement.isSettled));
    }
    const scene = this.#visible && this.scene();
    if (scene) this.#renderer.present(scene, this.#hovered, this.font);
  }
}
