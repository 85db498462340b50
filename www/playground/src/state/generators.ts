/** Made-up networks. They are seeded, so that a link shows everyone the same one. */
import { type Link, type Network, networkFrom } from './network.js';

/** Park and Miller's minimal standard generator. */
export function seeded(seed: number): () => number {
  let state = seed;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}

export function riverTown(): Network {
  const [columns, rows, bank, bridges] = [24, 20, 11, [3, 10, 16]];
  const random = seeded(2024);
  const ids: string[] = [];
  const points: [number, number][] = [];
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const bend = 1.1 * Math.sin(row / 3) * (1 - Math.abs(column - bank) / columns);
      ids.push(`${String.fromCharCode(65 + column)}${row + 1}`);
      points.push([column + bend + (column > bank ? 1.2 : 0) + 0.4 * random(), -row + 0.4 * random()]);
    }
  }
  const links: Link[] = [];
  const street = (from: number, to: number): void => {
    const [[x, y], [otherX, otherY]] = [points[from], points[to]];
    links.push([from, to, Math.round(10 * Math.hypot(x - otherX, y - otherY))]);
  };
  for (const node of ids.keys()) {
    const [row, column] = [Math.floor(node / columns), node % columns];
    const goesEast = column === bank ? bridges.includes(row) : column < columns - 1 && random() < 0.88;
    if (goesEast) street(node, node + 1);
    if (row < rows - 1 && random() < 0.88) street(node, node + columns);
  }
  return networkFrom(ids, links, { positions: Float64Array.from(points.flat()) });
}

export function scaleFree(nodeCount: number): Network {
  const random = seeded(1999);
  const links: Link[] = [[0, 1]];
  for (let node = 2; node < nodeCount; node++) {
    // An end of a random edge is a node drawn in proportion to its degree.
    const chosen = new Set<number>();
    while (chosen.size < 2) chosen.add(links[Math.floor(random() * links.length)][random() < 0.5 ? 0 : 1]);
    for (const other of chosen) links.push([node, other]);
  }
  return networkFrom(
    Array.from({ length: nodeCount }, (_, node) => String(node)),
    links,
  );
}
