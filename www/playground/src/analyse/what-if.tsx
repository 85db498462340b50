/** Add or remove an edge or a node, and see who gains and loses. */
import { batch, useSignal } from '@preact/signals';
import type { Overlay } from 'betweenness-wasm/element';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { type Edit, historyOf, type Version } from '../state/edits.js';
import { nodesNamedIn } from '../state/settings.js';
import { addEdits, baseline, edits, type Scored, scored, selected, settings } from '../state/store.js';
import { ErrorNotice, Field, NumberField, Select } from '../ui/fields.js';
import { count, largest, messageOf, number } from '../ui/format.js';
import { useOverlay } from '../ui/hooks.js';
import { NodePicker } from '../ui/node-picker.js';
import { type Ends, EndsPicker, endsIn } from './ends.js';
import { NodeTable } from './node-table.js';

const ACTIONS = {
  removeNode: 'Remove a node',
  removeEdge: 'Remove an edge',
  addEdge: 'Add an edge',
  addNode: 'Add a node',
};
const LISTED = 6;

function refuseIfInOptions(id: string): void {
  if (nodesNamedIn(settings.value).includes(id)) {
    throw new Error('This node is named under “Which paths count”. Take it out there first.');
  }
}

function EditForm({ current }: { current: Version }): JSX.Element {
  const { network } = current;
  const [kind, setKind] = useState<Edit['kind']>('removeNode');
  const [name, setName] = useState('');
  const [weight, setWeight] = useState<number>();
  const [error, setError] = useState<string>();
  const ends = useSignal<Ends>([null, null]);
  const [from, to] = endsIn(network, ends.value);

  const edit = (): Edit => {
    if (kind === 'addNode') return { kind, id: name.trim() };
    if (kind === 'removeNode' && selected.value !== null) return { kind, id: selected.value };
    if (kind === 'removeNode') throw new Error('Choose a node first.');
    if (from === null || to === null) throw new Error('Choose two nodes first.');
    return { kind, from, to, weight: network.weights && weight, bothWays: settings.value.directed === false };
  };
  const submit = (event: Event): void => {
    event.preventDefault();
    try {
      const wanted = edit();
      if (wanted.kind === 'removeNode') refuseIfInOptions(wanted.id);
      batch(() => {
        addEdits(wanted);
        selected.value = wanted.kind === 'addNode' ? wanted.id : null;
        ends.value = [null, null];
      });
      setName('');
      setError(undefined);
    } catch (refusal) {
      setError(messageOf(refusal));
    }
  };

  return (
    <form class="stack" onSubmit={submit}>
      <Select
        label="Change"
        value={kind}
        choices={Object.entries(ACTIONS)}
        onChange={(chosen) => {
          setKind(chosen as Edit['kind']);
          setError(undefined);
        }}
      />
      {kind === 'removeNode' && (
        <Field label="Node">
          {(link) => (
            <NodePicker
              {...link}
              network={network}
              value={selected.value}
              onPick={(id) => (selected.value = id)}
            />
          )}
        </Field>
      )}
      {kind === 'addNode' && (
        <Field label="Name">
          {(link) => (
            <input
              {...link}
              type="text"
              value={name}
              onInput={(event) => setName(event.currentTarget.value)}
            />
          )}
        </Field>
      )}
      {kind.endsWith('Edge') && <EndsPicker network={network} ends={ends} />}
      {kind === 'addEdge' && network.weights && (
        <NumberField label="Weight" placeholder="1" value={weight} onChange={setWeight} />
      )}
      <button type="submit" class="primary">
        {ACTIONS[kind].replace(/ an? /, ' the ')}
      </button>
      <ErrorNotice>{error}</ErrorNotice>
    </form>
  );
}

function changesOf(before: Scored, now: Scored): Overlay {
  // Two runs add in different orders, so a difference this small is rounding.
  const noise = 1e-9 * Math.max(largest(before.result.scores), largest(now.result.scores));
  const nodes = now.result.scores.map((score, node) => {
    const difference = score - (before.result.get(now.network.ids[node]) ?? 0);
    return Math.abs(difference) > noise ? difference : 0;
  });
  return { title: 'Change in betweenness', scale: 'change', nodes };
}

function Changes({ before, now }: { before: Scored; now: Scored }): JSX.Element {
  const overlay = useMemo(() => changesOf(before, now), [before, now]);
  useOverlay(now.network, overlay);
  const rows = (sign: number): { node: number; text: string }[] =>
    [...now.network.ids.keys()]
      .filter((node) => sign * overlay.nodes[node] > 0)
      .sort((a, b) => sign * (overlay.nodes[b] - overlay.nodes[a]))
      .slice(0, LISTED)
      .map((node) => ({ node, text: `${sign > 0 ? '+' : '−'}${number(Math.abs(overlay.nodes[node]))}` }));
  const [gains, losses] = useMemo(() => [rows(1), rows(-1)], [overlay]);
  return (
    <>
      {!now.result.info.exact && <p class="notice">These are estimates, so small changes may be chance.</p>}
      {gains.length + losses.length === 0 && <p>No other node’s score has changed.</p>}
      <NodeTable network={now.network} headings={['Who gains', 'Change']} rows={gains} tone="gain" />
      <NodeTable network={now.network} headings={['Who loses', 'Change']} rows={losses} tone="loss" />
    </>
  );
}

export function WhatIf({ current }: { current: Version }): JSX.Element {
  const [before, now, made] = [baseline.value, scored.value, edits.value];
  const history = historyOf(current);
  return (
    <>
      <EditForm current={current} />
      {made.length === 0 && (
        <p class="quiet">Make a change to see who gains and who loses. Your file is not touched.</p>
      )}
      {made.length > 0 && (
        <>
          <div class="row">
            <h3 class="grow">Changes so far</h3>
            <button type="button" class="link" onClick={() => (edits.value = made.slice(0, -1))}>
              Undo
            </button>
            <button type="button" class="link" onClick={() => (edits.value = [])}>
              Undo all
            </button>
          </div>
          <ol class="steps">
            {history.map(({ text }, place) => (
              <li key={`${place} ${text}`}>{text}</li>
            ))}
          </ol>
          {made.length > history.length && (
            <p class="notice">
              Set aside while the network lacks their nodes or edges:{' '}
              {count(made.length - history.length, 'change')}.
            </p>
          )}
          {before && now && before !== now && <Changes before={before} now={now} />}
        </>
      )}
    </>
  );
}
