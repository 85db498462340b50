/** The picture with its legend, scale bar, buttons and tip. */
import { onViewKey, zoomButtons } from '../element/controls.js';
import { gestureHint } from '../element/gestures.js';
import { legendElements } from '../element/legend.js';
import { create, formatCount } from '../element/text.js';
import { Camera } from './camera.js';
import { Picture } from './picture.js';
import { boundsOf, boxInView, nearestTo } from './plane.js';
import { type PngSize, pngOf } from './png.js';
import { scaleBarOf } from './scale-bar.js';
import type { Scene } from './strokes.js';

export interface Content {
  scene: Scene;
  selected: number | null;
  attribution: string;
  /** The names and values that a segment's tip lists. */
  factsOf(segment: number): [string, string][];
}

/** How many pixels a pointer may miss a street by. */
const REACH = { mouse: 8, finger: 18 };
/** The pixels that the boldest street may be farther than the faintest and still be picked. */
const PULL = 3;
const TIP_GAP = 14;
const CLOSED_NOTE = 'Dotted: closed';
const NO_WEBGL = 'WebGL is not available, so the map is slow to move.';
const OSM_COPYRIGHT = 'https://www.openstreetmap.org/copyright';

export class Stage {
  readonly #picture = new Picture((hasWebGl) => {
    this.#canvas.setAttribute('aria-busy', 'false');
    this.#noWebGl.hidden = hasWebGl || !this.#content;
  });
  readonly #canvas = create('div', { class: 'canvas', role: 'img', tabindex: '0' }, this.#picture.element);
  readonly #camera = new Camera(this.#canvas, () => this.#moved());
  readonly #legend = create('div', { class: 'keys', part: 'legend' });
  readonly #scaleBar = create('div', { class: 'scale-bar', part: 'scale-bar' });
  readonly #credit = create('div', { class: 'credit', part: 'attribution' });
  readonly #closedNote = create('div', { class: 'credit' }, CLOSED_NOTE);
  readonly #noWebGl = create('div', { class: 'credit', hidden: '' }, NO_WEBGL);
  readonly #strip = create(
    'div',
    { class: 'strip' },
    this.#legend,
    create(
      'div',
      { class: 'measures' },
      this.#scaleBar,
      create('div', { class: 'small-print' }, this.#closedNote, this.#credit, this.#noWebGl),
    ),
  );
  readonly #tools = create('div', { class: 'card tools', part: 'tools' }, ...zoomButtons(this.#camera));
  readonly #tip = create('div', { class: 'card details tip', part: 'tip', hidden: '' });
  readonly #spoken = create('div', { class: 'spoken', role: 'status' });
  readonly #window = create(
    'div',
    { class: 'window' },
    this.#canvas,
    this.#tools,
    this.#tip,
    this.#spoken,
    gestureHint(this.#canvas),
  );
  readonly element = create('div', { class: 'map' }, this.#window, this.#strip);

  readonly #resizing = new ResizeObserver(() => this.#camera.resize());
  #content: Content | null = null;
  #hovered: number | null = null;

  constructor(onPick: (segment: number | null) => void) {
    const canvas = this.#canvas;
    const placeOf = ({ clientX, clientY }: MouseEvent): [number, number] => {
      const { left, top, width } = canvas.getBoundingClientRect();
      const shrunk = width / canvas.clientWidth;
      return [(clientX - left) / shrunk, (clientY - top) / shrunk];
    };
    let reach = REACH.mouse;
    canvas.addEventListener('pointerdown', ({ pointerType }) => {
      reach = pointerType === 'touch' ? REACH.finger : REACH.mouse;
    });
    canvas.addEventListener('click', (event) => onPick(this.#segmentAt(...placeOf(event), reach)));
    canvas.addEventListener('pointermove', (event) => {
      if (event.pointerType === 'touch' || event.buttons) return;
      this.#hover(this.#segmentAt(...placeOf(event), REACH.mouse), placeOf(event));
    });
    canvas.addEventListener('pointerleave', () => this.#hover(null));
    canvas.addEventListener('keydown', (event) => {
      const { width, height } = this.#camera.view;
      onViewKey(event, this.#camera, {
        Enter: () => onPick(this.#segmentAt(width / 2, height / 2, Math.min(width, height) / 2)),
        Escape: () => onPick(null),
      });
    });
    this.show(null);
  }

  connect(): void {
    this.#resizing.observe(this.#canvas);
  }

  disconnect(): void {
    this.#resizing.disconnect();
    this.#picture.clear();
  }

  show(content: Content | null): void {
    const before = this.#content;
    this.#content = content;
    this.#tools.hidden = this.#strip.hidden = !content;
    if (content?.scene.plane !== before?.scene.plane) {
      this.#hovered = null;
      this.#camera.follow(content?.scene.plane ?? null);
    }
    if (content) this.#describe(content);
    else {
      this.#canvas.setAttribute('aria-label', 'No map');
      this.#picture.clear();
    }
    if (content?.scene !== before?.scene) this.#moved();
    this.#mark();
  }

  reveal(segments: ArrayLike<number>): void {
    this.#camera.resize();
    if (this.#content && segments.length > 0)
      this.#camera.reveal(boundsOf(this.#content.scene.plane, segments));
  }

  async toPng(size: PngSize): Promise<Blob> {
    if (!this.#content) throw new Error('There are no streets to draw yet.');
    const { scene, attribution } = this.#content;
    const { view, isFitted } = this.#camera;
    const box = isFitted ? scene.plane.bounds : boxInView(view);
    const notes = [scene.closed.length > 0 ? CLOSED_NOTE : '', attribution].filter(Boolean);
    return pngOf({ scene, box, shape: view, notes, family: getComputedStyle(this.element).fontFamily }, size);
  }

  #describe({ scene: { appearance, closed }, attribution }: Content): void {
    const size = formatCount(appearance.order.length, 'street segment');
    const keys = 'Arrow keys pan, plus and minus zoom, and Enter selects the street in the middle.';
    this.#canvas.setAttribute('aria-label', `A map of ${size}. ${keys}`);
    this.#legend.replaceChildren(...legendElements(appearance.legend));
    this.#closedNote.hidden = closed.length === 0;
    if (this.#credit.textContent === attribution) return;
    const link = { href: OSM_COPYRIGHT, target: '_blank', rel: 'noreferrer' };
    this.#credit.replaceChildren(
      /OpenStreetMap/.test(attribution) ? create('a', link, attribution) : attribution,
    );
  }

  #moved(): void {
    const { view } = this.#camera;
    if (!this.#content || !this.element.isConnected || view.width === 0 || view.height === 0) return;
    const { label, pixels } = scaleBarOf(this.#content.scene.plane, view);
    this.#scaleBar.textContent = label;
    this.#scaleBar.style.width = `${pixels}px`;
    this.#canvas.setAttribute('aria-busy', 'true');
    this.#picture.show(this.#content.scene, view);
    this.#hover(null);
  }

  #segmentAt(across: number, down: number, reach: number): number | null {
    if (!this.#content) return null;
    const { plane, appearance } = this.#content.scene;
    const pullOf = (segment: number): number => PULL * appearance.pens[appearance.penOf[segment]].weight;
    return nearestTo([across, down], reach, appearance.order, plane, this.#camera.view, pullOf);
  }

  /** The tip follows the pointer. Without one it rests in a corner, and tells of the selected segment. */
  #hover(segment: number | null, pointer?: [number, number]): void {
    if (segment !== this.#hovered) {
      this.#hovered = segment;
      this.#mark();
    }
    const { width, height } = this.#camera.view;
    const beside = (at: number, size: number, room: number): number =>
      at + TIP_GAP + size < room ? at + TIP_GAP : Math.max(0, at - TIP_GAP - size);
    this.#tip.style.translate =
      pointer && segment !== null
        ? `${beside(pointer[0], this.#tip.offsetWidth, width)}px ${beside(pointer[1], this.#tip.offsetHeight, height)}px`
        : '';
  }

  #mark(): void {
    const [content, hovered] = [this.#content, this.#hovered];
    const selected = content?.selected ?? null;
    const told = hovered ?? selected;
    this.#canvas.classList.toggle('pointing', hovered !== null);
    this.#tip.hidden = told === null;
    if (!content) return;
    const { names } = content.scene;
    const chosen = selected === null ? [] : [selected];
    this.#picture.outline([
      [chosen.flatMap((segment) => names.segmentsOf(segment)), 1],
      [chosen, 3],
      [hovered === null ? [] : [hovered], 2],
    ]);
    const spoken = chosen
      .flatMap((segment) => [names.nameOf(segment), ...content.factsOf(segment).flat()])
      .join(', ');
    if (this.#spoken.textContent !== spoken) this.#spoken.textContent = spoken;
    if (told === null) return;
    const rows = content
      .factsOf(told)
      .flatMap(([name, value]) => [create('dt', {}, name), create('dd', {}, value)]);
    this.#tip.replaceChildren(create('b', {}, names.nameOf(told)), create('dl', {}, ...rows));
  }
}
