import type { ComponentChildren, JSX } from 'preact';
import { labelsOf } from '../state/names.js';
import type { Network } from '../state/network.js';
import { selected } from '../state/store.js';

interface NameCellProps {
  name: string;
  pressed: boolean;
  onPress(pressed: boolean): void;
  /** Small print under the name. */
  children?: ComponentChildren;
}

export function NameCell({ name, pressed, onPress, children }: NameCellProps): JSX.Element {
  return (
    <th scope="row">
      <button type="button" aria-pressed={pressed} onClick={() => onPress(!pressed)}>
        {name}
      </button>
      {children}
    </th>
  );
}

/** A node's name in a table, which selects it in the picture. */
export function NodeCell({ network, node }: { network: Network; node: number }): JSX.Element {
  const id = network.ids[node];
  return (
    <NameCell
      name={labelsOf(network)[node]}
      pressed={selected.value === id}
      onPress={(pressed) => (selected.value = pressed ? id : null)}
    />
  );
}

interface NodeTableProps {
  network: Network;
  /** The heading of the nodes' column, and of their values'. */
  headings: [string, string];
  rows: { node: number; text: string }[];
  tone?: 'gain' | 'loss';
}

/** A short list of nodes with one value each. */
export function NodeTable({ network, headings, rows, tone }: NodeTableProps): JSX.Element | null {
  if (rows.length === 0) return null;
  return (
    <table class="nodes" aria-label={headings[0]}>
      <thead>
        <tr>
          <th scope="col">{headings[0]}</th>
          <th scope="col" class="value number">
            {headings[1]}
          </th>
        </tr>
      </thead>
      <tbody>
        {rows.map(({ node, text }) => (
          <tr key={node}>
            <NodeCell network={network} node={node} />
            <td class={`number ${tone ?? ''}`}>{text}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
