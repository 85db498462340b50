// The circular strings of SQL/MM, which CAD and surveyors' data have, as short straight lines.

import type { Collector } from './collector.js';

/** As GDAL's default. The chords are 0.02% shorter than the arc. */
const STEP = (4 * Math.PI) / 180;
const TURN = 2 * Math.PI;

/** Adds the arc from a through b to c, but for its first point. */
function addArc([ax, ay, bx, by, cx, cy]: number[], lines: Collector): void {
  const [ux, uy, vx, vy] = [bx - ax, by - ay, cx - ax, cy - ay];
  const [uu, vv, cross] = [ux * ux + uy * uy, vx * vx + vy * vy, ux * vy - uy * vx];
  const isCircle = vv === 0;
  if (isCircle || Math.abs(cross) > 1e-9 * vv) {
    // The centre, from a.
    const ox = isCircle ? ux / 2 : (vy * uu - uy * vv) / (2 * cross);
    const oy = isCircle ? uy / 2 : (ux * vv - vx * uu) / (2 * cross);
    const first = Math.atan2(-oy, -ox);
    const leftwards = (Math.atan2(vy - oy, vx - ox) - first + TURN) % TURN;
    const sweep = isCircle ? TURN : cross > 0 ? leftwards : leftwards - TURN;
    const [radius, steps] = [Math.hypot(ox, oy), Math.ceil(Math.abs(sweep) / STEP)];
    for (let step = 1; step < steps; step++) {
      const angle = first + (sweep * step) / steps;
      lines.point(ax + ox + radius * Math.cos(angle), ay + oy + radius * Math.sin(angle));
    }
  }
  lines.point(cx, cy);
}

/** `points` has x and y in turn. Each arc starts where the one before it ends. */
export function addArcs(points: number[], lines: Collector): void {
  if (points.length === 0) return;
  if (points.length < 6 || points.length % 4 !== 2) {
    throw lines.broken('a circular string needs an odd number of points, three or more');
  }
  lines.hasArcs = true;
  lines.point(points[0], points[1]);
  for (let at = 0; at + 2 < points.length; at += 4) addArc(points.slice(at, at + 6), lines);
}
