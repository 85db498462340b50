import 'betweenness-wasm/element';
import { batch, useSignalEffect } from '@preact/signals';
import type { BetweennessGraphElement } from 'betweenness-wasm/element';
import { createRef, type JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { valuesOf } from '../state/attributes.js';
import { groupOverlay, splitting } from '../state/communities.js';
import { layout, look, restyle } from '../state/look.js';
import { lookAttributes } from '../state/markup.js';
import { cancelScoring, scoring } from '../state/scoring.js';
import {
  change,
  ESTIMATE,
  opened,
  painted,
  scored,
  selected,
  selectedEdge,
  settings,
  shown,
} from '../state/store.js';
import { NodePicker } from '../ui/node-picker.js';
import { Running } from '../ui/running.js';

export const picture = createRef<BetweennessGraphElement>();

/** A run this long is worth an offer to estimate. */
const LONG_MS = 3000;

export function EstimateButton(): JSX.Element | null {
  const { epsilon, samples, stretch } = settings.value;
  if (epsilon !== undefined || samples !== undefined || stretch) return null;
  return (
    <button
      type="button"
      class="primary"
      onClick={() => change({ ...ESTIMATE, algorithm: undefined, backward: undefined })}
    >
      Estimate instead
    </button>
  );
}

function Scoring(): JSX.Element | null {
  const progress = scoring.progress.value;
  if (!progress) return null;
  // The package runs one call at a time.
  const ahead = splitting.progress.value;
  const isLong = progress.msInAll > LONG_MS;
  return (
    <div class="card running">
      {ahead ? (
        <Running label="Waiting for the groups" progress={ahead} onCancel={() => splitting.cancel()} />
      ) : (
        <Running label="Scoring" progress={progress} onCancel={cancelScoring}>
          {isLong && <EstimateButton />}
        </Running>
      )}
    </div>
  );
}

export function Picture(): JSX.Element {
  const element = (): BetweennessGraphElement => picture.current as BetweennessGraphElement;
  useSignalEffect(() => {
    const network = shown.value;
    if (element().graph !== network) Object.assign(element(), { graph: network, layout: layout.peek() });
    element().result = scored.value?.result ?? null;
    const lasting = look.value.byCommunity ? groupOverlay.value : null;
    element().overlay = painted.value?.network === network ? painted.value.overlay : lasting;
  });
  useSignalEffect(() => {
    if (selected.value !== null) selectedEdge.value = null;
    element().selected = selected.value;
    element().selectedEdge = selectedEdge.value?.network === shown.value ? selectedEdge.value.edge : null;
  });
  useSignalEffect(() => {
    const { colorBy } = look.value;
    // So that a filter does not deal the colours out again.
    element().colorDomain = (opened.value && colorBy && valuesOf(opened.value, 'node', colorBy)) || null;
    element().labelled = look.value.labelled?.filter((id) => shown.value?.indexOf.has(id)) ?? null;
  });
  useEffect(() => {
    element().addEventListener('select', ({ detail }) => (selected.value = detail && String(detail.id)));
    element().addEventListener('selectedge', ({ detail }) =>
      batch(() => {
        if (detail) selected.value = null;
        selectedEdge.value = detail && shown.value && { network: shown.value, edge: detail.index };
      }),
    );
    // The layout that comes by itself is no work of the user's.
    let touched: unknown;
    for (const type of ['pointerdown', 'keydown'])
      element().addEventListener(type, () => (touched = element().graph), true);
    element().addEventListener('layout', ({ detail }) => {
      layout.value = detail;
      if (touched === element().graph && !look.value.arranged) restyle({ arranged: true });
    });
  }, []);

  return (
    <section class="stage" aria-label="Picture">
      {shown.value && (
        <div class="search">
          <NodePicker
            network={shown.value}
            aria-label="Find a node"
            placeholder="Find a node"
            value={selected.value}
            onPick={(id) => (selected.value = id)}
          />
        </div>
      )}
      <Scoring />
      <betweenness-graph
        ref={picture}
        manual
        list="0"
        {...lookAttributes()}
        directed={settings.value.directed === false ? 'false' : undefined}
      />
    </section>
  );
}
