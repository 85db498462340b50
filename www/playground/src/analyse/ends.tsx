import { effect, type Signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { Network } from '../state/network.js';
import { selected } from '../state/store.js';
import { Field } from '../ui/fields.js';
import { IconButton } from '../ui/icon.js';
import { NodePicker } from '../ui/node-picker.js';

export type Ends = [from: string | null, to: string | null];

/** `ends` without any node that the network lacks. */
export function endsIn(network: Network, ends: Ends): Ends {
  return ends.map((id) => (id !== null && network.indexOf.has(id) ? id : null)) as Ends;
}

/** Two nodes, typed in or picked in the picture while one is missing. */
export function EndsPicker({ network, ends }: { network: Network; ends: Signal<Ends> }): JSX.Element {
  const [from, to] = endsIn(network, ends.value);
  const takeSelected = (): void => {
    const [id, [first, second]] = [selected.value, endsIn(network, ends.peek())];
    if (id === null || id === first || id === second) return;
    if (first === null) ends.value = [id, second];
    else if (second === null) ends.value = [first, id];
  };
  // Before the first paint: any later, the name could land in a field that is being typed in.
  useLayoutEffect(() => effect(takeSelected), [network]);
  const clear = (): void => {
    selected.value = null;
    ends.value = [null, null];
  };
  return (
    <>
      <div class="row bottom">
        <div class="grow">
          <Field label="From">
            {(link) => (
              <NodePicker {...link} network={network} value={from} onPick={(id) => (ends.value = [id, to])} />
            )}
          </Field>
        </div>
        <IconButton
          icon="close"
          label="Clear both nodes"
          disabled={from === null && to === null}
          onClick={clear}
        />
      </div>
      <div class="row bottom">
        <div class="grow">
          <Field label="To">
            {(link) => (
              <NodePicker {...link} network={network} value={to} onPick={(id) => (ends.value = [from, id])} />
            )}
          </Field>
        </div>
        <IconButton
          icon="swap"
          label="Swap the two nodes"
          disabled={from === null && to === null}
          onClick={() => (ends.value = [to, from])}
        />
      </div>
    </>
  );
}
