/** What the element shows, as its properties and attributes decide it. */
import { BetweennessError } from '../errors.js';
import type { StreetResult, Streets } from '../streets/index.js';
import type { MapOverlay } from './appearance.js';
import { type Scores, scoresOf } from './measures.js';
import { StreetNames } from './names.js';
import { attributionOf, radiusOf } from './source.js';

export const SHOWING_ATTRIBUTES = ['measure', 'radius', 'name-by', 'attribution', 'list'];
const LISTED_BY_DEFAULT = 10;

export interface Shown {
  streets: Streets;
  names: StreetNames;
  scores: Scores | null;
  overlay: MapOverlay | null;
  closed: readonly number[];
  selected: number | null;
  attribution: string;
  /** How many streets to list. */
  listed: number;
}

/** Calls `make` only when its arguments differ from the last call's. */
export function remembering<Inputs extends unknown[], Value>(
  make: (...inputs: Inputs) => Value,
): (...inputs: Inputs) => Value {
  let last: { inputs: Inputs; value: Value } | undefined;
  return (...inputs) => {
    if (!last?.inputs.every((input, at) => input === inputs[at])) last = { inputs, value: make(...inputs) };
    return last.value;
  };
}

type Held = Pick<Shown, 'streets' | 'overlay' | 'closed' | 'selected'> & { result: StreetResult | null };

/** Follows one element. What is wrong is left out and given as the `fault`, and the rest still shows. */
export function shownBy(element: Element): (held: Held) => Shown & { fault?: Error } {
  const namesOf = remembering((streets: Streets, nameBy?: string) => new StreetNames(streets, nameBy));
  const chosenScores = remembering(scoresOf);
  const text = (name: string): string | undefined => element.getAttribute(name) ?? undefined;

  return ({ streets, result, overlay, closed, selected }) => {
    let fault: Error | undefined;
    const attempt = <Value>(make: () => Value): Value | null => {
      try {
        return make();
      } catch (error) {
        fault ??= error as Error;
        return null;
      }
    };
    const fitting = <Values extends MapOverlay>(name: string, values: Values | null): Values | null => {
      if (!values || values.values?.length === streets.segmentCount) return values;
      const message = `\`${name}\` is for other streets; set it together with \`streets\``;
      throw new BetweennessError('INVALID_OPTION', message);
    };
    const listed = Number.parseInt(text('list') ?? '', 10);
    return {
      streets,
      names: attempt(() => namesOf(streets, text('name-by'))) ?? namesOf(streets, undefined),
      scores: attempt(() =>
        fitting('result', result && chosenScores(result, text('measure'), radiusOf(element))),
      ),
      overlay: attempt(() => fitting('overlay', overlay)),
      closed,
      selected: selected !== null && selected in streets.lengths ? selected : null,
      attribution: text('attribution') ?? attributionOf(streets),
      listed: listed >= 0 ? listed : LISTED_BY_DEFAULT,
      fault,
    };
  };
}
