/** Runs one of the paper's algorithms with `trace: true`, and steps through what it recorded. */
import { type BetweennessResult, betweenness, type TracePhase } from 'betweenness-wasm';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Network } from '../state/network.js';
import { ErrorNotice, Facts, Select } from '../ui/fields.js';
import { number } from '../ui/format.js';
import { useComputed } from '../ui/hooks.js';
import { Waiting } from '../ui/waiting.js';
import { Diagram } from './diagram.js';
import { SMALL_GRAPHS } from './graphs.js';
import { Matrix } from './matrix.js';
import { narrate } from './narration.js';
import { Player } from './player.js';
import { frameAt } from './replay.js';
import { NameSelect } from './scene.js';
import { isBackward, sketchOf } from './sketch.js';

export type Part = 'algebraic' | 'forward' | 'backward';

const WORKING_TITLES: Partial<Record<TracePhase, [symbol: string, title: string]>> = {
  auxiliary: ['H', 'the auxiliary graph’s edges'],
  closure: ['P', 'routes between samples'],
};

interface ReplayProps {
  part: Part;
  network: Network;
  result: BetweennessResult;
  chosen: number;
}

function Replay({ part, network, result, chosen }: ReplayProps): JSX.Element {
  const [position, setPosition] = useState({ result, at: 0 });
  const at = position.result === result ? position.at : 0;
  const { ids } = network;
  const trace = result.info.trace ?? [];
  const steps = [...trace.keys()].filter(
    (step) => part === 'algebraic' || isBackward(trace[step].phase) === (part === 'backward'),
  );
  const frame = frameAt(trace, steps[at], ids.length);
  const { phase, sources } = frame.step;

  // Only samples have rows in a run of Algorithm 1, and a step of Algorithm 2 has just one row.
  const rows = phase === 'pairs' ? (sources ?? []) : part === 'forward' ? frame.samples : [chosen];
  const focus = rows.includes(chosen) ? chosen : Math.min(...rows);
  const [title, text] = narrate(frame.step, ids);
  const sketch = sketchOf(network, frame, focus, result.scores);
  const [symbol, heading] = WORKING_TITLES[frame.workingPhase ?? 'search'] ?? ['P′', 'limited searches'];
  const common = { ids, focus };

  return (
    <>
      <div class="card columns">
        <figure>
          <Diagram description={`The graph at this step. ${sketch.key}`} {...sketch} />
          <figcaption class="quiet key">{sketch.key}</figcaption>
        </figure>
        <div class="narration">
          <Player at={at} steps={steps.length} onChange={(next) => setPosition({ result, at: next })} />
          <div aria-live="polite">
            <h3>{title}</h3>
            <p>{text}</p>
          </div>
          <Facts facts={{ 'Work so far': number(frame.work), 'Depth so far': number(frame.depth) }} />
        </div>
      </div>
      <div class="matrices">
        {part === 'forward' && <Matrix symbol={symbol} title={heading} table={frame.working} {...common} />}
        <Matrix symbol="D" title="distances" table={frame.distances} {...common} />
        <Matrix symbol="Λ" title="numbers of shortest paths" table={frame.counts} {...common} />
        {part !== 'forward' && (
          <Matrix symbol="Δ" title="dependencies" table={frame.dependencies} {...common} />
        )}
      </div>
      <p class="quiet">
        Each row is a start node, and coloured entries are those of this step. Work counts every operation;
        depth counts only those that must wait for one another.
      </p>
    </>
  );
}

export function Walkthrough({ part }: { part: Part }): JSX.Element {
  const [graph, setGraph] = useState(part === 'forward' ? 'Ladder' : 'Two diamonds');
  const [from, setFrom] = useState('a');
  const [seed, setSeed] = useState(1);
  const [backward, setBackward] = useState<'levels' | 'pairs'>('levels');
  const [distances, setDistances] = useState<'standard' | 'shoshanZwick'>('standard');
  const network = SMALL_GRAPHS[graph];
  const [result, task] = useComputed(
    (controls) => {
      const route =
        part === 'algebraic'
          ? { algorithm: part, distances }
          : { algorithm: 'parallel' as const, backward, seed };
      return betweenness(network, { ...route, trace: true, ...controls });
    },
    [network, seed, backward, distances],
  );
  const chosen = network.indexOf.get(from) ?? 0;

  return (
    <>
      <div class="row wrap bottom controls">
        <NameSelect label="Graph" names={Object.keys(SMALL_GRAPHS)} value={graph} onChange={setGraph} />
        <NameSelect label="Seen from" names={network.ids} value={network.ids[chosen]} onChange={setFrom} />
        {part === 'algebraic' && (
          <Select
            label="Distances by"
            value={distances}
            choices={[
              ['standard', 'Squaring'],
              ['shoshanZwick', 'Small entries (Theorem 3.9)'],
            ]}
            onChange={(method) => setDistances(method as typeof distances)}
          />
        )}
        {part === 'forward' && (
          <button type="button" onClick={() => setSeed(seed + 1)}>
            Draw other samples
          </button>
        )}
        {part === 'backward' && (
          <Select
            label="Method"
            value={backward}
            choices={[
              ['levels', 'Level by level'],
              ['pairs', 'Pair by pair (Algorithm 2)'],
            ]}
            onChange={(method) => setBackward(method as typeof backward)}
          />
        )}
      </div>
      <ErrorNotice>{task.error.value}</ErrorNotice>
      {result ? (
        <Replay part={part} network={network} result={result} chosen={chosen} />
      ) : (
        !task.error.value && <Waiting />
      )}
    </>
  );
}
