/** The legend of an exported picture: blocks that flow from left to right in a strip below it. */
import type { LegendRow } from './colouring.js';
import { isRamp } from './legend.js';
import { type Palette, ramp } from './palette.js';
import type { Measure, Point, Shape, Text } from './shapes.js';
import { shorten } from './text.js';

interface Block {
  width: number;
  height: number;
  shapes(corner: Point): Shape[];
}

interface Style {
  palette: Palette;
  measure: Measure;
}

const MARGIN = 16;
const RAMP_WIDTH = 150;
const SLICES = 32;
const LINE = 16;
const PLAIN = { size: 11 };
const HEADING = { size: 11, bold: true };

/** Lays blocks out in lines no wider than `room`. */
function flow(blocks: Block[], room: number, gap: Point): Block {
  let [x, y, width, height] = [0, 0, 0, 0];
  const corners = blocks.map((block) => {
    if (x > 0 && x + block.width > room) [x, y] = [0, height + gap.y];
    const corner = { x, y };
    [width, height] = [Math.max(width, x + block.width), Math.max(height, y + block.height)];
    x += block.width + gap.x;
    return corner;
  });
  const shapes = (at: Point): Shape[] =>
    blocks.flatMap((block, nth) => block.shapes({ x: at.x + corners[nth].x, y: at.y + corners[nth].y }));
  return { width, height, shapes };
}

function textAt(x: number, middle: number, text: string, { palette }: Style, more?: Partial<Text>): Text {
  return { kind: 'text', x, y: middle + 4, text, colour: palette.text, ...PLAIN, ...more };
}

function textBlock(text: string, style: Style, type = PLAIN): Block {
  const shapes = ({ x, y }: Point): Shape[] => [textAt(x, y + LINE / 2, text, style, type)];
  return { width: style.measure(text, type), height: LINE, shapes };
}

function rampBlock({ kind, colours, ticks }: LegendRow, style: Style): Block {
  const colour = ramp(colours);
  const shapes = ({ x, y }: Point): Shape[] => {
    const corner = (share: number, side: number): Point => ({
      x: x + RAMP_WIDTH * share,
      y: y + 6 + side * (kind === 'edges' ? 0.8 + 3.2 * share : 4),
    });
    // Each slice runs on under the next, which leaves no seams.
    const slices = Array.from({ length: SLICES }, (_, slice): Shape => {
      const [start, end] = [slice / SLICES, Math.min(1, (slice + 2) / SLICES)];
      const points = [corner(start, -1), corner(end, -1), corner(end, 1), corner(start, 1)];
      return { kind: 'polygon', points, fill: colour(slice / (SLICES - 1)) };
    });
    const aligns = ['start', 'middle', 'end'] as const;
    const numbers = ticks.map((tick, at) =>
      textAt(x + (RAMP_WIDTH * at) / 2, y + 20, tick, style, { align: aligns[at] }),
    );
    return [...slices, ...numbers];
  };
  return { width: RAMP_WIDTH, height: 28, shapes };
}

function keyBlock({ kind, colours, ticks, radii }: LegendRow, room: number, style: Style): Block {
  const height = Math.max(LINE, 2 * (radii?.at(-1) ?? 0) + 2);
  const entries = ticks.map((tick, at): Block => {
    const [radius, text] = [radii?.[at] ?? 5, shorten(tick, 40)];
    const paint =
      kind === 'groups' ? { fill: colours[at] } : { stroke: style.palette.text, width: radii ? 0.75 : 1.75 };
    return {
      width: 2 * radius + 4 + style.measure(text, PLAIN),
      height,
      shapes: ({ x, y }) => [
        { kind: 'disc', x: x + radius, y: y + height / 2, radius, ...paint },
        textAt(x + 2 * radius + 4, y + height / 2, text, style),
      ],
    };
  });
  return flow(entries, room, { x: 12, y: 0 });
}

/** The strip's height, and its shapes once its corner is known. */
export function legendStrip(
  rows: LegendRow[],
  notes: string[],
  width: number,
  style: Style,
): { height: number; shapes(top: number, left?: number): Shape[] } {
  const room = width - 2 * MARGIN;
  const blocks = rows.map((row) => {
    const body = isRamp(row) ? rampBlock(row, style) : keyBlock(row, room, style);
    return flow([textBlock(shorten(row.title, 48), style, HEADING), body], 0, { x: 0, y: 1 });
  });
  const all = flow([...blocks, ...notes.map((note) => textBlock(note, style))], room, { x: 28, y: 8 });
  return {
    height: all.height && all.height + MARGIN,
    shapes: (top, left = 0) =>
      all.shapes({ x: left + MARGIN, y: top + 4 }).filter((shape) => shape.kind !== 'text' || shape.text),
  };
}
