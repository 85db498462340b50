// A plan of streets in metres, in which lines that cross or touch get a point in common.

export type Point = [x: number, y: number];

export interface Street {
  /** Of OpenStreetMap's classes. */
  highway: 'trunk' | 'primary' | 'secondary' | 'tertiary' | 'residential' | 'pedestrian';
  name: string;
  edges: Edge[];
}

interface Edge {
  street: Street;
  from: Point;
  to: Point;
  /** Where other edges meet it. */
  joints: Point[];
}

const CELL = 60;
/** Metres within which two points are one. */
const SAME = 1e-6;

export const distance = (a: Point, b: Point) => Math.hypot(b[0] - a[0], b[1] - a[1]);
/** In radians, anticlockwise from east. */
export const headingOf = (a: Point, b: Point) => Math.atan2(b[1] - a[1], b[0] - a[0]);

export function ahead([x, y]: Point, heading: number, metres: number): Point {
  return [x + metres * Math.cos(heading), y + metres * Math.sin(heading)];
}

function crossing(a: Point, b: Point, { from, to }: Edge): Point | undefined {
  const [x, y, u, v] = [b[0] - a[0], b[1] - a[1], to[0] - from[0], to[1] - from[1]];
  const [dx, dy, area] = [from[0] - a[0], from[1] - a[1], x * v - y * u];
  const shares = [(dx * v - dy * u) / area, (dx * y - dy * x) / area];
  if (Math.abs(area) < SAME || shares.some((share) => Math.abs(share - 0.5) > 0.5 + 1e-9)) return undefined;
  const point: Point = [a[0] + shares[0] * x, a[1] + shares[0] * y];
  return [from, to, a, b].find((end) => distance(end, point) < SAME) ?? point;
}

function* cellsOf(a: Point, b: Point): Generator<number> {
  const [[left, right], [bottom, top]] = [0, 1].map((axis) =>
    [Math.min(a[axis], b[axis]), Math.max(a[axis], b[axis])].map((metres) => Math.floor(metres / CELL)),
  );
  for (let x = left; x <= right; x++) for (let y = bottom; y <= top; y++) yield x * 8192 + y;
}

export class Plan {
  readonly streets: Street[] = [];
  readonly #cells = new Map<number, Edge[]>();

  #crossings(a: Point, b: Point): { point: Point; edge: Edge }[] {
    const found = [];
    for (const cell of cellsOf(a, b)) {
      for (const edge of this.#cells.get(cell) ?? []) {
        const point = crossing(a, b, edge);
        if (point) found.push({ point, edge });
      }
    }
    return found;
  }

  /** The nearest street that a ray meets within `reach`, but for any that it starts on. */
  look(from: Point, heading: number, reach: number): { point: Point; edge: Edge } | undefined {
    const found = this.#crossings(ahead(from, heading, 0.1), ahead(from, heading, reach));
    return found.sort((a, b) => distance(from, a.point) - distance(from, b.point))[0];
  }

  lay(points: Point[], highway: Street['highway'], name: string): void {
    const street: Street = { highway, name, edges: [] };
    for (const [index, to] of points.slice(1).entries()) {
      const edge: Edge = { street, from: points[index], to, joints: [] };
      for (const { point, edge: other } of this.#crossings(edge.from, to)) {
        for (const { joints } of [edge, other]) joints.push(point);
      }
      for (const cell of cellsOf(edge.from, to))
        this.#cells.set(cell, [...(this.#cells.get(cell) ?? []), edge]);
      street.edges.push(edge);
    }
    this.streets.push(street);
  }
}

/** A street's points, with those where others meet it. */
export function pointsOf({ edges }: Street): Point[] {
  const points = edges.flatMap(({ from, to, joints }) =>
    [from, ...joints, to].sort((a, b) => distance(from, a) - distance(from, b)),
  );
  return points.filter((point, index) => index === 0 || distance(point, points[index - 1]) > SAME);
}
