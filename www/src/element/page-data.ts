/** A picture's content as JSON, for an exported page. */
import type { Attributes } from '../formats/types.js';
import type { NodeId } from '../types.js';
import { type Content, nameOf } from './content.js';
import { detailedNames } from './details.js';
import { networkOf } from './network.js';
import type { Placed } from './placement.js';
import type { Values } from './values.js';

/** JSON has no NaN, and writes null for it. */
type Numbers = (number | null)[];

export interface PageData extends Pick<Content, 'marked' | 'look'> {
  graph: Record<'from' | 'to' | 'positions', number[]> & {
    ids: NodeId[];
    labels?: string[];
    directed: boolean;
    oneWay?: number[];
    nodeAttributes: Attributes;
    edgeAttributes: Attributes;
  };
  geographic: boolean;
  result: { scores: number[]; edgeScores?: number[]; info: { exact: boolean } } | null;
  overlay:
    | (Omit<NonNullable<Content['overlay']>, 'nodes' | 'edges'> & { nodes: Numbers; edges?: Numbers })
    | null;
}

const rounded = (values: ArrayLike<number>, digits = 7): number[] =>
  Array.from(values, (value) => Number(value.toPrecision(digits)));

function tableOf(values: Values, names: string[], length: number): Attributes {
  const columnOf = (name: string) => Array.from({ length }, (_, row) => values.column(name)?.(row) ?? null);
  return Object.fromEntries(names.map((name) => [name, columnOf(name)]));
}

/** Without `attributes`, only the one that gives the colours goes along. */
export function pageDataOf(
  content: Content,
  { positions, geographic }: Placed,
  attributes: boolean,
): PageData {
  const { network, result, overlay, marked, look } = content;
  const { ids, from, to, nodeValues, edgeValues } = network;
  const labels = ids.map((_, node) => nameOf(content, node));
  const oneWay = Array.from(from, (_, edge) => Number(network.isArc(edge)));
  const nodeNames = detailedNames(nodeValues, look.colorBy).filter(
    (name) => attributes || name === look.colorBy,
  );
  return {
    graph: {
      ids,
      labels: labels.some((label, node) => label !== String(ids[node])) ? labels : undefined,
      from: [...from],
      to: [...to],
      directed: oneWay.includes(1),
      oneWay: oneWay.includes(0) && oneWay.includes(1) ? oneWay : undefined,
      // A street is a small step in large coordinates.
      positions: rounded(positions, 9),
      nodeAttributes: tableOf(nodeValues, nodeNames, ids.length),
      edgeAttributes: tableOf(edgeValues, attributes ? detailedNames(edgeValues) : [], from.length),
    },
    geographic,
    result: result && {
      scores: rounded(result.scores),
      edgeScores: result.edgeScores && rounded(result.edgeScores),
      info: { exact: result.info.exact },
    },
    overlay: overlay && {
      ...overlay,
      nodes: rounded(overlay.nodes),
      edges: overlay.edges && rounded(overlay.edges),
    },
    marked,
    look: { ...look, labelBy: undefined },
  };
}

export function contentOf({ graph, geographic, overlay, ...rest }: PageData): Content {
  const withNaN = (values: Numbers): number[] => values.map((value) => value ?? Number.NaN);
  return {
    ...rest,
    network: networkOf({ ...graph, nodeCount: graph.ids.length }, undefined, geographic),
    overlay: overlay && {
      ...overlay,
      nodes: withNaN(overlay.nodes),
      edges: overlay.edges && withNaN(overlay.edges),
    },
  };
}
