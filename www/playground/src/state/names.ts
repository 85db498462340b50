/** What the page calls each node: its label, or its value in the attribute that "Labels say" names. */
import { computed } from '@preact/signals';
import type { AttributeValue } from 'betweenness-wasm';
import { textOf, valuesOf } from './attributes.js';
import { look } from './look.js';
import type { Network } from './network.js';

const labelBy = computed(() => look.value.labelBy);
const made = new WeakMap<AttributeValue[], string[]>();

/** The same array each time. A component that calls this follows the choice. */
export function labelsOf(network: Network): string[] {
  const values = labelBy.value === undefined ? undefined : valuesOf(network, 'node', labelBy.value);
  if (!values) return network.labels;
  const labels = made.get(values) ?? values.map((value, node) => textOf(value) || network.labels[node]);
  made.set(values, labels);
  return labels;
}

export function labelOf(network: Network, id: string): string {
  return labelsOf(network)[network.indexOf.get(id) ?? -1] ?? id;
}

/** Each node's label, with its id where the label alone would not tell it from another. */
export function distinctNames(network: Network): string[] {
  const [labels, uses] = [labelsOf(network), new Map<string, number>()];
  for (const label of labels) uses.set(label, (uses.get(label) ?? 0) + 1);
  return labels.map((label, node) => (uses.get(label) === 1 ? label : `${label} (${network.ids[node]})`));
}
