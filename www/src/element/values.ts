/** The attributes of nodes or edges, wherever a kind of graph keeps them. */
import { type Lookup, lookupOf } from '../formats/attributes.js';
import type { Attributes, AttributeValue } from '../formats/types.js';

export interface Values {
  names: string[];
  column(name: string): Lookup | undefined;
}

/** What d3-force and the graph's own structure put beside a user's fields. */
const STRUCTURAL = new Set(['id', 'source', 'target', 'directed', 'index', 'vx', 'vy', 'fx', 'fy']);

export function valuesInColumns(table: Attributes, count: number): Values {
  const opened = new Map<string, Lookup | undefined>();
  return {
    names: Object.keys(table),
    column(name) {
      if (!opened.has(name) && Object.hasOwn(table, name)) opened.set(name, lookupOf(table, name, count));
      return opened.get(name);
    },
  };
}

const isPlain = (value: unknown): value is string | number | boolean =>
  ['string', 'number', 'boolean'].includes(typeof value);

/** Only plain fields count: others may lead to the whole graph, or to the page. */
export function valuesInRecords(records: unknown[]): Values {
  const names = new Set<string>();
  for (const record of records) {
    if (typeof record !== 'object' || record === null || Array.isArray(record)) continue;
    for (const [name, value] of Object.entries(record))
      if (isPlain(value) && !STRUCTURAL.has(name)) names.add(name);
  }
  const column = (name: string) => (row: number) => {
    const value = (records[row] as Record<string, unknown> | undefined)?.[name];
    return isPlain(value) ? value : null;
  };
  return { names: [...names], column: (name) => (names.has(name) ? column(name) : undefined) };
}

/** Empty for a missing value. */
export function textOf(value: AttributeValue): string {
  if (value === null || Number.isNaN(value)) return '';
  if (Array.isArray(value)) return value.map(textOf).join(', ');
  return typeof value === 'object' ? JSON.stringify(value) : String(value).trim();
}

/** Many files declare numbers as text. One with a leading zero is a code. NaN for anything else. */
export function numberOf(value: AttributeValue): number {
  if (typeof value === 'number') return Number.isFinite(value) ? value : Number.NaN;
  const isNumeral =
    typeof value === 'string' && /^\s*[-+]?(?!0\d)(\d+\.?\d*|\.\d+)(e[-+]?\d+)?\s*$/i.test(value);
  return isNumeral ? numberOf(Number(value)) : Number.NaN;
}
