/** The map's canvases: the lines, and over them the names, closures and outlines. */
import { contextOf } from '../element/paint-canvas.js';
import { create } from '../element/text.js';
import { drawLabels } from './labels.js';
import type { View } from './plane.js';
import { type Scene, Strokes } from './strokes.js';
import type { WebGlLines } from './webgl.js';

/** Where a drawing takes longer than this, the last one is stretched until the view has rested. */
const SMOOTH_MS = 70;
const REST_MS = 180;

export class Picture {
  readonly #plain = create('canvas');
  readonly #marks = create('canvas');
  readonly element = create('div', { class: 'sheet' }, this.#plain, this.#marks);
  readonly #onDrawn: (hasWebGl: boolean) => void;
  /** Undefined until it has been tried. */
  #webGl: WebGlLines | null | undefined;
  #wanted: { scene: Scene; view: View } | null = null;
  #drawn: { scene: Scene; view: View } | null = null;
  #outlines: [segments: readonly number[], thickness: number][] = [];
  #isDrawing = false;
  #isSlow = false;
  #timer = 0;

  /** `onDrawn` is called whenever the picture has caught up with `show`. */
  constructor(onDrawn: (hasWebGl: boolean) => void) {
    this.#onDrawn = onDrawn;
  }

  show(scene: Scene, view: View): void {
    this.#wanted = { scene, view };
    this.#stretch();
    clearTimeout(this.#timer);
    const isMove = scene === this.#drawn?.scene;
    this.#timer = window.setTimeout(() => this.#draw(), this.#isSlow && isMove ? REST_MS : 0);
  }

  outline(outlines: [segments: readonly number[], thickness: number][]): void {
    this.#outlines = outlines;
    this.#drawMarks();
  }

  /** Frees the canvases. The next `show` starts afresh. */
  clear(): void {
    clearTimeout(this.#timer);
    this.#webGl?.destroy();
    this.#webGl = undefined;
    this.#wanted = this.#drawn = null;
    this.#plain.width = this.#marks.width = 0;
  }

  async #startWebGl(): Promise<void> {
    // The plain canvas serves too where the script cannot be fetched.
    const loaded = await import('./webgl.js').catch(() => null);
    if (!this.#wanted) return;
    const webGl = loaded?.WebGlLines.create() ?? null;
    this.#webGl = webGl;
    if (!webGl) return;
    this.element.prepend(webGl.canvas);
    webGl.canvas.addEventListener('webglcontextlost', () => this.#webGl === webGl && this.#draw());
  }

  async #draw(): Promise<void> {
    if (this.#isDrawing) return;
    this.#isDrawing = true;
    if (this.#webGl === undefined) await this.#startWebGl();
    const wanted = this.#wanted;
    if (wanted) await this.#drawLines(wanted);
    this.#isDrawing = false;
    if (this.#wanted === wanted) this.#onDrawn(!!this.#webGl);
    else if (this.#wanted) this.show(this.#wanted.scene, this.#wanted.view);
  }

  async #drawLines(wanted: { scene: Scene; view: View }): Promise<void> {
    const { scene, view } = wanted;
    const start = performance.now();
    if (this.#webGl && !this.#webGl.canDraw(scene.plane)) {
      this.#webGl.destroy();
      this.#webGl = null;
    }
    const finished = this.#webGl?.draw(scene.plane, scene.appearance, view, devicePixelRatio);
    this.#plain.hidden = !!this.#webGl;
    if (!this.#webGl) {
      const context = contextOf(this.#plain, view, devicePixelRatio);
      new Strokes(context, scene, view).streets();
      // Reading a pixel waits for the drawing.
      context.getImageData(0, 0, 1, 1);
    }
    this.#drawn = wanted;
    this.#stretch();
    this.#drawMarks();
    await finished;
    this.#isSlow = performance.now() - start > SMOOTH_MS;
  }

  #drawMarks(): void {
    if (!this.#drawn) return;
    const { scene, view } = this.#drawn;
    const context = contextOf(this.#marks, view, devicePixelRatio);
    const strokes = new Strokes(context, scene, view);
    // The outlines may already be for streets that are yet to be drawn.
    if (scene.plane === this.#wanted?.scene.plane)
      for (const outline of this.#outlines) strokes.outline(...outline);
    drawLabels(context, scene, view, getComputedStyle(this.element).fontFamily);
    strokes.closures();
  }

  /** Puts the last drawing where it belongs in the wanted view. */
  #stretch(): void {
    if (!this.#drawn || !this.#wanted) return;
    const [was, now] = [this.#drawn.view, this.#wanted.view];
    const factor = now.scale / was.scale;
    const across = (was.x - now.x) * now.scale + (now.width - factor * was.width) / 2;
    const down = (was.y - now.y) * now.scale + (now.height - factor * was.height) / 2;
    Object.assign(this.element.style, {
      width: `${was.width}px`,
      height: `${was.height}px`,
      transform: `translate(${across}px, ${down}px) scale(${factor})`,
    });
  }
}
