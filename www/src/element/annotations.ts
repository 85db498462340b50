/** What lies over the graph: the selection, the hovered item, rings and labels. It costs a node's degree to paint. */
import { highest } from './content.js';
import { labelShapes, RING_GAP } from './labels.js';
import { type Item, incidentEdges, isSame } from './network.js';
import { edgeShapes, type Geometry, geometryOf, nodeShape, type Scene } from './scene.js';
import { rectangle, type Shape } from './shapes.js';

const MOST_EDGES = 3000;

function nodesOf({ network }: Scene, { kind, index }: Item): number[] {
  return kind === 'node' ? [index] : [...new Set([network.from[index], network.to[index]])];
}

function ring({ appearance }: Scene, { disc }: Geometry, node: number): Shape {
  const { x, y, radius } = disc(node);
  return {
    kind: 'disc',
    x,
    y,
    radius: radius + RING_GAP - 0.5,
    stroke: appearance.palette.text,
    width: 1.75,
  };
}

/** An edge with its ends, or a node with its edges and neighbours. `around` has those nodes, largest first. */
function highlight(scene: Scene, geometry: Geometry, item: Item): { shapes: Shape[]; around: number[] } {
  const { network, appearance } = scene;
  const { accent, greyEdges } = appearance.palette;
  const isEdge = item.kind === 'edge';
  const edges = isEdge ? [item.index] : [...incidentEdges(network, item.index).subarray(0, MOST_EDGES)];
  const own = nodesOf(scene, item);
  const ends = [...new Set([...own, ...edges.flatMap((edge) => [network.from[edge], network.to[edge]])])];
  const around = Array.from(highest(ends.map(appearance.nodeSize), Infinity), (at) => ends[at]);
  const stress = (edge: number): Shape[] =>
    isEdge
      ? edgeShapes(scene, geometry, edge, geometry.edgeWidth(edge) + 2, accent)
      : edgeShapes(scene, geometry, edge, edges.length > 100 ? 0.5 : 1, greyEdges[1]);
  const shapes = [
    ...edges.flatMap(stress),
    ...[...[...around].reverse(), ...own].map((node) => nodeShape(scene, geometry, node)),
    ...own.map((node) => ring(scene, geometry, node)),
  ];
  return { shapes, around };
}

export function annotationLayers(
  scene: Scene,
  hovered: Item | null,
): Record<'highlights' | 'labels', Shape[]> {
  const { network, appearance, viewport, selected, overlay, marked } = scene;
  const geometry = geometryOf(scene);
  const selection = selected && highlight(scene, geometry, selected);
  // An overlay already says what matters, and an edge is read among its neighbours.
  const isolated = selected?.kind === 'node' && !overlay ? selection?.around : undefined;
  const whole = rectangle(0, 0, viewport.width, viewport.height);
  const veil: Shape = { kind: 'polygon', points: whole, fill: appearance.palette.background, opacity: 0.7 };
  const ringed = (marked?.ids ?? []).flatMap((id) => network.indexOf(id) ?? []);
  return {
    highlights: [
      ...(isolated ? [veil] : []),
      ...(selection?.shapes ?? []),
      ...(hovered && !isSame(hovered, selected) ? highlight(scene, geometry, hovered).shapes : []),
      ...ringed.flatMap((node) => [nodeShape(scene, geometry, node), ring(scene, geometry, node)]),
    ],
    labels: labelShapes(
      scene,
      geometry,
      selected ? nodesOf(scene, selected) : [],
      isolated ?? appearance.nodes,
    ),
  };
}
