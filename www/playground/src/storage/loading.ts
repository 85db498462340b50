/** Reads the saved work. A record that cannot be used gets a note, and stays as it is. */
import { safeParse } from 'valibot';
import { SAMPLES } from '../state/samples.js';
import type { Work } from '../state/work.js';
import { readAll, tidy, write } from './database.js';
import { type Draft, FORMAT, type Found, HEAD } from './format.js';
import { adopt } from './ledger.js';
import { draftOfNetwork, networkIn } from './networks.js';
import { note } from './notes.js';
import { draftOfStreets, type StreetWork, streetsIn, TOWN } from './streets.js';

const LATER =
  'Some work was saved by a later version of this page, which this one cannot open. It is left as it is.';

export function nameOf({ kind, files, sample = '' }: Pick<Draft, 'kind' | 'files' | 'sample'>): string {
  return files[0]?.name ?? (kind === 'streets' ? 'The generated town' : SAMPLES[sample].title);
}

/** As far as they can be made out, so that even a damaged record can give them back. */
function filesOf(record: unknown, parts: Map<string, unknown>): File[] {
  const { files: names, parts: keys } = Object(record);
  return Object.keys(keys ?? {}).flatMap((_, at) => {
    const bytes = parts.get(keys[`file${at}`]);
    return bytes instanceof Blob ? [new File([bytes], String(names?.[at] ?? 'saved-file'))] : [];
  });
}

/** Each list has the latest first. */
export async function load(): Promise<{ networks: Work[]; streets: StreetWork[] }> {
  const [networks, streets]: [Work[], StreetWork[]] = [[], []];
  const stored = await readAll().catch((error) => {
    // Any other failure is told when there is something to save.
    if (error?.name === 'VersionError') note({ text: LATER });
  });
  if (!stored) return { networks, streets };

  const timeOf = (record: unknown): number => Number(Object(record).savedAt) || 0;
  for (const [key, record] of [...stored.records].sort(([, a], [, b]) => timeOf(b) - timeOf(a))) {
    const files = filesOf(record, stored.parts);
    const { success, output: head } = safeParse(HEAD, record);
    const isSample =
      success && (head.kind === 'streets' ? head.sample === TOWN : Object.hasOwn(SAMPLES, head.sample ?? ''));
    if (!success || files.length !== head.files.length || isSample === files.length > 0) {
      const text =
        Object(record).format > FORMAT ? LATER : 'Some saved work is damaged, and cannot be opened.';
      note({ text, files, remove: () => write([], [], [key]).then(tidy) });
      continue;
    }
    // A part that is missing counts as damaged.
    const contents = Object.entries(head.parts).map(([name, part]) => [name, stored.parts.get(part) ?? null]);
    const found: Found = {
      id: key,
      sample: isSample ? head.sample : undefined,
      files,
      fields: { ...Object(record), ...Object.fromEntries(contents) },
    };
    const take = <Kind>(
      [work, damaged]: [Kind, string[]],
      list: Kind[],
      draftOf: (work: Kind) => Draft,
    ): void => {
      list.push(work);
      adopt(draftOf(work), key, head.parts);
      const text = `Part of the saved work on “${nameOf({ ...head, files })}” is damaged, and was left out: ${damaged.join(', ')}.`;
      if (damaged.length > 0) note({ kind: head.kind, text });
    };
    if (head.kind === 'network') take(networkIn(found), networks, draftOfNetwork);
    else take(streetsIn(found), streets, draftOfStreets);
  }
  return { networks, streets };
}
