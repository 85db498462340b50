/** How the picture looks. None of this changes a score. */
import { signal } from '@preact/signals';
import type { Layout } from 'betweenness-wasm/element';

/** But for `byCommunity` and `arranged`, these are the element's attributes and properties of the same names. */
export interface Look {
  colorBy?: string;
  colorScale?: 'categories' | 'ramp';
  /** Colours by the communities in every tab. */
  byCommunity?: boolean;
  /** The number of top nodes to label. Absent, as many as fit. */
  labels?: number | 'none';
  labelBy?: string;
  labelled?: string[];
  /** Whether the user has moved nodes, flipped the picture or laid it out afresh. */
  arranged?: boolean;
}

export const look = signal<Look>({});
/** It also remembers the nodes that a filter or an edit has taken away. */
export const layout = signal<Layout | null>(null);

export function restyle(changes: Look): void {
  look.value = { ...look.value, ...changes };
}
