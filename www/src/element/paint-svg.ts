/** Writes shapes as SVG elements. */
import { xmlText } from '../formats/xml.js';
import { HALO_WIDTH, type Shape } from './shapes.js';

/** Attributes that are undefined are left out. `content` is markup. */
export function tag(
  name: string,
  attributes: Record<string, string | number | undefined>,
  content?: string,
): string {
  let start = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined)
      start += ` ${key}="${typeof value === 'number' ? rounded(value) : xmlText(value)}"`;
  }
  return content === undefined ? `${start}/>` : `${start}>${content}</${name}>`;
}

const rounded = (value: number): number => Math.round(value * 100) / 100;

export function svgOf(shape: Shape): string {
  if (shape.kind === 'line') {
    const { from, to, colour, width } = shape;
    return tag('line', { x1: from.x, y1: from.y, x2: to.x, y2: to.y, stroke: colour, 'stroke-width': width });
  }
  if (shape.kind === 'disc') {
    const { x, y, radius, fill = 'none', stroke, width } = shape;
    return tag('circle', { cx: x, cy: y, r: radius, fill, stroke, 'stroke-width': width });
  }
  if (shape.kind === 'polygon') {
    const points = shape.points.map(({ x, y }) => `${rounded(x)},${rounded(y)}`).join(' ');
    return tag('polygon', { points, fill: shape.fill, opacity: shape.opacity });
  }
  const { x, y, size, bold, align, colour, halo, text } = shape;
  const type = { 'font-size': size, 'font-weight': bold ? 'bold' : undefined, 'text-anchor': align };
  // A stroked copy underneath needs no `paint-order`, which SVG 1.1 lacks, and follows edits of the text.
  const id = halo && `label_${rounded(x)}_${rounded(y)}`;
  const outline = halo
    ? tag('use', { 'xlink:href': `#${id}`, stroke: halo, 'stroke-width': HALO_WIDTH })
    : '';
  return outline + tag('text', { id, x, y, ...type, fill: colour }, xmlText(text));
}
