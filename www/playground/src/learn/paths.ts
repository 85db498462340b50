/** The shortest paths of a small undirected graph, read off the tables of `allPairs`. */
import { type AllPairs, allPairs } from 'betweenness-wasm';
import type { Network } from '../state/network.js';
import type { Controls } from '../state/task.js';

export interface Tables {
  network: Network;
  nodes: number[];
  distance(from: number, to: number): number;
  count(from: number, to: number): number;
  dependency(from: number, on: number): number;
}

export async function tablesOf(network: Network, controls: Controls): Promise<Tables> {
  const pairs = await allPairs(network, controls);
  const lookUp = (table: AllPairs['counts']) => (row: number, column: number) =>
    table[row * network.nodeCount + column];
  return {
    network,
    nodes: [...network.ids.keys()],
    distance: lookUp(pairs.distances),
    count: lookUp(pairs.counts),
    dependency: lookUp(pairs.dependencies),
  };
}

/** The neighbours that come just before `node` on shortest paths from `start`. */
export function predecessors({ network, distance }: Tables, start: number, node: number): number[] {
  const { from, to, weights } = network;
  return [...from.keys()]
    .filter((edge) => from[edge] === node || to[edge] === node)
    .map((edge) => [from[edge] + to[edge] - node, weights?.[edge] ?? 1])
    .filter(([other, length]) => distance(start, other) + length === distance(start, node))
    .map(([other]) => other);
}

export function pathsBetween(tables: Tables, start: number, end: number): number[][] {
  if (start === end) return [[start]];
  return predecessors(tables, start, end).flatMap((before) =>
    pathsBetween(tables, start, before).map((path) => [...path, end]),
  );
}

export function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function rounded(value: number): string {
  return String(Number(value.toFixed(2)));
}

/** `= 2.5`, or `≈ 0.33` where two decimals do not hold it. */
export function equals(value: number): string {
  return `${Math.abs(Number(rounded(value)) - value) < 1e-9 ? '=' : '≈'} ${rounded(value)}`;
}
