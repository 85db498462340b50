import { checkOptions } from '../rules.js';
import { type JobRequest, runJob } from '../runtime/index.js';
import type { NamedArrays } from '../runtime/protocol.js';
import type { Mode, RunOptions } from '../types.js';
import { checkStreets, SCORE_RULES } from './score-options.js';
import type { Streets } from './types.js';

/** What a route minimises: the metres that it runs, or the degrees that it turns and then the metres. */
export type StreetCost = 'metric' | 'angular';

export interface StreetOptions extends RunOptions {
  /** Default `'metric'`. */
  cost?: StreetCost;
  /** In metres along the shortest route, under both costs. Default `[Infinity]`: the whole network. */
  radii?: Iterable<number>;
  /** A trip counts as the product of its ends' masses: 1 (default), `'length'` in metres, or an attribute's name. */
  mass?: 1 | 'length' | (string & {});
  /** The shortest distance, in metres, over which a trip's share of `betweenness` falls to 1/e. */
  decay?: number;
  /** The indices of segments that no trip uses, in either direction. */
  closed?: Iterable<number>;
}

export interface StreetScoresInfo {
  mode: Mode;
  /** The threads that really ran. */
  threads: number;
  /** Whether one-way streets were obeyed. If not, `betweenness` is halved. */
  oneWay: boolean;
  /** The whole call, in milliseconds. */
  ms: number;
}

/** Each measure has an array for each of `radii`, with one score a segment. */
export interface StreetResult {
  cost: StreetCost;
  /** As they were given. */
  radii: number[];
  /** The trips that pass through the segment. */
  betweenness: Float64Array[];
  /** The mass of the other segments within the radius. */
  reach: Float64Array[];
  /** The sum of mass times cost to them, in metres or in degrees. */
  farness: Float64Array[];
  /** Under `cost: 'angular'`: ln(choice + 1) / ln(depth + 3). */
  nach?: Float64Array[];
  info: StreetScoresInfo;
}

/** The options as their rules return them. */
interface Checked extends RunOptions, Pick<StreetOptions, 'cost' | 'decay'> {
  radii?: Float64Array;
  mass?: Float64Array;
  closed?: Uint32Array;
}

/** The junctions as nodes and the segments as edges, by which the runtime sizes its team and its memory. */
function junctionGraph({ segmentCount, lengths, network }: Streets): JobRequest['graph'] {
  const [from, to] = [new Uint32Array(segmentCount), new Uint32Array(segmentCount)];
  for (let segment = 0; segment < segmentCount; segment++) {
    from[segment] = network.ends[2 * segment];
    to[segment] = network.ends[2 * segment + 1];
  }
  const weights = Float64Array.from(lengths);
  return { nodeCount: network.junctionCount, ids: [], from, to, weights, directed: false };
}

/**
 * Scores each street segment by the trips that pass through it, within each radius.
 *
 * ```js
 * const result = await streetBetweenness(streets, { cost: 'angular', radii: [400, 1600, Infinity] });
 * result.betweenness[0]; // one score a segment, at 400 m
 * ```
 */
export async function streetBetweenness(streets: Streets, options?: StreetOptions): Promise<StreetResult> {
  const started = performance.now();
  checkStreets(streets);
  const checked: Checked = checkOptions(options, SCORE_RULES, streets);
  const { cost = 'metric', radii = Float64Array.of(Infinity), mass, decay, closed, ...control } = checked;
  const { headings, bends, ways } = streets.network;
  const given: NamedArrays = {
    radii,
    headings: Float64Array.from(headings),
    bends: Float64Array.from(bends),
    ...(ways && { ways: Uint32Array.from(ways) }),
    ...(mass && { mass }),
    ...(closed && { closed }),
  };
  const request = { kind: 'streets', graph: junctionGraph(streets), options: { cost, decay }, arrays: given };
  const { arrays, mode, threads } = await runJob(request, control);
  const rows = (measure: string) => Array.from(radii, (_, index) => arrays[measure + index] as Float64Array);
  return {
    cost,
    radii: Array.from(radii),
    betweenness: rows('betweenness'),
    reach: rows('reach'),
    farness: rows('farness'),
    ...(cost === 'angular' && { nach: rows('nach') }),
    info: { mode, threads, oneWay: Boolean(ways), ms: performance.now() - started },
  };
}
