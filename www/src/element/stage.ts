/** The picture with its legend, its buttons and its keys. */
import { descriptionOf, legendOf, notesOn } from './caption.js';
import { isRepeat } from './content.js';
import { ARROWS, ICONS, iconButton, type Movable, onViewKey, zoomButtons } from './controls.js';
import { gestureHint } from './gestures.js';
import { legendElements } from './legend.js';
import type { Item } from './network.js';
import { Picture, type PictureListeners } from './picture.js';
import type { Scene } from './scene.js';
import { create } from './text.js';

const KEYS =
  'Arrow keys pan, plus and minus zoom. N and E step through the nodes and the edges. Shift and an arrow move the selected node.';
const NUDGE_PIXELS = 10;

export class Stage {
  readonly picture: Picture;
  readonly element: HTMLElement;
  readonly #legend = create('div', { class: 'legend', part: 'legend' });
  readonly #tools = create('div', { class: 'card tools arranging', part: 'tools', hidden: '' });
  readonly #afresh = iconButton('', ICONS.afresh, () => {
    const { arrangement } = this.picture;
    if (arrangement.isSettled) void this.layOut();
    else arrangement.stop();
  });
  readonly #home = iconButton('Back to the graph’s own positions', ICONS.home, () => {
    this.picture.arrangement.goHome();
    this.picture.element.focus();
  });
  readonly #onPick: PictureListeners['onPick'];
  #problems: string[] = [];
  #shownLegend = '';

  constructor(listeners: Omit<PictureListeners, 'onScene'>) {
    this.#onPick = listeners.onPick;
    this.picture = new Picture({ ...listeners, onScene: (scene) => this.#describe(scene) });
    const { element: canvas, camera, arrangement, details } = this.picture;
    const view: Movable = {
      pan: (right, up) => camera.pan(right, up),
      zoom: (factor) => camera.zoom(factor),
      fit: () => {
        this.picture.reframe();
        camera.fit();
      },
    };
    this.#tools.append(
      // First, so that the others stay under the pointer when it appears.
      this.#home,
      ...zoomButtons(view),
      iconButton('Flip left to right', ICONS.horizontal, () => arrangement.flip(0)),
      iconButton('Flip top to bottom', ICONS.vertical, () => arrangement.flip(1)),
      this.#afresh,
    );
    this.element = create(
      'div',
      { class: 'stage' },
      canvas,
      this.#legend,
      this.#tools,
      details.element,
      gestureHint(canvas),
    );
    this.#describe(null);

    canvas.addEventListener('keydown', (event) => this.#onKey(event, view));
    canvas.addEventListener('blur', () => this.picture.hover(null));
  }

  /** Mistakes in the look, which the legend tells of from the next picture on. */
  set problems(problems: string[]) {
    this.#problems = problems;
  }

  layOut(): Promise<void> {
    this.picture.camera.reset();
    return this.picture.arrangement.afresh();
  }

  #describe(scene: Scene | null): void {
    const { element, arrangement, camera } = this.picture;
    element.setAttribute('aria-label', scene ? `${descriptionOf(scene)}. ${KEYS}` : 'No network');
    this.#tools.hidden = !scene;
    this.#home.hidden = !arrangement.isAwayFromHome;
    // One button for both keeps the focus.
    const [label, shape] = arrangement.isSettled
      ? ['Lay out afresh', ICONS.afresh]
      : ['Stop the layout', ICONS.stop];
    Object.assign(this.#afresh, { title: label, ariaLabel: label });
    this.#afresh.querySelector('path')?.setAttribute('d', shape);

    const rows = scene ? legendOf(scene) : [];
    const omissions = scene ? notesOn(scene, camera.bounds) : [];
    const isSketch = !arrangement.isSettled && omissions.length > 0;
    const notes = [
      ...this.#problems,
      ...(isSketch ? ['Arranging the nodes. The rest appears when that ends.'] : omissions),
    ];
    const shown = JSON.stringify([rows, notes]);
    if (shown === this.#shownLegend) return;
    this.#shownLegend = shown;
    this.#legend.replaceChildren(
      ...legendElements(rows),
      ...notes.map((note) => create('div', { class: 'note' }, note)),
    );
  }

  #onKey(event: KeyboardEvent, view: Movable): void {
    const { selected } = this.picture.scene() ?? {};
    const keys: Record<string, () => void> = {
      n: () => this.#step('node', 1),
      N: () => this.#step('node', -1),
      e: () => this.#step('edge', 1),
      E: () => this.#step('edge', -1),
      Escape: () => {
        this.picture.hover(null);
        this.#onPick(null);
      },
    };
    const arrow = ARROWS[event.key];
    if (arrow && event.shiftKey && selected?.kind === 'node')
      keys[event.key] = () => this.#nudge(selected, arrow);
    onViewKey(event, view, keys);
  }

  /** Selects the next in the order of importance, and shows its details, which a screen reader then speaks. */
  #step(kind: Item['kind'], by: number): void {
    const scene = this.picture.scene();
    const order = scene?.appearance[`${kind}s`].filter((index) => !isRepeat(scene, { kind, index }));
    if (!scene || !order?.length) return;
    const rank = scene.selected?.kind === kind ? order.indexOf(scene.selected.index) + by : 0;
    const item = { kind, index: order.at(rank % order.length) as number };
    this.#onPick(item);
    this.picture.hover(item, this.picture.pointOf(item));
  }

  #nudge(node: Item, [right, up]: number[]): void {
    const at = this.picture.pointOf(node);
    if (!at) return;
    this.picture.moveNode(node.index, { x: at.x + right * NUDGE_PIXELS, y: at.y - up * NUDGE_PIXELS });
    this.picture.arrangement.rest();
  }
}
