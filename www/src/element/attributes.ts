/** From attributes to options. Text that does not fit is passed on as it is, so that the package refuses it by name. */
import type { ReadOptions } from '../formats/types.js';
import type { BetweennessOptions } from '../types.js';

export type Parser = (text: string) => unknown;

export const word: Parser = (text) => text;
export const number: Parser = (text) =>
  text.trim() === '' || Number.isNaN(Number(text)) ? text : Number(text);
export const flag: Parser = (text) => (['', 'true', 'false'].includes(text) ? text !== 'false' : text);
const ids: Parser = (text) => text.split(',').map((id) => id.trim());

const SCORING: Record<string, Parser> = {
  algorithm: word,
  backward: word,
  distances: word,
  weight: word,
  directed: flag,
  normalized: flag,
  'two-mode-normalized': (text) => (typeof flag(text) === 'boolean' ? flag(text) : ids(text)),
  endpoints: flag,
  'ordered-pairs': flag,
  'edge-scores': flag,
  sources: ids,
  targets: ids,
  cutoff: number,
  'parallel-edges': word,
  'non-positive': word,
  'min-weight': number,
  tolerance: number,
  threads: number,
  seed: number,
  epsilon: number,
  delta: number,
  samples: number,
  top: number,
  stretch: number,
  'stretch-budget': number,
};

const READING: Record<string, Parser> = {
  format: word,
  header: flag,
  encoding: word,
  'two-mode': flag,
  sheet: word,
  'source-column': number,
  'target-column': number,
  'weight-column': (text) => (text === 'false' ? false : number(text)),
};

export const SCORING_ATTRIBUTES = Object.keys(SCORING);
export const READING_ATTRIBUTES = ['src', 'nodes-src', ...Object.keys(READING)];

export function parse(element: Element, parsers: Record<string, Parser>): Record<string, unknown> {
  const options: Record<string, unknown> = {};
  for (const [attribute, parser] of Object.entries(parsers)) {
    const text = element.getAttribute(attribute);
    const name = attribute.replace('-column', '').replace(/-(.)/g, (_, letter) => letter.toUpperCase());
    if (text !== null) options[name] = parser(text);
  }
  return options;
}

/** `isNode` tells whether an id that reads as a number is one in the graph. */
export function scoringOptions(element: Element, isNode: (id: number) => boolean): BetweennessOptions {
  const options = parse(element, SCORING);
  for (const name of ['sources', 'targets', 'twoModeNormalized']) {
    const listed = options[name];
    if (Array.isArray(listed))
      options[name] = listed.map((id) => (id !== '' && isNode(Number(id)) ? Number(id) : id));
  }
  return options;
}

export function readingOptions(element: Element): ReadOptions {
  const options = parse(element, READING);
  // Read as undirected, a symmetric matrix keeps one edge of each pair, which would then be scored as one-way.
  return flag(element.getAttribute('directed') ?? 'false') === true
    ? { ...options, directed: true }
    : options;
}
