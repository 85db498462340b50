/** What the Streets view must not lose. The view itself loads on first use, and follows these. */
import { signal } from '@preact/signals';

export interface Reading {
  layer?: string;
  crs?: string;
  encoding?: string;
  network?: 'walk' | 'cycle' | 'drive' | 'all';
  oneWay?: boolean;
  join?: 'vertices' | 'ends' | 'crossings';
  snap?: number;
}

export interface Source {
  /** One file, or a Shapefile's several. None stands for the generated town. */
  files: File[];
  reading: Reading;
}

/** Plain JSON. What is absent has its default. */
export interface Choices {
  cost?: 'metric' | 'angular';
  /** Metres. Absent for the whole network. */
  radius?: number;
  measure?: 'betweenness' | 'reach' | 'farness' | 'nach';
  mass?: string;
  decay?: number;
  /** The attribute that names the streets. */
  nameBy?: string;
  /** Each closure, as the indices of its segments. */
  closures?: number[][];
}

/** The last source that opened. */
export const streetSource = signal<Source>({ files: [], reading: {} });
export const streetChoices = signal<Choices>({});
/** A source that is being read, or that failed. It replaces `streetSource` only if it opens. */
export const offered = signal<Source | null>(null);

export function openStreetFiles(files: File[]): void {
  // The first file gives the whole its name.
  const isShapes = ({ name }: File): number => Number(/\.shp$/i.test(name));
  offered.value = { files: files.toSorted((a, b) => isShapes(b) - isShapes(a)), reading: {} };
}
