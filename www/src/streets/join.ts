// Lines become segments, in `src/formats/streets/`.

import { counted } from '../counted.js';
import { type Lookup, lazyTable, lookupOf } from '../formats/attributes.js';
import { runReader } from '../formats/host.js';
import { levelsOf, waysOf } from './tags.js';
import type { PlacedLines, ReadStreetsOptions, StreetGeometry, StreetNetwork, Streets } from './types.js';

/** `Segments` in `src/formats/streets/segments.rs`. */
type Segments = Omit<StreetGeometry, 'geographic'> &
  StreetNetwork &
  Pick<Streets, 'lengths' | 'warnings' | 'notes'> & { lines: Uint32Array; repeats: Uint32Array };

const SNAP = 0.01;
const NAMES_SHOWN = 6;

/** `repeats` has, in pairs, a line that was kept and one that repeats it. */
function noteOfRepeats(repeats: Uint32Array, columns: [string, () => Lookup][]): string {
  const differs = (at: Lookup) =>
    repeats.some((line, index) => {
      if (index % 2 === 0) return false;
      const [kept, other] = [at(repeats[index - 1]), at(line)];
      return kept !== other && JSON.stringify(kept) !== JSON.stringify(other);
    });
  const names = columns.flatMap(([name, open]) => (differs(open()) ? name : []));
  const shown = [...names.slice(0, NAMES_SHOWN), ...(names.length > NAMES_SHOWN ? ['…'] : [])].join(', ');
  const note = `merged ${counted(repeats.length / 2, 'line')} into earlier ones with the same points`;
  return names.length > 0 ? `${note}; where they differ (${shown}), the earlier one's value was kept` : note;
}

export async function joinLines(
  lines: PlacedLines,
  { join = 'vertices', snap, network, oneWay = network === 'drive', signal }: ReadStreetsOptions = {},
): Promise<Omit<Streets, 'info'>> {
  const { geographic, pointIds } = lines;
  const doubts: string[] = [];
  const options = {
    starts: lines.starts,
    geographic,
    pointIds,
    ways: oneWay ? waysOf(lines, network, doubts) : undefined,
    levels: levelsOf(lines),
    join,
    // Two of OpenStreetMap's nodes at one position may be on different floors.
    snap: snap ?? (pointIds ? undefined : SNAP),
  };
  const bytes = new Uint8Array(lines.positions.slice().buffer);
  const segments = await runReader<Segments>(
    { variant: 'readers', reader: 'joinLines', bytes, options },
    'keep a smaller area',
    signal,
  );
  const { lengths, positions, starts, ends, junctionCount, headings, bends, repeats } = segments;

  const { attributes, starts: lineStarts } = lines;
  const columns = Object.keys(attributes).map((name): [string, () => Lookup] => [
    name,
    () => lookupOf(attributes, name, lineStarts.length - 1) as Lookup,
  ]);
  const bySegment = (at: Lookup) => (segment: number) => at(segments.lines[segment]);
  const merged = repeats.length > 0 ? [noteOfRepeats(repeats, columns)] : [];
  return {
    segmentCount: lengths.length,
    lengths,
    geometry: { positions, starts, geographic },
    attributes: lazyTable(
      columns.map(([name, open]) => [name, () => bySegment(open())]),
      lengths.length,
    ),
    network: { ends, junctionCount, headings, bends, ways: oneWay ? segments.ways : null },
    warnings: [...lines.warnings, ...doubts, ...merged, ...segments.warnings],
    notes: [...lines.notes, ...merged, ...segments.notes],
  };
}
