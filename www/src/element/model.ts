/** An element's graph and scores: reads `src` and scores it whenever either has gone stale. */
import { messageOf } from '../errors.js';
import { betweenness } from '../index.js';
import type { BetweennessResult } from '../result.js';
import type { BetweennessOptions, Graph, Progress } from '../types.js';
import { flag, scoringOptions } from './attributes.js';
import { type Network, networkOf } from './network.js';
import { fetchGraph } from './source.js';

export type ElementOptions = Omit<BetweennessOptions, 'signal' | 'onProgress'>;
export type Change = 'file' | 'graph' | 'scores';

export interface ModelListeners {
  /** The graph is indexed, and its scores are on their way. */
  onNetwork(): void;
  onProgress(progress: Progress): void;
  /** `result` is set if scores were computed. Not called for an update that was cancelled. */
  onEnd(outcome: { failure?: Error; result?: BetweennessResult }): void;
}

export class Model {
  graph: Graph | null = null;
  /** Whether `graph` was read from `src`. */
  isRead = false;
  options: ElementOptions = {};
  result: BetweennessResult | null = null;
  network: Network | null = null;
  /** What has changed since the last finished update. */
  readonly stale = new Set<Change>();

  readonly #element: Element;
  readonly #listeners: ModelListeners;
  /** The `directed` option that `network` was made under. */
  #directed: boolean | undefined;
  #work: { controller: AbortController; ended: Promise<void> } | null = null;

  constructor(element: Element, listeners: ModelListeners) {
    this.#element = element;
    this.#listeners = listeners;
  }

  /** The update under way. */
  get work(): Promise<void> | undefined {
    return this.#work?.ended;
  }

  start(): void {
    const work = { controller: new AbortController(), ended: Promise.resolve() };
    this.#work = work;
    work.ended = this.#update(work.controller.signal);
  }

  stop(): void {
    this.#work?.controller.abort();
    this.#work = null;
  }

  async #update(signal: AbortSignal): Promise<void> {
    const manual = this.#element.hasAttribute('manual');
    let failure: Error | undefined;
    try {
      if (this.stale.has('file')) await this.#read(signal);
      this.#index(manual);
      this.#listeners.onNetwork();
      if (this.graph && !manual) await this.#score(this.graph, signal);
    } catch (error) {
      failure = error instanceof Error ? error : new Error(messageOf(error));
    }
    if (signal.aborted) return;
    this.stale.clear();
    this.stop();
    this.#listeners.onEnd({ failure, result: (!failure && !manual && this.result) || undefined });
  }

  async #read(signal: AbortSignal): Promise<void> {
    const graph = await fetchGraph(this.#element, signal);
    signal.throwIfAborted();
    this.graph = graph;
    this.isRead = true;
    this.stale.add('graph').delete('file');
  }

  #scoringOptions(): BetweennessOptions {
    const isNode = (id: number): boolean => this.network?.indexOf(id) !== undefined;
    return { edgeScores: true, ...scoringOptions(this.#element, isNode), ...this.options };
  }

  #index(manual: boolean): void {
    // Scores from other options must not pass for the new ones.
    if (!manual) this.result = null;
    const { directed } = this.#scoringOptions();
    if (!this.stale.has('graph') && directed === this.#directed) return;
    const geographic = this.#element.getAttribute('geographic');
    this.network = null;
    this.network =
      this.graph &&
      networkOf(this.graph, directed, geographic === null ? undefined : flag(geographic) !== false);
    this.#directed = directed;
    this.stale.add('scores').delete('graph');
  }

  async #score(graph: Graph, signal: AbortSignal): Promise<void> {
    const onProgress = (progress: Progress): void => {
      if (!signal.aborted) this.#listeners.onProgress(progress);
    };
    const result = await betweenness(graph, { ...this.#scoringOptions(), signal, onProgress });
    if (!signal.aborted) this.result = result;
  }
}
