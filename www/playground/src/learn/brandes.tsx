import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { brandesScenes } from './brandes-steps.js';
import { Player } from './player.js';
import { NameSelect, Stage, useSmallGraph } from './scene.js';

export function Brandes(): JSX.Element {
  const { tables, chooser, waiting } = useSmallGraph();
  const [from, setFrom] = useState('a');
  const ids = tables?.network.ids ?? [];
  const start = Math.max(0, ids.indexOf(from));
  const [position, setPosition] = useState({ tables, start, at: 0 });
  const at = position.tables === tables && position.start === start ? position.at : 0;
  const scenes = tables ? brandesScenes(tables, start) : [];
  return (
    <>
      <div class="row wrap bottom controls">
        {chooser}
        <NameSelect label="Start" names={ids} value={ids[start]} onChange={setFrom} />
      </div>
      {tables ? (
        <Stage tables={tables} scene={scenes[at]} onPick={(node) => setFrom(ids[node])}>
          <Player
            at={at}
            steps={scenes.length}
            onChange={(next) => setPosition({ tables, start, at: next })}
          />
        </Stage>
      ) : (
        waiting
      )}
      <p class="quiet">
        A start node costs one pass over the edges each way, so n nodes and m edges take about n × m steps.
        With weights, a priority queue finds the nearest node. The next lessons write Λ for σ and Δ for δ, and
        hold those of all the start nodes in matrices.
      </p>
    </>
  );
}
