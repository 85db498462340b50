import type { JSX } from 'preact';
import { useId, useMemo, useState } from 'preact/hooks';
import { labelOf, labelsOf } from '../state/names.js';
import type { Network } from '../state/network.js';
import { folded, matching } from './search.js';

interface NodePickerProps {
  network: Network;
  /** The node whose name the field shows at rest. */
  value?: string | null;
  onPick(id: string): void;
  id?: string;
  'aria-label'?: string;
  'aria-describedby'?: string;
  placeholder?: string;
}

const MOST_MATCHES = 8;

/** Made at the first search, and shared by the fields. */
const keysOf = new WeakMap<string[], string[]>();

function matchesIn(network: Network, typed: string): number[] {
  const labels = labelsOf(network);
  if (!keysOf.has(labels)) keysOf.set(labels, labels.map(folded));
  const byId = network.indexOf.get(typed.trim());
  const byName = matching(labels, keysOf.get(labels) as string[], typed).slice(0, MOST_MATCHES);
  const whole = byName.filter((node) => folded(labels[node]) === folded(typed));
  return [...new Set([...whole, ...(byId === undefined ? [] : [byId]), ...byName])].slice(0, MOST_MATCHES);
}

/** A search field that completes node names. */
export function NodePicker({
  network,
  value,
  onPick,
  placeholder = 'Type a name',
  ...link
}: NodePickerProps): JSX.Element {
  const list = useId();
  const [typed, setTyped] = useState<string | null>(null);
  const [active, setActive] = useState(0);
  const matches = useMemo(() => (typed === null ? [] : matchesIn(network, typed)), [network, typed]);

  const pick = (node: number): void => {
    setTyped(null);
    onPick(network.ids[node]);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: matches.length - 1 }[event.key];
    if (event.key === 'Escape') setTyped(null);
    else if (step !== undefined && typed === null) setTyped('');
    else if (step !== undefined && matches.length > 0) setActive((active + step) % matches.length);
    else if (event.key === 'Enter' && active < matches.length) pick(matches[active]);
    else return;
    event.preventDefault();
  };

  return (
    <div class="picker">
      <input
        {...link}
        type="text"
        role="combobox"
        autocomplete="off"
        spellcheck={false}
        placeholder={placeholder}
        aria-autocomplete="list"
        aria-expanded={matches.length > 0}
        aria-controls={list}
        aria-activedescendant={matches.length > 0 ? `${list}-${active}` : undefined}
        value={typed ?? (value === undefined || value === null ? '' : labelOf(network, value))}
        onInput={(event) => {
          setTyped(event.currentTarget.value);
          setActive(0);
        }}
        onFocus={(event) => event.currentTarget.select()}
        onBlur={() => setTyped(null)}
        onKeyDown={onKeyDown}
      />
      <div class="options" id={list} role="listbox" aria-label="Matching nodes" hidden={matches.length === 0}>
        {matches.map((node, at) => (
          <div
            key={node}
            id={`${list}-${at}`}
            role="option"
            tabIndex={-1}
            aria-selected={at === active}
            onMouseDown={(event) => {
              event.preventDefault();
              pick(node);
            }}
          >
            {labelsOf(network)[node]}
          </div>
        ))}
      </div>
      {typed !== null && matches.length === 0 && (
        <div class="options quiet" role="status">
          <p>No node has that name.</p>
        </div>
      )}
    </div>
  );
}
