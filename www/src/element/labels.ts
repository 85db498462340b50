/** Labels that never overlap. They are placed in order of importance, so the top nodes get the best places. */
import { highest, nameOf, scoreTextOf } from './content.js';
import { clamp, type Geometry, type Scene } from './scene.js';
import type { Disc, Point, Shape, Text, Type } from './shapes.js';
import { shorten } from './text.js';

type Box = [left: number, top: number, right: number, bottom: number];

interface Wish extends Type {
  disc: Disc;
  text: string;
  /** It may cover lesser nodes, and move away from its own with a line to it. */
  insists: boolean;
}

interface Place {
  box: Box;
  /** To a label that has moved away from its node. */
  line?: [from: Point, to: Point];
}

const AREA_PER_LABEL = 14_000;
const LONGEST_LABEL = 36;
/** No view has room for more, and placing them takes the square of their number. */
const MOST_WISHES = 600;
const MOST_MOVED_AWAY = 60;
const DETOURS = [0, 14, 30, 50, 75, 105];
/** A line this long shows whose label it is, whatever stands beside that. */
const PLAIN_DETOUR = 50;
/** Labels keep off this many of the highest edges. */
const MAIN_EDGES = 4;
const DOTS = 24;
/** Right, left, above, below, then the corners. */
const SIDES = [0, 4, 6, 2, 7, 1, 5, 3].map((eighth) =>
  [Math.cos, Math.sin].map((of) => of((eighth * Math.PI) / 4)),
);
export const RING_GAP = 3;
/** A label this near to another top node, or whose node is, would be read as that node's. */
const MISLEADING_GAP = 5;

const boxAround = ({ x, y, radius }: Disc): Box => [x - radius, y - radius, x + radius, y + radius];

function overlaps(box: Box, others: Box[]): number {
  let count = 0;
  for (const other of others) {
    if (box[0] < other[2] && box[2] > other[0] && box[1] < other[3] && box[3] > other[1]) count++;
  }
  return count;
}

/** The selected nodes, then the marked, the chosen, and the top of `ranked`; only those in view. */
function wishesOf(scene: Scene, { disc }: Geometry, selected: number[], ranked: Iterable<number>): Wish[] {
  const { network, appearance, look, marked, viewport } = scene;
  const wishes = new Map<number, Wish>();
  const wish = (
    node: number | undefined,
    text: (name: string) => string,
    how: Partial<Wish>,
    gap = 0,
  ): void => {
    if (node === undefined || wishes.has(node) || wishes.size === MOST_WISHES) return;
    const { x, y, radius } = disc(node);
    if (x < 0 || y < 0 || x > viewport.width || y > viewport.height) return;
    const name = text(shorten(nameOf(scene, node), LONGEST_LABEL));
    wishes.set(node, { disc: { x, y, radius: radius + gap }, text: name, size: 11.5, insists: true, ...how });
  };
  const strong = { size: 13, bold: true };
  for (const index of selected) {
    const score = scene.selected?.kind === 'node' && scoreTextOf(scene, scene.selected);
    wish(index, (name) => (score ? `${name} · ${score}` : name), strong, RING_GAP);
  }
  marked?.ids.forEach((id, at) => {
    wish(network.indexOf(id), (name) => `${at + 1}. ${name}`, strong, RING_GAP);
  });
  const typeOf = (node: number): Partial<Wish> => (appearance.nodeSize(node) > 0.4 ? strong : {});
  const chosen = (look.labelled ?? []).flatMap((id) => network.indexOf(id) ?? []);
  for (const at of highest(chosen.map(appearance.nodeSize), Infinity))
    wish(chosen[at], String, typeOf(chosen[at]));

  const [before, most] = [wishes.size, look.labels === undefined ? 3 * roomIn(scene) : Infinity];
  let rank = 0;
  for (const node of ranked) {
    if (rank === look.labels || wishes.size >= Math.min(before + most, MOST_WISHES)) break;
    if (!appearance.deservesLabel(node)) continue;
    const isLeader = wishes.size - before < leadersIn(scene);
    wish(node, String, isLeader ? typeOf(node) : { insists: look.labels !== undefined });
    rank++;
  }
  return [...wishes.values()];
}

/** How many top nodes insist on a label. More would bury a phone's picture. */
function leadersIn({ viewport }: Scene): number {
  return clamp(Math.round((viewport.width * viewport.height) / AREA_PER_LABEL), 4, 10);
}

function roomIn({ viewport }: Scene): number {
  return Math.max(12, Math.round((viewport.width * viewport.height) / AREA_PER_LABEL));
}

/** Small boxes that stand for a line. */
function dotsAlong(from: Point, to: Point): Box[] {
  const at = (axis: 'x' | 'y', step: number): number => from[axis] + ((to[axis] - from[axis]) * step) / DOTS;
  return Array.from({ length: DOTS }, (_, step) =>
    boxAround({ x: at('x', step), y: at('y', step), radius: 1 }),
  );
}

function mainEdges({ network, appearance }: Scene, { disc }: Geometry): Box[] {
  const edges = [...appearance.edges.subarray(0, MAIN_EDGES)];
  return edges.flatMap((edge) => dotsAlong(disc(network.from[edge]), disc(network.to[edge])));
}

/** From the rim of a disc to the nearest point of its label. */
function lineTo([left, top, right, bottom]: Box, disc: Disc): [from: Point, to: Point] {
  const to = { x: clamp(disc.x, left - 1, right + 1), y: clamp(disc.y, top, bottom) };
  const share = disc.radius / Math.hypot(to.x - disc.x, to.y - disc.y);
  return [{ x: disc.x + (to.x - disc.x) * share, y: disc.y + (to.y - disc.y) * share }, to];
}

/** The boxes of this size around a disc, best first. Those above and below slide sideways to stay in view. */
function placesAround({ x, y, radius }: Disc, width: number, height: number, room: number): Box[] {
  return SIDES.map(([right, down]) => {
    const beside = x + right * radius - (width * (1 - Math.round(right))) / 2;
    const left = Math.round(right) === 0 ? clamp(beside, 2, room - width - 2) : beside;
    const top = y + down * radius - (height * (1 - Math.round(down))) / 2;
    return [left, top, left + width, top + height];
  });
}

export function labelShapes(
  scene: Scene,
  geometry: Geometry,
  selected: number[],
  ranked: Iterable<number>,
): Shape[] {
  const { viewport, measure } = scene;
  const { text: colour, background: halo } = scene.appearance.palette;
  const wishes = wishesOf(scene, geometry, selected, ranked);
  const marks = [...wishes.map(({ disc }) => boxAround(disc)), ...mainEdges(scene, geometry)];
  const inside = ({ disc }: Wish): Box => boxAround({ ...disc, radius: disc.radius * 0.8 });
  // No label hides a top node, or one that has a label.
  const leaders = wishes.slice(0, leadersIn(scene));
  const taken = leaders.map(inside);
  const isFree = (box: Box): boolean =>
    box[0] >= 0 &&
    box[1] >= 0 &&
    box[2] <= viewport.width &&
    box[3] <= viewport.height &&
    !overlaps(box, taken);
  const [lines, texts, written, drawn]: [Shape[], Text[], Box[], Box[]] = [[], [], [], []];
  /** Where a line runs through a label, the one is read as the other's. */
  const isUncrossed = ({ box, line }: Place): boolean =>
    !overlaps(box, drawn) && !(line && dotsAlong(...line).some((dot) => overlaps(dot, written)));

  wishes.forEach((wish, rank) => {
    const { disc, text, size, bold, insists } = wish;
    if (!insists && texts.length >= roomIn(scene)) return;
    const rivals = leaders
      .filter((leader) => leader !== wish)
      .map((leader) => boxAround({ ...leader.disc, radius: leader.disc.radius + MISLEADING_GAP }));
    if (!insists && overlaps(inside(wish), rivals)) return;
    const width = measure(text, wish);
    const placesAt = (detour: number): Place[] =>
      placesAround({ ...disc, radius: disc.radius + 3 + detour }, width, size * 1.25, viewport.width)
        .filter((box) => isFree(box) && (detour >= PLAIN_DETOUR || !overlaps(box, rivals)))
        .map((box) => ({ box, misleads: overlaps(box, rivals), covered: overlaps(box, marks) }))
        .filter(({ covered }) => insists || covered === 0)
        .sort((a, b) => a.misleads - b.misleads || a.covered - b.covered)
        .map(({ box }) => ({ box, line: detour > 0 ? lineTo(box, disc) : undefined }));
    let best: Place | undefined;
    let nearest: Place | undefined;
    for (const detour of insists && rank < MOST_MOVED_AWAY ? DETOURS : [0]) {
      const places = placesAt(detour);
      nearest ??= places[0];
      best = places.find(isUncrossed);
      if (best) break;
    }
    if (insists) best ??= nearest;
    if (!best) return;
    const [left, top, right, bottom] = best.box;
    taken.push([left - 5, top, right + 5, bottom], inside(wish));
    written.push(best.box);
    const align = right <= disc.x ? 'end' : left >= disc.x ? 'start' : 'middle';
    const x = { start: left, middle: (left + right) / 2, end: right }[align];
    texts.push({ kind: 'text', x, y: top + size * 0.97, text, size, bold, align, colour, halo });
    if (!best.line) return;
    const [from, to] = best.line;
    drawn.push(...dotsAlong(from, to));
    lines.push({ kind: 'line', from, to, width: 0.75, colour });
  });
  return [...lines, ...texts];
}
