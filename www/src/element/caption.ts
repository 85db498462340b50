/** What the legend says of a scene. */
import type { Bounds } from './bounds.js';
import type { LegendRow } from './colouring.js';
import { geometryOf, type Scene } from './scene.js';
import { formatCount } from './text.js';

/** The key to sizes shows them as they are drawn. */
export function legendOf(scene: Scene): LegendRow[] {
  const { radius } = geometryOf(scene);
  return scene.appearance.legend.map((row) =>
    row.kind === 'sizes' ? { ...row, radii: row.ticks.map((_, at) => radius(at / 2)) } : row,
  );
}

/** What the picture leaves out. */
export function notesOn({ network, appearance }: Scene, { outside }: Bounds): string[] {
  const cut = [
    ...(appearance.nodes.length < network.ids.length ? [formatCount(appearance.nodes.length, 'node')] : []),
    ...(appearance.edges.length < network.from.length ? [formatCount(appearance.edges.length, 'edge')] : []),
  ];
  return [
    ...(cut.length > 0 ? [`The top ${cut.join(' and ')} are drawn.`] : []),
    ...(outside > 0
      ? [`${formatCount(outside, 'far node')} ${outside > 1 ? 'lie' : 'lies'} outside the frame.`]
      : []),
  ];
}

export function descriptionOf({ network }: Scene): string {
  return `A network of ${formatCount(network.ids.length, 'node')} and ${formatCount(network.from.length, 'edge')}`;
}
