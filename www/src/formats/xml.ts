// GraphML and GEXF with the scores attached, as the attribute `betweenness`.

import { BetweennessError, show } from '../errors.js';
import {
  attributeColumns,
  type Column,
  cellOf,
  drawnColumns,
  joined,
  type Kept,
  numberColumn,
  type Scored,
} from './columns.js';
import type { AttributeValue } from './types.js';

const PROLOGUE = '<?xml version="1.0" encoding="UTF-8"?>\n';
/** What XML cannot hold even as a reference. */
const ILLEGAL = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
/** NetworkX passes attributes as keyword arguments beside these, and igraph puts the nodes' ids in `id`. */
const NODE_NAMES = ['', 'id', 'self', 'node_for_adding'];
const GEXF_EDGE_NAMES = ['', 'id', 'self', 'key', 'networkx_key', 'u_for_edge', 'v_for_edge'];

export function xmlText(value: AttributeValue): string {
  const cell = cellOf(value);
  if (typeof cell === 'number') return String(cell);
  return cell.replace(ILLEGAL, '\ufffd').replace(/[&<>"\t\n\r]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

function xmlIds({ ids }: Scored): string[] {
  const texts = ids.map(xmlText);
  const seen = new Set<string>();
  const repeat = texts.findIndex((id) => seen.size === seen.add(id).size);
  if (repeat < 0) return texts;
  throw new BetweennessError('INVALID_GRAPH', `the id ${show(ids[repeat])} equals another in XML; rename it`);
}

const isLong = (value: AttributeValue) =>
  typeof value === 'string' && /^-?\d+$/.test(value) && BigInt.asIntN(64, BigInt(value)) === BigInt(value);

/** The type that every value fits, and of two, the one that was declared. */
function typeOf({ at, type }: Column, count: number): string {
  let common: string | undefined;
  for (let row = 0; row < count && common !== 'string'; row++) {
    const value = at(row);
    if (value === null) continue;
    const isWhole = Number.isSafeInteger(value) ? type !== 'number' : type === 'integer' && isLong(value);
    const own = isWhole
      ? 'long'
      : typeof value === 'number'
        ? 'double'
        : typeof value === 'boolean'
          ? 'boolean'
          : 'string';
    common = !common || common === own ? own : /^(long|double){2}$/.test(common + own) ? 'double' : 'string';
  }
  return common ?? 'string';
}

/** What is written of each node or each edge: the scores, `own`, and the graph's attributes. */
function written(
  scores: Float64Array | undefined,
  own: Column[],
  graph: Kept,
  owner: 'node' | 'edge',
  reserved: string[],
): Column[] {
  const count = owner === 'node' ? graph.nodeCount : graph.from.length;
  const all = [
    ...(scores ? [numberColumn('betweenness', scores)] : []),
    ...own,
    ...attributeColumns(graph, owner, count),
  ];
  return joined(
    all.map((column) => ({ ...column, name: column.name.replace(ILLEGAL, '\ufffd') })),
    count,
    reserved,
  );
}

/** The markup of a row's values. One that is missing has none. */
function valuesOf(columns: Column[], row: number, markup: (index: number, value: string) => string): string {
  let values = '';
  columns.forEach(({ at }, index) => {
    const value = at(row);
    if (value !== null) values += markup(index, xmlText(value));
  });
  return values;
}

/** The graph's labels and positions, and then the caller's columns, whose `label` replaces the graph's. */
function drawing(graph: Kept, columns: Column[]): Column[] {
  const labels = columns.some(({ name }) => name === 'label') ? undefined : graph.labels;
  return [...drawnColumns({ ...graph, labels }, 'node'), ...columns];
}

/**
 * Each edge with its ends, in the direction that was scored. NetworkX reads no mixed graph, so the two-way edges
 * of one are written as two arcs.
 */
function* links(result: Scored, graph: Kept, ids: string[]): Generator<[number, string]> {
  for (let edge = 0; edge < graph.from.length; edge++) {
    const [from, to] = [ids[graph.from[edge]], ids[graph.to[edge]]];
    yield [edge, `source="${from}" target="${to}"`];
    const isTwoWay = result.info.directed && graph.oneWay?.[edge] === 0;
    if (isTwoWay && from !== to) yield [edge, `source="${to}" target="${from}"`];
  }
}

const directionOf = ({ info }: Scored) => (info.directed ? 'directed' : 'undirected');

export function graphml(result: Scored, graph: Kept, columns: Column[]): Iterable<string> {
  const ids = xmlIds(result);
  const nodes = written(result.scores, drawing(graph, columns), graph, 'node', NODE_NAMES);
  const edges = written(result.edgeScores, drawnColumns(graph, 'edge'), graph, 'edge', ['']);
  const keys = (list: Column[], owner: string, count: number) =>
    list.map(
      (column, index) =>
        `  <key id="${owner[0]}${index}" for="${owner}" attr.name="${xmlText(column.name)}" attr.type="${typeOf(column, count)}"/>\n`,
    );
  const data = (prefix: string) => (index: number, value: string) =>
    `<data key="${prefix}${index}">${value}</data>`;
  return (function* () {
    yield `${PROLOGUE}<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n`;
    yield* keys(nodes, 'node', ids.length);
    yield* keys(edges, 'edge', graph.from.length);
    yield `  <graph edgedefault="${directionOf(result)}">\n`;
    for (const [node, id] of ids.entries())
      yield `    <node id="${id}">${valuesOf(nodes, node, data('n'))}</node>\n`;
    for (const [edge, ends] of links(result, graph, ids)) {
      yield `    <edge ${ends}>${valuesOf(edges, edge, data('e'))}</edge>\n`;
    }
    yield '  </graph>\n</graphml>\n';
  })();
}

/** The edges' own ids, if each has one that no other has. */
function edgeIds({ edgeAttributes = {}, from, oneWay }: Kept): string[] | undefined {
  const { id: ids } = edgeAttributes;
  const areIds = !oneWay && ids?.length === from.length && ids.every((id) => id && typeof id === 'string');
  return areIds && new Set(ids.map(xmlText)).size === ids.length ? ids.map(xmlText) : undefined;
}

/** Version 1.2, which every release of NetworkX and Gephi reads. */
export function gexf(result: Scored, graph: Kept, columns: Column[]): Iterable<string> {
  const [ids, ownIds] = [xmlIds(result), edgeIds(graph)];
  // Labels, positions and weights have places of their own, but an attribute must still not take their names.
  const label = drawing(graph, columns).filter(({ name }) => name === 'label');
  const weight = drawnColumns(graph, 'edge');
  const others = columns.filter(({ name }) => name !== 'label');
  const nodes = written(result.scores, [...label, ...others], graph, 'node', NODE_NAMES).filter(
    ({ at }) => at !== label[0]?.at,
  );
  const edges = written(
    result.edgeScores,
    weight,
    graph,
    'edge',
    GEXF_EDGE_NAMES.filter((name) => !ownIds || name !== 'id'),
  ).filter(({ name }) => name !== weight[0]?.name && name !== 'id');
  const declare = (list: Column[], owner: string, count: number) => {
    const lines = list.map(
      (column, id) =>
        `      <attribute id="${id}" title="${xmlText(column.name)}" type="${typeOf(column, count)}"/>\n`,
    );
    return list.length > 0 ? `    <attributes class="${owner}">\n${lines.join('')}    </attributes>\n` : '';
  };
  const attvalues = (list: Column[], row: number) => {
    const values = valuesOf(list, row, (id, value) => `<attvalue for="${id}" value="${value}"/>`);
    return values && `<attvalues>${values}</attvalues>`;
  };
  return (function* () {
    const space = 'http://www.gexf.net/1.2draft';
    yield `${PROLOGUE}<gexf xmlns="${space}" xmlns:viz="${space}/viz" version="1.2">\n`;
    yield `  <graph defaultedgetype="${directionOf(result)}" mode="static">\n`;
    yield `${declare(nodes, 'node', ids.length)}${declare(edges, 'edge', graph.from.length)}    <nodes>\n`;
    for (const [node, id] of ids.entries()) {
      const [x, y] = [graph.positions?.[2 * node], graph.positions?.[2 * node + 1]];
      const position = [x, y].every(Number.isFinite) ? `<viz:position x="${x}" y="${y}" z="0"/>` : '';
      const name = xmlText(label[0]?.at(node) ?? result.ids[node]);
      yield `      <node id="${id}" label="${name}">${attvalues(nodes, node)}${position}</node>\n`;
    }
    yield '    </nodes>\n    <edges>\n';
    let count = 0;
    for (const [edge, ends] of links(result, graph, ids)) {
      const value = graph.weights ? ` weight="${graph.weights[edge]}"` : '';
      yield `      <edge id="${ownIds?.[edge] ?? count++}" ${ends}${value}>${attvalues(edges, edge)}</edge>\n`;
    }
    yield '    </edges>\n  </graph>\n</gexf>\n';
  })();
}
