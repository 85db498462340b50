/**
 * Format 1 of saved work, as `docs/saved-work.md` gives it. Every later release must read it, so nothing here may
 * change: to add or alter a field, raise the number and keep reading this one.
 */
import * as v from 'valibot';

export const FORMAT = 1;

const [text, flag, number] = [v.optional(v.string()), v.optional(v.boolean()), v.optional(v.number())];
const texts = v.optional(v.array(v.string()));
const textOrNumber = v.optional(v.union([v.string(), v.number()]));
const index = v.pipe(v.number(), v.integer(), v.minValue(0));
const oneOf = <const Names extends string[]>(...names: Names) => v.optional(v.picklist(names));

/** Without these a record is of no use. */
export const HEAD = v.object({
  format: v.literal(FORMAT),
  kind: v.picklist(['network', 'streets']),
  savedAt: v.number(),
  sample: text,
  files: v.array(v.string()),
  parts: v.record(v.string(), v.string()),
});

export const NETWORK = {
  reading: v.object({
    format: text,
    directed: flag,
    source: textOrNumber,
    target: textOrNumber,
    weight: v.optional(v.union([v.string(), v.number(), v.boolean()])),
    header: flag,
    encoding: text,
    twoMode: flag,
    sheet: textOrNumber,
  }),
  /** The names and values of a link's options. */
  options: v.record(v.string(), v.unknown()),
  explainedWeight: v.string(),
  filters: v.object({
    rules: v.array(
      v.object({
        owner: v.picklist(['node', 'edge']),
        attribute: v.string(),
        leftOut: texts,
        scale: oneOf('number', 'date'),
        least: textOrNumber,
        most: textOrNumber,
        keepsBlanks: flag,
      }),
    ),
    linkedOnly: flag,
  }),
  edits: v.array(
    v.union([
      v.object({ kind: v.picklist(['addNode', 'removeNode']), id: v.string() }),
      v.object({
        kind: v.picklist(['addEdge', 'removeEdge']),
        from: v.string(),
        to: v.string(),
        weight: number,
        bothWays: flag,
      }),
    ]),
  ),
  look: v.object({
    colorBy: text,
    colorScale: oneOf('categories', 'ramp'),
    byCommunity: flag,
    arranged: flag,
    labels: v.optional(v.union([v.number(), v.literal('none')])),
    labelBy: text,
    labelled: texts,
  }),
  groupCount: v.number(),
  tab: v.string(),
  layout: v.pipe(
    v.object({
      ids: v.array(v.string()),
      positions: v.array(v.union([v.number(), v.nan()])),
      geographic: flag,
    }),
    v.check(({ ids, positions }) => positions.length === 2 * ids.length),
  ),
  communities: v.pipe(
    v.object({ ids: v.array(v.string()), membership: v.array(index), modularity: v.number() }),
    v.check(
      ({ ids, membership }) => membership.length === ids.length && membership.every((at) => at < ids.length),
    ),
  ),
};

export const STREETS = {
  reading: v.object({
    layer: text,
    crs: text,
    encoding: text,
    network: oneOf('walk', 'cycle', 'drive', 'all'),
    oneWay: flag,
    join: oneOf('vertices', 'ends', 'crossings'),
    snap: number,
  }),
  choices: v.object({
    cost: oneOf('metric', 'angular'),
    radius: number,
    measure: oneOf('betweenness', 'reach', 'farness', 'nach'),
    mass: text,
    decay: number,
    nameBy: text,
    closures: v.optional(v.array(v.array(index))),
  }),
};

type Schemas = Record<string, v.GenericSchema>;
export type Fields<Kind extends Schemas> = { [Name in keyof Kind]?: v.InferOutput<Kind[Name]> };

/** Does not compile unless `Saved` has all the `Names`, so that no choice is added to the page and left unsaved. */
export type Covers<Saved, Names extends keyof NonNullable<Saved>> = Names;

/** The fields of `given` that fit, with nothing in them that the format lacks, and the names of those that do not. */
export function fitting<Kind extends Schemas>(
  kind: Kind,
  given: Record<string, unknown>,
): [Fields<Kind>, string[]] {
  const parsed = Object.entries(kind)
    .filter(([name]) => given[name] !== undefined)
    .map(([name, schema]) => ({ name, ...v.safeParse(schema, given[name]) }));
  const fields = parsed.filter(({ success }) => success).map(({ name, output }) => [name, output]);
  return [Object.fromEntries(fields), parsed.filter(({ success }) => !success).map(({ name }) => name)];
}

/** Work on its way into storage. */
export interface Draft {
  /** The work's id in this page. */
  id: string;
  kind: 'network' | 'streets';
  sample?: string;
  files: File[];
  /** Small: written at every change. */
  fields: object;
  /** Large: each is written once for as long as its `source` is the same object. */
  parts?: Record<string, { source: object; content(): object } | null | undefined>;
}

/** Work on its way out. `fields` has the parts' contents too, and is yet to be checked. */
export interface Found {
  id: string;
  sample?: string;
  files: File[];
  fields: Record<string, unknown>;
}
