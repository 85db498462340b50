import type { StreetNames } from 'betweenness-wasm/map';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { ErrorNotice } from '../ui/fields.js';
import { count, duration } from '../ui/format.js';
import { Tabs } from '../ui/tabs.js';
import { Waiting } from '../ui/waiting.js';
import { Advice } from './advice.js';
import { Closures, Selection } from './closures.js';
import { tab } from './picture.js';
import { measure, rescore, scored, scoring, values } from './scoring.js';
import { StreetTable } from './table.js';
import { MEASURES } from './wording.js';

const TABS = { ranking: 'Ranking', closures: 'Closures' };
const LISTED = 50;

function Ranking({ names }: { names: StreetNames }): JSX.Element {
  const [search, setSearch] = useState('');
  return (
    <>
      <input
        type="text"
        aria-label="Find a street"
        placeholder="Find a street"
        value={search}
        onInput={({ currentTarget }) => setSearch(currentTarget.value)}
      />
      {names.attributes.length === 0 && (
        <p class="quiet">No names were found, so segments are listed by their place in the file.</p>
      )}
      {values.value && (
        <StreetTable label="Streets" names={names} values={values.value} page={LISTED} search={search} />
      )}
    </>
  );
}

function status(): string {
  if (scoring.progress.value) return 'Scoring…';
  if (!scored.value) return scoring.error.value ? 'No scores' : 'Cancelled';
  const { closed, result } = scored.value;
  const but = closed.length > 0 ? ` with ${count(closed.length, 'segment')} closed` : '';
  return `Exact${but}, in ${duration(result.info.ms)} on ${count(result.info.threads, 'thread')}`;
}

export function ResultsPanel({ names }: { names: StreetNames }): JSX.Element {
  const [isRunning, error] = [!!scoring.progress.value, scoring.error.value];
  return (
    <section class={isRunning ? 'results outdated' : 'results'} aria-labelledby="street-scores">
      <div>
        <h2 id="street-scores">{MEASURES[measure.value].heading}</h2>
        <p class="quiet" role="status">
          {status()}
        </p>
      </div>
      <Waiting />
      <ErrorNotice>
        {error && (
          <>
            Could not score them. <Advice message={error} />
          </>
        )}
      </ErrorNotice>
      {!isRunning && !scored.value && (
        <button type="button" onClick={rescore}>
          Score again
        </button>
      )}
      <Tabs label="Results" tabs={TABS} current={tab.value} onChange={(name) => (tab.value = name)}>
        {tab.value === 'ranking' ? <Ranking names={names} /> : <Closures names={names} />}
      </Tabs>
      <Selection names={names} />
    </section>
  );
}
