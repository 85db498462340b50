/** The picture's colours and labels. The element has its own buttons for flipping and laying out afresh. */
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { namesOf, spanOf, valuesOf } from '../state/attributes.js';
import { split } from '../state/communities.js';
import { type Look, look, restyle } from '../state/look.js';
import type { Network } from '../state/network.js';
import { type Choices, NumberField, Select } from '../ui/fields.js';
import { NodeChips } from '../ui/node-chips.js';

const TOP_LABELS = 10;

/** An attribute may have any name, so its value in a list starts with a mark that the other choices lack. */
const choiceOf = (attribute: string): string => `:${attribute}`;
const attributeIn = (choice: string): string | undefined => (choice[0] === ':' ? choice.slice(1) : undefined);

export function LookPanel({ network }: { network: Network }): JSX.Element {
  const { colorBy, colorScale, byCommunity, labels, labelBy, labelled = [] } = look.value;
  const attributes: Choices = namesOf(network, 'node').map((name) => [choiceOf(name), name]);
  const isNumeric = useMemo(
    () => colorBy !== undefined && spanOf(valuesOf(network, 'node', colorBy) ?? [])?.scale === 'number',
    [network, colorBy],
  );
  return (
    <details>
      <summary>Colours and labels</summary>
      <div class="stack">
        <Select
          label="Colour by"
          help={attributes.length === 0 ? 'A table of nodes would add its columns here.' : undefined}
          value={byCommunity && split.value ? 'groups' : colorBy === undefined ? 'score' : choiceOf(colorBy)}
          choices={[
            ['score', 'Betweenness'],
            ...(split.value ? [['groups', 'Groups'] as const] : []),
            ...attributes,
          ]}
          onChange={(choice) =>
            restyle({ colorBy: attributeIn(choice), colorScale: undefined, byCommunity: choice === 'groups' })
          }
        />
        {isNumeric && (
          <Select
            label="Its numbers are"
            value={colorScale ?? ''}
            choices={[
              ['', 'Automatic'],
              ['ramp', 'Amounts, from low to high'],
              ['categories', 'Codes of categories'],
            ]}
            onChange={(scale) => restyle({ colorScale: (scale || undefined) as Look['colorScale'] })}
          />
        )}
        <Select
          label="Labels"
          value={typeof labels === 'number' ? 'top' : (labels ?? 'auto')}
          choices={[
            ['auto', 'As many as fit, highest first'],
            ['top', 'The highest nodes'],
            ['none', labelled.length > 0 ? 'Only those below' : 'None'],
          ]}
          onChange={(choice) =>
            restyle({ labels: choice === 'top' ? TOP_LABELS : choice === 'none' ? choice : undefined })
          }
        />
        {typeof labels === 'number' && (
          <NumberField
            label="Number of labels"
            value={labels}
            onChange={(count = TOP_LABELS) => restyle({ labels: Math.max(0, Math.round(count)) })}
          />
        )}
        <NodeChips
          label="Always label"
          network={network}
          ids={labelled}
          onChange={(ids) => restyle({ labelled: ids })}
        />
        {attributes.length > 0 && (
          <Select
            label="Labels say"
            value={labelBy === undefined ? 'name' : choiceOf(labelBy)}
            choices={[['name', 'The node’s name'], ...attributes]}
            onChange={(choice) => restyle({ labelBy: attributeIn(choice) })}
          />
        )}
        <p class="quiet">Drag a node to move it. The buttons on the picture flip it, or lay it out afresh.</p>
      </div>
    </details>
  );
}
