/** A sortable table of scores, for nodes or for edges. */
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { largest, number, roughly } from '../ui/format.js';
import { Histogram } from './histogram.js';
import { NameCell } from './node-table.js';

/** Rows count from 0. */
export interface Listing {
  noun: 'node' | 'edge';
  scores: Float64Array;
  /** For an estimate: where each exact score lies. */
  intervals?: [lower: Float64Array, upper: Float64Array];
  /** A second column of numbers. */
  counts?: { heading: string; values: ArrayLike<number> };
  nameOf(row: number): string;
  /** Its attributes: all, or the most telling few. */
  detailsOf(row: number, isFull: boolean): [name: string, text: string][];
}

type Column = 'name' | 'links' | 'value';
const PAGE = 100;
const alphabet = new Intl.Collator(undefined, { numeric: true });

/** Equal scores share a place. */
function placesOf(ranked: number[], scores: Float64Array): Uint32Array {
  const places = new Uint32Array(ranked.length);
  ranked.forEach((row, at) => {
    const above = ranked[at - 1];
    places[row] = at > 0 && scores[above] - scores[row] <= 1e-12 * scores[above] ? places[above] : at + 1;
  });
  return places;
}

function Details({
  listing,
  row,
  isFull,
}: {
  listing: Listing;
  row: number;
  isFull: boolean;
}): JSX.Element | null {
  const details = listing.detailsOf(row, isFull);
  if (details.length === 0) return null;
  // A bare number or truth value says nothing without its name.
  const brief = ([name, text]: [string, string]): string =>
    /^([\d.e+-]+|true|false)$/.test(text) ? `${name} ${text}` : text;
  if (!isFull) return <small class="clipped">{details.map(brief).join(' · ')}</small>;
  return (
    <>
      {details.map(([name, text]) => (
        <small key={name}>
          {name}: <b>{text}</b>
        </small>
      ))}
    </>
  );
}

interface RankedTableProps {
  label: string;
  listing: Listing;
  chosen: number | undefined;
  onChoose(row: number | undefined): void;
}

export function RankedTable({ label, listing, chosen, onChoose }: RankedTableProps): JSX.Element {
  const { noun, scores, intervals, counts, nameOf } = listing;
  const [sort, setSort] = useState({ column: 'value' as Column, descending: true });
  const [shown, setShown] = useState(PAGE);
  const body = useRef<HTMLTableSectionElement>(null);

  const sortedBy = (compare: (a: number, b: number) => number): number[] => [...scores.keys()].sort(compare);
  const highest = useMemo(() => largest(intervals?.[1] ?? scores) || 1, [listing]);
  const ranked = useMemo(() => sortedBy((a, b) => scores[b] - scores[a]), [listing]);
  const places = useMemo(() => placesOf(ranked, scores), [ranked]);
  const order = useMemo(() => {
    const descending = {
      name: () => sortedBy((a, b) => alphabet.compare(nameOf(b), nameOf(a))),
      links: () => (counts ? sortedBy((a, b) => counts.values[b] - counts.values[a]) : ranked),
      value: () => ranked,
    }[sort.column]();
    return sort.descending ? descending : descending.toReversed();
  }, [ranked, sort]);

  const rows = order.slice(0, shown);
  // What is picked in the picture is always in the table.
  if (chosen !== undefined && !rows.includes(chosen)) rows.unshift(chosen);
  useEffect(() => {
    const row = body.current?.querySelector('tr:has([aria-pressed=true])')?.getBoundingClientRect();
    const panel = body.current?.closest('[role=tabpanel]');
    const box = panel?.getBoundingClientRect();
    // Not scrollIntoView, which on a phone would also scroll the picture away.
    if (row && box && (row.top < box.top || row.bottom > box.bottom))
      panel?.scrollBy(0, row.top - box.top - box.height / 3);
  }, [chosen]);

  const heading = (column: Column, text: string): JSX.Element => {
    const active = sort.column === column;
    return (
      <th
        scope="col"
        class={column === 'name' ? undefined : `${column} number`}
        aria-sort={active ? (sort.descending ? 'descending' : 'ascending') : undefined}
      >
        <button
          type="button"
          onClick={() => setSort({ column, descending: active ? !sort.descending : column !== 'name' })}
        >
          {text}
          {active && <span aria-hidden="true">{sort.descending ? '↓' : '↑'}</span>}
        </button>
      </th>
    );
  };
  const share = (score: number): string => `${(100 * score) / highest}%`;

  return (
    <>
      <Histogram noun={noun} scores={scores} marked={chosen === undefined ? undefined : scores[chosen]} />
      <table class={intervals ? 'nodes estimated' : 'nodes'} aria-label={label}>
        <thead>
          <tr>
            <th
              scope="col"
              class="place"
              style={{ width: `${String(largest(rows.map((row) => places[row]))).length + 2}ch` }}
            >
              <span aria-hidden="true">#</span>
              <span class="unseen">Place</span>
            </th>
            {heading('name', noun === 'node' ? 'Node' : 'Edge')}
            {counts && heading('links', counts.heading)}
            {heading('value', 'Score')}
          </tr>
        </thead>
        <tbody ref={body}>
          {rows.map((row) => (
            <tr key={row}>
              <td class="place">{places[row]}</td>
              <NameCell
                name={nameOf(row)}
                pressed={row === chosen}
                onPress={(isOn) => onChoose(isOn ? row : undefined)}
              >
                <Details listing={listing} row={row} isFull={row === chosen} />
              </NameCell>
              {counts && <td class="links number">{number(counts.values[row])}</td>}
              <td class="number" title={String(scores[row])}>
                {number(scores[row])}
                <div class="track">
                  <div class="meter" style={{ width: share(scores[row]) }} />
                  {intervals && (
                    <div
                      class="whisker"
                      style={{
                        left: share(intervals[0][row]),
                        width: share(intervals[1][row] - intervals[0][row]),
                      }}
                    />
                  )}
                </div>
                {intervals && (
                  <small>{`${roughly(intervals[0][row], 'floor')} to ${roughly(intervals[1][row], 'ceil')}`}</small>
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {shown < order.length && (
        <button type="button" onClick={() => setShown(shown + PAGE)}>
          Show more ({number(order.length - shown)} left)
        </button>
      )}
    </>
  );
}
