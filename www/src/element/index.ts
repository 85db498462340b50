/** Defines `<betweenness-graph>`. `docs/element.md` describes it in full. */
import { BetweennessError, messageOf } from '../errors.js';
import { betweenness } from '../index.js';
import type { BetweennessResult } from '../result.js';
import type { BetweennessOptions, Graph, NodeId, Progress } from '../types.js';
import { READING_ATTRIBUTES, SCORING_ATTRIBUTES, scoringOptions } from './attributes.js';
import { type Network, networkOf } from './network.js';
import { Ranking } from './ranking.js';
import { fetchGraph } from './source.js';
import { Stage } from './stage.js';
import { STYLES } from './styles.js';
import { create, formatScore } from './text.js';
import type { BetweennessGraphEventMap, Layout, Marked, Overlay, PageOptions, PictureOptions } from './types.js';

export { groupColour as groupColor } from './palette.js';
export type * from './types.js';

type ElementOptions = Omit<BetweennessOptions, 'signal' | 'onProgress'>;
type Listener<Type extends keyof BetweennessGraphEventMap> = (event: BetweennessGraphEventMap[Type]) => void;

const LISTED_BY_DEFAULT = 10;
const PROPERTIES = ['graph', 'options', 'result', 'overlay', 'selected'] as const;

// A server has no HTMLElement, and only needs the import to succeed.
const Base = (globalThis.HTMLElement ?? class {}) as typeof HTMLElement;

export class BetweennessGraphElement extends Base {
  static readonly observedAttributes = [...READING_ATTRIBUTES, ...SCORING_ATTRIBUTES, 'manual', 'list'];

  declare addEventListener: (<Type extends keyof BetweennessGraphEventMap>(
    type: Type,
    listener: Listener<Type>,
    options?: boolean | AddEventListenerOptions,
  ) => void) &
    HTMLElement['addEventListener'];

  readonly #stage = new Stage((node) => this.#pick(node));
  readonly #ranking = new Ranking((node) => this.#pick(node));
  readonly #progress = create('progress', { 'aria-label': 'Scoring', hidden: '' });
  readonly #message = create('p', { class: 'card message', role: 'alert' });

  #graph: Graph | null = null;
  /** Whether `#graph` was read from `src`. */
  #isRead = false;
  #options: ElementOptions = {};
  #result: BetweennessResult | null = null;
  #overlay: Overlay | null = null;
  #selected: NodeId | null = null;
  #network: Network | null = null;
  /** The `directed` option that `#network` was made under. */
  #directed: boolean | undefined;

  /** What has changed since the last finished update. */
  readonly #stale = new Set<'file' | 'graph' | 'scores'>();
  #scheduled = false;
  #work: AbortController | null = null;

  constructor() {
    super();
    const frame = create(
      'div',
      { class: 'frame', part: 'frame' },
      this.#stage.element,
      this.#ranking.element,
    );
    this.#stage.element.append(this.#progress, this.#message);
    frame.addEventListener('transitionend', () => this.#stage.restyle());
    // Unlike a <style> element, a constructed sheet is allowed under a strict content security policy.
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLES);
    const root = this.attachShadow({ mode: 'open' });
    root.adoptedStyleSheets = [sheet];
    root.append(frame);
  }

  /** Any graph that `betweenness` takes. Once `src` has been read, its graph. */
  get graph(): Graph | null {
    return this.#graph;
  }

  set graph(graph: Graph | null) {
    this.#graph = graph ?? null;
    this.#isRead = false;
    this.#stale.delete('file');
    this.#schedule('graph');
  }

  /** Options for `betweenness`. They override the attributes. */
  get options(): ElementOptions {
    return this.#options;
  }

  set options(options: ElementOptions) {
    this.#options = options ?? {};
    this.#schedule('scores');
  }

  /** The scores on show. With the `manual` attribute, set it yourself. */
  get result(): BetweennessResult | null {
    return this.#result;
  }

  set result(result: BetweennessResult | null) {
    this.#result = result ?? null;
    this.#schedule();
  }

  /** Other values to colour the picture by. */
  get overlay(): Overlay | null {
    return this.#overlay;
  }

  set overlay(overlay: Overlay | null) {
    this.#overlay = overlay ?? null;
    this.#schedule();
  }

  /** The selected node's id. Setting it fires no event. */
  get selected(): NodeId | null {
    return this.#selected;
  }

  set selected(id: NodeId | null) {
    this.#selected = id ?? null;
    if (!this.#scheduled) this.#showSelection();
  }

  /** Where the nodes stand now: x and y of each in turn, in the order of the result's `ids`. */
  get positions(): Float64Array | null {
    return this.#stage.positions();
  }

  /** The view as it is now, with its legend. */
  toPng(_options?: PictureOptions): Promise<Blob> {
    return this.#stage.toPng();
  }

  // Declared ahead of their code, for the playground to build on.
  declare selectedEdge: number | null;
  declare labelled: NodeId[] | null;
  declare marked: Marked | null;
  declare layout: Layout | null;
  declare flip: (direction: 'horizontal' | 'vertical') => void;
  declare layOut: () => Promise<void>;
  declare toSvg: (options?: PictureOptions) => Promise<string>;
  declare toHtml: (options?: PageOptions) => Promise<string>;

  connectedCallback(): void {
    // A property set before this class was defined hides its accessor.
    for (const name of PROPERTIES.filter((property) => Object.hasOwn(this, property))) {
      const value = this[name];
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
    this.#stage.connect();
    this.#schedule();
  }

  disconnectedCallback(): void {
    this.#stopWork();
    this.#stage.disconnect();
  }

  attributeChangedCallback(name: string, before: string | null, now: string | null): void {
    if (before === now) return;
    if (name === 'list') this.#schedule();
    else if (name === 'src' && now === null) this.graph = null;
    else if (name === 'directed' && this.#isRead) this.#schedule('file');
    else if (!READING_ATTRIBUTES.includes(name)) this.#schedule('scores');
    else if (this.hasAttribute('src')) this.#schedule('file');
  }

  /** Changes made together lead to one update. */
  #schedule(change?: 'file' | 'graph' | 'scores'): void {
    if (change) {
      this.#stale.add(change);
      this.#stopWork();
    }
    if (this.#scheduled) return;
    this.#scheduled = true;
    queueMicrotask(() => {
      this.#scheduled = false;
      if (!this.isConnected) return;
      if (this.#stale.size > 0 && !this.#work) void this.#update();
      else this.#show();
    });
  }

  #stopWork(): void {
    this.#work?.abort();
    this.#work = null;
    this.#progress.hidden = true;
  }

  async #update(): Promise<void> {
    this.#work = new AbortController();
    const { signal } = this.#work;
    const manual = this.hasAttribute('manual');
    this.#message.textContent = '';
    this.#progress.removeAttribute('value');
    this.#progress.hidden = false;
    let failure: Error | undefined;
    try {
      if (this.#stale.has('file')) await this.#read(signal);
      this.#index(manual);
      this.#show();
      if (this.#graph && !manual) await this.#score(this.#graph, signal);
    } catch (error) {
      failure = error instanceof Error ? error : new Error(messageOf(error));
    }
    if (signal.aborted) return;
    this.#stale.clear();
    this.#stopWork();
    if (failure) this.#fail(failure);
    this.#show();
    if (!failure && !manual && this.#result) this.#emit('result', this.#result);
  }

  async #read(signal: AbortSignal): Promise<void> {
    const graph = await fetchGraph(this, signal);
    signal.throwIfAborted();
    this.#graph = graph;
    this.#isRead = true;
    this.#stale.delete('file');
    this.#stale.add('graph');
  }

  #scoringOptions(): BetweennessOptions {
    const isNode = (id: number): boolean => this.#network?.indexOf(id) !== undefined;
    return { edgeScores: true, ...scoringOptions(this, isNode), ...this.#options };
  }

  #index(manual: boolean): void {
    // Scores from other options must not pass for the new ones.
    if (!manual) this.#result = null;
    const { directed } = this.#scoringOptions();
    if (!this.#stale.has('graph') && directed === this.#directed) return;
    this.#network = null;
    this.#network = this.#graph && networkOf(this.#graph, directed);
    this.#directed = directed;
    this.#stale.add('scores').delete('graph');
  }

  async #score(graph: Graph, signal: AbortSignal): Promise<void> {
    const onProgress = (progress: Progress): void => {
      if (signal.aborted) return;
      this.#progress.value = progress.done / (progress.total || 1);
      this.#emit('progress', progress);
    };
    const result = await betweenness(graph, { ...this.#scoringOptions(), signal, onProgress });
    if (!signal.aborted) this.#result = result;
  }

  #fail(error: Error): void {
    this.#message.textContent = `Cannot show this network: ${error.message}`;
    this.#emit('error', error);
  }

  /** Drops a result or an overlay that is for another graph, which would put wrong numbers on these nodes. */
  #dropMisfits({ ids, from }: Network): void {
    const fits = (nodes: ArrayLike<unknown>, edges?: ArrayLike<number>): boolean =>
      nodes.length === ids.length && (edges?.length ?? from.length) === from.length;
    const [result, overlay] = [this.#result, this.#overlay];
    if (
      result &&
      !(fits(result.ids, result.edgeScores) && ids.every((id, node) => id === result.ids[node]))
    ) {
      this.#result = null;
    }
    if (overlay && !fits(overlay.nodes, overlay.edges)) this.#overlay = null;
    if (result === this.#result && overlay === this.#overlay) return;
    const name = result === this.#result ? 'overlay' : 'result';
    this.#fail(
      new BetweennessError(
        'INVALID_OPTION',
        `\`${name}\` is for another graph; set it together with \`graph\``,
      ),
    );
  }

  #show(): void {
    if (this.#network) this.#dropMisfits(this.#network);
    const listed = Number.parseInt(this.getAttribute('list') ?? '', 10);
    const [network, result] = [this.#network, this.#result];
    const rows = (network && result ? result.top(listed >= 0 ? listed : LISTED_BY_DEFAULT) : []).map(
      ({ id, score }) => {
        const key = network?.indexOf(id) as number;
        const label = network?.labels[key] as string;
        return { key, label, score: `${result?.info.exact ? '' : '≈ '}${formatScore(score)}` };
      },
    );
    this.#ranking.show('Highest betweenness', network && listed !== 0 ? rows : null);
    this.#showSelection();
  }

  #showSelection(): void {
    const network = this.#network;
    const selected = this.#selected === null ? null : (network?.indexOf(this.#selected) ?? null);
    this.#ranking.mark(selected);
    this.#stage.show({ network, result: this.#result, overlay: this.#overlay, selected });
  }

  #pick(node: number | null): void {
    const network = this.#network;
    if (!network || (node === null && this.#selected === null)) return;
    this.selected = node === null ? null : network.ids[node];
    const score = node === null ? undefined : this.#result?.scores[node];
    this.#emit(
      'select',
      node === null ? null : { id: network.ids[node], label: network.labels[node], score },
    );
  }

  #emit(type: 'result' | 'error' | 'select' | 'progress', detail: unknown): void {
    this.dispatchEvent(new CustomEvent(type, { detail }));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'betweenness-graph': BetweennessGraphElement;
  }
}

if (globalThis.customElements && !customElements.get('betweenness-graph')) {
  customElements.define('betweenness-graph', BetweennessGraphElement);
}
