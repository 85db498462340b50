// The checks of `streetBetweenness`'s arguments. Each gives a copy, so that later changes are unseen.

import { BetweennessError, show } from '../errors.js';
import { isIterable } from '../graph/index.js';
import { RUN_RULES } from '../options.js';
import { invalidOption, nearestName, number, oneOf, type Rule } from '../rules.js';
import type { Streets } from './types.js';

/** Each radius holds three or four scores a segment. */
const MAX_RADII = 64;
const [LEAST_MASS, MOST_MASS] = [1e-50, 1e50];
const DECIMAL = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i;

/** The core checks the numbers themselves. */
export function checkStreets(streets: Streets): void {
  const { segmentCount: count, lengths, network } = streets ?? {};
  const { ends, junctionCount, headings, bends, ways } = network ?? {};
  if (!network) {
    const remedy = streets instanceof Promise ? 'await it first' : 'give what `readStreets` resolves to';
    throw new BetweennessError(
      'INVALID_GRAPH',
      `the streets are ${show(streets)} with no network; ${remedy}`,
    );
  }
  const sizes = {
    lengths: [lengths, 1],
    ends: [ends, 2],
    headings: [headings, 2],
    bends: [bends, 1],
  } as const;
  const refuse = (name: string, wanted: string) => {
    throw new BetweennessError('INVALID_GRAPH', `the streets' \`${name}\` must hold ${wanted}`);
  };
  for (const [name, [values, each]] of Object.entries(sizes)) {
    if (values?.length !== each * count) refuse(name, `${each} for each of ${count} segments`);
  }
  if (junctionCount !== junctionCount >>> 0) refuse('junctionCount', 'a whole number');
  if (ways && (ways.length !== count || ways.some((way) => way !== 0 && way !== 1 && way !== 2))) {
    refuse('ways', `0, 1 or 2 for each of ${count} segments`);
  }
}

function radii(value: unknown, name: string): Float64Array {
  const list = isIterable(value) ? Array.from(value as Iterable<unknown>) : [];
  if (list.length === 0 || list.length > MAX_RADII) {
    throw invalidOption(
      name,
      value,
      `an array of 1 to ${MAX_RADII} distances in metres, such as [400, Infinity]`,
    );
  }
  for (const radius of list) {
    if (typeof radius === 'number' && radius > 0) continue;
    const wanted = 'a radius is a number of metres above 0, or Infinity for the whole network';
    throw new BetweennessError('INVALID_OPTION', `\`${name}\` holds ${show(radius)}; ${wanted}`);
  }
  return Float64Array.from(list as number[]);
}

function closed(value: unknown, name: string, { segmentCount }: Streets): Uint32Array {
  if (!isIterable(value)) throw invalidOption(name, value, 'an array of segment indices');
  return Uint32Array.from(value as Iterable<number>, (segment) => {
    if (Number.isInteger(segment) && segment >= 0 && segment < segmentCount) return segment;
    const wanted = `the segments are numbered from 0 to ${segmentCount - 1}`;
    throw new BetweennessError('INVALID_OPTION', `\`${name}\` holds ${show(segment)}; ${wanted}`);
  });
}

function unknownAttribute(attribute: string, name: string, known: string[]): BetweennessError {
  const nearest = nearestName(attribute, ['length', ...known]);
  const others = known.length > 0 ? `, or one of ${known.slice(0, 30).map(show).join(', ')}` : '';
  const hint = nearest ? `did you mean ${show(nearest)}?` : `give 1 or "length"${others}`;
  return new BetweennessError(
    'INVALID_OPTION',
    `\`${name}\` is ${show(attribute)}, which is no attribute; ${hint}`,
  );
}

function masses(value: unknown, name: string, streets: Streets): Float64Array | undefined {
  if (value === 1) return undefined;
  if (value === 'length') return Float64Array.from(streets.lengths);
  if (typeof value !== 'string') throw invalidOption(name, value, `1, "length" or an attribute's name`);
  const attributes = streets.attributes ?? {};
  if (!Object.hasOwn(attributes, value)) throw unknownAttribute(value, name, Object.keys(attributes));
  const column: ArrayLike<unknown> = attributes[value];
  const isMissing = (cell: unknown) => cell === null || cell === undefined || cell === '';
  return Float64Array.from({ length: streets.segmentCount }, (_, segment) => {
    const cell = column[segment];
    const isNumeral = typeof cell === 'bigint' || (typeof cell === 'string' && DECIMAL.test(cell));
    const mass = isNumeral ? Number(cell) : cell;
    if (typeof mass === 'number' && (mass === 0 || (mass >= LEAST_MASS && mass <= MOST_MASS))) return mass;
    const missing = Array.from(column).filter(isMissing).length;
    const fault = isMissing(cell)
      ? `has no value for ${missing} of ${streets.segmentCount} segments, such as segment ${segment}; fill them in, with 0 where no trip starts or ends`
      : `is ${show(cell)} for segment ${segment}; a mass is 0, or a number from ${LEAST_MASS} to ${MOST_MASS}`;
    throw new BetweennessError('INVALID_OPTION', `\`${name}\` names ${show(value)}, which ${fault}`);
  });
}

export const SCORE_RULES: Record<string, Rule<Streets>> = {
  cost: oneOf('metric', 'angular'),
  radii,
  mass: masses,
  decay: number('a distance in metres above 0', (metres) => metres > 0),
  closed,
  ...RUN_RULES,
};
