/** Longitude and latitude: telling them from other positions, and drawing them in proportion. */
import { numberOf, type Values } from './values.js';

const LONGITUDE = /^(\w+[_ ])?(longitude|long?|lng)$/i;
const LATITUDE = /^(\w+[_ ])?(latitude|lat)$/i;

export function fitsTheGlobe(positions: Float64Array): boolean {
  // Some files count longitude from 0 to 360.
  return positions.every((value, at) => !(Math.abs(value) > (at % 2 ? 90 : 360)));
}

function namedDegrees(nodes: Values, count: number): Float64Array | null {
  const axes = [LONGITUDE, LATITUDE].map((pattern) => {
    const name = nodes.names.find((each) => pattern.test(each));
    return name === undefined ? undefined : nodes.column(name);
  });
  if (axes.includes(undefined)) return null;
  const degrees = new Float64Array(2 * count).fill(Number.NaN);
  for (let node = 0; node < count; node++) {
    const place = axes.map((axis) => numberOf(axis?.(node) ?? null));
    if (!place.includes(Number.NaN)) degrees.set(place, 2 * node);
  }
  return fitsTheGlobe(degrees) ? degrees : null;
}

/** Keeps together a network that straddles the 180th meridian, by cutting the globe at its widest empty band. */
function unwrap(degrees: Float64Array): Float64Array {
  const longitudes = degrees.filter((value, at) => at % 2 === 0 && !Number.isNaN(value)).sort();
  // The usual cut stays unless another is much better, so that a map of the world looks as people know it.
  let [cut, widest] = [-Infinity, 90 + 360 + longitudes[0] - longitudes[longitudes.length - 1]];
  for (let at = 1; at < longitudes.length; at++) {
    const gap = longitudes[at] - longitudes[at - 1];
    if (gap > widest) [cut, widest] = [longitudes[at], gap];
  }
  return degrees.map((value, at) => (at % 2 === 0 && value < cut ? value + 360 : value));
}

/**
 * The nodes' longitudes and latitudes, if those are where they should stand. `positions` are the graph's own, and
 * `stated` is what the user says of them.
 */
export function degreesOf(
  positions: Float64Array,
  nodes: Values,
  edges: Values,
  stated: boolean | undefined,
): Float64Array | null {
  if (stated === false) return null;
  const named = namedDegrees(nodes, positions.length / 2);
  // OSMnx names them x and y. Its projected graphs are in metres, which do not fit the globe.
  const isOsmnx = nodes.names.includes('street_count') || edges.names.includes('osmid');
  const isPlaced = !positions.every(Number.isNaN);
  if (isPlaced && (stated || isOsmnx) && fitsTheGlobe(positions)) return unwrap(positions);
  const areTheSame = named && positions.every((value, at) => !(Math.abs(value - named[at]) > 1e-4));
  return named && (stated || areTheSame) ? unwrap(named) : null;
}

/** The width of a degree of longitude over that of a degree of latitude: an equirectangular projection, true there. */
export function stretchAt(latitude: number): number {
  return Math.max(0.1, Math.cos((latitude * Math.PI) / 180));
}
