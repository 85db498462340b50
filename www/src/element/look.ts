/** From the attributes that change only how a graph is shown, to a `Look`. */
import { type BetweennessError, show } from '../errors.js';
import type { AttributeValue } from '../formats/types.js';
import { invalidOption, nearestName } from '../rules.js';
import type { NodeId } from '../types.js';
import type { Look } from './content.js';
import type { Network } from './network.js';
import { textOf } from './values.js';

export const LOOK_ATTRIBUTES = [
  'color-by',
  'color-scale',
  'label-by',
  'labels',
  'labelled',
  'list',
  'list-edges',
];

export interface LookProperties {
  labelled: NodeId[] | null;
  colorDomain: AttributeValue[] | null;
}

const LISTED_BY_DEFAULT = 10;

/** A mistake is left out of the look, so that the graph still shows. `labelled` overrides the attribute. */
export function lookOf(
  element: Element,
  network: Network,
  { labelled, colorDomain }: LookProperties,
): { look: Look; mistakes: BetweennessError[] } {
  const mistakes: BetweennessError[] = [];
  const read = (name: string, accepts: (text: string) => boolean, wanted: (text: string) => string) => {
    const text = element.getAttribute(name) || undefined;
    if (text === undefined || accepts(text)) return text;
    mistakes.push(invalidOption(name, text, wanted(text)));
    return undefined;
  };
  const { names } = network.nodeValues;
  const someAttribute = (text: string): string => {
    if (names.length === 0) return 'an attribute of the nodes, and these have none';
    const nearest = nearestName(text, names);
    return `an attribute of the nodes, such as ${(nearest ? [nearest] : names.slice(0, 5)).map(show).join(', ')}`;
  };
  const attribute = (name: string) => read(name, (text) => names.includes(text), someAttribute);
  const count = (name: string, fallback: number): number => {
    const given = Number.parseInt(element.getAttribute(name) ?? '', 10);
    return given >= 0 ? given : fallback;
  };
  const labels = read(
    'labels',
    (text) => /^(auto|none|\d+)$/.test(text),
    () => '"auto", "none" or a number of nodes',
  );
  const scale = read(
    'color-scale',
    (text) => /^(categories|ramp)$/.test(text),
    () => '"categories" or "ramp"',
  );
  const idOf = (text: string): NodeId =>
    network.indexOf(text) === undefined ? Number(text || Number.NaN) : text;
  const listed = element.getAttribute('labelled')?.split(',');
  const look: Look = {
    colorBy: attribute('color-by'),
    colorScale: scale as Look['colorScale'],
    // Sorted, so that an exported page does not tell which value was whose.
    colorDomain: colorDomain?.map(textOf).sort(),
    labelBy: attribute('label-by'),
    labels: labels === undefined || labels === 'auto' ? undefined : Number(labels) || 0,
    labelled: labelled ?? listed?.map((id) => idOf(id.trim())),
    list: count('list', LISTED_BY_DEFAULT),
    listEdges: count('list-edges', 0),
  };
  return { look, mistakes };
}
