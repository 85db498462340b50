// A file holds one layer or several, and one of them is read.

import { BetweennessError, show } from '../../errors.js';
import type { Pace } from '../pace.js';
import type { Lines, ReadStreetsOptions, StreetFormat } from '../types.js';
import { invalidFile } from './collector.js';

export type Reader = (bytes: Uint8Array, options: ReadStreetsOptions, pace: Pace) => Promise<Lines>;

export interface Layer {
  name: string;
  /** Tells apart layers of one name: the file's path, and in a GeoPackage the table after it. */
  path: string;
  format: StreetFormat;
  /** As far as can be told without reading it. */
  hasLines: boolean;
  read(): Promise<Lines>;
}

/** The layer to read, its name, and the names of all that have lines. */
export function chooseLayer(
  layers: Layer[],
  wanted?: string,
): { layer: Layer; name: string; names: string[] } {
  const nameOf = (layer: Layer) =>
    layers.some((other) => other !== layer && other.name === layer.name) ? layer.path : layer.name;
  const withLines = layers.filter((layer) => layer.hasLines);
  const names = withLines.map(nameOf);
  const list = (some: Layer[]) => some.map((layer) => show(nameOf(layer))).join(', ');
  const refusal = (error: BetweennessError) => Object.assign(error, { layers: names });
  let found = layers.length === 1 ? layers : withLines;
  if (wanted !== undefined) {
    const spellings = ({ name, path }: Layer) => [name, path, path.replace(/.*\//, '')];
    found = layers.filter((layer) => nameOf(layer) === wanted);
    if (found.length === 0) {
      found = layers.filter((layer) =>
        spellings(layer).some((name) => name.toLowerCase() === wanted.toLowerCase()),
      );
    }
    if (found.length === 0) {
      const message = `\`layer\` is ${show(wanted)}; give one of ${list(names.length ? withLines : layers)}`;
      throw refusal(new BetweennessError('INVALID_OPTION', message));
    }
  }
  if (found.length > 1) {
    throw refusal(
      invalidFile(`there are ${found.length} layers of lines; choose with \`layer\`: ${list(found)}`),
    );
  }
  if (found.length === 0) {
    throw invalidFile(`there are no lines in any layer (${list(layers)}); give the streets' centre lines`);
  }
  return { layer: found[0], name: nameOf(found[0]), names };
}
