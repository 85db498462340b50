/** Between the Analyse view's work and the saved format. */
import type { ReadOptions } from 'betweenness-wasm';
import { basisOf } from '../state/communities.js';
import type { Filters, Rule } from '../state/filters.js';
import { readLink, writeLink } from '../state/link.js';
import type { Look } from '../state/look.js';
import type { Settings } from '../state/settings.js';
import type { Work } from '../state/work.js';
import { type Covers, type Draft, type Fields, type Found, fitting, NETWORK } from './format.js';

type Saved = Fields<typeof NETWORK>;
export type Covered = [
  Covers<Saved, Exclude<keyof Work, 'id' | 'sample' | 'settings' | 'lastSplit'>>,
  Covers<Saved['reading'], Exclude<keyof ReadOptions, 'name' | 'nodes' | 'signal'>>,
  Covers<Saved['look'], keyof Look>,
  Covers<Saved['filters'], keyof Filters>,
  Covers<Required<Saved>['filters']['rules'][0], keyof Rule>,
];

export function draftOfNetwork(work: Work): Draft {
  const { id, sample, reading, settings, layout, lastSplit, ...choices } = work;
  const fields: Saved = { reading: reading?.options, options: settings, ...choices };
  const split = lastSplit?.basis === basisOf(work) ? lastSplit : null;
  return {
    id,
    kind: 'network',
    sample,
    files: [reading?.file, reading?.options.nodes].filter((file) => file instanceof File),
    fields: fitting(NETWORK, fields)[0],
    parts: {
      layout: layout && {
        source: layout,
        content: () => ({
          ids: layout.ids.map(String),
          positions: Array.from(layout.positions),
          geographic: layout.geographic,
        }),
      },
      communities: split && {
        source: split,
        content: () => ({
          ids: split.ids,
          membership: Array.from(split.membership),
          modularity: split.modularity,
        }),
      },
    },
  };
}

/** The work, and the names of the fields that were damaged. */
export function networkIn({ id, sample, files: [file, nodes], fields }: Found): [Work, string[]] {
  const [{ reading, options, layout, communities, ...choices }, damaged] = fitting(NETWORK, fields);
  const { settings, problem } = readLink(
    writeLink({ view: 'analyse', settings: (options ?? {}) as Settings }),
  );
  if (problem) damaged.push('options');
  const work: Work = {
    id,
    ...(sample
      ? { sample }
      : { reading: { file, options: { ...(reading as ReadOptions), ...(nodes && { nodes }) } } }),
    ...choices,
    settings,
    layout: layout && { ...layout, positions: Float64Array.from(layout.positions) },
  };
  const isBasisLost = ['reading', 'options', 'filters', 'edits'].some((name) => damaged.includes(name));
  if (communities && isBasisLost) damaged.push('communities');
  else if (communities)
    work.lastSplit = {
      ...communities,
      membership: Uint32Array.from(communities.membership),
      basis: basisOf(work),
    };
  return [work, damaged];
}
