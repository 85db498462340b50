/** Choose two nodes, and see the shortest paths between them. */
import { signal } from '@preact/signals';
import type { Overlay } from 'betweenness-wasm/element';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Network } from '../state/network.js';
import { findRoute, type Route } from '../state/route.js';
import { settings } from '../state/store.js';
import { ErrorNotice, Facts } from '../ui/fields.js';
import { number } from '../ui/format.js';
import { useComputed, useOverlay } from '../ui/hooks.js';
import { inPlainWords, SETTING_LABELS } from '../ui/wording.js';
import { type Ends, EndsPicker, endsIn } from './ends.js';
import { NodeTable } from './node-table.js';

const MOST_STOPS = 200;
/** Outside the component, so that they survive a change of tab. */
const ends = signal<Ends>([null, null]);

function overlayOf({ nodeShares, edgeShares }: Route): Overlay {
  const percent = (shares: Float64Array): Float64Array =>
    shares.map((share) => (share > 0 ? 100 * share : Number.NaN));
  return {
    title: 'Share of the paths, %',
    scale: 'amount',
    nodes: percent(nodeShares),
    edges: percent(edgeShares),
  };
}

function factsOf({ length, steps, paths }: Route): Record<string, string> {
  return {
    ...(length !== undefined && { Length: number(length) }),
    [length !== undefined && paths > 1 ? 'Mean steps' : 'Steps']: number(steps),
    'Shortest paths': number(paths),
  };
}

export function Paths({ network }: { network: Network }): JSX.Element {
  const [start, end] = endsIn(network, ends.value);
  const chosen = settings.value;
  const ready = start !== null && end !== null && start !== end;
  const [route, task] = useComputed(
    async (controls) => (ready ? findRoute(network, [start, end], chosen, controls) : undefined),
    [network, start, end, chosen],
  );
  useOverlay(
    network,
    useMemo(() => (route ? overlayOf(route) : undefined), [route]),
  );
  const error = task.error.value;

  return (
    <>
      <p class="quiet">Choose two nodes, here or in the picture, to see the shortest paths between them.</p>
      <EndsPicker network={network} ends={ends} />
      <ErrorNotice>{error && inPlainWords(error, SETTING_LABELS)}</ErrorNotice>
      <div role="status">
        {ready && task.progress.value && <p class="quiet">Searching…</p>}
        {start !== null && start === end && <p class="notice">Choose two different nodes.</p>}
        {route === null && <p class="notice">No path leads from the first node to the second.</p>}
        {route && <Facts facts={factsOf(route)} />}
      </div>
      {route && (
        <NodeTable
          network={network}
          headings={[
            route.stops.length > MOST_STOPS ? `The first ${MOST_STOPS} on the way` : 'On the way',
            'Of paths',
          ]}
          rows={route.stops
            .slice(0, MOST_STOPS)
            .map((node) => ({ node, text: `${number(100 * route.nodeShares[node])}%` }))}
        />
      )}
    </>
  );
}
