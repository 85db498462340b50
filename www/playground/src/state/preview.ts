/** A table's rows, got by reading it as edges: every column besides the two ends is then an attribute. */
import { type BetweennessError, type FileGraph, type ReadOptions, readGraph } from 'betweenness-wasm';
import { textOf } from './attributes.js';
import type { Reading } from './work.js';

export interface Table {
  /** `'1'`, `'2'` and so on without a header. */
  columns: string[];
  hasHeader: boolean;
  rows: string[][];
  rowCount: number;
}

function tableOf({ info, ids, from, to, edgeAttributes }: FileGraph, limit: number): Table {
  const ends = [info.source ?? 'source', info.target ?? 'target'];
  const columns = [...ends.filter((end) => !info.columns.includes(end)), ...info.columns];
  const cell = (column: string, row: number): string => {
    if (ends.includes(column)) return ids[(column === ends[0] ? from : to)[row]];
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

async function forced(file: File, options: ReadOptions): Promise<FileGraph> {
  const plain = { ...options, weight: false, directed: true, twoMode: false };
  let [fullest, refusal]: [FileGraph?, BetweennessError?] = [];
  for (const [first, second] of ENDS) {
    // JSON's columns have names only.
    const [source, target] = [first, second].map((place) => refusal?.columns?.[place - 1] ?? place);
    try {
      const graph = await readGraph(file, { ...plain, source, target });
      if (graph.from.length > (fullest?.from.length ?? -1)) fullest = graph;
      if (graph.warnings.length === graph.notes.length) break;
    } catch (error) {
      refusal ??= error as BetweennessError;
    }
  }
  if (!fullest) throw refusal;
  return fullest;
}

const PREVIEWED = 5;

/** The first rows, also of a file that cannot be read until its columns are chosen. */
export async function previewOf({ file, options }: Reading, signal: AbortSignal): Promise<Table> {
  const { format, encoding, header, sheet } = options;
  const graph = await readGraph(file, { ...options, nodes: undefined, signal }).catch(() =>
    forced(file, { format, encoding, header, sheet, signal }),
  );
  return tableOf(graph, PREVIEWED);
}

/** One sheet of a workbook as a CSV file, since the reader picks the sheet of nodes by itself. */
export async function sheetAsFile(workbook: File, sheet: string, signal: AbortSignal): Promise<File> {
  const graph = await forced(workbook, { sheet, format: 'edgelist', header: true, signal });
  const { columns, rows } = tableOf(graph, graph.from.length);
  const quoted = (cell: string): string => cell && `"${cell.replaceAll('"', '""')}"`;
  return new File([[columns, ...rows].map((row) => row.map(quoted).join(',')).join('\n')], `${sheet}.csv`);
}
