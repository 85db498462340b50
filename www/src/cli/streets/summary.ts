// Scored streets, for people.

import { counted } from '../../counted.js';
import type { StreetNames } from '../../map/names.js';
import type { StreetResult, Streets } from '../../streets/index.js';
import { tableLines } from '../table.js';

const TABLE_ROWS = 20;

export function factsOf({ segmentCount, lengths }: Streets, { cost, info }: StreetResult): string {
  const kilometres = lengths.reduce((sum, length) => sum + length, 0) / 1000;
  const extent = `${kilometres.toLocaleString('en', { maximumSignificantDigits: 4 })} km`;
  const routes = cost === 'angular' ? 'least-angle routes' : 'shortest routes';
  return [
    counted(segmentCount, 'segment'),
    extent,
    routes,
    ...(info.oneWay ? ['one-way streets obeyed'] : []),
  ].join(', ');
}

/** For each radius, the streets by their busiest segment. */
export function summaryOf(
  streets: Streets,
  result: StreetResult,
  names: StreetNames,
  limit = TABLE_ROWS,
): string[] {
  const tables = result.radii.flatMap((radius, index) => {
    const ranked = limit > 0 ? names.rank(result.betweenness[index], { limit }) : [];
    const lines = tableLines({
      names: ['street', 'betweenness'],
      rows: Uint32Array.from(ranked.keys()),
      cells: (row) => [ranked[row].name, ranked[row].value],
    });
    const trips =
      radius === Infinity ? 'trips of any length' : `trips of up to ${radius.toLocaleString('en')} m`;
    return [`The busiest streets, for ${trips}:\n`, ...lines, '\n'];
  });
  return [
    ...tables,
    `${factsOf(streets, result)}.\nUse --output scored.geojson for a map of every segment.\n`,
  ];
}
