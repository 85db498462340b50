/**
 * Paints scenes on the screen. The graph goes to a canvas out of sight, a large one in slices so that the page can
 * answer. Each frame copies that canvas and adds the annotations; until the graph is painted again, the copy is moved
 * and scaled as the view is.
 */
import { afterTurn } from '../runtime/platform.js';
import { annotationLayers } from './annotations.js';
import type { Item } from './network.js';
import { contextOf, painterOn } from './paint-canvas.js';
import { graphLayers, type Scene } from './scene.js';
import { create } from './text.js';

const SHAPES_A_TURN = 8000;

/** Whether a scene takes too long to paint in every frame of a gesture. */
export function isHeavy({ appearance }: Scene): boolean {
  return appearance.nodes.length + appearance.edges.length > SHAPES_A_TURN / 2;
}

export class Renderer {
  readonly element = create('canvas');
  #graph: { canvas: HTMLCanvasElement; scene: Scene } | null = null;
  #turn = 0;

  /** Resolves to false if a later call overtook this one. */
  async paintGraph(scene: Scene): Promise<boolean> {
    const turn = ++this.#turn;
    const canvas = (!isHeavy(scene) && this.#graph?.canvas) || create('canvas');
    const paint = painterOn(contextOf(canvas, scene.viewport, devicePixelRatio), '');
    let painted = 0;
    for (const layer of Object.values(graphLayers(scene))) {
      for (const shape of layer) {
        paint(shape);
        if (++painted % SHAPES_A_TURN > 0) continue;
        await new Promise<void>(afterTurn);
        if (turn !== this.#turn) return false;
      }
    }
    this.#graph = { canvas, scene };
    return true;
  }

  /** Does nothing until this network's graph has been painted. */
  present(scene: Scene, hovered: Item | null, font: string): void {
    if (this.#graph?.scene.network !== scene.network) return;
    const [now, then] = [scene.viewport, this.#graph.scene.viewport];
    const context = contextOf(this.element, now, devicePixelRatio);
    const [wider, taller] = [now.scaleX / then.scaleX, now.scaleY / then.scaleY];
    const { canvas } = this.#graph;
    const [width, height] = [canvas.width / devicePixelRatio, canvas.height / devicePixelRatio];
    context.drawImage(
      canvas,
      now.x - wider * then.x,
      now.y - taller * then.y,
      wider * width,
      taller * height,
    );
    const paint = painterOn(context, font);
    for (const layer of Object.values(annotationLayers(scene, hovered))) layer.forEach(paint);
  }

  /** Also frees the pixels. */
  clear(): void {
    this.#turn++;
    this.#graph = null;
    this.element.width = 0;
  }
}
