/** A frame of a trace as a diagram, seen from one node. */
import type { TracePhase } from 'betweenness-wasm';
import type { Network } from '../state/network.js';
import { type Dot, dotsOf, type Line, linesOf } from './diagram.js';
import { brief } from './matrix.js';
import type { Frame, Table } from './replay.js';

export interface Sketch {
  dots: Dot[];
  lines: Line[];
  /** What the numbers beside the nodes are. */
  key: string;
}

const BACKWARD: TracePhase[] = ['dependency', 'pairs', 'levels', 'sum'];

export function isBackward(phase: TracePhase): boolean {
  return BACKWARD.includes(phase);
}

function tableOf(frame: Frame): [table: Table | undefined, meaning: string] {
  const { phase } = frame.step;
  if (isBackward(phase)) return [frame.dependencies, 'Numbers are the dependencies of'];
  if (['count', 'combine', 'certify'].includes(phase))
    return [frame.counts, 'Numbers count the shortest paths from'];
  if (['search', 'auxiliary', 'closure'].includes(phase))
    return [frame.working, 'Numbers are the distances found from'];
  if (['sample', 'reach', 'rounding'].includes(phase)) return [undefined, ''];
  return [
    frame.distances,
    phase === 'distanceProduct' ? 'Numbers are distances from' : 'Numbers are jumps from',
  ];
}

export function sketchOf(network: Network, frame: Frame, focus: number, scores: Float64Array): Sketch {
  const { ids } = network;
  const { phase, cells = [] } = frame.step;
  const [table, meaning] = tableOf(frame);
  const entry = (node: number): number => focus * ids.length + node;
  const samples = isBackward(phase) ? [] : frame.samples;

  const dots = dotsOf(network, (node) => {
    const value = phase === 'sum' ? scores[node] : node === focus ? undefined : table?.values[entry(node)];
    const looks = {
      sample: samples.includes(node),
      lit: table?.fresh.has(entry(node)) && node !== focus,
      focus: node === focus && table && phase !== 'sum',
    };
    const look = Object.entries(looks)
      .flatMap(([name, on]) => (on ? [name] : []))
      .join(' ');
    return { look, tag: value === undefined ? undefined : brief(value) };
  });

  // An edge lights up when it carries this step's values: into a level going out, or out of one coming back.
  const carries = (near: number, far: number, length: number): boolean => {
    const [start, end] = [near, far].map((node) => frame.distances.values[entry(node)] ?? Number.NaN);
    const written = table?.fresh.has(entry(isBackward(phase) ? near : far));
    return !!written && table !== frame.working && table !== frame.distances && start + length === end;
  };
  const lines = linesOf(network, carries);
  if (phase === 'auxiliary' || phase === 'levels') {
    lines.push(
      ...cells.filter(({ from, to }) => from < to).map(({ from, to }) => ({ from, to, look: 'arc' })),
    );
  }

  const numbers = phase === 'sum' ? 'Numbers are the scores.' : table ? `${meaning} ${ids[focus]}.` : '';
  return { dots, lines, key: `${samples.length > 0 ? 'Filled nodes are the samples. ' : ''}${numbers}` };
}
