// Side streets grow from those that are there, at right angles, until they meet another or run out of room.

import { ahead, distance, headingOf, type Plan, type Point, type Street } from './plan.js';
import { type Quarter, type Site, TURN } from './site.js';

export interface Town {
  plan: Plan;
  site: Site;
  random(): number;
  name(endings: string, isOld?: boolean): string;
}

interface Style {
  /** Metres between neighbouring streets. */
  block: number;
  /** The most that a street turns at a step, in radians: at random, and steadily. */
  wander: number;
  curl: number;
  /** The chances that a street which comes to another stops short of it, and that one which meets it goes on. */
  stops: number;
  crosses: number;
  endings: string;
}

const STYLES: Record<Quarter, Style> = {
  old: { block: 52, wander: 0.2, curl: 0.05, stops: 0, crosses: 0.35, endings: 'Lane Row Alley Street' },
  grid: { block: 100, wander: 0, curl: 0, stops: 0, crosses: 1, endings: 'Street' },
  inner: { block: 82, wander: 0.025, curl: 0.015, stops: 0.04, crosses: 0.6, endings: 'Street Road Terrace' },
  suburb: {
    block: 78,
    wander: 0.04,
    curl: 0.15,
    stops: 0.55,
    crosses: 0,
    endings: 'Crescent Drive Way Grove',
  },
};
const STEP = 18;
const RIGHT = TURN / 4;
/** How many blocks apart the through streets are. */
const THROUGH = 3.6;

/** The points of a street from `start`, and whether it ends on another. */
function trace({ plan, site, random }: Town, start: Point, first: number, style: Style, isThrough: boolean) {
  const block = style.block * (isThrough ? THROUGH : 1);
  const gentleness = isThrough ? 0.4 : 1;
  const stops = !isThrough && random() < style.stops;
  const curl = style.curl * gentleness * (2 * random() - 1);
  const points = [start];
  let [heading, joined] = [first, 0];
  for (let step = 0; step * STEP < block * (stops ? 2.5 : 7); step++) {
    const here = points[points.length - 1];
    // From just aside, so that a street which lies along this one is seen too.
    const beside = (side: number) => ahead(ahead(here, heading, STEP), heading - side, 1);
    const isCrowded = [RIGHT, -RIGHT].some((side) => plan.look(beside(side), heading + side, 0.62 * block));
    const met = plan.look(here, heading, stops || isCrowded ? 0.7 * block : 1.6 * STEP);
    if (met) {
      const { point, edge } = met;
      const isGlancing = Math.abs(Math.sin(heading - headingOf(edge.from, edge.to))) < 0.6;
      const isShort = distance(points[joined], point) < 0.55 * block;
      const isSqueezed = isCrowded && points.length === joined + 1;
      if (
        stops ||
        isGlancing ||
        isShort ||
        isSqueezed ||
        site.isWet(ahead(here, heading, distance(here, point) / 2))
      )
        break;
      // A street that is nearly opposite another makes a crossroads with it.
      joined = points.push(edge.joints.find((joint) => distance(joint, point) < 10) ?? point) - 1;
      if (edge.street.highway === 'trunk' || random() >= style.crosses) break;
      continue;
    }
    const next = ahead(here, heading, STEP);
    if (isCrowded || !site.quarterAt(next)) break;
    points.push(next);
    heading += curl + style.wander * gentleness * (2 * random() - 1);
  }
  return { points: joined > 0 ? points.slice(0, joined + 1) : points, isJoined: joined > 0 };
}

function branch(town: Town, start: Point, side: number, parent: Street, isThrough: boolean): void {
  const { plan, site, random, name } = town;
  const quarter = site.quarterAt(ahead(start, side, STEP));
  if (!quarter || (isThrough && quarter === 'grid') || (!isThrough && parent.highway === 'trunk')) return;
  const style = STYLES[quarter];
  const square = site.gridHeading + RIGHT * Math.round((side - site.gridHeading) / RIGHT);
  const heading = quarter === 'grid' ? square : side + 2 * style.wander * (random() - 0.5);
  const { points, isJoined } = trace(town, start, heading, style, isThrough);
  const mayEnd = quarter === 'suburb' && points.length > (isThrough ? 20 : 4);
  if (!isJoined && !mayEnd) return;
  const local = quarter === 'old' ? 'pedestrian' : 'residential';
  const endings = isThrough ? 'Road Avenue' : isJoined ? style.endings : 'Close Court';
  plan.lay(points, isThrough ? 'tertiary' : local, name(endings, quarter === 'old'));
}

/** Through streets come first, and then local ones fill the room between them. */
export function grow(town: Town): void {
  // Several times what there is room for.
  const most = (town.site.radius / 20) ** 2;
  for (const isThrough of [true, false]) {
    // The loop also reaches the streets that it adds.
    for (const street of town.plan.streets) {
      if (town.plan.streets.length > most) return;
      for (const { from, to } of street.edges) {
        const heading = headingOf(from, to);
        for (let metres = 0; metres < distance(from, to); metres += 2 * STEP) {
          if (town.random() < 0.4) continue;
          const start = ahead(from, heading, metres);
          for (const side of [RIGHT, -RIGHT]) branch(town, start, heading + side, street, isThrough);
        }
      }
    }
  }
}

/** Joins each dead end that a later street has passed within a few metres. */
export function closeGaps({ plan }: Town): void {
  for (const { edges, highway, name } of [...plan.streets]) {
    const { from, to, joints } = edges[edges.length - 1];
    if (joints.some((joint) => distance(joint, to) < 0.01)) continue;
    const turns = [0, 0.5, -0.5, 1, -1, 1.5, -1.5];
    const met = turns.map((turn) => plan.look(to, headingOf(from, to) + turn * RIGHT, 8)).find(Boolean);
    if (met) plan.lay([to, met.point], highway, name);
  }
}
