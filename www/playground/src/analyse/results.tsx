import type { BetweennessResult } from 'betweenness-wasm';
import type { JSX } from 'preact';
import { historyOf, type Version } from '../state/edits.js';
import { rescore, scoring } from '../state/scoring.js';
import { scored, tab } from '../state/store.js';
import { ErrorNotice } from '../ui/fields.js';
import { count, duration, largest, number, roughly } from '../ui/format.js';
import { Tabs } from '../ui/tabs.js';
import { SETTING_LABELS } from '../ui/wording.js';
import { Advice, Doubts, Notes } from './advice.js';
import { LeftOut } from './filter.js';
import { Groups } from './groups.js';
import { KeyPlayers } from './key-players.js';
import { Paths } from './paths.js';
import { EstimateButton } from './picture.js';
import { Ranking } from './ranking.js';
import { WhatIf } from './what-if.js';

const TABS = {
  ranking: 'Ranking',
  paths: 'Paths',
  edit: 'What if',
  groups: 'Groups',
  players: 'Key players',
};

function accuracyOf({ info, bounds, scores }: BetweennessResult): string {
  if (info.exact) return 'Exact';
  if (!bounds) return `Estimated from ${count(info.samples ?? 0, 'start node')}`;
  const errors = scores.map((score, node) =>
    Math.max(score - bounds.lower[node], bounds.upper[node] - score),
  );
  return `Estimated to ±${roughly(largest(errors), 'ceil')} with ${number(100 * (1 - bounds.delta))}% confidence`;
}

function describe(result: BetweennessResult, edits: number): string {
  const { info } = result;
  const after = edits > 0 ? ` after ${count(edits, 'change')}` : '';
  return `${accuracyOf(result)}${after}, in ${duration(info.ms)} on ${count(info.threads, 'thread')}`;
}

function Status({ current }: { current: Version }): JSX.Element {
  const result = scored.value?.result;
  const idle = result
    ? describe(result, historyOf(current).length)
    : scoring.error.value
      ? 'No scores'
      : 'Cancelled';
  return (
    <p class="quiet" role="status" id="status">
      {scoring.progress.value ? 'Scoring…' : idle}
    </p>
  );
}

/** Why there are no scores, and the ways forward. */
function Setback(): JSX.Element | null {
  const error = scoring.error.value;
  if (scoring.progress.value || scored.value) return null;
  return (
    <>
      <ErrorNotice>
        {error && (
          <>
            Could not score it. <Advice message={error} labels={SETTING_LABELS} />
          </>
        )}
      </ErrorNotice>
      <div class="row wrap">
        <button type="button" onClick={rescore}>
          Score again
        </button>
        {!error && <EstimateButton />}
      </div>
    </>
  );
}

export function ResultsPanel({ current }: { current: Version }): JSX.Element {
  const open = Object.hasOwn(TABS, tab.value) ? (tab.value as keyof typeof TABS) : 'ranking';
  const now = scored.value;
  return (
    <section class={scoring.progress.value ? 'results outdated' : 'results'} aria-labelledby="scores">
      <div>
        <h2 id="scores">Who is most in between</h2>
        <Status current={current} />
      </div>
      <LeftOut />
      <Setback />
      <Tabs label="Results" tabs={TABS} current={open} onChange={(name) => (tab.value = name)}>
        {open === 'ranking' && <Doubts of={now?.result} labels={SETTING_LABELS} />}
        {open === 'ranking' && <Notes of={now?.result} labels={SETTING_LABELS} about="the scores" />}
        {open === 'ranking' && now && <Ranking {...now} />}
        {open === 'paths' && <Paths network={current.network} />}
        {open === 'edit' && <WhatIf current={current} />}
        {open === 'groups' && now && <Groups {...now} />}
        {open === 'players' && <KeyPlayers network={current.network} />}
      </Tabs>
    </section>
  );
}
