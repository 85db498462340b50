// The graph and the queue of its edits. The graph here is the truth: what the workers keep only saves time, and is
// built again from it whenever it may be lost or half changed.

import { BetweennessError } from '../errors.js';
import { type PreparedJob, RUN_RULES } from '../options.js';
import { type BetweennessResult, toResult } from '../result.js';
import { checkOptions } from '../rules.js';
import {
  calls,
  currentGeneration,
  type JobResult,
  newHandle,
  releaseHandle,
  runJob,
  StateLost,
} from '../runtime/index.js';
import type { NamedArrays } from '../runtime/protocol.js';
import type { Step, Version } from './edits.js';
import type { EditOptions } from './types.js';

const EDIT_RULES = { signal: RUN_RULES.signal, onProgress: RUN_RULES.onProgress };

function release(handle: number): void {
  const generation = currentGeneration();
  if (generation !== undefined) releaseHandle(handle, generation);
}

/** Frees the state of sessions that were dropped without `dispose`. */
let abandoned: FinalizationRegistry<number> | undefined;

export class Session {
  graph: Version;
  result!: BetweennessResult;
  readonly #settings: Pick<PreparedJob['request'], 'options' | 'arrays'>;
  readonly #threads: number | undefined;
  readonly #handle = newHandle();
  /** The team that holds the state of `graph`, if one is known to. */
  #holder: Pick<JobResult, 'generation' | 'threads'> | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  readonly #unfinished = new Set<AbortController>();
  #disposal: BetweennessError | undefined;

  private constructor({ request: { graph, options, arrays }, control }: PreparedJob) {
    const directed = (options.directed as boolean | undefined) ?? graph.directed;
    this.graph = { ...graph, directed, oneWay: directed ? graph.oneWay : undefined };
    this.#settings = { options, arrays };
    this.#threads = control.threads;
  }

  static async open(job: PreparedJob, started: number): Promise<Session> {
    const session = new Session(job);
    try {
      session.#commit(session.graph, await session.#build(session.graph, job.control), started);
    } catch (failure) {
      // An abort can come just after the state was built.
      release(session.#handle);
      throw failure;
    }
    abandoned ??= new FinalizationRegistry(release);
    abandoned.register(session, session.#handle, session);
    return session;
  }

  /** Runs `plan` on the graph as the earlier edits leave it. */
  edit(plan: (graph: Version) => Step, given: EditOptions | undefined): Promise<BetweennessResult> {
    return new Promise((resolve, reject) => {
      const { signal, onProgress }: EditOptions = checkOptions(given, EDIT_RULES, undefined);
      if (this.#disposal) throw this.#disposal;
      if (signal?.aborted) throw signal.reason;
      const controller = new AbortController();
      const abort = () => controller.abort(signal?.reason);
      signal?.addEventListener('abort', abort);
      controller.signal.addEventListener('abort', () => reject(controller.signal.reason));
      const call = { stop: (reason: unknown) => controller.abort(reason) };
      this.#unfinished.add(controller);
      calls.add(call);
      this.#queue = this.#queue.then(async () => {
        try {
          controller.signal.throwIfAborted();
          const started = performance.now();
          const step = this.#withDirection(plan(this.graph));
          const job = await this.#run(step, { signal: controller.signal, onProgress });
          controller.signal.throwIfAborted();
          resolve(this.#commit(step.graph, job, started));
        } catch (failure) {
          reject(failure);
        }
        this.#unfinished.delete(controller);
        calls.delete(call);
        signal?.removeEventListener('abort', abort);
      });
    });
  }

  dispose(): void {
    if (this.#disposal) return;
    const message = 'these live scores were disposed of; call `dynamicBetweenness` again for more edits';
    this.#disposal = new BetweennessError('DISPOSED', message);
    for (const controller of this.#unfinished) controller.abort(this.#disposal);
    abandoned?.unregister(this);
    release(this.#handle);
  }

  /** As in a fresh run, a mixed graph is directed only while it has a one-way edge, or the option says so. */
  #withDirection({ graph, arrays }: Step): Step {
    const directed =
      this.#settings.options.directed === true || (graph.oneWay?.includes(1) ?? graph.directed);
    return { graph: { ...graph, directed }, arrays };
  }

  async #run({ graph, arrays }: Step, control: EditOptions): Promise<JobResult> {
    // The workers' state is directed, or not, for good.
    const holder = graph.directed === this.graph.directed ? this.#holder : undefined;
    this.#holder = undefined;
    try {
      const request = { kind: 'editLive', handle: this.#handle, arrays, names: graph };
      if (holder) return await runJob(request, { ...control, ...holder });
    } catch (failure) {
      if (!(failure instanceof StateLost)) throw failure;
    }
    // The caller is waiting for one edit, so the table of distances is left to fill as later edits need it.
    return this.#build(graph, control, { recovery: Uint32Array.of(1) });
  }

  #build(graph: Version, control: EditOptions, flags?: NamedArrays): Promise<JobResult> {
    const { options, arrays } = this.#settings;
    const request = {
      kind: 'openLive',
      handle: this.#handle,
      graph,
      options,
      arrays: { ...arrays, ...flags },
    };
    return runJob(request, { ...control, threads: this.#threads });
  }

  #commit(graph: Version, job: JobResult, started: number): BetweennessResult {
    this.graph = graph;
    this.#holder = { generation: job.generation, threads: job.threads };
    const seed = (this.#settings.options.seed as number | undefined) ?? job.seed;
    this.result = toResult(
      { ...graph, ids: graph.ids.slice() },
      { ...job, seed },
      started,
      this.#settings.options,
    );
    return this.result;
  }
}
