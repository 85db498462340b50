/** Colours for the nodes, from an attribute or from an overlay, with the legend that explains them. */
import { COLOURED_GROUPS, groupColour, type Palette, ramp } from './palette.js';
import { formatScore } from './text.js';
import type { Overlay } from './types.js';
import { numberOf } from './values.js';

/** A ramp (`nodes`, `edges`) has its ticks spread along it. The other kinds have a mark for each tick. */
export interface LegendRow {
  title: string;
  kind: 'nodes' | 'edges' | 'groups' | 'rings' | 'sizes';
  colours: string[];
  ticks: string[];
  /** For `sizes`, in pixels. */
  radii?: number[];
}

export interface Colouring {
  /** Undefined where the node has no value. */
  colour(node: number): string | undefined;
  legend: LegendRow[];
}

export type ColourScale = 'categories' | 'ramp';

const NO_VALUE = 'No value';
const MOST_CODES = 30;
const inNaturalOrder = new Intl.Collator('en', { numeric: true }).compare;

export function largestSize(values: ArrayLike<number>): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) {
    const size = Math.abs(values[i]);
    if (size > largest) largest = size;
  }
  return largest;
}

/** Scores are very skewed: the square root spreads them, and makes a node's area follow its score. */
export function shares(values: ArrayLike<number>, power = 0.5): (item: number) => number {
  const largest = largestSize(values) || 1;
  return (item) => {
    const value = values[item];
    return Math.sign(value) * (Math.abs(value) / largest) ** power;
  };
}

/** The values at the start, the middle and the end of a scale that `shares` made. */
export function ticksOf(values: ArrayLike<number>, power = 0.5): string[] {
  const largest = largestSize(values);
  return largest > 0 ? [0, largest / 2 ** (1 / power), largest].map(formatScore) : ['0'];
}

/** `groups` are those in the picture, in order. */
function swatches(title: string, groups: number[], nameOf: (group: number) => string): LegendRow {
  const others = groups.filter((group) => group >= COLOURED_GROUPS).length;
  const listed = groups.slice(0, groups.length - Math.max(0, others - 1));
  const ticks = listed.map((group) =>
    group >= COLOURED_GROUPS && others > 1 ? `Other (${others} more)` : nameOf(group),
  );
  return { title, kind: 'groups', colours: listed.map(groupColour), ticks };
}

const distinctIn = (groups: ArrayLike<number>): number[] =>
  [...new Set(Array.from(groups))].filter((group) => group >= 0).sort((a, b) => a - b);

export function colouringOfOverlay({ title, scale, nodes, names }: Overlay, palette: Palette): Colouring {
  const unlessFaded = (colour: (node: number) => string) => (node: number) =>
    Number.isNaN(nodes[node]) ? undefined : colour(node);
  if (scale === 'group') {
    const row = swatches(title, distinctIn(nodes), (group) => names?.[group] ?? String(group + 1));
    return { colour: unlessFaded((node) => groupColour(nodes[node])), legend: [row] };
  }
  const [share, size] = [shares(nodes), formatScore(largestSize(nodes))];
  const colours = scale === 'change' ? palette.change : palette.nodes;
  const colour = ramp(colours);
  const ticks = scale === 'change' ? [`−${size}`, '0', `+${size}`] : ticksOf(nodes);
  return {
    colour: unlessFaded((node) => colour(scale === 'change' ? (share(node) + 1) / 2 : share(node))),
    legend: [{ title, kind: 'nodes', colours, ticks }],
  };
}

/** The commonest categories get the colours. */
function byCategory(title: string, texts: string[], domain: string[]): Colouring {
  const counts = new Map(texts.map((text) => [text, 0]));
  for (const text of domain) counts.set(text, (counts.get(text) ?? 0) + 1);
  counts.delete('');
  const commonest = [...counts].sort((a, b) => b[1] - a[1] || (a[0] < b[0] ? -1 : 1)).map(([name]) => name);
  const names = [...commonest.splice(0, COLOURED_GROUPS).sort(inNaturalOrder), ...commonest];
  const places = new Map(names.map((name, group) => [name, group]));
  const groups = texts.map((text) => places.get(text) ?? -1);
  return {
    colour: (node) => (groups[node] < 0 ? undefined : groupColour(groups[node])),
    legend: [swatches(title, distinctIn(groups), (group) => names[group])],
  };
}

/** `known` is sorted. */
function byNumber(title: string, numbers: Float64Array, known: Float64Array, palette: Palette): Colouring {
  const [low, span] = [known[0], known[known.length - 1] - known[0]];
  // Where most values crowd at the low end, as populations do, a cube root spreads them.
  const power = known[known.length >> 1] - low < span / 10 ? 1 / 3 : 1;
  const colour = ramp(palette.nodes);
  // A year takes no comma.
  const tick = (value: number): string => formatScore(value).replace(/^(-?\d),(\d{3})$/, '$1$2');
  const ticks = [0, 0.5, 1].map((share) => tick(low + span * share ** (1 / power)));
  return {
    colour: (node) =>
      Number.isNaN(numbers[node]) ? undefined : colour((Math.max(0, numbers[node] - low) / span) ** power),
    legend: [{ title, kind: 'nodes', colours: palette.nodes, ticks }],
  };
}

/** Whether numbers only name classes, as Gephi's modularity classes do: few, small, whole, and each used often. */
function areCodes(known: Float64Array): boolean {
  const distinct = new Set(known).size;
  const isSmall = (value: number): boolean => Number.isInteger(value) && value >= -1 && value <= distinct + 1;
  return distinct <= Math.min(MOST_CODES, known.length / 2) && known.every(isSmall);
}

/** `texts` has each node's value. The scale is made for `domain`. */
export function colouringOfAttribute(
  title: string,
  texts: string[],
  { scale, domain = texts }: { scale?: ColourScale; domain?: string[] },
  palette: Palette,
): Colouring {
  const known = Float64Array.from(domain, numberOf)
    .filter((value) => !Number.isNaN(value))
    .sort();
  const wantsRamp = scale
    ? scale === 'ramp'
    : known.length === domain.filter(Boolean).length && !areCodes(known);
  const isRamp = wantsRamp && known[0] < known[known.length - 1];
  const { colour, legend } = isRamp
    ? byNumber(title, Float64Array.from(texts, numberOf), known, palette)
    : byCategory(title, texts, domain);
  if (texts.some((_, node) => !colour(node))) {
    if (isRamp) legend.push({ title: '', kind: 'groups', colours: [], ticks: [] });
    legend.at(-1)?.colours.push(palette.fadedNode);
    legend.at(-1)?.ticks.push(NO_VALUE);
  }
  return { colour, legend };
}
