import type { StreetNames } from 'betweenness-wasm/map';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { number } from '../ui/format.js';
import { selected } from './opening.js';
import { showStreet } from './picture.js';

interface TableProps {
  label: string;
  names: StreetNames;
  /** NaN leaves a segment out. */
  values: Float64Array;
  /** The rows at first, and with each click for more. */
  page: number;
  search?: string;
  change?: 'gain' | 'loss';
}

const SIGNS = { gain: '+', loss: '−' };

/** Streets by the value of their highest segment. */
export function StreetTable({ label, names, values, page, search, change }: TableProps): JSX.Element {
  const [limit, setLimit] = useState(page);
  const ranked = useMemo(
    () => names.rank(values, { limit: limit + 1, search }),
    [names, values, limit, search],
  );
  const peak = useMemo(
    () => values.reduce((best, value, at) => (value > (values[best] ?? -Infinity) ? at : best), -1),
    [values],
  );
  const street = selected.value === null ? [] : names.segmentsOf(selected.value);
  const written = (value: number): string => `${change ? SIGNS[change] : ''}${number(value)}`;
  return (
    <>
      {!search && values[peak] > (ranked[0]?.value ?? -Infinity) && (
        <p class="quiet">
          Only named streets are listed, and{' '}
          <button type="button" class="link remedy" onClick={() => showStreet(peak)}>
            one with no name
          </button>{' '}
          has {written(values[peak])}.
        </p>
      )}
      {ranked.length === 0 ? (
        <p class="quiet">{search ? 'No street has that name.' : `${label}: none.`}</p>
      ) : (
        <table class="nodes" aria-label={label}>
          <thead>
            <tr>
              {!search && (
                <th scope="col" class="place" style={{ width: `${String(limit).length + 2}ch` }}>
                  <span aria-hidden="true">#</span>
                  <span class="unseen">Place</span>
                </th>
              )}
              <th scope="col">{change ? label : 'Street'}</th>
              <th scope="col" class="value number" title="At the street’s highest segment">
                Peak
              </th>
            </tr>
          </thead>
          <tbody>
            {ranked.slice(0, limit).map(({ name, value, segment }, at) => (
              <tr key={name}>
                {!search && <td class="place">{at + 1}</td>}
                <th scope="row">
                  <button
                    type="button"
                    class="clipped"
                    title={name}
                    aria-pressed={street.includes(segment)}
                    onClick={() => showStreet(segment)}
                  >
                    {name}
                  </button>
                </th>
                <td class={`number ${change ?? ''}`} title={String(value)}>
                  {written(value)}
                  <div class="track">
                    <div class="meter" style={{ width: `${(100 * value) / (values[peak] || 1)}%` }} />
                  </div>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {ranked.length > limit && (
        <button
          type="button"
          class="link"
          aria-label={`Show more: ${label}`}
          onClick={() => setLimit(limit + page)}
        >
          Show more
        </button>
      )}
    </>
  );
}
