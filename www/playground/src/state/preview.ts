/** A table's rows, got by reading it as edges: every column besides the two ends is then an attribute. */
import { type FileGraph, type ReadOptions, readGraph } from 'betweenness-wasm';
import { textOf } from './attributes.js';
import type { Attempt } from './opening.js';

export interface Table {
  /** `'1'`, `'2'` and so on without a header. */
  columns: string[];
  hasHeader: boolean;
  rows: string[][];
  rowCount: number;
}

function tableOf(
  { info, ids, labels = ids, from, to, edgeAttributes }: FileGraph,
  limit: number,
  order: string[] = [],
): Table {
  // A table's cells are shown as they stand. Other formats' ids say little.
  const names = info.format === 'edgelist' ? ids : labels;
  const ends = [info.source ?? 'source', info.target ?? 'target'];
  const columns = [...ends.filter((end) => !info.columns.includes(end)), ...info.columns];
  if (columns.every((column) => order.includes(column)))
    columns.sort((a, b) => order.indexOf(a) - order.indexOf(b));
  const cell = (column: string, row: number): string => {
    if (ends.includes(column)) return names[(column === ends[0] ? from : to)[row]];
    const name = [column, `column ${column}`].find((known) => Object.hasOwn(edgeAttributes, known));
    return name === undefined ? '' : textOf(edgeAttributes[name][row]);
  };
  const rows = Array.from(from.subarray(0, limit), (_, row) => columns.map((column) => cell(column, row)));
  return { columns, hasHeader: info.header !== false, rows, rowCount: from.length };
}

/** Pairs of columns to take for the ends. A row with a blank there is lost, so others are tried. */
const ENDS = [
  [1, 2],
  [1, 3],
  [2, 3],
  [1, 4],
];

/** `named` are the file's columns, if it has said which they are. JSON's have no numbers. */
async function forced(file: File, options: ReadOptions, named: string[] = []): Promise<FileGraph> {
  const plain = { ...options, weight: false, directed: true, twoMode: false };
  let [fullest, refusal]: [FileGraph?, unknown?] = [];
  for (const [first, second] of ENDS) {
    const [source, target] = [first, second].map((place) =>
      /\D/.test(named[place - 1] ?? '') ? named[place - 1] : place,
    );
    try {
      const graph = await readGraph(file, { ...plain, source, target });
      if (graph.from.length > (fullest?.from.length ?? -1)) fullest = graph;
      if (graph.warnings.length === graph.notes.length) break;
    } catch (error) {
      refusal ??= error;
    }
  }
  if (!fullest) throw refusal;
  return fullest;
}

const PREVIEWED = 5;

/** The first rows, also of a file that cannot be read until its columns are chosen. `order` keeps columns in place. */
export async function previewOf(
  { file, options, columns }: Attempt,
  order: string[],
  signal: AbortSignal,
): Promise<Table> {
  const { format, encoding, header, sheet } = options;
  const graph = await readGraph(file, { ...options, nodes: undefined, signal }).catch(() =>
    forced(file, { format, encoding, header, sheet, signal }, columns),
  );
  return tableOf(graph, PREVIEWED, order);
}

/** One sheet of a workbook as a CSV file, since the reader picks the sheet of nodes by itself. */
export async function sheetAsFile(workbook: File, sheet: string, signal: AbortSignal): Promise<File> {
  const graph = await forced(workbook, { sheet, format: 'edgelist', header: true, signal });
  const { columns, rows } = tableOf(graph, graph.from.length);
  const quoted = (cell: string): string => cell && `"${cell.replaceAll('"', '""')}"`;
  return new File([[columns, ...rows].map((row) => row.map(quoted).join(',')).join('\n')], `${sheet}.csv`);
}
