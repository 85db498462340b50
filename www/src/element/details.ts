/** The card that tells of a hovered node or edge: its name, its score and its attributes. */
import { type Content, scoresOf, scoreTextOf, titleOf } from './content.js';
import type { Item } from './network.js';
import { clamp } from './scene.js';
import type { Point } from './shapes.js';
import { create, shorten } from './text.js';
import { textOf, type Values } from './values.js';

const MOST_ROWS = 10;
/** A file may have thousands of sparse attributes. */
const MOST_NAMES = 40;
const OFFSET = 14;
/** How a program drew the graph says nothing of its nodes. */
const DRAWING = /^(x|y|z|r|g|b|pos|geometry|graphics)$/;

/** The attributes that a card can show, with `first` first. */
export function detailedNames({ names }: Values, first?: string): string[] {
  const others = names.filter((name) => name !== first && !DRAWING.test(name));
  return [...names.filter((name) => name === first), ...others].slice(0, MOST_NAMES);
}

function rowsOf(content: Content, item: Item): string[][] {
  const { network, look, overlay } = content;
  const values = item.kind === 'node' ? network.nodeValues : network.edgeValues;
  const rows = detailedNames(values, look.colorBy).map((name) => {
    const value = values.column(name)?.(item.index) ?? null;
    const isFraction = typeof value === 'number' && !Number.isInteger(value);
    return [name, textOf(isFraction ? Number(value.toPrecision(7)) : value)];
  });
  const group = item.kind === 'node' && overlay?.scale === 'group' ? overlay.nodes[item.index] : Number.NaN;
  if (overlay && group >= 0) rows.unshift([overlay.title, overlay.names?.[group] ?? String(group + 1)]);
  const { firstParallel } = network;
  const parallels =
    item.kind === 'edge' ? firstParallel.filter((first) => first === firstParallel[item.index]) : [];
  if (parallels.length > 1) rows.unshift(['Parallel edges', `${parallels.length}, added up`]);
  const title = titleOf(content, item);
  const score = scoresOf(content, item.kind)?.[item.index] ?? Number.NaN;
  // A file that was exported with its scores repeats them.
  const isKnown = (name: string, text: string): boolean =>
    text === title || (name === 'betweenness' && Math.abs(Number(text) - score) <= 1e-6 * score);
  const told = rows.filter(([name, text]) => name === look.colorBy || !isKnown(name, text));
  return [['Betweenness', scoreTextOf(content, item)], ...told]
    .filter(([, text]) => text)
    .slice(0, MOST_ROWS);
}

export class Details {
  readonly element = create('div', { class: 'card details', part: 'details', 'aria-live': 'polite' });

  show(content: Content, item: Item): void {
    const rows = rowsOf(content, item).flatMap(([name, text]) => [
      create('dt', {}, shorten(name, 24)),
      create('dd', {}, shorten(text, 80)),
    ]);
    this.element.replaceChildren(
      create('b', {}, shorten(titleOf(content, item), 160)),
      create('dl', {}, ...rows),
    );
  }

  /** Beside a point, on the side that has room. */
  moveTo({ x, y }: Point): void {
    const { offsetWidth, offsetHeight, parentElement, style } = this.element;
    const beside = (at: number, size: number, room = 0): string =>
      `${clamp(at + OFFSET + size > room ? at - OFFSET - size : at + OFFSET, 0, Math.max(0, room - size))}px`;
    style.left = beside(x, offsetWidth, parentElement?.clientWidth);
    style.top = beside(y, offsetHeight, parentElement?.clientHeight);
  }

  hide(): void {
    this.element.replaceChildren();
  }
}
