/** The selected node or edge, and the events that tell of the reader's picks. The two are never selected together. */
import type { NodeId } from '../types.js';
import { type Content, nameOf, scoresOf } from './content.js';
import type { Item, Network } from './network.js';
import type { EdgeDetail, NodeDetail } from './types.js';

/** A node is known by its id, so that it stays selected in the next graph. */
export type Selection = { node?: NodeId; edge?: number };
type Detail = NodeDetail | EdgeDetail | null;

export function itemOf({ node, edge = -1 }: Selection, network: Network): Item | null {
  const index = node === undefined ? undefined : network.indexOf(node);
  if (index !== undefined) return { kind: 'node', index };
  return network.from[edge] === undefined ? null : { kind: 'edge', index: edge };
}

export function selectionOf(item: Item | null, { ids }: Network): Selection {
  if (!item) return {};
  return item.kind === 'node' ? { node: ids[item.index] } : { edge: item.index };
}

export function detailOf(item: Item | null, content: Content): Detail {
  if (!item) return null;
  const [{ ids, from, to }, { kind, index }] = [content.network, item];
  const score = scoresOf(content, kind)?.[index];
  return kind === 'node'
    ? { id: ids[index], label: nameOf(content, index), score }
    : { index, source: ids[from[index]], target: ids[to[index]], score };
}

/** Picking one kind first tells of clearing the other. */
export function eventsOfPick(
  before: Selection,
  item: Item | null,
  content: Content,
): ['select' | 'selectedge', Detail][] {
  const types = { node: 'select', edge: 'selectedge' } as const;
  const cleared = (['node', 'edge'] as const).filter(
    (kind) => before[kind] !== undefined && item?.kind !== kind,
  );
  const kinds = item ? [...cleared, item.kind] : cleared;
  return kinds.map((kind) => [types[kind], kind === item?.kind ? detailOf(item, content) : null]);
}
