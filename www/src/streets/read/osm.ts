// OpenStreetMap's XML, PBF and Overpass's JSON, which `src/formats/osm/` reads.

import { type Packed, tableOf } from '../../formats/attributes.js';
import { runReader } from '../../formats/host.js';
import type { Lines, ReadStreetsOptions } from '../types.js';

/** The bytes may be gzipped. They are handed to a worker, so they are of no use afterwards. */
export async function readOsm(
  bytes: Uint8Array,
  { network = 'walk', encoding, signal }: Pick<ReadStreetsOptions, 'network' | 'encoding' | 'signal'>,
): Promise<Lines> {
  const { attributes, ...lines } = await runReader<Omit<Lines, 'attributes'> & { attributes: Packed[] }>(
    {
      variant: 'readers',
      reader: 'readOsm',
      bytes: bytes as Uint8Array<ArrayBuffer>,
      options: { network, encoding },
    },
    'cut out a smaller area, and give it as .osm.pbf',
    signal,
  );
  return { ...lines, attributes: tableOf(attributes, lines.starts.length - 1), crs: 4326 };
}
