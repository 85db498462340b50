/** Closing streets, and what that changes. */
import { batch } from '@preact/signals';
import type { StreetNames } from 'betweenness-wasm/map';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { count } from '../ui/format.js';
import { IconButton } from '../ui/icon.js';
import { choose, selected } from './opening.js';
import { showStreet, tab } from './picture.js';
import { changes, closed } from './scoring.js';
import { streetChoices } from './state.js';
import { StreetTable } from './table.js';

const LISTED = 8;

/** The closures less these segments. */
function without(segments: readonly number[]): number[][] {
  const opened = new Set(segments);
  const left = (streetChoices.value.closures ?? []).map((closure) =>
    closure.filter((each) => !opened.has(each)),
  );
  return left.filter((closure) => closure.length > 0);
}

function close(segments: readonly number[]): void {
  batch(() => {
    choose({ closures: [...without(segments), [...segments]] });
    tab.value = 'closures';
    selected.value = null;
  });
}

function reopen(segments: readonly number[]): void {
  choose({ closures: without(segments) });
}

/** What can be done with the selected street. */
export function Selection({ names }: { names: StreetNames }): JSX.Element | null {
  const segment = selected.value;
  if (segment === null) return null;
  const street = names.segmentsOf(segment);
  const shut = new Set(closed.value);
  const toggle = (segments: readonly number[], what: string): JSX.Element => {
    const isClosed = segments.every((each) => shut.has(each));
    return (
      <button type="button" onClick={() => (isClosed ? reopen : close)(segments)}>
        {isClosed ? 'Reopen' : 'Close'} {what}
      </button>
    );
  };
  return (
    <section class="selection stack" aria-label="Selected street">
      <div class="row spread">
        <p class="clipped">
          <b>{names.nameOf(segment)}</b>{' '}
          {street.length > 1 && <span class="quiet">{count(street.length, 'segment')}</span>}
        </p>
        <IconButton plain icon="close" label="Clear the selection" onClick={() => (selected.value = null)} />
      </div>
      <div class="row even">
        {toggle([segment], 'segment')}
        {street.length > 1 && toggle(street, 'street')}
      </div>
    </section>
  );
}

export function Closures({ names }: { names: StreetNames }): JSX.Element {
  const closures = closed.value.length > 0 ? (streetChoices.value.closures ?? []) : [];
  const change = changes.value;
  const sides = useMemo(
    () =>
      change && [1, -1].map((sign) => change.map((value) => (sign * value > 0 ? sign * value : Number.NaN))),
    [change],
  );
  if (closures.length === 0)
    return (
      <p class="quiet">
        Pick a street on the map or in the ranking and close it, to see which others gain and lose.
      </p>
    );
  return (
    <>
      <ul class="closed" aria-label="Closed streets">
        {closures.map((segments) => (
          <li key={segments[0]} class="row">
            <button type="button" class="link clipped" onClick={() => showStreet(segments[0])}>
              {names.nameOf(segments[0])}
            </button>
            <span class="quiet grow number">{count(segments.length, 'segment')}</span>
            <button
              type="button"
              aria-label={`Reopen ${names.nameOf(segments[0])}`}
              onClick={() => reopen(segments)}
            >
              Reopen
            </button>
          </li>
        ))}
      </ul>
      {sides && <StreetTable label="Gains" names={names} values={sides[0]} page={LISTED} change="gain" />}
      {sides && <StreetTable label="Losses" names={names} values={sides[1]} page={LISTED} change="loss" />}
    </>
  );
}
