/** Defines `<betweenness-graph>`. `docs/element.md` describes it in full. */
import { BetweennessError } from '../errors.js';
import type { AttributeValue } from '../formats/types.js';
import type { BetweennessResult } from '../result.js';
import { invalidOption, oneOf } from '../rules.js';
import type { Graph, NodeId } from '../types.js';
import { READING_ATTRIBUTES, SCORING_ATTRIBUTES } from './attributes.js';
import { type Content, withParallelsAdded } from './content.js';
import { fitsTheGlobe } from './geography.js';
import { LOOK_ATTRIBUTES, lookOf } from './look.js';
import { type Change, type ElementOptions, Model } from './model.js';
import type { Item, Network } from './network.js';
import { detailOf, eventsOfPick, itemOf, type Selection, selectionOf } from './selection.js';
import { create } from './text.js';
import type {
  BetweennessGraphEventMap,
  Layout,
  Marked,
  Overlay,
  PageOptions,
  PictureOptions,
} from './types.js';
import { View } from './view.js';

export { groupColour as groupColor } from './palette.js';
export type * from './types.js';

type EventName = keyof BetweennessGraphEventMap;
type Listener<Type extends EventName> = (event: BetweennessGraphEventMap[Type]) => void;

const PROPERTIES = [
  ...(['graph', 'options', 'result', 'overlay', 'marked', 'labelled', 'colorDomain'] as const),
  ...(['selected', 'selectedEdge', 'positions', 'layout'] as const),
];

// A server has no HTMLElement, and only needs the import to succeed.
const Base = (globalThis.HTMLElement ?? class {}) as typeof HTMLElement;

export class BetweennessGraphElement extends Base {
  static readonly observedAttributes = [
    ...READING_ATTRIBUTES,
    ...SCORING_ATTRIBUTES,
    ...LOOK_ATTRIBUTES,
    'manual',
    'geographic',
  ];

  declare addEventListener: (<Type extends EventName>(
    type: Type,
    listener: Listener<Type>,
    options?: boolean | AddEventListenerOptions,
  ) => void) &
    HTMLElement['addEventListener'];

  readonly #progress = create('progress', { 'aria-label': 'Scoring', hidden: '' });
  readonly #message = create('p', { class: 'card message', role: 'alert' });
  readonly #view = new View(this, {
    onPick: (item) => this.#pick(item),
    onHover: (item) => this.#emit('hover', this.#content && detailOf(item, this.#content)),
    onLayout: (layout) => this.#emit('layout', layout),
  });
  readonly #picture = this.#view.stage.picture;
  readonly #model = new Model(this, {
    onNetwork: () => this.#show(),
    onProgress: (progress) => {
      this.#progress.value = progress.done / (progress.total || 1);
      this.#emit('progress', progress);
    },
    onEnd: ({ failure, result }) => {
      this.#progress.hidden = true;
      if (failure) this.#fail(failure);
      this.#show();
      if (result) this.#emit('result', result);
    },
  });

  #content: Content | null = null;
  #overlay: Overlay | null = null;
  #marked: Marked | null = null;
  #labelled: NodeId[] | null = null;
  #colorDomain: AttributeValue[] | null = null;
  #selection: Selection = {};
  /** What `layout` or `positions` was set to, until there is a graph to give it to. */
  #given: { layout?: Layout | null; positions?: Float64Array } = {};
  #reported: string[] = [];
  #scheduled = false;

  constructor() {
    super();
    this.#view.stage.element.append(this.#progress, this.#message);
  }

  /** Any graph that `betweenness` takes. Once `src` has been read, its graph. */
  get graph(): Graph | null {
    return this.#model.graph;
  }

  set graph(graph: Graph | null) {
    this.#model.graph = graph ?? null;
    this.#model.isRead = false;
    this.#model.stale.delete('file');
    this.#schedule('graph');
  }

  /** Options for `betweenness`. They override the attributes. */
  get options(): ElementOptions {
    return this.#model.options;
  }

  set options(options: ElementOptions) {
    this.#model.options = options ?? {};
    this.#schedule('scores');
  }

  /** The scores on show. With the `manual` attribute, set it yourself. */
  get result(): BetweennessResult | null {
    return this.#model.result;
  }

  set result(result: BetweennessResult | null) {
    this.#model.result = result ?? null;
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

  /** Nodes that get a ring and a numbered label. */
  get marked(): Marked | null {
    return this.#marked;
  }

  set marked(marked: Marked | null) {
    this.#marked = marked ?? null;
    this.#schedule();
  }

  /** Nodes that are labelled whatever their rank. It overrides the attribute. */
  get labelled(): NodeId[] | null {
    return this.#labelled;
  }

  set labelled(ids: NodeId[] | null) {
    // A framework sets a property in place of the attribute of the same name.
    if (typeof ids === 'string') this.setAttribute('labelled', ids);
    this.#labelled = Array.isArray(ids) ? ids : null;
    this.#schedule();
  }

  /** The values that the colours of `color-by` are made for. Set to a whole graph's, its parts keep their colours. */
  get colorDomain(): AttributeValue[] | null {
    return this.#colorDomain;
  }

  set colorDomain(values: AttributeValue[] | null) {
    this.#colorDomain = values ?? null;
    this.#schedule();
  }

  /** The selected node's id. Setting it fires no event. */
  get selected(): NodeId | null {
    return this.#selection.node ?? null;
  }

  set selected(id: NodeId | null) {
    this.#select('node', id);
  }

  /** The selected edge's place in the input. Setting it fires no event, and a new graph clears it. */
  get selectedEdge(): number | null {
    return this.#selection.edge ?? null;
  }

  set selectedEdge(index: number | null) {
    this.#select('edge', index);
  }

  /** Where the nodes stand now: x and y of each in turn, in the order of the result's `ids`. */
  get positions(): Float64Array | null {
    return (this.#given.positions ?? this.#picture.arrangement.placed?.positions)?.slice() ?? null;
  }

  set positions(positions: ArrayLike<number> | null) {
    this.#given = positions ? { positions: Float64Array.from(positions) } : { layout: null };
    this.#schedule();
  }

  /** The same by id, to keep and to set again with this graph or a part of it. Null while the nodes still move. */
  get layout(): Layout | null {
    return this.#given.layout ?? this.#picture.arrangement.layout;
  }

  set layout(layout: Layout | null) {
    if (layout && layout.positions?.length !== 2 * layout.ids?.length)
      throw invalidOption('layout', layout, '`ids`, and `positions` with an x and a y for each');
    this.#given = { layout: layout ?? null };
    this.#schedule();
  }

  /** Mirrors the picture: `'horizontal'` swaps left and right. */
  flip(direction: 'horizontal' | 'vertical'): void {
    oneOf('horizontal', 'vertical')(direction, 'direction', undefined);
    this.#flush();
    this.#picture.arrangement.flip(direction === 'horizontal' ? 0 : 1);
  }

  /** Runs the force layout from a new start, and resolves when it has ended. */
  layOut(): Promise<void> {
    this.#flush();
    return this.#view.stage.layOut();
  }

  /** The view with its legend and every edge, once the scores and the layout are ready. */
  async toSvg(options?: PictureOptions): Promise<string> {
    return (await this.#exports()).toSvg(this.#picture, options);
  }

  /** The same picture as `toSvg`, in pixels. */
  async toPng(options?: PictureOptions): Promise<Blob> {
    return (await this.#exports()).toPng(this.#picture, options);
  }

  /** A page that shows the scored picture, and needs no other file. */
  async toHtml(options?: PageOptions): Promise<string> {
    return (await this.#exports()).toHtml(this.#picture, options);
  }

  connectedCallback(): void {
    // A property set before this class was defined hides its accessor.
    for (const name of PROPERTIES.filter((property) => Object.hasOwn(this, property))) {
      const value = this[name];
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
    this.#picture.connect();
    this.#schedule();
  }

  disconnectedCallback(): void {
    this.#model.stop();
    this.#picture.disconnect();
  }

  attributeChangedCallback(name: string, before: string | null, now: string | null): void {
    if (before === now) return;
    if (LOOK_ATTRIBUTES.includes(name)) this.#schedule();
    else if (name === 'geographic') this.#schedule('graph');
    else if (name === 'src' && now === null) this.graph = null;
    else if (name === 'directed' && this.#model.isRead) this.#schedule('file');
    else if (!READING_ATTRIBUTES.includes(name)) this.#schedule('scores');
    else if (this.hasAttribute('src')) this.#schedule('file');
  }

  /** Changes made together lead to one update. */
  #schedule(change?: Change): void {
    // In another graph, that place holds another edge.
    if (change && change !== 'scores') this.#selection.edge = undefined;
    if (change) {
      this.#model.stale.add(change);
      this.#model.stop();
    }
    if (!this.#scheduled) queueMicrotask(() => this.#flush());
    this.#scheduled = true;
  }

  #flush(): void {
    if (!this.#scheduled) return;
    this.#scheduled = false;
    if (!this.isConnected) return;
    if (this.#model.stale.size === 0 || this.#model.work) return void this.#show();
    this.#message.textContent = '';
    this.#progress.removeAttribute('value');
    this.#progress.hidden = false;
    this.#model.start();
  }

  async #exports(): Promise<typeof import('./exports.js')> {
    const exports = await import('./exports.js');
    const { arrangement } = this.#picture;
    // Each wait may end because something else has changed.
    do {
      this.#flush();
      await this.#model.work;
      await arrangement.settle();
    } while (this.isConnected && (this.#scheduled || this.#model.work || !arrangement.isSettled));
    return exports;
  }

  #fail(error: Error): void {
    this.#message.textContent = `Cannot show this network: ${error.message}`;
    this.#emit('error', error);
  }

  /** Drops what was set for another graph, which would put wrong numbers on these nodes. */
  #dropMisfits({ ids, from }: Network): void {
    const fits = (nodes: ArrayLike<unknown>, edges?: ArrayLike<number>): boolean =>
      nodes.length === ids.length && (edges?.length ?? from.length) === from.length;
    const [result, overlay, { positions }] = [this.result, this.#overlay, this.#given];
    let misfit: string | undefined;
    if (positions && positions.length !== 2 * ids.length && !this.#model.stale.has('file'))
      [misfit, this.#given] = ['positions', {}];
    if (overlay && !fits(overlay.nodes, overlay.edges)) [misfit, this.#overlay] = ['overlay', null];
    if (result && !(fits(result.ids, result.edgeScores) && ids.every((id, node) => id === result.ids[node])))
      [misfit, this.#model.result] = ['result', null];
    if (!misfit) return;
    const message = `\`${misfit}\` is for another graph; set it together with \`graph\``;
    this.#fail(new BetweennessError('INVALID_OPTION', message));
  }

  /** Undefined if none was set, or if it is for a file that is still on its way. */
  #takeLayout({ ids, geographic }: Network): Layout | null | undefined {
    if (this.#model.stale.has('file')) return undefined;
    const { layout, positions } = this.#given;
    this.#given = {};
    return positions ? { ids, positions, geographic: geographic && fitsTheGlobe(positions) } : layout;
  }

  #show(): void {
    const { network } = this.#model;
    if (!network) {
      this.#content = null;
      this.#view.stage.problems = [];
      return void this.#view.show(null);
    }
    this.#dropMisfits(network);
    const { look, mistakes } = lookOf(this, network, this);
    // The attributes may be meant for the file that is on its way.
    const errors = this.#model.stale.has('file') ? [] : mistakes;
    const unreported = errors.filter(({ message }) => !this.#reported.includes(message));
    this.#view.stage.problems = this.#reported = errors.map(({ message }) => message);
    const result = this.result && withParallelsAdded(network, this.result);
    this.#content = { network, result, overlay: this.#overlay, marked: this.#marked, look };
    this.#view.show(this.#content, this.#takeLayout(network));
    this.#showSelection();
    for (const error of unreported) this.#emit('error', error);
  }

  #showSelection(): void {
    this.#view.select(this.#content && itemOf(this.#selection, this.#content.network));
  }

  /** Null clears only that kind. */
  #select(kind: keyof Selection, value: NodeId | null): void {
    this.#selection =
      (value ?? null) === null ? { ...this.#selection, [kind]: undefined } : { [kind]: value };
    if (!this.#scheduled) this.#showSelection();
  }

  #pick(item: Item | null): void {
    if (!this.#content) return;
    const events = eventsOfPick(this.#selection, item, this.#content);
    this.#selection = selectionOf(item, this.#content.network);
    this.#showSelection();
    for (const [type, detail] of events) this.#emit(type, detail);
  }

  #emit(type: EventName, detail: unknown): void {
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
