/** What the first two lessons share: a choice of graph, and a step as a diagram, words and a table. */
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { ErrorNotice, Select } from '../ui/fields.js';
import { useComputed } from '../ui/hooks.js';
import { Waiting } from '../ui/waiting.js';
import { Diagram, type Dot, dotsOf, linesOf } from './diagram.js';
import { SMALL_GRAPHS } from './graphs.js';
import { type Tables, tablesOf } from './paths.js';

export interface Scene {
  title: string;
  text: string;
  /** Lines of a formula, or paths. */
  workings: string[];
  /** What the numbers beside the nodes are. */
  key: string;
  dot(node: number): Pick<Dot, 'look' | 'tag'>;
  /** Whether the edge from one node to the other is lit. */
  isLit(from: number, to: number): boolean;
  /** By heading, each node's entry. */
  columns: Record<string, (node: number) => string | undefined>;
}

export function useSmallGraph(): { tables?: Tables; chooser: JSX.Element; waiting: JSX.Element } {
  const [graph, setGraph] = useState('Two diamonds');
  const [tables, task] = useComputed((controls) => tablesOf(SMALL_GRAPHS[graph], controls), [graph]);
  return {
    tables,
    chooser: <NameSelect label="Graph" names={Object.keys(SMALL_GRAPHS)} value={graph} onChange={setGraph} />,
    waiting: task.error.value ? <ErrorNotice>{task.error.value}</ErrorNotice> : <Waiting />,
  };
}

interface NameSelectProps {
  label: string;
  names: string[];
  value: string;
  onChange(name: string): void;
}

export function NameSelect({ names, ...rest }: NameSelectProps): JSX.Element {
  return <Select {...rest} choices={names.map((name) => [name, name])} />;
}

interface StageProps {
  tables: Tables;
  scene: Scene;
  onPick(node: number): void;
  /** The player. */
  children: ComponentChildren;
}

export function Stage({ tables: { network, nodes }, scene, onPick, children }: StageProps): JSX.Element {
  const dots = dotsOf(network, scene.dot);
  const columns = Object.entries(scene.columns);
  return (
    <div class="card columns three">
      <figure>
        <Diagram
          description={`The graph at this step. ${scene.key}`}
          dots={dots}
          lines={linesOf(network, scene.isLit)}
          height={280}
          onPick={onPick}
        />
        <figcaption class="quiet key">{scene.key}</figcaption>
      </figure>
      <div class="narration">
        {children}
        <div aria-live="polite">
          <h3>{scene.title}</h3>
          <p>{scene.text}</p>
          <ul class="workings">
            {scene.workings.map((line) => (
              <li key={line}>{line}</li>
            ))}
          </ul>
        </div>
      </div>
      <table class="figures tight" aria-label="Nodes">
        <thead>
          <tr>
            <th scope="col">Node</th>
            {columns.map(([heading]) => (
              <th key={heading} scope="col" class="number">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {nodes.map((node) => (
            <tr key={node} class={dots[node].look}>
              <th scope="row">{network.ids[node]}</th>
              {columns.map(([heading, entry]) => (
                <td key={heading} class="number">
                  {entry(node)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
