/** The rectangle that a picture shows. */
import { stretchAt } from './geography.js';

/** `x` and `y` are its middle. */
export interface Extent {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Bounds extends Extent {
  /** A step along x is drawn this many times as long as one along y. */
  stretch: number;
  /** How many nodes lie so far out that they are left outside. */
  outside: number;
}

/** At most this share of the nodes, or one, can be far out at each side. */
const STRAYS = 0.01;
const FEWEST_NODES = 10;
/** Far out is this many times the size of the rest away from it. */
const FAR = 2;

function sortedAxes(positions: Float64Array): Float64Array[] {
  return [0, 1].map((axis) =>
    positions.filter((value, at) => at % 2 === axis && !Number.isNaN(value)).sort(),
  );
}

function extentOfAxes(axes: Float64Array[]): Extent {
  const [[left, right], [bottom, top]] = axes.map((axis) => [axis[0] ?? 0, axis.at(-1) ?? 0]);
  return { x: (left + right) / 2, y: (bottom + top) / 2, width: right - left, height: top - bottom };
}

export function extentOf(positions: Float64Array): Extent {
  return extentOfAxes(sortedAxes(positions));
}

/** Around the nodes, but for a few far ones, such as a place that was geocoded to 0, 0: they would shrink the rest to a dot. */
export function boundsOf(positions: Float64Array, geographic: boolean): Bounds {
  const count = positions.length / 2;
  const axes = sortedAxes(positions);
  const strays = count < FEWEST_NODES ? 0 : Math.ceil(STRAYS * count);
  const core = extentOfAxes(axes.map((axis) => axis.subarray(strays, count - strays)));
  const reach = (FAR + 0.5) * Math.max(core.width, core.height) || Infinity;
  const isNear = (node: number): boolean =>
    Math.abs(positions[2 * node] - core.x) <= reach && Math.abs(positions[2 * node + 1] - core.y) <= reach;
  const near = positions.filter((_, at) => isNear(at >> 1));
  const outside = count - near.length / 2;
  const extent = outside > 0 ? extentOf(near) : extentOfAxes(axes);
  return { ...extent, stretch: geographic ? stretchAt(extent.y) : 1, outside };
}
