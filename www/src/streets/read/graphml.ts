// GraphML as OSMnx saves it: nodes have `x` and `y`, and a curved edge has its `geometry` as WKT.

import { show } from '../../errors.js';
import { type Lookup, lookupOf } from '../../formats/attributes.js';
import { readGraph } from '../../formats/read.js';
import type { FileGraph } from '../../formats/types.js';
import { Collector, invalidFile } from './collector.js';
import { HEAD_BYTES } from './detect.js';
import type { Reader } from './layer.js';
import { looseText } from './text.js';
import { addWkt } from './wkt.js';

const ENTITIES: Record<string, string> = { quot: '"', apos: "'", amp: '&', lt: '<', gt: '>' };

/** `readGraph` keeps no attributes of the graph itself. They stand before its nodes or after its edges. */
function crsOf(bytes: Uint8Array): string | undefined {
  const [head, tail] = [bytes.subarray(0, HEAD_BYTES), bytes.subarray(-HEAD_BYTES)].map(looseText);
  const key = head.match(/<key\b[^>]*>/g)?.find((tag) => /attr\.name=["']crs["']/.test(tag));
  const id = key && /\bid=["']([^"']*)/.exec(key)?.[1];
  const data = [...(head + tail).matchAll(/<data key=["']([^"']*)["']\s*>([^<]*)</g)].find(
    (match) => match[1] === id,
  );
  return data?.[2].replace(/&(quot|apos|amp|lt|gt);/g, (_, name) => ENTITIES[name]).trim() || undefined;
}

/** x and y of a node, or NaN. */
function placesOf({ nodeAttributes, nodeCount, positions }: FileGraph): (node: number) => number[] {
  for (const pair of [
    ['x', 'y'],
    ['lon', 'lat'],
    ['longitude', 'latitude'],
  ]) {
    const lookups = pair.map((name) => lookupOf(nodeAttributes, name, nodeCount));
    if (lookups.every(Boolean))
      return (node) => lookups.map((lookup) => Number.parseFloat(String(lookup?.(node))));
  }
  return (node) => [positions?.[2 * node] ?? Number.NaN, positions?.[2 * node + 1] ?? Number.NaN];
}

export const readGraphMl: Reader = async (bytes, { encoding, signal }, pace) => {
  const graph = await readGraph(bytes, { format: 'graphml', weight: false, encoding, signal });
  const { ids, from, to, edgeAttributes } = graph;
  const attribute = (name: string) => lookupOf(edgeAttributes, name, from.length);
  const [curveOf, oneWayOf, placeOf] = [attribute('geometry'), attribute('oneway'), placesOf(graph)];
  const lines = new Collector('edge');
  for (let edge = 0; edge < from.length; edge++) {
    const curve = curveOf?.(edge);
    if (typeof curve === 'string' && curve.trim()) addWkt(curve, lines);
    for (const node of lines.hasLines ? [] : [from[edge], to[edge]]) {
      const [x, y] = placeOf(node);
      if (Number.isNaN(x + y)) {
        throw invalidFile(
          `node ${show(ids[node])} has no x and y, so its edges are no lines; \`readGraph\` reads such graphs`,
        );
      }
      lines.point(x, y);
    }
    lines.endLine();
    lines.endFeature();
    if (pace.isDue()) await pace.rest();
  }

  // Named as in OSMnx's own tables of edges.
  const ends = Object.entries({ u: from, v: to }).filter(([name]) => !Object.hasOwn(edgeAttributes, name));
  const names = Object.keys(edgeAttributes).filter((name) => name !== 'geometry');
  const read = lines.finish(crsOf(bytes), [
    ...ends.map(([name, nodes]): [string, () => Lookup] => [name, () => (edge) => ids[nodes[edge]]]),
    ...names.map((name): [string, () => Lookup] => [name, () => attribute(name) as Lookup]),
  ]);
  if (!graph.directed) return read;

  const { positions, starts } = read;
  const ways = Uint8Array.from(lines.features, (edge, line) => {
    if (graph.oneWay?.[edge] === 0 || /^(false|no|0)$/i.test(String(oneWayOf?.(edge)))) return 0;
    // Some tools give both arcs of a street the same curve.
    const [x, y] = placeOf(from[edge]);
    const distanceTo = (point: number) => Math.hypot(positions[2 * point] - x, positions[2 * point + 1] - y);
    return distanceTo(starts[line + 1] - 1) < distanceTo(starts[line]) ? 2 : 1;
  });
  return { ...read, ways };
};
