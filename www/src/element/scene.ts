/** A graph in a rectangle, as shapes: the one description from which the screen and every export are painted. */
import type { Appearance } from './appearance.js';
import type { Content } from './content.js';
import type { Item } from './network.js';
import type { Disc, Measure, Point, Shape } from './shapes.js';

/** A node at (px, py) is drawn at (x + scaleX px, y − scaleY py). */
export interface Viewport extends Point {
  width: number;
  height: number;
  scaleX: number;
  scaleY: number;
  /** 1 when the whole graph fits. */
  zoom: number;
}

export interface Scene extends Content {
  /** Its `nodes` and `edges` are those that are drawn. */
  appearance: Appearance;
  positions: Float64Array;
  viewport: Viewport;
  selected: Item | null;
  measure: Measure;
}

export interface Geometry {
  /** Of a node whose size is `share`. */
  radius(share: number): number;
  disc(node: number): Disc;
  edgeWidth(edge: number): number;
}

export const LARGEST_RADIUS = 18;
const OUTLINED_RADIUS = 2.5;

export const clamp = (value: number, low: number, high: number): number =>
  Math.min(high, Math.max(low, value));

/** Nodes and edges are as large as the room between the nodes allows. */
export function geometryOf({ network, appearance, positions, viewport }: Scene): Geometry {
  const { width, height, zoom, x, y, scaleX, scaleY } = viewport;
  const roomFor = (count: number): number => zoom ** 0.7 * Math.sqrt((width * height) / (count || 1));
  const spacing = roomFor(network.ids.length);
  const [smallest, largest] = [clamp(spacing / 14, 1, 6), clamp(spacing / 3.6, 6, LARGEST_RADIUS)];
  const [thinnest, widest] = [
    clamp(roomFor(network.from.length) / 20, 0.4, 1.1),
    clamp(spacing / 8, 2.5, 5.5),
  ];
  const radius = (share: number): number => smallest + (largest - smallest) * share;
  return {
    radius,
    disc: (node) => ({
      x: x + scaleX * positions[2 * node],
      y: y - scaleY * positions[2 * node + 1],
      radius: radius(appearance.nodeSize(node)),
    }),
    edgeWidth: (edge) => thinnest + (widest - thinnest) * appearance.edgeSize(edge) ** 1.5,
  };
}

/** A loop is a small circle at the upper right of its node. */
function loopAt({ x, y, radius }: Disc): Disc {
  return { x: x + radius * 0.8, y: y - radius * 0.8, radius: radius * 0.4 + 2 };
}

function edgeBetween(tail: Disc, head: Disc, width: number, colour: string, isArc: boolean): Shape[] {
  const length = Math.hypot(head.x - tail.x, head.y - tail.y);
  if (!isArc || length === 0) return [{ kind: 'line', from: tail, to: head, width, colour }];
  const [alongX, alongY] = [(head.x - tail.x) / length, (head.y - tail.y) / length];
  const at = (back: number, aside = 0): Point => ({
    x: head.x - alongX * back - alongY * aside,
    y: head.y - alongY * back + alongX * aside,
  });
  const gap = length - head.radius - tail.radius;
  const size = clamp(gap / 2, 2, width < 1 ? 7 * width : 5 + 2 * width);
  const base = head.radius + size;
  const barb = Math.max(size * 0.4, width * 0.8);
  return [
    { kind: 'line', from: tail, to: at(Math.min(base - 0.5, length)), width, colour },
    { kind: 'polygon', points: [at(head.radius), at(base, barb), at(base, -barb)], fill: colour },
  ];
}

export function edgeShapes(
  { network }: Scene,
  { disc }: Geometry,
  edge: number,
  width: number,
  colour: string,
): Shape[] {
  const [from, to] = [network.from[edge], network.to[edge]];
  if (from === to) return [{ kind: 'disc', ...loopAt(disc(from)), stroke: colour, width }];
  return edgeBetween(disc(from), disc(to), width, colour, network.isArc(edge));
}

export function nodeShape({ appearance }: Scene, { disc }: Geometry, node: number): Shape {
  const { x, y, radius } = disc(node);
  const [fill, stroke] = [appearance.nodeColour(node), appearance.palette.background];
  return radius > OUTLINED_RADIUS
    ? { kind: 'disc', x, y, radius, fill, stroke, width: 0.75 }
    : { kind: 'disc', x, y, radius, fill };
}

/** The most important are painted last, on top. */
export function graphLayers(scene: Scene): Record<'edges' | 'nodes', Iterable<Shape>> {
  const { appearance } = scene;
  const geometry = geometryOf(scene);
  function* edges(): Generator<Shape> {
    for (const edge of appearance.edges.slice().reverse())
      yield* edgeShapes(scene, geometry, edge, geometry.edgeWidth(edge), appearance.edgeColour(edge));
  }
  function* nodes(): Generator<Shape> {
    for (const node of appearance.nodes.slice().reverse()) yield nodeShape(scene, geometry, node);
  }
  return { edges: edges(), nodes: nodes() };
}
