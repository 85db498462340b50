/** Turns scores into colours, sizes, a drawing order and a legend. */
import { type Network, neighbours } from './network.js';
import { groupColour, type Palette, ramp } from './palette.js';
import { formatScore } from './text.js';
import type { Overlay } from './types.js';

export type { Overlay };

export interface Scores {
  scores: ArrayLike<number>;
  edgeScores?: ArrayLike<number> | undefined;
}

export interface LegendRow {
  title: string;
  kind: 'nodes' | 'edges' | 'groups';
  colours: string[];
  ticks: string[];
}

export interface Appearance {
  palette: Palette;
  nodeColour(node: number): string;
  /** 0..1, between the smallest and the largest radius. */
  nodeSize(node: number): number;
  edgeColour(edge: number): string;
  edgeSize(edge: number): number;
  /** The nodes to draw, most important first. */
  nodes: Uint32Array;
  edges: Uint32Array;
  /** Whether a node deserves a label when there is room. */
  labelled(node: number): boolean;
  legend: LegendRow[];
}

/** Past these counts a picture is a blur and the page stutters, so the lowest scores are left out of it. */
export const MAX_DRAWN_NODES = 50_000;
const MAX_DRAWN_EDGES = 30_000;
/** With more edges a node than this, only the highest edges stand out: the rest would hide the nodes. */
const DENSE = 8;

function largestSize(values: ArrayLike<number>): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) {
    const size = Math.abs(values[i]);
    if (size > largest) largest = size;
  }
  return largest;
}

/** Scores are very skewed: the square root spreads them, and makes a node's area follow its score. */
function shares(values: ArrayLike<number>, power = 0.5): (item: number) => number {
  const largest = largestSize(values) || 1;
  return (item) => {
    const value = values[item];
    return Math.sign(value) * (Math.abs(value) / largest) ** power;
  };
}

/** The indices of the `limit` highest keys, highest first. NaN comes last. */
function highest(count: number, key: (item: number) => number, limit: number): Uint32Array {
  // Rank and index share one double, so that the native sort needs no comparator.
  const span = 2 ** 32;
  const levels = 2 ** 20;
  const packed = new Float64Array(count);
  for (let i = 0; i < count; i++) {
    const share = Math.abs(key(i));
    packed[i] = (Number.isNaN(share) ? levels + 1 : Math.round((1 - share) * levels)) * span + i;
  }
  return Uint32Array.from(packed.sort().subarray(0, limit), (value) => value % span);
}

function amountRow(
  title: string,
  kind: LegendRow['kind'],
  colours: string[],
  values: ArrayLike<number>,
  power = 0.5,
): LegendRow {
  const largest = largestSize(values);
  return { title, kind, colours, ticks: [0, largest / 2 ** (1 / power), largest].map(formatScore) };
}

function nodeLegend({ title, scale, nodes }: Overlay, palette: Palette): LegendRow {
  if (scale === 'amount') return amountRow(title, 'nodes', palette.nodes, nodes);
  const largest = largestSize(nodes);
  if (scale === 'group') {
    const colours = new Set(
      Array.from({ length: Math.min(largest + 1, 64) }, (_, group) => groupColour(group)),
    );
    return { title, kind: 'groups', colours: [...colours], ticks: [] };
  }
  const size = formatScore(largest);
  return { title, kind: 'nodes', colours: palette.change, ticks: [`−${size}`, '0', `+${size}`] };
}

function nodeColours({ scale, nodes }: Overlay, palette: Palette): (node: number) => string {
  if (scale === 'group') return (node) => groupColour(nodes[node]);
  const share = shares(nodes);
  const colour = ramp(scale === 'change' ? palette.change : palette.nodes);
  return scale === 'change' ? (node) => colour((share(node) + 1) / 2) : (node) => colour(share(node));
}

export function appearanceOf(
  network: Network,
  result: Scores | null,
  overlay: Overlay | null,
  palette: Palette,
): Appearance {
  const { ids, from, to } = network;
  const shown: Overlay | null =
    overlay ?? (result && { title: 'Node betweenness', scale: 'amount', nodes: result.scores });
  const edgeValues = overlay ? overlay.edges : result?.edgeScores;

  // A node that lost its whole score must not shrink out of sight.
  const sizes =
    overlay?.scale === 'change'
      ? Float64Array.from(overlay.nodes, (change) => Math.abs(change) || 0)
      : result?.scores;
  const nodeSize = sizes ? shares(sizes) : () => 0;
  const faded = (node: number): boolean => !shown || Number.isNaN(shown.nodes[node]);
  const colour = shown ? nodeColours(shown, palette) : () => palette.fadedNode;
  const byDegree = (node: number): number => 1 - 1 / (1 + Math.log1p(neighbours(network, node).length));
  const weightOf = sizes ? nodeSize : byDegree;
  const importance = shown && shown.scale !== 'group' ? shares(shown.nodes) : weightOf;

  const isDense = from.length > Math.min(DENSE * ids.length, 2 * MAX_DRAWN_EDGES);
  const edgePower = isDense && !overlay ? 1 : 0.5;
  const edgeShare = edgeValues ? shares(edgeValues, edgePower) : () => Number.NaN;
  const edgeRamp = ramp(palette.edges);
  const plainEdge = edgeValues ? palette.fadedEdge : edgeRamp(isDense ? 0 : 0.12);
  const edgeImportance = edgeValues
    ? edgeShare
    : (edge: number) => Math.min(weightOf(from[edge]), weightOf(to[edge]));

  const legend = shown ? [nodeLegend(shown, palette)] : [];
  if (edgeValues && !overlay)
    legend.push(amountRow('Edge betweenness', 'edges', palette.edges, edgeValues, edgePower));

  return {
    palette,
    nodeColour: (node) => (faded(node) ? palette.fadedNode : colour(node)),
    nodeSize(node) {
      if (overlay && faded(node)) return nodeSize(node) / 3;
      // A path's far end may score nothing, and must still be seen.
      return Math.max(nodeSize(node), overlay?.scale === 'amount' ? importance(node) / 2 : 0);
    },
    edgeColour: (edge) => (Number.isNaN(edgeShare(edge)) ? plainEdge : edgeRamp(edgeShare(edge))),
    edgeSize: (edge) => edgeShare(edge) || 0,
    nodes: highest(ids.length, importance, MAX_DRAWN_NODES),
    edges: highest(from.length, edgeImportance, MAX_DRAWN_EDGES),
    labelled: (node) => !shown || !faded(node),
    legend,
  };
}
