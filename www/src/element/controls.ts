/** The buttons and keys that move a view. */
import { create } from './text.js';

/** Paths in a square of 16. */
export const ICONS = {
  in: 'M8 2.5v11M2.5 8h11',
  out: 'M2.5 8h11',
  fit: 'M2 5.5V2h3.5M10.5 2H14v3.5M14 10.5V14h-3.5M5.5 14H2v-3.5',
  stop: 'M4 4h8v8H4z',
  home: 'M2 8l6-5.5L14 8M4 6.5v7h8v-7',
  horizontal: 'M1.5 8h13M4.5 5l-3 3 3 3M11.5 5l3 3-3 3',
  vertical: 'M8 1.5v13M5 4.5l3-3 3 3M5 11.5l3 3 3-3',
  afresh: 'M13.5 8a5.5 5.5 0 1 1-1.8-4.1M12.5 1.2v3.3H9.2',
};

export interface Movable {
  /** By shares of the view's size. */
  pan(right: number, up: number): void;
  zoom(factor: number): void;
  fit(): void;
}

const ZOOM_STEP = 1.6;

/** Right and up, for each arrow key. */
export const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

export function iconButton(label: string, shape: string, onClick: () => void): HTMLButtonElement {
  const [svg, path] = ['svg', 'path'].map((tag) =>
    document.createElementNS('http://www.w3.org/2000/svg', tag),
  );
  svg.setAttribute('viewBox', '0 0 16 16');
  svg.setAttribute('aria-hidden', 'true');
  path.setAttribute('d', shape);
  svg.append(path);
  const button = create('button', { type: 'button', 'aria-label': label, title: label }, svg);
  button.addEventListener('click', onClick);
  return button;
}

export function zoomButtons(view: Movable): HTMLButtonElement[] {
  return [
    iconButton('Zoom in', ICONS.in, () => view.zoom(ZOOM_STEP)),
    iconButton('Zoom out', ICONS.out, () => view.zoom(1 / ZOOM_STEP)),
    iconButton('Fit to view', ICONS.fit, () => view.fit()),
  ];
}

/** The arrows pan, plus and minus zoom, and 0 fits. `others` adds keys, such as Escape. */
export function onViewKey(event: KeyboardEvent, view: Movable, others: Record<string, () => void>): void {
  const arrow = ARROWS[event.key];
  const actions: Record<string, () => void> = {
    ...(arrow && { [event.key]: () => view.pan(arrow[0] / 10, arrow[1] / 10) }),
    '+': () => view.zoom(ZOOM_STEP),
    '=': () => view.zoom(ZOOM_STEP),
    '-': () => view.zoom(1 / ZOOM_STEP),
    '0': () => view.fit(),
    ...others,
  };
  const action = event.ctrlKey || event.metaKey || event.altKey ? undefined : actions[event.key];
  if (!action) return;
  event.preventDefault();
  action();
}
