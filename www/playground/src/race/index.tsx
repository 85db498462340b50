import type { JSX } from 'preact';
import { SampleSelect } from '../analyse/source.js';
import { version } from '../state/store.js';
import { Field, Select } from '../ui/fields.js';
import { count } from '../ui/format.js';
import { Running } from '../ui/running.js';
import { Waiting } from '../ui/waiting.js';
import { Automatic } from './automatic.js';
import { algorithms, type Heat, scaled, THREAD_COUNTS, threads } from './heats.js';
import { CONTESTANTS } from './run.js';
import { AlgorithmTable, ThreadTable } from './tables.js';

function HeatProgress({ heat: { task, outcomes, entries } }: { heat: Heat }): JSX.Element | null {
  const [progress, runs] = [task.progress.value, entries().length];
  const place = Math.min(Object.keys(outcomes.value).length + 1, runs);
  return (
    progress && (
      <Running label={`Run ${place} of ${runs}`} progress={progress} onCancel={() => task.cancel()} />
    )
  );
}

function Heats(): JSX.Element {
  const busy = !!(algorithms.task.progress.value || threads.task.progress.value);
  // Not `disabled`, which would drop the keyboard's focus.
  const starter = (heat: Heat) => ({ 'aria-disabled': busy, onClick: () => busy || heat.start() });

  return (
    <>
      <section class="card stack">
        <div class="row spread wrap">
          <h3>Algorithm against algorithm</h3>
          <button type="button" class="primary" {...starter(algorithms)}>
            Start the race
          </button>
        </div>
        <AlgorithmTable outcomes={algorithms.outcomes.value} />
        <HeatProgress heat={algorithms} />
        <p class="quiet">
          Each time is the best of up to five runs. Work counts operations on one node, edge or matrix entry,
          and depth those that must wait for one another, however many processors there are. Agreement is the
          largest difference from Brandes’s scores, as a share of the highest.
        </p>
        <p class="quiet">
          The last three are Kintali’s algorithms, which count as they run. Brandes’s work is counted on the
          network: each node that a search reaches and each edge out of it, once outwards and once back. Its
          depth is the longest search. Automatic keeps no such count.
        </p>
      </section>
      <Automatic outcomes={algorithms.outcomes.value} />
      <section class="card stack">
        <div class="row spread wrap">
          <h3>Speed against threads</h3>
          <button type="button" {...starter(threads)}>
            Time each count
          </button>
        </div>
        <div class="row controls">
          <Select
            label="Algorithm"
            value={scaled.value}
            choices={Object.keys(CONTESTANTS).map((name) => [name, name])}
            onChange={(name) => (scaled.value = name)}
          />
        </div>
        <ThreadTable counts={THREAD_COUNTS} outcomes={threads.outcomes.value} />
        <HeatProgress heat={threads} />
        <p class="quiet">
          A network that takes a few milliseconds gains nothing from threads.
          {!crossOriginIsolated &&
            ' This page is served without cross-origin isolation, so its workers share no memory and the paper’s algorithms use one thread.'}
        </p>
      </section>
    </>
  );
}

export function Race(): JSX.Element {
  const network = version.value?.network;
  return (
    <div class="page">
      <div class="stack">
        <div>
          <h2 class="title">Race the algorithms</h2>
          <p class="lead">
            Five ways to the same exact scores, timed on this machine with your network and its weights and
            directions.
          </p>
        </div>
        <div class="row wrap bottom controls">
          <Field label="Network">{(link) => <SampleSelect {...link} />}</Field>
          {network && (
            <p class="quiet">
              {count(network.nodeCount, 'node')}, {count(network.from.length, 'edge')}
            </p>
          )}
        </div>
        <Waiting />
        {network && <Heats />}
      </div>
    </div>
  );
}
