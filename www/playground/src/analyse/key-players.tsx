/** The key players with the share of paths that they cover, and the network's decay as its highest nodes go. */
import './key-players.css';
import { type BetweennessResult, writeScores } from 'betweenness-wasm';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import {
  choosing,
  findPlayers,
  findRemoval,
  lastPlayers,
  lastRemoval,
  type Players,
  playerCount,
  players,
  type Removal,
  removal,
  removalCount,
  removing,
  USUAL_PLAYERS,
  USUAL_REMOVALS,
} from '../state/key-players.js';
import { labelOf } from '../state/names.js';
import type { Network } from '../state/network.js';
import { baseName } from '../state/opening.js';
import { ErrorNotice, NumberField } from '../ui/fields.js';
import { count } from '../ui/format.js';
import { RunButton } from '../ui/running.js';
import { inPlainWords, SETTING_LABELS } from '../ui/wording.js';
import { Doubts } from './advice.js';
import { save } from './export-item.js';
import { RemovalChart } from './key-players-chart.js';
import { NodeCell, NodeTable } from './node-table.js';
import { picture } from './picture.js';

/** The rest are in the download. */
const MOST_LISTED = 200;
const percent = new Intl.NumberFormat('en', { style: 'percent', minimumFractionDigits: 1 }).format;

/** The chart may start below the end of the panel. */
async function plotRemoval(): Promise<void> {
  await findRemoval();
  requestAnimationFrame(() => document.querySelector('.removals')?.scrollIntoView({ block: 'nearest' }));
}

const PLAYERS = {
  name: 'Number of key players',
  wanted: playerCount,
  usual: USUAL_PLAYERS,
  run: { task: choosing, label: 'Find key players', running: 'Choosing', onRun: findPlayers },
  found: players,
  last: lastPlayers,
};
const REMOVAL = {
  name: 'Nodes to remove',
  wanted: removalCount,
  usual: USUAL_REMOVALS,
  run: { task: removing, label: 'Plot removal', running: 'Removing', onRun: plotRemoval },
  found: removal,
  last: lastRemoval,
};

function Ask({ of, network }: { of: typeof PLAYERS | typeof REMOVAL; network: Network }): JSX.Element {
  const error = of.run.task.error.value;
  return (
    <>
      <div class="ask">
        <NumberField
          label={of.name}
          placeholder={String(Math.min(of.usual, network.nodeCount))}
          value={of.wanted.value}
          onChange={(wanted) => (of.wanted.value = wanted)}
        />
        <RunButton {...of.run} />
      </div>
      <ErrorNotice>
        {error && inPlainWords(error.replace(', or Infinity', ''), { ...SETTING_LABELS, count: of.name })}
      </ErrorNotice>
      {!of.found.value && of.last.value && (
        <p class="quiet">The network or its options have changed since the last run.</p>
      )}
    </>
  );
}

interface DownloadProps {
  what: string;
  network: Network;
  ids: string[];
  scores: Float64Array;
  columns: Record<string, ArrayLike<number>>;
}

/** `writeScores` keeps names from running as formulas. It also sorts, so it gets one row at a time. */
function Download({ what, network, ids, scores, columns }: DownloadProps): JSX.Element {
  const rowOf = (id: string, row: number): string => {
    const cells = Object.entries(columns).map(([name, values]) => [name, [values[row]]]);
    const text = writeScores({ ids: [id], scores: scores.subarray(row, row + 1) } as BetweennessResult, {
      columns: { label: [labelOf(network, id)], step: [row + 1], ...Object.fromEntries(cells) },
    });
    return row === 0 ? text : text.slice(text.indexOf('\n') + 1);
  };
  const name = `${baseName()}-${what.replace(' ', '-')}.csv`;
  return (
    <button type="button" onClick={() => save(name, async () => ids.map(rowOf).join(''))}>
      Download the {what} <span class="quiet">CSV</span>
    </button>
  );
}

function PlayerList({ network, found }: { network: Network; found: Players }): JSX.Element {
  const { ids, covered, total } = found;
  const gains = covered.map((flow, place) => flow - (covered[place - 1] ?? 0));
  const shareOf = (flow: number): number => flow && flow / total;
  useEffect(() => {
    const element = picture.current;
    if (!element) return;
    const title = `Key players: ${percent(shareOf(covered[ids.length - 1]))} of paths`;
    element.marked = { title, ids };
    return () => {
      element.marked = null;
    };
  }, [found]);
  return (
    <>
      <Doubts of={found} labels={SETTING_LABELS} />
      <table class="nodes" aria-label="Key players">
        <thead>
          <tr>
            <th scope="col" class="place number" aria-label="Place">
              #
            </th>
            <th scope="col">Node</th>
            <th scope="col" class="links number">
              Adds
            </th>
            <th scope="col" class="value number">
              Together
            </th>
          </tr>
        </thead>
        <tbody>
          {ids.slice(0, MOST_LISTED).map((id, place) => (
            <tr key={id}>
              <td class="place number">{place + 1}</td>
              <NodeCell network={network} node={network.indexOf.get(id) as number} />
              <td class="links number">{percent(shareOf(gains[place]))}</td>
              <td class="number">{percent(shareOf(covered[place]))}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <Download
        what="key players"
        {...{ network, ids }}
        scores={gains}
        columns={{ covered, share: covered.map(shareOf) }}
      />
    </>
  );
}

function Decay({ network, found }: { network: Network; found: Removal }): JSX.Element {
  const { ids, scores, curves } = found;
  const [largestComponent, byDegree, atRandom] = [curves.betweenness, curves.degree, curves.random].map(
    (sizes) => sizes.slice(1),
  );
  const rows = ids.slice(0, MOST_LISTED).map((id, step) => ({
    node: network.indexOf.get(id) as number,
    text: count(largestComponent[step], 'node'),
  }));
  return (
    <>
      <RemovalChart curves={curves} />
      <details>
        <summary>Who was removed</summary>
        <NodeTable network={network} headings={['Removed, in order', 'Largest']} rows={rows} />
      </details>
      <Download
        what="removal order"
        {...{ network, ids, scores }}
        columns={{ largestComponent, byDegree, atRandom }}
      />
    </>
  );
}

function summaryOf({ ids, covered, total, isExact }: Players): string {
  const share = `${isExact ? '' : 'about '}${percent(total && covered[ids.length - 1] / total)}`;
  return `${count(ids.length, 'node')} ${ids.length === 1 ? 'lies' : 'lie'} on ${share} of the shortest paths.`;
}

export function KeyPlayers({ network }: { network: Network }): JSX.Element {
  return (
    <>
      <section class="key-players stack" aria-label="Key players">
        <p class="quiet">
          The highest nodes often guard the same paths. Each key player lies on the most paths that those
          before it miss.
        </p>
        <Ask of={PLAYERS} network={network} />
        <p role="status">
          <b>{players.value && summaryOf(players.value)}</b>
        </p>
        {players.value && <PlayerList network={network} found={players.value} />}
      </section>
      <section class="key-players stack" aria-label="Removal">
        <p class="quiet">
          How soon does the network fall apart? The highest node is removed, the rest are scored again, and so
          on.
        </p>
        <Ask of={REMOVAL} network={network} />
        {removal.value && <Decay network={network} found={removal.value} />}
      </section>
    </>
  );
}
