/** Times the algorithms. */
import { type BetweennessResult, betweenness } from 'betweenness-wasm';
import type { Network } from '../state/network.js';
import { optionsOf, type Settings } from '../state/settings.js';
import type { Controls } from '../state/task.js';
import { largest, messageOf } from '../ui/format.js';
import { inPlainWords, SETTING_LABELS } from '../ui/wording.js';
import { brandesWork } from './brandes-work.js';

export const CONTESTANTS: Record<string, Settings> = {
  Automatic: { algorithm: 'auto' },
  Brandes: { algorithm: 'brandes' },
  Algebraic: { algorithm: 'algebraic' },
  'Parallel, level by level': { algorithm: 'parallel', backward: 'levels' },
  'Parallel, pair by pair': { algorithm: 'parallel', backward: 'pairs' },
};

export type Run = Pick<BetweennessResult, 'scores' | 'info'>;
/** The best run, or why there is none. */
export type Outcome = Run | string;

export const isRun = (outcome: Outcome | undefined): outcome is Run => typeof outcome === 'object';

const MOST_RUNS = 5;
/** A contestant that has used this much time is not run again. */
const ENOUGH_MS = 1000;

/** The quickest of a few runs: the first may include starting workers and compiling. */
export async function bestRun(network: Network, options: Settings, controls: Controls): Promise<Outcome> {
  const runs: BetweennessResult[] = [];
  const start = performance.now();
  try {
    while (runs.length < MOST_RUNS && performance.now() - start < ENOUGH_MS) {
      runs.push(await betweenness(network, { ...optionsOf({ ...options, edgeScores: false }), ...controls }));
    }
  } catch (error) {
    controls.signal.throwIfAborted();
    // The advice to use another algorithm is of no use in a race between them.
    return inPlainWords(messageOf(error).replace(/; for scores, .*/, ''), SETTING_LABELS);
  }
  const { scores, info } = runs.reduce((best, run) => (run.info.ms < best.info.ms ? run : best));
  const isBrandes = options.algorithm === 'brandes' && options.threads === undefined;
  return {
    scores,
    info: { ...info, ...(isBrandes && (await brandesWork(network, options, controls.signal))) },
  };
}

/** 1, 2, 4 and so on, and every core. */
export function threadCounts(cores: number): number[] {
  const counts = [];
  for (let threads = 1; threads < cores; threads *= 2) counts.push(threads);
  return [...counts, cores];
}

/** The largest difference between two runs' scores, as a share of the highest score. */
export function disagreement({ scores }: Run, reference: Run): number {
  const differences = scores.map((score, node) => Math.abs(score - reference.scores[node]));
  return largest(differences) / (largest(reference.scores) || 1);
}
