/** Defines `<betweenness-map>`. `docs/map.md` describes it in full. */
import { create } from '../element/text.js';
import { messageOf } from '../errors.js';
import { type StreetResult, type Streets, streetBetweenness } from '../streets/index.js';
import { checkStreets } from '../streets/score-options.js';
import type { Progress } from '../types.js';
import type { MapOverlay } from './appearance.js';
import { StreetNames } from './names.js';
import type { PngSize } from './png.js';
import { Presenter } from './presenter.js';
import { SHOWING_ATTRIBUTES, shownBy } from './shown.js';
import { fetchStreets, READING_ATTRIBUTES, SCORING_ATTRIBUTES, scoringOptions } from './source.js';
import { MAP_STYLES } from './styles.js';

export type { RankedStreet, RankOptions } from './names.js';
export type { MapOverlay, PngSize };
export { StreetNames };

interface Details {
  result: StreetResult;
  error: Error;
  /** Null when the reader clears the selection. */
  select: { segment: number; name: string } | null;
  progress: Progress;
}

export type BetweennessMapEventMap = Omit<HTMLElementEventMap, keyof Details> & {
  [Type in keyof Details]: CustomEvent<Details[Type]>;
};

// A server has no HTMLElement, and only needs the import to succeed.
export class BetweennessMapElement extends ((globalThis.HTMLElement ?? class {}) as typeof HTMLElement) {
  static readonly observedAttributes = [
    ...READING_ATTRIBUTES,
    ...SCORING_ATTRIBUTES,
    ...SHOWING_ATTRIBUTES,
    'manual',
  ];

  declare addEventListener: (<Type extends keyof BetweennessMapEventMap>(
    type: Type,
    listener: (event: BetweennessMapEventMap[Type]) => void,
    options?: boolean | AddEventListenerOptions,
  ) => void) &
    HTMLElement['addEventListener'];

  readonly #presenter = new Presenter((segment, isListed) => this.#pick(segment, isListed));
  readonly #progress = create('progress', { 'aria-label': 'Scoring', hidden: '' });
  readonly #message = create('p', { class: 'card message', role: 'alert' });
  readonly #shownOf = shownBy(this);

  #streets: Streets | null = null;
  #names: StreetNames | null = null;
  #result: StreetResult | null = null;
  #overlay: MapOverlay | null = null;
  #closed: readonly number[] = [];
  #selected: number | null = null;

  #needsFile = false;
  #needsScores = false;
  #work: AbortController | null = null;
  #isScheduled = false;
  /** Why the last reading or scoring failed. */
  #failure: Error | null = null;

  constructor() {
    super();
    const { element, stage } = this.#presenter;
    stage.element.append(this.#progress, this.#message);
    // The frame's colour has a transition, whose end tells that the page changed its colour scheme.
    element.addEventListener('transitionend', () => this.#schedule());
    const root = this.attachShadow({ mode: 'open' });
    root.adoptedStyleSheets = [new CSSStyleSheet()];
    root.adoptedStyleSheets[0].replaceSync(MAP_STYLES);
    root.append(element);
  }

  /** What `readStreets` gives. Once `src` has been read, its streets. */
  get streets(): Streets | null {
    return this.#streets;
  }

  set streets(streets: Streets | null) {
    if (streets) checkStreets(streets);
    this.#take(streets ?? null);
    this.#schedule('scores');
  }

  /** The scores on show. With the `manual` attribute, set it yourself. */
  get result(): StreetResult | null {
    return this.#result;
  }

  set result(result: StreetResult | null) {
    this.#result = result ?? null;
    this.#schedule();
  }

  /** Other values to colour the map by. */
  get overlay(): MapOverlay | null {
    return this.#overlay;
  }

  set overlay(overlay: MapOverlay | null) {
    this.#overlay = overlay ?? null;
    this.#schedule();
  }

  /** The segments that no trip uses. */
  get closed(): readonly number[] {
    return this.#closed;
  }

  set closed(segments: Iterable<number> | null) {
    const closed = [...(segments ?? [])];
    if (String(closed) === String(this.#closed)) return;
    this.#closed = closed;
    this.#schedule('scores');
  }

  /** The selected segment. Setting it fires no event. */
  get selected(): number | null {
    return this.#selected;
  }

  set selected(segment: number | null) {
    this.#selected = segment ?? null;
    this.#schedule();
  }

  /** Brings segments into view. */
  reveal(segments: Iterable<number>): void {
    this.#show();
    this.#presenter.stage.reveal(
      [...segments].filter((segment) => segment in (this.#streets?.lengths ?? [])),
    );
  }

  /** The view as it is now, with its legend, scale bar and attribution. */
  toPng(size: PngSize = {}): Promise<Blob> {
    this.#show();
    return this.#presenter.stage.toPng(size);
  }

  connectedCallback(): void {
    // A property set before this class was defined hides its accessor.
    const early = ['streets', 'result', 'overlay', 'closed', 'selected'].filter((name) =>
      Object.hasOwn(this, name),
    );
    const values = Object.fromEntries(early.map((name) => [name, Reflect.get(this, name)]));
    for (const name of early) Reflect.deleteProperty(this, name);
    Object.assign(this, values);
    this.#presenter.stage.connect();
    this.#schedule();
  }

  disconnectedCallback(): void {
    this.#stop();
    this.#presenter.stage.disconnect();
  }

  attributeChangedCallback(name: string, before: string | null, now: string | null): void {
    if (before === now) return;
    const showsOnly = name === 'radius' ? this.hasAttribute('radii') : SHOWING_ATTRIBUTES.includes(name);
    if (showsOnly) this.#schedule();
    else if (name === 'src' && now === null) this.streets = null;
    else if (!READING_ATTRIBUTES.includes(name)) this.#schedule('scores');
    else if (this.hasAttribute('src')) this.#schedule('file');
  }

  /** Segments' indices mean nothing in other streets. */
  #take(streets: Streets | null): void {
    if (this.#streets && streets !== this.#streets) [this.#closed, this.#selected] = [[], null];
    this.#streets = streets;
    this.#needsFile = false;
  }

  #stop(): void {
    this.#work?.abort();
    this.#work = null;
    this.#progress.hidden = true;
  }

  /** Changes made together lead to one update. */
  #schedule(need?: 'file' | 'scores'): void {
    this.#needsFile ||= need === 'file';
    this.#needsScores ||= need === 'scores';
    if (need) this.#stop();
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    queueMicrotask(() => {
      this.#isScheduled = false;
      if (!this.isConnected) return;
      if ((this.#needsFile || this.#needsScores) && !this.#work) void this.#update();
      else this.#show();
    });
  }

  async #update(): Promise<void> {
    this.#work = new AbortController();
    const { signal } = this.#work;
    this.#failure = null;
    this.#progress.removeAttribute('value');
    this.#progress.hidden = false;
    try {
      if (this.#needsFile) await this.#read(signal);
      if (this.#streets && !this.hasAttribute('manual')) await this.#score(this.#streets, signal);
    } catch (error) {
      if (!signal.aborted) this.#failure = error instanceof Error ? error : new Error(messageOf(error));
    }
    if (signal.aborted) return;
    this.#needsFile = this.#needsScores = false;
    this.#stop();
    if (!this.#streets && !this.hasAttribute('manual')) this.#result = null;
    this.#show();
    if (this.#result && !this.#failure && !this.hasAttribute('manual')) this.#emit('result', this.#result);
  }

  async #read(signal: AbortSignal): Promise<void> {
    // A file that fails leaves the map, but not scores that were made under other options.
    if (this.#needsScores && !this.hasAttribute('manual')) this.#result = null;
    this.#show();
    const streets = await fetchStreets(this, signal);
    signal.throwIfAborted();
    this.#take(streets);
    this.#needsScores = true;
  }

  async #score(streets: Streets, signal: AbortSignal): Promise<void> {
    this.#result = null;
    this.#show();
    const onProgress = (progress: Progress): void => {
      if (signal.aborted) return;
      this.#progress.value = progress.done / (progress.total || 1);
      this.#emit('progress', progress);
    };
    const result = await streetBetweenness(streets, {
      ...scoringOptions(this),
      closed: this.#closed,
      signal,
      onProgress,
    });
    if (!signal.aborted) this.#result = result;
  }

  #show(): void {
    const { streets, result, overlay, closed, selected } = this;
    const shown = streets && this.#shownOf({ streets, result, overlay, closed, selected });
    this.#names = shown?.names ?? null;
    this.#presenter.show(shown);

    const failure = this.#failure ?? shown?.fault;
    const message = failure ? `Cannot show these streets: ${failure.message}` : '';
    if (message === this.#message.textContent) return;
    this.#message.textContent = message;
    if (failure) this.#emit('error', failure);
  }

  #pick(segment: number | null, isListed: boolean): void {
    if (!this.#names || segment === this.#selected) return;
    this.selected = segment;
    if (segment !== null && isListed) this.reveal(this.#names.segmentsOf(segment));
    this.#emit('select', segment === null ? null : { segment, name: this.#names.nameOf(segment) });
  }

  #emit<Type extends keyof Details>(type: Type, detail: Details[Type]): void {
    this.dispatchEvent(new CustomEvent(type, { detail }));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'betweenness-map': BetweennessMapElement;
  }
}

if (globalThis.customElements && !customElements.get('betweenness-map')) {
  customElements.define('betweenness-map', BetweennessMapElement);
}
