/** Leaving out nodes and edges by their attributes. */
import type { AttributeValue } from 'betweenness-wasm';
import { type Level, levelOf, type Owner, type Scale, textOf, valuesOf } from './attributes.js';
import { keepingEdges, keepingNodes, type Network } from './network.js';

/** With `scale` it keeps a range, ends included. Without, it keeps all but the values in `leftOut`. */
export interface Rule {
  owner: Owner;
  attribute: string;
  leftOut?: string[];
  scale?: Scale;
  least?: Level;
  most?: Level;
  /** Whether a range also keeps what has no value on its scale. */
  keepsBlanks?: boolean;
}

export interface Filters {
  rules: Rule[];
  /** Leaves out the nodes that have no edge left. */
  linkedOnly?: boolean;
}

function testOf({ leftOut, scale, least, most, keepsBlanks }: Rule): (value: AttributeValue) => boolean {
  const texts = new Set(leftOut);
  if (!scale) return (value) => !texts.has(textOf(value));
  if (least === undefined && most === undefined) return () => true;
  return (value) => {
    const level = levelOf(value, scale);
    return level === undefined ? keepsBlanks === true : level >= (least ?? level) && level <= (most ?? level);
  };
}

function passing(network: Network, owner: Owner, rules: Rule[]): (row: number) => boolean {
  const tests = rules.flatMap((rule) => {
    const [values, test] = [rule.owner === owner && valuesOf(network, owner, rule.attribute), testOf(rule)];
    return values ? [(row: number) => test(values[row])] : [];
  });
  return (row) => tests.every((test) => test(row));
}

/** `dropLight` acts on the edges that the rules leave, so that only those add up to a weight. */
export function filtered(
  whole: Network,
  { rules, linkedOnly }: Filters,
  dropLight: (network: Network) => Network,
): Network {
  const fewerEdges = rules.length > 0 ? keepingEdges(whole, passing(whole, 'edge', rules)) : whole;
  const network = dropLight(keepingNodes(fewerEdges, passing(whole, 'node', rules)));
  if (!linkedOnly) return network;
  const isLinked = new Uint8Array(network.nodeCount);
  network.from.forEach((from, edge) => {
    if (from !== network.to[edge]) isLinked[from] = isLinked[network.to[edge]] = 1;
  });
  return keepingNodes(network, (node) => isLinked[node] === 1);
}
