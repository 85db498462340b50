/** What a force layout does badly: it flings a few nodes far out, and drives small components to a distant ring. */
import { packSiblings } from 'd3-hierarchy';

/** Beyond the distance within which this share of a component lies, distances are squeezed. */
const BULK = 0.98;
/** Between components, where one of two nodes has a radius of 1. */
const GAP = 1.2;

/** Centres a component on the origin, draws in its outliers, and returns its radius. */
function gather(members: number[], positions: Float64Array): number {
  const [x, y] = [0, 1].map((axis) => {
    const sorted = Float64Array.from(members, (node) => positions[2 * node + axis]).sort();
    const strays = Math.floor((1 - BULK) * members.length);
    return (sorted[strays] + sorted[members.length - 1 - strays]) / 2;
  });
  const distances = Float64Array.from(members, (node) =>
    Math.hypot(positions[2 * node] - x, positions[2 * node + 1] - y),
  );
  const bulk = distances.slice().sort()[Math.floor(BULK * members.length)];
  const slack = bulk / 5;
  let radius = 0;
  members.forEach((node, at) => {
    const distance = distances[at];
    const drawnIn = distance > bulk ? bulk + slack * Math.tanh((distance - bulk) / slack) : distance;
    const shrink = drawnIn / distance || 0;
    positions[2 * node] = (positions[2 * node] - x) * shrink;
    positions[2 * node + 1] = (positions[2 * node + 1] - y) * shrink;
    radius = Math.max(radius, drawnIn);
  });
  return radius;
}

/**
 * Gives a function that moves positions so that the components, largest first, lie side by side. Each gets room in
 * proportion to its nodes, however the others pulled at it, so their circles need packing only once.
 */
export function packerOf(components: number[][]): (positions: Float64Array) => void {
  const sizes = components.map((members) => Math.sqrt(members.length - 1));
  const circles = packSiblings(sizes.map((size) => ({ r: size + GAP / 2 })));
  return (positions) => {
    const radii = components.map((members) => gather(members, positions));
    const unit = radii[0] / sizes[0] || 1;
    components.forEach((members, at) => {
      const [{ x, y }, shrink] = [circles[at], radii[at] && sizes[at] / radii[at]];
      for (const node of members) {
        positions[2 * node] = unit * (x + shrink * positions[2 * node]);
        positions[2 * node + 1] = unit * (y + shrink * positions[2 * node + 1]);
      }
    });
  };
}

/** Turns a component until its longest axis is level, since pictures are wider than high. */
export function level(members: number[], positions: Float64Array): void {
  const mean = (of: (x: number, y: number) => number): number =>
    members.reduce((sum, node) => sum + of(positions[2 * node], positions[2 * node + 1]), 0) / members.length;
  const [midX, midY] = [mean((x) => x), mean((_, y) => y)];
  const slant = mean((x, y) => 2 * (x - midX) * (y - midY));
  const angle =
    Math.atan2(
      slant,
      mean((x, y) => (x - midX) ** 2 - (y - midY) ** 2),
    ) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  for (const node of members) {
    const [x, y] = positions.subarray(2 * node);
    positions.set([x * cos + y * sin, y * cos - x * sin], 2 * node);
  }
}
