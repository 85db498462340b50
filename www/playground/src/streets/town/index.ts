// An invented town: an old core inside its walls, a grid quarter, a river with few bridges, a ring road and suburbs.

import { seeded } from '../../state/generators.js';
import { closeGaps, grow, type Town } from './growth.js';
import { namer } from './names.js';
import { ahead, distance, Plan, type Point, pointsOf, type Street } from './plan.js';
import { BANK, MARKET, Site, TURN } from './site.js';

export interface TownOptions {
  seed?: number;
  /** About how many metres the town is across. */
  size?: number;
}

/** In the open Atlantic, so that the town is taken for no real one. */
const [LONGITUDE, LATITUDE] = [-30, 45];
const METRES_A_DEGREE = [78_847, 111_132];
/** Metres between the grid's streets, and between its avenues. */
const GRID = [75, 120];

/** The runs of points that pass a test. */
function runs(points: Point[], passes: (point: Point) => boolean): Point[][] {
  const found: Point[][] = [[]];
  for (const point of points) {
    if (passes(point)) found[found.length - 1].push(point);
    else found.push([]);
  }
  return found.filter((run) => run.length > 1);
}

function layMainRoads({ plan, site, random, name }: Town): void {
  plan.lay(site.around(site.ring), 'trunk', 'Ring Road');
  for (const heading of site.roads) {
    const [phase, points] = [TURN * random(), [MARKET]];
    for (let metres = 25; metres < 1.08 * site.edge(heading); metres += 25) {
      const sway = 0.022 * site.radius * (Math.sin((8 * metres) / site.radius + phase) - Math.sin(phase));
      points.push(ahead(ahead(MARKET, heading, metres), heading + TURN / 4, sway));
    }
    // A road that would run along the river ends at its bank.
    const wet = points.filter((point) => site.isWet(point));
    plan.lay(wet.length > 7 ? points.slice(0, points.indexOf(wet[0]) + 1) : points, 'primary', name('Road'));
  }
  const eastings = Array.from({ length: site.radius / 10 }, (_, step) => 20 * step - site.radius);
  for (const side of [1, -1]) {
    const bank = eastings.map((x): Point => [x, site.river(x) + side * BANK]);
    for (const quay of runs(bank, (point) => site.quarterAt(point) !== undefined)) {
      plan.lay(quay, 'secondary', side > 0 ? 'North Quay' : 'South Quay');
    }
  }
  for (const wall of runs(site.around(site.walls), ([x, y]) => y > site.river(x) + BANK / 2)) {
    plan.lay(wall, 'secondary', 'Old Wall');
  }
}

/** Each line of the grid runs from one main road to the next. */
function layGrid({ plan, site, name }: Town): void {
  const middle = (site.roads[0] + site.roads[1]) / 2;
  const centre = ahead(MARKET, middle, (site.walls(middle) + site.ring(middle)) / 2);
  const lines = GRID.flatMap((spacing, axis) => {
    const heading = site.gridHeading + (axis * TURN) / 4;
    const count = Math.floor(site.radius / spacing);
    return Array.from({ length: count }, (_, index) => {
      const origin = ahead(centre, heading + TURN / 4, spacing * (index - Math.floor(count / 2)));
      const samples = Array.from({ length: 60 }, (_, step) =>
        ahead(origin, heading, (step / 60 - 0.5) * site.radius),
      );
      return runs(samples, (point) => site.quarterAt(point) === 'grid').map((run) => {
        const ends = [heading, heading + TURN / 2].map((way) =>
          plan.look(run[run.length >> 1], way, site.radius),
        );
        return { axis, ends: ends.flatMap((end) => (end ? [end.point] : [])) };
      });
    }).flat();
  });
  for (const { axis, ends } of lines) {
    const isInside =
      ends.length === 2 &&
      site.quarterAt([0, 1].map((i) => (ends[0][i] + ends[1][i]) / 2) as Point) === 'grid';
    if (isInside && distance(ends[0], ends[1]) > GRID[1])
      plan.lay(ends, 'residential', name(axis ? 'Avenue' : 'Street'));
  }
}

/** A street's stretches on land, and its bridges, which have names of their own. */
function featuresOf(street: Street, { site, name }: Town) {
  const points = pointsOf(street);
  const isOverWater = (edge: number) => site.isWet(points[edge]) || site.isWet(points[edge + 1]);
  const stretches: { isBridge: boolean; line: Point[] }[] = [];
  for (let edge = 0; edge + 1 < points.length; edge++) {
    const isBridge = isOverWater(edge);
    if (stretches.at(-1)?.isBridge !== isBridge) stretches.push({ isBridge, line: [points[edge]] });
    stretches[stretches.length - 1].line.push(points[edge + 1]);
  }
  const degrees = (point: Point) =>
    [LONGITUDE, LATITUDE].map((origin, axis) =>
      Number((origin + point[axis] / METRES_A_DEGREE[axis]).toFixed(7)),
    );
  // A stretch that only dips into the river is no bridge.
  const spans = (line: Point[]) => new Set(line.map(([x, y]) => y > site.river(x))).size > 1;
  return stretches
    .filter(({ isBridge, line }) => !isBridge || spans(line))
    .map(({ isBridge, line }) => ({
      type: 'Feature',
      properties: { name: isBridge ? name('Bridge', true) : street.name, highway: street.highway },
      geometry: { type: 'LineString', coordinates: line.map(degrees) },
    }));
}

/** GeoJSON of a town's streets, each with a `name` and a `highway`. The same options give the same town. */
export function generateTown({ seed = 1, size = 3200 }: TownOptions = {}) {
  const random = seeded(1000 + seed);
  const town: Town = { plan: new Plan(), site: new Site(size / 2, random), random, name: namer(random) };
  layMainRoads(town);
  layGrid(town);
  grow(town);
  closeGaps(town);
  return {
    type: 'FeatureCollection',
    features: town.plan.streets.flatMap((street) => featuresOf(street, town)),
  };
}
