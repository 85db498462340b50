/** What-if changes to a network. */
import type { AttributeValue } from 'betweenness-wasm';
import { labelOf } from './names.js';
import { edited, isArc, keepingEdges, keepingNodes, type Network, networkOf } from './network.js';

/** `bothWays` says that directions were being ignored when the edit was made. */
export type Edit =
  | { kind: 'addNode' | 'removeNode'; id: string }
  | { kind: 'addEdge' | 'removeEdge'; from: string; to: string; weight?: number; bothWays?: boolean };

/** A network, and how it came from the one that was opened. */
export interface Version {
  network: Network;
  last?: { edit: Edit; text: string; before: Version };
}

export function historyOf(version: Version): NonNullable<Version['last']>[] {
  return version.last ? [...historyOf(version.last.before), version.last] : [];
}

export function originalOf(version: Version): Network {
  return version.last ? originalOf(version.last.before) : version.network;
}

const withBlank = (values: AttributeValue[]): AttributeValue[] => [...values, null];

function addNode(network: Network, id: string): Network {
  if (id === '') throw new Error('Type a name for the new node.');
  if (network.indexOf.has(id) || network.labels.includes(id))
    throw new Error(`There is already a node called ${id}.`);
  const positions = network.positions && Float64Array.from([...network.positions, Number.NaN, Number.NaN]);
  return networkOf({
    ...network,
    ids: [...network.ids, id],
    labels: [...network.labels, id],
    positions,
    modes: network.modes && Uint8Array.from([...network.modes, 0]),
    nodeAttributes: edited(network.nodeAttributes, withBlank),
  });
}

function addEdge(network: Network, from: number, to: number, weight = 1): Network {
  if (!(weight > 0 && Number.isFinite(weight))) throw new Error('A weight must be above zero.');
  return {
    ...network,
    from: Uint32Array.from([...network.from, from]),
    to: Uint32Array.from([...network.to, to]),
    weights: network.weights && Float64Array.from([...network.weights, weight]),
    oneWay: network.oneWay && Uint8Array.from([...network.oneWay, 1]),
    edgeAttributes: edited(network.edgeAttributes, withBlank),
  };
}

/** Throws, in words for the user, if the edit makes no sense. */
export function applyEdit(before: Version, edit: Edit): Version {
  const { network } = before;
  const done = (after: Network, text: string): Version => ({
    network: after,
    last: { edit, text, before },
  });
  const indexOf = (id: string): number => {
    const node = network.indexOf.get(id);
    if (node === undefined) throw new Error(`There is no node called ${id}.`);
    return node;
  };
  if ('id' in edit) {
    if (edit.kind === 'addNode') return done(addNode(network, edit.id), `Added ${edit.id}`);
    const gone = indexOf(edit.id);
    return done(
      keepingNodes(network, (node) => node !== gone),
      `Removed ${labelOf(network, edit.id)}`,
    );
  }

  const [from, to] = [indexOf(edit.from), indexOf(edit.to)];
  const { bothWays = false } = edit;
  const runs = (edge: number, tail: number, head: number): boolean =>
    network.from[edge] === tail && network.to[edge] === head;
  const joins = (edge: number): boolean =>
    runs(edge, from, to) || (runs(edge, to, from) && !isArc(network, edge, bothWays));
  const exists = network.from.some((_, edge) => joins(edge));
  const name = `${labelOf(network, edit.from)} ${network.directed && !bothWays ? '→' : '–'} ${labelOf(network, edit.to)}`;
  if (edit.kind === 'removeEdge') {
    if (!exists) throw new Error(`There is no edge ${name}.`);
    return done(
      keepingEdges(network, (edge) => !joins(edge)),
      `Removed ${name}`,
    );
  }
  if (from === to) throw new Error('Choose two different nodes.');
  if (exists) throw new Error(`The edge ${name} is already there.`);
  return done(addEdge(network, from, to, edit.weight), `Added ${name}`);
}

/** The same edit of the same version gives the same object, by which the live scorer knows where it stands. */
const made = new WeakMap<Edit, Version>();

/** An edit that makes no sense, as when a filter has left its node out, is passed over. */
export function replay(start: Version, edits: Edit[]): Version {
  return edits.reduce((before, edit) => {
    try {
      if (made.get(edit)?.last?.before !== before) made.set(edit, applyEdit(before, edit));
      return made.get(edit) as Version;
    } catch {
      return before;
    }
  }, start);
}
