import type { JSX } from 'preact';
import { labelOf } from '../state/names.js';
import type { Network } from '../state/network.js';
import { Field } from './fields.js';
import { Icon } from './icon.js';
import { NodePicker } from './node-picker.js';

interface NodeChipsProps {
  label: string;
  /** What the field says while the list is empty. */
  placeholder?: string;
  network: Network;
  ids: string[];
  onChange(ids: string[]): void;
}

/** A list of nodes that the user adds to by name. */
export function NodeChips({ label, placeholder, network, ids, onChange }: NodeChipsProps): JSX.Element {
  return (
    <Field label={label}>
      {(link) => (
        <>
          <NodePicker
            {...link}
            network={network}
            placeholder={(ids.length === 0 && placeholder) || 'Add a node'}
            onPick={(id) => onChange([...new Set([...ids, id])])}
          />
          <div class="row wrap">
            {ids.map((id) => (
              <button
                key={id}
                type="button"
                class="chip"
                aria-label={`Remove ${labelOf(network, id)}`}
                onClick={() => onChange(ids.filter((other) => other !== id))}
              >
                <span class="clipped">{labelOf(network, id)}</span>
                <Icon name="close" />
              </button>
            ))}
          </div>
        </>
      )}
    </Field>
  );
}
