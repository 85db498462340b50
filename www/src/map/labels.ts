/** Writes the names of the boldest streets in view along them, wherever they run straight enough and there is room. */
import { boxInView, distanceTo, nearestTo, touches, type View } from './plane.js';
import type { Scene } from './strokes.js';

type Spot = [x: number, y: number];

const FONT_SIZE = 11;
const PIXELS_A_LABEL = 45_000;
const MOST_TRIED = 400;
const TRIES_A_STREET = 12;
/** From a street's middle line to its label's. */
const OFFSET = 10;
/** How far a label keeps from the others, and from closed and bold lines, which it must not hide. */
const ROOM = { label: 20, line: 7 };
const BOLD = 0.6;
const MOST_BOLD = 500;

/** The middle and the direction of a street within `reach` pixels of one of its segments, unless it is short or winding there. */
function courseOf(
  { plane, names }: Scene,
  segment: number,
  reach: number,
  view: View,
): [Spot, number] | null {
  const { points, starts, boxes } = plane;
  const [x, y] = [0, 1].map((axis) => (boxes[4 * segment + axis] + boxes[4 * segment + 2 + axis]) / 2);
  const far = reach / view.scale;
  const near = names
    .segmentsOf(segment)
    .filter((each) => touches(plane, each, [x - far, y - far, x + far, y + far]));
  // Doubled angles add up whichever way each piece was drawn.
  let [cosines, sines] = [0, 0];
  for (const each of near) {
    for (let at = 2 * starts[each]; at < 2 * starts[each + 1] - 2; at += 2) {
      const [across, down] = [points[at + 2] - points[at], points[at + 3] - points[at + 1]];
      const length = Math.hypot(across, down) || 1;
      cosines += (across ** 2 - down ** 2) / length;
      sines += (2 * across * down) / length;
    }
  }
  const angle = Math.atan2(sines, cosines) / 2;
  const follows = (share: number): boolean => {
    const [atX, atY] = [x + share * far * Math.cos(angle), y + share * far * Math.sin(angle)];
    return near.some((each) => distanceTo(plane, each, atX, atY) * view.scale < OFFSET / 2);
  };
  if (![-0.6, 0, 0.6].every(follows)) return null;
  return [[(x - view.x) * view.scale + view.width / 2, (y - view.y) * view.scale + view.height / 2], angle];
}

export function drawLabels(
  context: CanvasRenderingContext2D,
  scene: Scene,
  view: View,
  family: string,
): void {
  const { plane, names, appearance } = scene;
  if (names.attributes.length === 0) return;
  context.save();
  context.font = `500 ${FONT_SIZE}px ${family}`;
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  context.lineJoin = 'round';
  context.lineWidth = 3.5;
  context.strokeStyle = appearance.palette.background;
  context.fillStyle = appearance.palette.text;

  const box = boxInView(view);
  const bold = appearance.order
    .filter(
      (segment) => appearance.pens[appearance.penOf[segment]].weight > BOLD && touches(plane, segment, box),
    )
    .slice(-MOST_BOLD);
  const avoided = [...scene.closed, ...bold];
  const taken: Spot[] = [];
  const isFree = ([x, y]: Spot): boolean =>
    Math.min(x, y, view.width - x, view.height - y) > FONT_SIZE &&
    taken.every((other) => Math.hypot(other[0] - x, other[1] - y) > ROOM.label) &&
    nearestTo([x, y], ROOM.line, avoided, plane, view) === null;
  const write = (name: string, segment: number): boolean => {
    const half = context.measureText(name).width / 2;
    const course = courseOf(scene, segment, half, view);
    if (!course) return false;
    const [[streetX, streetY], angle] = course;
    const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
    const [x, y] = [streetX + OFFSET * sine, streetY - OFFSET * cosine];
    const spots = [-1, -2 / 3, -1 / 3, 0, 1 / 3, 2 / 3, 1].map(
      (at): Spot => [x + at * half * cosine, y + at * half * sine],
    );
    if (!spots.every(isFree)) return false;
    taken.push(...spots);
    context.save();
    context.transform(cosine, sine, -sine, cosine, x, y);
    context.strokeText(name, 0, 0);
    context.fillText(name, 0, 0);
    context.restore();
    return true;
  };

  const tries = new Map<string, number>();
  let wanted = (view.width * view.height) / PIXELS_A_LABEL;
  for (let at = appearance.order.length - 1; at >= 0 && wanted > 0 && tries.size < MOST_TRIED; at--) {
    const segment = appearance.order[at];
    if (!names.isNamed(segment) || !touches(plane, segment, box)) continue;
    const name = names.nameOf(segment);
    const tried = tries.get(name) ?? 0;
    if (tried >= TRIES_A_STREET) continue;
    const isWritten = write(name, segment);
    tries.set(name, isWritten ? TRIES_A_STREET : tried + 1);
    if (isWritten) wanted--;
  }
  context.restore();
}
