import 'betweenness-wasm/map';
import { computed, signal, useSignalEffect } from '@preact/signals';
import type { BetweennessMapElement } from 'betweenness-wasm/map';
import { createRef, h, type JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { number } from '../ui/format.js';
import { Running } from '../ui/running.js';
import { names, opened, selected } from './opening.js';
import { cancelScoring, changes, closed, measure, scored, scoring } from './scoring.js';
import { streetChoices } from './state.js';
import { MEASURES } from './wording.js';

export const map = createRef<BetweennessMapElement>();
/** The open tab of the results, which the map follows. */
export const tab = signal<'ranking' | 'closures'>('ranking');

const overlay = computed(() => {
  const radius = scored.value?.result.radii[0] ?? Infinity;
  const within = radius === Infinity ? 'whole network' : `within ${number(radius)} m`;
  const title = `${MEASURES[measure.value].name} lost and gained, ${within}`;
  return tab.value === 'closures' && changes.value
    ? { title, scale: 'change' as const, values: changes.value }
    : null;
});

/** Selects a segment, and moves the map to its street. */
export function showStreet(segment: number): void {
  selected.value = segment;
  map.current?.reveal(names.value?.segmentsOf(segment) ?? []);
  // On a phone the list is below the map.
  map.current?.scrollIntoView({ block: 'nearest' });
}

function Scoring(): JSX.Element | null {
  const progress = scoring.progress.value;
  return (
    progress && (
      <div class="card running">
        <Running label="Scoring" progress={progress} onCancel={cancelScoring} />
      </div>
    )
  );
}

export function Picture(): JSX.Element {
  useSignalEffect(() => {
    const element = map.current as BetweennessMapElement;
    const nameBy = streetChoices.value.nameBy && names.value?.attributes[0];
    // The generated town has OpenStreetMap's tags, but none of its data.
    const attribution = opened.value?.source.files.length ? undefined : '';
    for (const [name, text] of Object.entries({ 'name-by': nameBy, attribution, measure: measure.value })) {
      if (text === undefined) element.removeAttribute(name);
      else element.setAttribute(name, text);
    }
    const streets = opened.value?.streets ?? null;
    if (element.streets !== streets) element.streets = streets;
    element.result = scored.value?.result ?? null;
    element.overlay = overlay.value;
    element.closed = closed.value;
    element.selected = selected.value;
  });
  useEffect(() => {
    map.current?.addEventListener('select', ({ detail }) => (selected.value = detail?.segment ?? null));
  }, []);
  return (
    <section class="stage" aria-label="Map">
      <Scoring />
      {h('betweenness-map', { ref: map, manual: true, list: '0' })}
    </section>
  );
}
