/** Which of a result's scores the map shows, and what it calls them. */
import { formatScore } from '../element/text.js';
import { BetweennessError, show } from '../errors.js';
import type { StreetResult } from '../streets/index.js';
import type { MapOverlay } from './appearance.js';
import { formatDistance } from './scale-bar.js';

const MEASURES = { betweenness: 'Betweenness', reach: 'Reach', farness: 'Farness', nach: 'NACH' };
type Measure = keyof typeof MEASURES;

const measuresOf = (result: StreetResult): Measure[] =>
  (Object.keys(MEASURES) as Measure[]).filter((measure) => result[measure]);

function placeAmong(choices: unknown[], chosen: unknown, name: string): number {
  const place = chosen === undefined ? 0 : choices.indexOf(chosen);
  if (place >= 0) return place;
  const remedy = chosen === 'nach' ? 'it needs `cost="angular"`' : `the scores have ${choices.join(', ')}`;
  throw new BetweennessError('INVALID_OPTION', `\`${name}\` is ${show(chosen)}; ${remedy}`);
}

export interface Scores extends MapOverlay {
  /** Every measure of one segment, at the radius on show. */
  factsOf(segment: number): [string, string][];
}

/** `measure` and `radius` are the first by default. */
export function scoresOf(result: StreetResult, measure: unknown, radius: unknown): Scores {
  const measures = measuresOf(result);
  const shown = measures[placeAmong(measures, measure, 'measure')];
  const place = placeAmong(result.radii, radius, 'radius');
  const column = (name: Measure): Float64Array => (result[name] as Float64Array[])[place];
  const metres = result.radii[place];
  const within = metres === Infinity ? 'whole network' : `within ${formatDistance(metres)}`;
  const routes = result.cost === 'angular' ? 'straightest' : 'shortest';
  return {
    title: `${MEASURES[shown]}, ${shown === 'reach' ? '' : `${routes} routes, `}${within}`,
    scale: 'amount',
    values: column(shown),
    factsOf: (segment) => measures.map((name) => [MEASURES[name], formatScore(column(name)[segment])]),
  };
}
