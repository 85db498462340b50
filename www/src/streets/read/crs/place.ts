// Turns a file's coordinates into WGS 84 longitudes and latitudes, or else into plain metres.

import { counted } from '../../../counted.js';
import { show } from '../../../errors.js';
import type { Pace } from '../../pace.js';
import type { Lines, PlacedLines, StreetFormat } from '../../types.js';
import { invalidFile } from '../collector.js';
import { loaded } from '../loaded.js';
import { type Box, type Crs, codeOf, planOf, type System } from './system.js';

const WGS84: System = { name: 'WGS 84', isAngular: true };
const METRES: System = { name: 'metres', metresPerUnit: 1 };

/** A step from point to point this long is no street's in degrees (5 km), and this short none in metres or feet. */
const ODD_STEP = 0.05;
/** A step this long, and so many times the usual one, is a slip of the pen: 1° is up to 111 km. */
const STRAY = { degrees: 1, metres: 100_000, times: 1000 };
/** Grids are often used a little beyond their stated area. */
const MARGIN_DEGREES = 3;

function boxOf(positions: Float64Array): Box {
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let at = 0; at < positions.length; at += 2) {
    west = Math.min(west, positions[at]);
    east = Math.max(east, positions[at]);
    south = Math.min(south, positions[at + 1]);
    north = Math.max(north, positions[at + 1]);
  }
  return [west, south, east, north];
}

/** The median of a sample of lines' first steps, in the file's units. */
function usualStep({ positions, starts }: Lines): number {
  const steps: number[] = [];
  for (let line = 0; line < starts.length - 1; line += Math.ceil(starts.length / 1000)) {
    const [x0, y0, x1, y1] = positions.subarray(2 * starts[line]);
    if (x0 !== x1 || y0 !== y1) steps.push(Math.hypot(x1 - x0, y1 - y0));
  }
  return steps.sort((a, b) => a - b)[steps.length >> 1];
}

/** Some files count longitudes on past 180, up to 360. */
const fitsDegrees = ([west, south, east, north]: Box, most = 180) =>
  west >= -most && east <= most && south >= -90 && north <= 90;
const swapped = ([west, south, east, north]: Box): Box => [south, west, north, east];

const short = (value: number) => Number(value.toPrecision(7));
const pointText = (positions: Float64Array, at: number) =>
  `(${short(positions[at])}, ${short(positions[at + 1])})`;
const rangeOf = ([west, south, east, north]: Box) =>
  `x from ${short(west)} to ${short(east)}, y from ${short(south)} to ${short(north)}`;

/** As metres, the streets of a file that is mostly in degrees would shrink to nothing. */
function refuseMixture(positions: Float64Array): void {
  let [count, example] = [0, ''];
  for (let at = 0; at < positions.length; at += 2) {
    const [x, y] = [positions[at], positions[at + 1]];
    if (!fitsDegrees([x, y, x, y], 360) && count++ === 0) example = pointText(positions, at);
  }
  if (count === 0 || count > positions.length / 4) return;
  throw invalidFile(
    `the coordinates look like degrees, but ${counted(count, 'point')} cannot be, as at ${example}; ` +
      'mend or remove those, or set `crs`',
  );
}

/** A point that failed to be placed is often at 0, 0. Its line would swamp every length and farness. */
function warnOfStrays(lines: Lines, least: number): void {
  const { positions, starts, warnings } = lines;
  const most = Math.max(least, STRAY.times * usualStep(lines));
  for (let line = 0; line < starts.length - 1; line++) {
    for (let at = 2 * starts[line] + 2; at < 2 * starts[line + 1]; at += 2) {
      if (!(Math.hypot(positions[at] - positions[at - 2], positions[at + 1] - positions[at - 1]) > most))
        continue;
      const [from, to] = [at - 2, at].map((point) => pointText(positions, point));
      warnings.push(
        `a line leaps from ${from} to ${to}, far further than the others; mend it if a point is astray`,
      );
      return;
    }
  }
}

/** For a file that states no system. */
function guess(lines: Lines, box: Box, format: StreetFormat): System {
  const hasShortSteps = usualStep(lines) < ODD_STEP;
  if (fitsDegrees(box) || (hasShortSteps && (fitsDegrees(box, 360) || fitsDegrees(swapped(box))))) {
    // GeoJSON's standard says that it is in degrees.
    if (format !== 'geojson' || !hasShortSteps) {
      lines.warnings.push(
        'the file states no coordinate system, so its numbers were taken as degrees of longitude and latitude; ' +
          "if they are not, set `crs`, or `crs: 'metres'` for a plan",
      );
    }
    return WGS84;
  }
  if (hasShortSteps) refuseMixture(lines.positions);
  lines.warnings.push(
    'the file states no coordinate system, and its numbers cannot be degrees, so they were taken as metres with ' +
      'no place on Earth; set `crs` to place them, and to measure rightly in feet or Web Mercator',
  );
  return METRES;
}

async function systemOf(crs: Crs, isOption: boolean): Promise<System> {
  const simple = codeOf(crs) === 4326 ? WGS84 : planOf(crs);
  return simple ?? (await loaded(import('./projection.js'))).projectionOf(crs, isOption);
}

/** Longitudes run on through 180 where the network does, and otherwise lie between -180 and 180. */
function unwrap(positions: Float64Array): void {
  const [west, , east] = boxOf(positions);
  if (east - west <= 180 && west >= -180 && west < 180) return;
  const wrapped = (x: number, from: number) => x - 360 * Math.floor((x - from) / 360);
  const [usual, across] = [-180, 0].map((from) => {
    const moved = positions.map((value, at) => (at % 2 ? value : wrapped(value, from)));
    const box = boxOf(moved);
    return { moved, width: box[2] - box[0] };
  });
  if (across.width < Math.min(180, usual.width - 1)) positions.set(across.moved);
  else if (west < -180 || east > 180 || west === 180) positions.set(usual.moved);
}

function isNear([west, south, east, north]: Box, [x, y]: Float64Array): boolean {
  const width = east >= west ? east - west : east + 360 - west;
  const offset = (x - west + MARGIN_DEGREES + 720) % 360;
  return offset <= width + 2 * MARGIN_DEGREES && y >= south - MARGIN_DEGREES && y <= north + MARGIN_DEGREES;
}

async function toDegrees(lines: Lines, box: Box, system: System, pace: Pace): Promise<void> {
  const { positions, warnings } = lines;
  const { name, convert, isAngular, area, doubt } = system;
  const misfit = (reason: string) =>
    invalidFile(`the coordinates (${rangeOf(box)}) ${reason}; give the right system as \`crs\``);
  if (isAngular && !fitsDegrees(box, 360)) {
    if (!fitsDegrees(swapped(box)) || !(usualStep(lines) < ODD_STEP)) {
      throw misfit(`cannot be the degrees of ${show(name)}`);
    }
    for (let at = 0; at < positions.length; at += 2) {
      [positions[at], positions[at + 1]] = [positions[at + 1], positions[at]];
    }
    warnings.push('the second coordinate passes 90, so the file was taken to give latitude before longitude');
  }
  if (!isAngular && fitsDegrees(box) && usualStep(lines) < ODD_STEP) {
    throw misfit(`look like degrees, as in EPSG:4326, and not like those of ${show(name)}`);
  }
  for (let at = 0; convert && at < positions.length; at += 2) {
    // Every so often a point is converted back, which shows numbers that the projection cannot hold.
    const isChecked = at % 128 === 0;
    if (!convert(positions, at, isChecked)) throw misfit(`cannot be in ${show(name)}`);
    if (isChecked && pace.isDue()) await pace.rest();
  }
  unwrap(positions);
  if (area && !isNear(area, positions)) {
    const where = `longitude ${positions[0].toFixed(1)}, latitude ${positions[1].toFixed(1)}`;
    warnings.push(
      `the streets come out at ${where}, outside the area of ${show(name)}; if that is wrong, set \`crs\``,
    );
  }
  if (doubt) warnings.push(doubt);
}

/** Changes the positions where they are. `name` is that of the system that they were taken to be in. */
export async function place(
  lines: Lines,
  { crs, format }: { crs?: Crs; format: StreetFormat },
  pace: Pace,
): Promise<{ lines: PlacedLines; name: string }> {
  const { crs: stated, ...rest } = lines;
  const given = crs ?? stated;
  const box = boxOf(lines.positions);
  const system = given === undefined ? guess(lines, box, format) : await systemOf(given, crs !== undefined);
  const { name, metresPerUnit } = system;
  if (metresPerUnit === undefined) await toDegrees(lines, box, system, pace);
  else for (let at = 0; at < lines.positions.length; at++) lines.positions[at] *= metresPerUnit;
  warnOfStrays(lines, metresPerUnit === undefined ? STRAY.degrees : STRAY.metres);
  return { lines: { ...rest, geographic: metresPerUnit === undefined }, name };
}
