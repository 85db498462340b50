// Where a town's river, walls, ring road and quarters lie. The market is at the origin.

import { ahead, distance, headingOf, type Point } from './plan.js';

export type Quarter = 'old' | 'grid' | 'inner' | 'suburb';
/** A distance from the market for each heading. */
export type Outline = (heading: number) => number;

export const MARKET: Point = [0, 0];
export const TURN = 2 * Math.PI;
/** Metres from the middle of the river to a quay. */
export const BANK = 55;

export class Site {
  readonly walls: Outline;
  readonly ring: Outline;
  readonly edge: Outline;
  /** The headings of the roads out of town. The grid lies between the first two. */
  readonly roads: number[];
  readonly gridHeading: number;
  readonly #phases: number[];

  constructor(
    readonly radius: number,
    random: () => number,
  ) {
    const outline = (share: number, wobble: number, ...ripples: number[]): Outline => {
      const waves = [2, 3, 5, ...ripples].map((count) => [count, TURN * random()]);
      const swell = (heading: number) =>
        waves.reduce((sum, [count, phase]) => sum + Math.sin(count * heading + phase) / count, 0);
      return (heading) => radius * share * (1 + wobble * swell(heading));
    };
    [this.walls, this.ring, this.edge] = [outline(0.2, 0.12), outline(0.66, 0.1), outline(1, 0.16, 9, 17)];
    this.roads = [25, 100, 150, 200, 248, 300, 352].map(
      (degrees) => ((degrees + 14 * (random() - 0.5)) * TURN) / 360,
    );
    this.gridHeading = this.roads[0] + 0.15;
    this.#phases = [TURN * random(), TURN * random()];
  }

  /** The middle of the river, which runs from west to east below the old town. */
  river(x: number): number {
    const share = x / this.radius;
    const meander =
      0.07 * Math.sin(4.5 * share + this.#phases[0]) + 0.02 * Math.sin(10 * share + this.#phases[1]);
    return this.radius * (meander - 0.2 - 0.12 * share);
  }

  isWet([x, y]: Point): boolean {
    return Math.abs(y - this.river(x)) < BANK - 3;
  }

  /** Nothing, for the river and the country. */
  quarterAt(point: Point): Quarter | undefined {
    const [metres, heading] = [distance(MARKET, point), headingOf(MARKET, point)];
    if (this.isWet(point) || metres > this.edge(heading)) return undefined;
    if (metres > this.ring(heading)) return 'suburb';
    if (point[1] < this.river(point[0])) return 'inner';
    if (metres < this.walls(heading)) return 'old';
    return heading > this.roads[0] && heading < this.roads[1] ? 'grid' : 'inner';
  }

  /** A closed line, with a point every 25 m or so. */
  around(outline: Outline): Point[] {
    const count = Math.ceil((TURN * outline(0)) / 25);
    const headings = Array.from({ length: count + 1 }, (_, step) => TURN * ((step % count) / count - 0.25));
    return headings.map((heading) => ahead(MARKET, heading, outline(heading)));
  }
}
