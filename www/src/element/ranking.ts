/** The top of a ranking as text, beside the picture. */
import { create } from './text.js';

export interface RankingRow {
  key: number;
  label: string;
  score: string;
}

export class Ranking {
  readonly #heading = create('b');
  readonly #list = create('ol');
  readonly element = create(
    'div',
    { class: 'ranking', part: 'ranking', hidden: '' },
    this.#heading,
    this.#list,
  );
  readonly #onPick: (key: number | null) => void;
  #buttons = new Map<number, HTMLElement>();
  #shown = '';

  constructor(onPick: (key: number | null) => void) {
    this.#onPick = onPick;
  }

  /** Without `rows` it is hidden. */
  show(heading: string, rows: RankingRow[] | null): void {
    // New buttons would take the focus from the reader.
    const shown = JSON.stringify([heading, rows]);
    if (shown === this.#shown) return;
    this.#shown = shown;
    this.#buttons = new Map();
    const items = (rows ?? []).map(({ key, label, score }, at) => {
      const button = create(
        'button',
        { type: 'button', title: label },
        create('span', { class: 'place', 'aria-hidden': 'true' }, String(at + 1)),
        create('span', { class: 'label' }, label),
        create('span', { class: 'score' }, score),
      );
      button.addEventListener('click', () =>
        this.#onPick(button.getAttribute('aria-pressed') === 'true' ? null : key),
      );
      this.#buttons.set(key, button);
      return create('li', {}, button);
    });
    this.#heading.textContent = rows && heading;
    this.#list.setAttribute('aria-label', heading);
    this.#list.replaceChildren(...items);
    this.element.hidden = !rows;
  }

  mark(selected: number | null): void {
    for (const [key, button] of this.#buttons) button.setAttribute('aria-pressed', String(key === selected));
  }
}
