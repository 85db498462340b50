/** Turns scores into colours, sizes, a drawing order and a legend. */
import {
  type Colouring,
  colouringOfAttribute,
  colouringOfOverlay,
  type LegendRow,
  shares,
  ticksOf,
} from './colouring.js';
import { type Content, highest } from './content.js';
import { neighbours } from './network.js';
import { mix, type Palette, ramp } from './palette.js';
import { textOf } from './values.js';

export type { LegendRow };

export interface Appearance {
  palette: Palette;
  nodeColour(node: number): string;
  /** 0..1, between the smallest and the largest radius. */
  nodeSize(node: number): number;
  edgeColour(edge: number): string;
  edgeSize(edge: number): number;
  /** Most important first. */
  nodes: Uint32Array;
  edges: Uint32Array;
  /** Whether a node deserves a label when there is room. */
  deservesLabel(node: number): boolean;
  legend: LegendRow[];
}

/** With more edges than this, a node or in all, only the highest edges stand out: the rest would hide the nodes. */
const DENSE = 8;
const MANY_EDGES = 60_000;

function scoreTitle({ result }: Content, what: string): string {
  return `${what} betweenness${result?.info.exact ? '' : ' (est.)'}`;
}

function colouringOf(content: Content, palette: Palette): Colouring & { isByScore?: true } {
  const { network, result, overlay, look } = content;
  if (overlay) return colouringOfOverlay(overlay, palette);
  const column = look.colorBy !== undefined && network.nodeValues.column(look.colorBy);
  if (column) {
    const texts = network.ids.map((_, node) => textOf(column(node)));
    const choices = { scale: look.colorScale, domain: look.colorDomain };
    return colouringOfAttribute(look.colorBy as string, texts, choices, palette);
  }
  if (!result) return { colour: () => undefined, legend: [], isByScore: true };
  const scores: Content['overlay'] = {
    title: scoreTitle(content, 'Node'),
    scale: 'amount',
    nodes: result.scores,
  };
  return { ...colouringOfOverlay(scores, palette), isByScore: true };
}

/** `weightOf` ranks the nodes, and so the edges where they have no values. */
function edgeAppearance(
  content: Content,
  palette: Palette,
  isByScore: boolean,
  weightOf: (node: number) => number,
  most: number,
): Pick<Appearance, 'edgeColour' | 'edgeSize' | 'edges' | 'legend'> {
  const { network, result, overlay } = content;
  const { ids, from, to } = network;
  const scores = !overlay || overlay.scale === 'group' ? result?.edgeScores : undefined;
  const values = overlay?.edges ?? scores;
  const isDense = from.length > Math.min(DENSE * ids.length, MANY_EDGES);
  const power = isDense && values === scores ? 1 : 0.5;
  const share = values ? shares(values, power) : () => Number.NaN;
  const [faint, strong] = palette.greyEdges;
  // A mass of grey lines would drown the grey nodes.
  const greys = [isDense ? mix(faint, palette.background, 0.45) : faint, strong];
  const colours = isByScore || overlay?.edges ? palette.edges : greys;
  const colour = ramp(colours);
  const plain = values ? palette.fadedEdge : colour(isDense ? 0 : 0.12);
  const importance =
    values ?? Float64Array.from(from, (tail, edge) => Math.min(weightOf(tail), weightOf(to[edge])));
  const title = scoreTitle(content, 'Edge');
  return {
    edgeColour: (edge) => (Number.isNaN(share(edge)) ? plain : colour(share(edge))),
    edgeSize: (edge) => Math.abs(share(edge)) || 0,
    edges: highest(importance, most),
    legend:
      scores && values === scores ? [{ title, kind: 'edges', colours, ticks: ticksOf(scores, power) }] : [],
  };
}

/** `most` limits the nodes and the edges that are drawn. */
export function appearanceOf(
  content: Content,
  palette: Palette,
  most = { nodes: Infinity, edges: Infinity },
): Appearance {
  const { network, result, overlay, marked } = content;
  const { colour, legend, isByScore = false } = colouringOf(content, palette);
  const amounts = overlay && overlay.scale !== 'group' ? overlay.nodes : undefined;
  // A node that lost its whole score must not shrink out of sight.
  const sizes = overlay?.scale === 'change' ? overlay.nodes : result?.scores;
  const sizeShare = sizes ? shares(sizes) : () => 0;
  const size = (node: number): number => Math.abs(sizeShare(node)) || 0;
  const amount = overlay?.scale === 'amount' ? shares(overlay.nodes) : () => 0;
  const isLeftOut = (node: number): boolean => !!overlay && Number.isNaN(overlay.nodes[node]);
  const degree = (node: number): number => neighbours(network, node).length;
  const edges = edgeAppearance(content, palette, isByScore, sizes ? size : degree, most.edges);

  if (result && !isByScore && !amounts) {
    const title = scoreTitle(content, 'Size: node');
    legend.push({ title, kind: 'sizes', colours: [], ticks: ticksOf(result.scores) });
  }
  legend.push(...edges.legend);
  if (marked?.ids.length) legend.push({ title: '', kind: 'rings', colours: [], ticks: [marked.title] });

  return {
    ...edges,
    palette,
    nodeColour: (node) => colour(node) ?? palette.fadedNode,
    // A path's far end may score nothing, and must still be seen.
    nodeSize: (node) => (isLeftOut(node) ? size(node) / 3 : Math.max(size(node), amount(node) / 2)),
    nodes: highest(amounts ?? result?.scores ?? network.ids.map((_, node) => degree(node)), most.nodes),
    deservesLabel: (node) => !isLeftOut(node),
    legend,
  };
}
