// Attributes arrive packed, and the arrays of a large graph are made on first use: most callers need none.

import type { Attributes, AttributeType, AttributeValue, FileGraph } from './types.js';

/** `Attribute` in `src/formats/file_graph.rs`, which says what the members hold. */
export interface Packed {
  name: string;
  type: AttributeType;
  json?: string;
  rows?: Uint32Array;
  numbers?: Float64Array;
  missing?: Uint32Array;
}

export type PackedAttributes = Record<'nodeAttributes' | 'edgeAttributes', Packed[]>;
/** Gives a node's or an edge's value. */
export type Lookup = (row: number) => AttributeValue;

/** Up to so many values in all, the arrays are made at once, so that a console shows them. */
const FEW_VALUES = 100_000;

/** For the getter of each array that is not yet made, how to read its values without making it. */
const lookups = new WeakMap<object, (count: number) => Lookup | undefined>();

function unpack(
  { json, rows, numbers, missing }: Packed,
  length: number,
  weights: ArrayLike<number>,
): Lookup {
  if (json === undefined) {
    const gaps = new Set(missing);
    return (row) => (gaps.has(row) ? null : (numbers ?? weights)[row]);
  }
  const given: AttributeValue[] = JSON.parse(json);
  const fallback = given.pop() ?? null;
  if (!rows) return (row) => (row < given.length ? given[row] : fallback);
  // A sparse array is a hash table, so a bit a row spares most of the look-ups.
  const values: AttributeValue[] = [];
  const bits = new Uint8Array(length / 8 + 1);
  rows.forEach((row, index) => {
    values[row] = given[index];
    bits[row >>> 3] |= 1 << (row & 7);
  });
  return (row) => (bits[row >>> 3] & (1 << (row & 7)) ? values[row] : fallback);
}

/** A table of `length` rows, from each attribute's name and a way to read it. */
export function lazyTable(list: [name: string, open: () => Lookup][], length: number): Attributes {
  const table: Attributes = {};
  // Defined and not assigned, since a name may be `__proto__`.
  const define = (name: string, member: PropertyDescriptor) =>
    Reflect.defineProperty(table, name, { enumerable: true, configurable: true, ...member });
  for (const [name, open] of list) {
    const set = (value: AttributeValue[]) => define(name, { value, writable: true });
    const get = () => {
      const lookup = open();
      const values = Array.from({ length }, (_, row) => lookup(row));
      set(values);
      return values;
    };
    lookups.set(get, (count) => (count === length ? open() : undefined));
    if (list.length * length <= FEW_VALUES) get();
    else define(name, { get, set });
  }
  return table;
}

export function tableOf(list: Packed[], length: number, weights: ArrayLike<number> = []): Attributes {
  return lazyTable(
    list.map((packed) => [packed.name, () => unpack(packed, length, weights)]),
    length,
  );
}

export function unpackAttributes(
  { nodeAttributes, edgeAttributes, from, weights }: PackedAttributes & Pick<FileGraph, 'from' | 'weights'>,
  nodeCount: number,
): Pick<FileGraph, keyof PackedAttributes | 'attributeTypes'> {
  const typesOf = (list: Packed[]) => Object.fromEntries(list.map(({ name, type }) => [name, type]));
  return {
    nodeAttributes: tableOf(nodeAttributes, nodeCount),
    edgeAttributes: tableOf(edgeAttributes, from.length, weights),
    attributeTypes: { nodes: typesOf(nodeAttributes), edges: typesOf(edgeAttributes) },
  };
}

/**
 * Reads an attribute without making its array, which for thousands of sparse ones would fill the memory. Gives
 * nothing unless it has `count` values.
 */
export function lookupOf(
  table: Record<string, ArrayLike<AttributeValue>>,
  name: string,
  count: number,
): Lookup | undefined {
  const open = lookups.get(Object.getOwnPropertyDescriptor(table, name)?.get ?? table);
  if (open) return open(count);
  const values = table[name];
  return values?.length === count ? (row) => values[row] ?? null : undefined;
}
