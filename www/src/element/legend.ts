/** The legend in a page. */
import type { LegendRow } from './colouring.js';
import { create } from './text.js';

function rampElement({ title, kind, colours, ticks }: LegendRow): HTMLElement {
  const bar = create('div', { class: `bar ${kind}` });
  bar.style.background = `linear-gradient(to right, ${colours.join()})`;
  const numbers = create('div', { class: 'ticks' }, ...ticks.map((tick) => create('span', {}, tick)));
  return create('div', { class: 'ramp' }, create('b', { title }, title), bar, numbers);
}

function keyElement({ title, kind, colours, ticks, radii }: LegendRow): HTMLElement {
  const entries = ticks.map((tick, at) => {
    const mark = create('i');
    if (kind === 'groups') mark.style.background = colours[at];
    if (radii) mark.style.width = `${2 * radii[at]}px`;
    return create('span', { title: tick }, mark, create('span', {}, tick));
  });
  return create(
    'div',
    { class: `key ${kind}` },
    title && create('b', { title }, title),
    create('div', {}, ...entries),
  );
}

export const isRamp = ({ kind }: LegendRow): boolean => kind === 'nodes' || kind === 'edges';

export function legendElements(rows: LegendRow[]): HTMLElement[] {
  return rows.map((row) => (isRamp(row) ? rampElement(row) : keyElement(row)));
}
