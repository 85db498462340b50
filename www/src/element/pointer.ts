/** The reader's hand on the picture: hovering, picking, and dragging a node. */
import { type Item, isSame } from './network.js';
import { clamp, geometryOf, type Scene } from './scene.js';
import type { Point } from './shapes.js';

export interface Hand {
  scene(): Scene | null;
  onHover(item: Item | null, at?: Point): void;
  onPick(item: Item | null): void;
  /** `to` is on the screen. */
  onDrag(node: number, to: Point): void;
  onDrop(): void;
}

/** In pixels: how near counts as on an item, for a mouse and for a finger. */
const REACH = { fine: 4, coarse: 12 };
const DRAG_DISTANCE = 4;
/** In a dense picture some faint edge lies under every point. */
const MOST_PICKED_EDGES = 3000;

function distanceToSegment({ x, y }: Point, from: Point, to: Point): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const share = clamp(((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy), 0, 1);
  return Math.hypot(from.x + share * dx - x, from.y + share * dy - y);
}

/** The topmost item at no distance, or else the nearest within `reach`. */
function nearest(
  items: Uint32Array,
  distanceTo: (item: number) => number,
  reach: number,
): number | undefined {
  let [best, least]: [number | undefined, number] = [undefined, reach];
  for (const item of items) {
    const distance = distanceTo(item);
    if (distance <= 0) return item;
    if (distance < least) [best, least] = [item, distance];
  }
  return best;
}

function itemAt(scene: Scene, point: Point, reach: number): Item | null {
  const { network, appearance, viewport } = scene;
  const { disc, edgeWidth } = geometryOf(scene);
  const toNode = (node: number): number => {
    const { x, y, radius } = disc(node);
    return Math.hypot(x - point.x, y - point.y) - radius;
  };
  const node = nearest(appearance.nodes, toNode, reach);
  if (node !== undefined) return { kind: 'node', index: node };
  const toEdge = (edge: number): number =>
    distanceToSegment(point, disc(network.from[edge]), disc(network.to[edge])) - edgeWidth(edge) / 2;
  const edges = appearance.edges.subarray(0, Math.round(MOST_PICKED_EDGES * Math.max(1, viewport.zoom)));
  const edge = nearest(edges, toEdge, reach * 0.75);
  return edge === undefined ? null : { kind: 'edge', index: edge };
}

export class Pointer {
  /** The node under a pressed button or finger, and where on it that came down. */
  #held: { node: number; start: Point; offset: Point } | null = null;
  #hasDragged = false;
  #isTouch = false;

  constructor(element: HTMLElement, hand: Hand) {
    const pointOf = ({ clientX, clientY }: MouseEvent): Point => {
      const { left, top, width } = element.getBoundingClientRect();
      // A page of slides may scale the element.
      const scale = element.offsetWidth / width;
      return { x: (clientX - left) * scale, y: (clientY - top) * scale };
    };
    const under = (event: MouseEvent): Item | null => {
      const scene = hand.scene();
      return scene && itemAt(scene, pointOf(event), this.#isTouch ? REACH.coarse : REACH.fine);
    };

    element.addEventListener('pointerdown', (event) => {
      this.#isTouch = event.pointerType === 'touch';
      this.#hasDragged = false;
      const [scene, item, start] = [hand.scene(), under(event), pointOf(event)];
      if (!scene || item?.kind !== 'node' || event.button !== 0 || !event.isPrimary) return;
      // A swipe scrolls the page unless it starts on the selected node. Among specks, a drag is meant to pan.
      const { x, y, radius } = geometryOf(scene).disc(item.index);
      if ((this.#isTouch || radius < 2) && !isSame(item, scene.selected)) return;
      this.#held = { node: item.index, start, offset: { x: x - start.x, y: y - start.y } };
      element.setPointerCapture(event.pointerId);
    });
    element.addEventListener('touchmove', (event) => this.#held && event.preventDefault(), {
      passive: false,
    });
    element.addEventListener('pointermove', (event) => {
      const point = pointOf(event);
      if (!this.#held) {
        this.#isTouch = event.pointerType === 'touch';
        hand.onHover(this.#isTouch || event.buttons ? null : under(event), point);
        return;
      }
      const { node, start, offset } = this.#held;
      this.#hasDragged ||= Math.hypot(point.x - start.x, point.y - start.y) > DRAG_DISTANCE;
      if (!this.#hasDragged || !event.isPrimary) return;
      const [x, y] = [point.x + offset.x, point.y + offset.y];
      hand.onDrag(node, { x: clamp(x, 0, element.clientWidth), y: clamp(y, 0, element.clientHeight) });
    });
    element.addEventListener('lostpointercapture', () => {
      if (this.#held && this.#hasDragged) hand.onDrop();
      this.#held = null;
    });
    element.addEventListener(
      'pointerleave',
      ({ pointerType }) => pointerType !== 'touch' && hand.onHover(null),
    );
    element.addEventListener('click', (event) => {
      if (this.#hasDragged) return;
      const item = under(event);
      hand.onPick(item);
      // A finger cannot hover, so a tap shows the details.
      if (this.#isTouch) hand.onHover(item, pointOf(event));
    });
  }

  get isHolding(): boolean {
    return this.#held !== null;
  }
}
