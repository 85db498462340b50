/** What becomes of the files that are dropped or picked. None is passed over without a word. */
import { batch, signal } from '@preact/signals';
import type { FileGraph } from 'betweenness-wasm';
import { isMap } from '../streets/sniff.js';
import { openStreetFiles } from '../streets/state.js';
import { type Attempt, attempt, dismiss, openFile, opening } from './opening.js';
import { byLikeness, type Examined, examine, joined, LIKENESS } from './pairing.js';
import { view } from './store.js';
import { newId, origin, type Reading, shelf } from './work.js';

/** Of the last files that were given, those that neither hold the open network's edges nor list its nodes. */
export const passedOver = signal<{ name: string; isShelved: boolean; error?: string }[]>([]);

interface Plan extends Reading {
  /** Absent if the file cannot be read as it is. */
  graph?: FileGraph;
  others: Examined[];
}

const MOST_COPIED = 2 ** 28;

/** A browser stops reading a file once it changes on disk, which would lose the work that was done on it. */
export async function copyOf(file: File): Promise<File> {
  const bytes = file.size <= MOST_COPIED ? await file.arrayBuffer().catch(() => undefined) : undefined;
  return bytes ? new File([bytes], file.name, file) : file;
}

async function planTogether([main, ...rest]: Examined[], signal: AbortSignal): Promise<Plan> {
  const alone = { file: main.file, options: {} };
  for (const table of rest.toReversed()) {
    const graph = main.graph && (await joined(alone, table, 1, signal));
    // Edges that wait for a choice of columns cannot be tested, and take the table on trust.
    const isTrusted = main.likeness === LIKENESS.unsure && table.likeness > LIKENESS.broken;
    if (graph || isTrusted)
      return {
        ...alone,
        options: { nodes: table.file },
        graph,
        others: rest.filter((other) => other !== table),
      };
  }
  // The likeliest edges may be the table of nodes after all.
  for (const edges of rest.filter(({ graph }) => graph)) {
    const graph = await joined({ file: edges.file, options: {} }, main, 1, signal);
    const others = rest.filter((other) => other !== edges);
    if (graph) return { file: edges.file, options: { nodes: main.file }, graph, others };
  }
  return { ...alone, graph: main.graph, others: rest };
}

/** The files before may belong to other work, so they must fit better than two that come together. */
const LEEWAY_APART = 0.5;
/** The last file given, if it may be a table of nodes whose edges are yet to come. */
let waiting: Examined | undefined;

/** One file, which may be the other half of the file before. */
async function planAlone(next: Examined, failed: Attempt | null, signal: AbortSignal): Promise<Plan> {
  const open = origin.value?.reading;
  const isAtHand = [open?.file, open?.options.nodes, failed?.file].includes(waiting?.file);
  if (waiting && isAtHand && next.likeness > waiting.likeness) {
    const plan = { file: next.file, options: { nodes: waiting.file }, others: [] };
    const graph = await joined(plan, waiting, LEEWAY_APART, signal);
    if (graph || (next.likeness === LIKENESS.unsure && failed)) return { ...plan, graph };
  }
  // Where ids are numbers, any table fits, so one that is there is only replaced on request.
  if (open && !open.options.nodes && next.likeness <= LIKENESS.unsure) {
    const graph = await joined(open, next, LEEWAY_APART, signal);
    if (graph) return { file: open.file, options: { ...open.options, nodes: next.file }, graph, others: [] };
  }
  if (failed?.columns && next.likeness === LIKENESS.nodes && failed.file !== waiting?.file)
    return { file: failed.file, options: { ...failed.options, nodes: next.file }, others: [] };
  return { file: next.file, options: {}, graph: next.graph, others: [] };
}

function setAside(others: Examined[]): void {
  const isNetwork = ({ likeness }: Examined): boolean => likeness > LIKENESS.nodes;
  batch(() => {
    const works = others
      .filter(isNetwork)
      .map(({ file }) => ({ id: newId(), reading: { file, options: {} } }));
    shelf.value = [...works, ...shelf.value];
    passedOver.value = others.map((other) => ({
      name: other.file.name,
      isShelved: isNetwork(other),
      error: other.likeness === LIKENESS.broken ? (other.error?.message ?? 'it is empty') : undefined,
    }));
  });
}

export function openAsStreets(files: File[]): void {
  openStreetFiles(files);
  view.value = 'streets';
}

export async function openFiles(files: File[]): Promise<void> {
  if (files.length === 0) return;
  if (view.value === 'streets' || (await isMap(files))) return openAsStreets(files);
  const failed = attempt.value;
  dismiss();
  view.value = 'analyse';
  passedOver.value = [];
  const plan = await opening.run(async ({ signal }) => {
    const examined: Examined[] = [];
    for (const file of files) examined.push(await examine(await copyOf(file), signal));
    const sorted = byLikeness(examined);
    const [first] = sorted;
    const made = await (files.length > 1 ? planTogether(sorted, signal) : planAlone(first, failed, signal));
    waiting = [LIKENESS.nodes, LIKENESS.keyed].includes(first.likeness) ? first : undefined;
    return made;
  });
  if (!plan) return;
  await openFile(plan.file, plan.options, plan.graph);
  setAside(plan.others);
}
