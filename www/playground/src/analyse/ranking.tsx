/** The nodes, or the edges, from the highest score down. */
import { batch, signal, useSignalEffect } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { DULL, namesOf, type Owner, textOf, valuesOf } from '../state/attributes.js';
import { split } from '../state/communities.js';
import { degreesOf, linksOf } from '../state/links.js';
import { look } from '../state/look.js';
import { labelsOf } from '../state/names.js';
import { isArc, type Network } from '../state/network.js';
import type { Settings } from '../state/settings.js';
import { change, type Run, selected, selectedEdge } from '../state/store.js';
import { type Listing, RankedTable } from './ranked-table.js';

const ranked = signal<Owner>('node');

const BRIEF_DETAILS = 3;
/** A file may have thousands of attributes. */
const MOST_DETAILS = 50;

/** `known` is what the row says already. */
function detailsIn(network: Network, owner: Owner, first?: string) {
  const all = namesOf(network, owner)
    .sort((a, b) => Number(b === first) - Number(a === first))
    .slice(0, MOST_DETAILS);
  const telling = all.filter((name) => name === first || !DULL.test(name));
  return (row: number, isFull: boolean, known?: string): [string, string][] => {
    const details: [string, string][] = [];
    for (const name of isFull ? all : telling) {
      const text = textOf(valuesOf(network, owner, name)?.[row]);
      if (text !== '' && text !== known) details.push([name, text]);
      if (!isFull && details.length === BRIEF_DETAILS) break;
    }
    return details;
  };
}

function NodeRanking({ network, result, settings }: Run): JSX.Element {
  const [{ colorBy }, groups, labels] = [look.value, split.value, labelsOf(network)];
  const listing = useMemo((): Listing => {
    const details = detailsIn(network, 'node', colorBy);
    return {
      noun: 'node',
      scores: result.scores,
      intervals: result.bounds && !result.info.exact ? [result.bounds.lower, result.bounds.upper] : undefined,
      counts: { heading: 'Links', values: degreesOf(network, settings) },
      nameOf: (node) => labels[node],
      detailsOf: (node, isFull) => [
        // A file often has a "group" of its own.
        ...(groups ? [['Found group', String(groups.membership[node] + 1)] as [string, string]] : []),
        ...details(node, isFull, labels[node]),
      ],
    };
  }, [network, result, colorBy, groups, labels]);
  const choose = (node: number | undefined): void => {
    selected.value = node === undefined ? null : network.ids[node];
  };
  const chosen = selected.value === null ? undefined : network.indexOf.get(selected.value);
  return <RankedTable label="Ranking" listing={listing} chosen={chosen} onChoose={choose} />;
}

/** Repeats that count as one link are one row, with the sum of their scores. */
function linkRows(network: Network, settings: Settings, edgeScores: Float64Array) {
  const rowOf = linksOf(network, settings);
  /** For each row, the repeat that carries the most. */
  const edges: number[] = [];
  rowOf.forEach((first, edge) => {
    if (first < 0) return;
    const row = first === edge ? edges.push(edge) - 1 : rowOf[first];
    rowOf[edge] = row;
    if (edgeScores[edge] > edgeScores[edges[row]]) edges[row] = edge;
  });
  const summed = (values?: Float64Array): Float64Array => {
    const sums = new Float64Array(edges.length);
    rowOf.forEach((row, edge) => {
      if (row >= 0) sums[row] += values ? values[edge] : 1;
    });
    return sums;
  };
  return { rowOf, edges, summed };
}

function EdgeRanking({
  network,
  result,
  settings,
  edgeScores,
}: Run & { edgeScores: Float64Array }): JSX.Element {
  const { rowOf, edges, summed } = useMemo(() => linkRows(network, settings, edgeScores), [network, result]);
  const labels = labelsOf(network);
  const listing = useMemo((): Listing => {
    const { from, to } = network;
    const [details, repeats, { edgeLower, edgeUpper } = {}] = [
      detailsIn(network, 'edge'),
      summed(),
      result.bounds,
    ];
    const nameOf = (edge: number): string =>
      `${labels[from[edge]]} ${isArc(network, edge, settings.directed === false) ? '→' : '–'} ${labels[to[edge]]}`;
    return {
      noun: 'edge',
      scores: summed(edgeScores),
      intervals: edgeLower && !result.info.exact ? [summed(edgeLower), summed(edgeUpper)] : undefined,
      counts: repeats.some((times) => times > 1) ? { heading: 'Times', values: repeats } : undefined,
      nameOf: (row) => nameOf(edges[row]),
      // One repeat's attributes would pass for those of all.
      detailsOf: (row, isFull) => (repeats[row] === 1 ? details(edges[row], isFull) : []),
    };
  }, [edges, labels]);
  const choose = (row: number | undefined): void =>
    batch(() => {
      selected.value = null;
      selectedEdge.value = row === undefined ? null : { network, edge: edges[row] };
    });
  const chosen = selectedEdge.value?.network === network ? rowOf[selectedEdge.value.edge] : -1;
  return (
    <RankedTable
      label="Edges by score"
      listing={listing}
      chosen={chosen < 0 ? undefined : chosen}
      onChoose={choose}
    />
  );
}

export function Ranking(now: Run): JSX.Element {
  const { edgeScores } = now.result;
  // What is picked in the picture brings up its own table.
  useSignalEffect(() => {
    if (selected.value !== null) ranked.value = 'node';
    else if (selectedEdge.value) ranked.value = 'edge';
  });
  return (
    <>
      <fieldset class="switch" aria-label="What to rank">
        {(['node', 'edge'] as const).map((owner) => (
          <button
            key={owner}
            type="button"
            aria-pressed={ranked.value === owner}
            onClick={() => (ranked.value = owner)}
          >
            {owner === 'node' ? 'Nodes' : 'Edges'}
          </button>
        ))}
      </fieldset>
      {ranked.value === 'node' ? (
        <NodeRanking {...now} />
      ) : edgeScores ? (
        <EdgeRanking {...now} edgeScores={edgeScores} />
      ) : (
        <button type="button" onClick={() => change({ edgeScores: true })}>
          Score the edges
        </button>
      )}
    </>
  );
}
