/** Owns the nodes' positions: takes them from the graph, the last picture or a layout, and lets the reader change them. */
import { extentOf } from './bounds.js';
import { layOut } from './layout.js';
import type { Network } from './network.js';
import { level, packerOf } from './packing.js';
import {
  areRelated,
  componentsOf,
  layoutOf,
  ownPlaces,
  type Placed,
  placesIn,
  startingPositions,
} from './placement.js';
import type { Layout } from './types.js';

export interface Listeners {
  /** The nodes stand elsewhere, so the picture needs framing and drawing again. */
  onMove(): void;
  /** They have come to rest. */
  onRest(layout: Layout): void;
}

const MOST_NODES_LAID_OUT = 200_000;
const SHORTEST_FRAME_MS = 60;
/** A large graph is drawn less often while it moves, so that drawing takes a small share of the page's time. */
const FRAME_MS_A_NODE = 0.05;

export class Arrangement {
  readonly #listeners: Listeners;
  #placed: Placed | null = null;
  /** The force layout's own positions, from when it is wanted until it has ended. */
  #unsettled: { positions: Float64Array; largest: number[]; pack(positions: Float64Array): void } | null =
    null;
  #run: { controller: AbortController; ended: Promise<void> } | null = null;
  #round = 0;

  constructor(listeners: Listeners) {
    this.#listeners = listeners;
  }

  get placed(): Placed | null {
    return this.#placed;
  }

  get isSettled(): boolean {
    return !this.#unsettled;
  }

  /** Whether the graph has positions of its own, and its nodes stand elsewhere. */
  get isAwayFromHome(): boolean {
    const home = this.#placed && ownPlaces(this.#placed.network);
    const own = home?.network.positions ?? [];
    return own.some((value, at) => !Number.isNaN(value) && value !== this.#placed?.positions[at]);
  }

  /** Null while the nodes still move. */
  get layout(): Layout | null {
    return this.#placed && this.isSettled ? layoutOf(this.#placed) : null;
  }

  /**
   * Places a network by `given`, or by the last picture if that is undefined. Returns whether this carries on from
   * that picture.
   */
  place(network: Network | null, given?: Layout | null): boolean {
    const previous = this.#placed?.network;
    if (network === previous && !given && (given === undefined || !this.isSettled)) return true;
    const isRelated = !!network && !!previous && areRelated(network, previous);
    const layout = given === undefined && isRelated ? this.layout : given;
    this.pause();
    this.#unsettled = null;
    this.#round = 0;
    this.#placed = network && ((layout && placesIn(layout, network)) ?? ownPlaces(network));
    if (network && !this.#placed) this.#unsettle(network);
    this.#listeners.onMove();
    return isRelated && this.isSettled;
  }

  /** Runs the force layout if one is wanted, and resolves when it has ended or was stopped. */
  settle(): Promise<void> {
    if (this.#unsettled && !this.#run) {
      const controller = new AbortController();
      this.#run = { controller, ended: this.#layOut(controller.signal) };
    }
    return this.#run?.ended ?? Promise.resolve();
  }

  /** Frees the layout's worker. `settle` goes on from there. */
  pause(): void {
    this.#run?.controller.abort();
    this.#run = null;
  }

  /** Ends the layout where the nodes are drawn. */
  stop(): void {
    if (!this.isSettled) this.rest();
  }

  afresh(): Promise<void> {
    if (!this.#placed) return Promise.resolve();
    this.pause();
    this.#round++;
    this.#unsettle(this.#placed.network);
    this.#listeners.onMove();
    return this.settle();
  }

  goHome(): void {
    this.stop();
    this.place(this.#placed?.network ?? null, null);
    this.rest();
  }

  /** Mirrors x (0) or y (1) about the middle. */
  flip(axis: 0 | 1): void {
    if (!this.#placed) return;
    const { positions, vacated } = this.#placed;
    const middle = extentOf(positions)[axis === 0 ? 'x' : 'y'];
    for (const places of [positions, this.#unsettled?.positions ?? [], ...vacated.values()]) {
      for (let at = axis; at < places.length; at += 2) places[at] = 2 * middle - places[at];
    }
    this.#listeners.onMove();
    // The worker has its own copy, so it starts again from the mirrored one.
    if (this.isSettled) this.rest();
    else this.pause();
    void this.settle();
  }

  /** Call `rest` when the move is over. */
  moveNode(node: number, x: number, y: number): void {
    this.stop();
    this.#placed?.positions.set([x, y], 2 * node);
  }

  rest(): void {
    this.pause();
    this.#unsettled = null;
    if (this.#placed) this.#listeners.onRest(layoutOf(this.#placed));
  }

  #unsettle(network: Network): void {
    const components = componentsOf(network);
    const positions = startingPositions(network, components, this.#round);
    const pack = packerOf(components);
    pack(positions);
    this.#placed = { network, positions, geographic: false, vacated: new Map() };
    const isWanted = network.ids.length <= MOST_NODES_LAID_OUT;
    this.#unsettled = isWanted ? { positions: positions.slice(), largest: components[0] ?? [], pack } : null;
  }

  async #layOut(signal: AbortSignal): Promise<void> {
    const [placed, unsettled] = [this.#placed, this.#unsettled];
    if (!placed || !unsettled) return;
    let nextFrame = 0;
    const show = (): void => {
      const start = performance.now();
      placed.positions.set(unsettled.positions);
      unsettled.pack(placed.positions);
      this.#listeners.onMove();
      const pause = Math.max(FRAME_MS_A_NODE * placed.network.ids.length, 8 * (performance.now() - start));
      nextFrame = performance.now() + Math.max(SHORTEST_FRAME_MS, pause);
    };
    await layOut(placed.network, unsettled.positions, signal, () => performance.now() > nextFrame && show());
    if (signal.aborted) return;
    level(unsettled.largest, unsettled.positions);
    show();
    this.rest();
  }
}
