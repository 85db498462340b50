/** Streets on a flat sheet, with x to the east and y to the south of their middle. */
import type { StreetGeometry } from '../streets/types.js';

/** Left, top, right and bottom. */
export type Box = [number, number, number, number];

export interface Plane {
  /** x and y of each point in turn. */
  points: Float32Array;
  starts: Uint32Array;
  /** A `Box` for each segment, in turn. */
  boxes: Float32Array;
  bounds: Box;
  /** The mean extent of a segment, which tells how fine the network is. */
  grain: number;
  /** The metres on the ground in one unit of the sheet, at `y`. */
  metresAt(y: number): number;
}

/** What a picture shows: its middle on the sheet, its pixels to a unit, and its size in pixels. */
export interface View {
  x: number;
  y: number;
  scale: number;
  width: number;
  height: number;
}

// WGS 84.
const RADIUS = 6378137;
const ECCENTRICITY = 0.0818191908426;
const RADIANS = Math.PI / 180;

const flattening = (sine: number): number => ECCENTRICITY * Math.atanh(ECCENTRICITY * sine);

/** Mercator's, on the ellipsoid: north is up and shapes are true at every latitude. */
function mercator({ positions }: StreetGeometry): Float64Array {
  const sheet = new Float64Array(positions.length);
  for (let at = 0; at < positions.length; at += 2) {
    // From the first point, so that a town on the 180th meridian stays in one piece.
    const east = positions[at] - positions[0];
    const sine = Math.sin(Math.max(-89.9, Math.min(89.9, positions[at + 1])) * RADIANS);
    sheet[at] = RADIUS * RADIANS * (east - 360 * Math.round(east / 360));
    sheet[at + 1] = RADIUS * (Math.atanh(sine) - flattening(sine));
  }
  return sheet;
}

function mercatorScale(northing: number): number {
  let sine = 0;
  for (let round = 0; round < 4; round++) sine = Math.tanh(northing / RADIUS + flattening(sine));
  return Math.sqrt((1 - sine ** 2) / (1 - (ECCENTRICITY * sine) ** 2));
}

function boxOf(points: ArrayLike<number>, first: number, end: number): Box {
  const box: Box = [Infinity, Infinity, -Infinity, -Infinity];
  for (let at = 2 * first; at < 2 * end; at++) {
    box[at % 2] = Math.min(box[at % 2], points[at]);
    box[2 + (at % 2)] = Math.max(box[2 + (at % 2)], points[at]);
  }
  return box;
}

export function planeOf(geometry: StreetGeometry): Plane {
  const { starts, geographic } = geometry;
  const sheet = geographic ? mercator(geometry) : geometry.positions;
  const [west, south, east, north] = boxOf(sheet, 0, sheet.length / 2);
  // Small numbers keep their millimetres in 32 bits.
  const [x, y] = [(west + east) / 2, (south + north) / 2];
  const points = new Float32Array(sheet.length).map((_, at) => (at % 2 ? y - sheet[at] : sheet[at] - x));
  const count = starts.length - 1;
  const boxes = new Float32Array(4 * count);
  let extents = 0;
  for (let segment = 0; segment < count; segment++) {
    const box = boxOf(points, starts[segment], starts[segment + 1]);
    boxes.set(box, 4 * segment);
    extents += Math.hypot(box[2] - box[0], box[3] - box[1]);
  }
  return {
    points,
    starts,
    boxes,
    bounds: [west - x, y - north, east - x, y - south],
    grain: extents / count || 1,
    metresAt: (down) => (geographic ? mercatorScale(y - down) : 1),
  };
}

export function boundsOf({ boxes }: Plane, segments: ArrayLike<number>): Box {
  const corners = Array.from(segments).flatMap((segment) => [
    ...boxes.subarray(4 * segment, 4 * segment + 4),
  ]);
  return boxOf(corners, 0, corners.length / 2);
}

/** The part of the sheet in view, and `margin` pixels around it. */
export function boxInView({ x, y, scale, width, height }: View, margin = 0): Box {
  const [across, down] = [(width / 2 + margin) / scale, (height / 2 + margin) / scale];
  return [x - across, y - down, x + across, y + down];
}

/** The view of that size which holds `box`, with a margin. */
export function viewOf([left, top, right, bottom]: Box, width: number, height: number): View {
  const scale = 0.94 * Math.min(width / (right - left || 1), height / (bottom - top || 1));
  return { x: (left + right) / 2, y: (top + bottom) / 2, scale, width, height };
}

export function touches({ boxes }: Plane, segment: number, box: Box): boolean {
  const at = 4 * segment;
  return boxes[at] <= box[2] && boxes[at + 1] <= box[3] && boxes[at + 2] >= box[0] && boxes[at + 3] >= box[1];
}

/** From the point (`x`, `y`) of the sheet to the nearest part of a segment's curve. */
export function distanceTo({ points, starts }: Plane, segment: number, x: number, y: number): number {
  let least = Infinity;
  for (let at = 2 * starts[segment]; at < 2 * starts[segment + 1] - 2; at += 2) {
    const [alongX, alongY] = [points[at + 2] - points[at], points[at + 3] - points[at + 1]];
    const [toX, toY] = [x - points[at], y - points[at + 1]];
    const share = Math.max(0, Math.min(1, (toX * alongX + toY * alongY) / (alongX ** 2 + alongY ** 2) || 0));
    least = Math.min(least, Math.hypot(toX - share * alongX, toY - share * alongY));
  }
  return least;
}

/** The nearest of `segments` within `reach` pixels of a pixel of the view. `pullOf` brings one so many pixels nearer. */
export function nearestTo(
  [across, down]: [number, number],
  reach: number,
  segments: Iterable<number>,
  plane: Plane,
  view: View,
  pullOf = (_segment: number): number => 0,
): number | null {
  const x = view.x + (across - view.width / 2) / view.scale;
  const y = view.y + (down - view.height / 2) / view.scale;
  const box = boxInView({ ...view, x, y, width: 0, height: 0 }, reach);
  let [nearest, least]: [number | null, number] = [null, reach];
  for (const segment of segments) {
    if (!touches(plane, segment, box)) continue;
    const distance = distanceTo(plane, segment, x, y) * view.scale - pullOf(segment);
    if (distance < least) [nearest, least] = [segment, distance];
  }
  return nearest;
}
