/** What this page knows to be in storage, and the writes that bring storage up to date. */
import { signal } from '@preact/signals';
import { newId } from '../state/work.js';
import { tidy, write } from './database.js';
import { type Draft, FORMAT } from './format.js';

interface Entry {
  /** The keys of its records that may be in storage, newest last. */
  keys: string[];
  /** Its newest record as text, to tell whether it has changed. Absent once a write of it has failed. */
  text?: string;
}

/** By the work's id. */
const entries = new Map<string, Entry>();
/** By the object that each part was made from. */
const partKeys = new WeakMap<object, string>();
let storedParts = new Set<string>();

/** By the work's id: how its last write went. */
export const states = signal<Record<string, 'saving' | 'saved' | Error | undefined>>({});
/** The ids of the works with a file on its way. Their next write waits, so as not to send it again. */
export const copying = new Set<string>();

const setState = (id: string, state: (typeof states.value)[string]): void => {
  states.value = { ...states.value, [id]: state };
};

/** A record's key is that of its line, which all its successors share, then its own. */
export const lineOf = (key: string): string => key.split('.')[0];
export const keyOf = (id: string): string | undefined => entries.get(id)?.keys.at(-1);

function partsOf({ files, parts }: Draft): { name: string; source: object; content(): object }[] {
  return [
    ...files.map((file, at) => ({ name: `file${at}`, source: file, content: () => file.slice() })),
    ...Object.entries(parts ?? {}).flatMap(([name, part]) => (part ? [{ name, ...part }] : [])),
  ];
}

function recordOf(draft: Draft): { parts: Record<string, string> } {
  const { kind, sample, files, fields } = draft;
  const parts = partsOf(draft).map(({ name, source }) => {
    if (!partKeys.has(source)) partKeys.set(source, `${name}.${newId()}`);
    return [name, partKeys.get(source)];
  });
  const head = { format: FORMAT, kind, sample, files: files.map(({ name }) => name) };
  return { ...head, ...fields, parts: Object.fromEntries(parts) };
}

/** Notes that `draft` was read from the record `key`, which names its `parts`. */
export function adopt(draft: Draft, key: string, parts: Record<string, string>): void {
  for (const { name, source } of partsOf(draft)) {
    partKeys.set(source, parts[name]);
    storedParts.add(parts[name]);
  }
  entries.set(draft.id, { keys: [key], text: JSON.stringify(recordOf(draft)) });
  setState(draft.id, 'saved');
}

/** Resolves to whether it wrote anything, after which the work may need saving again. */
export async function save(draft: Draft): Promise<boolean> {
  const { id } = draft;
  const record = recordOf(draft);
  const [text, entry] = [JSON.stringify(record), entries.get(id) ?? { keys: [] }];
  if (text === entry.text || copying.has(id)) return false;

  const replaced = entry.keys;
  const key = `${lineOf(replaced[0] ?? id)}.${newId()}`;
  entries.set(id, Object.assign(entry, { keys: [...replaced, key], text }));
  const isLatest = (): boolean => keyOf(id) === key;
  const fresh = partsOf(draft).filter(({ name }) => !storedParts.has(record.parts[name]));
  const copies = fresh.some(({ source }) => source instanceof File);
  if (copies) copying.add(id);
  // A small change is saved too soon to tell of, and a failure stands until a write succeeds.
  if (!states.value[id] || (copies && states.value[id] === 'saved')) setState(id, 'saving');
  try {
    const parts = fresh.map(({ name, content }): [string, object] => [record.parts[name], content()]);
    await write([[key, { ...JSON.parse(text), savedAt: Date.now() }]], parts, replaced);
    entry.keys = entry.keys.filter((each) => !replaced.includes(each));
    // Another tab may have deleted a part that it no longer needs. Then this work is written again.
    storedParts = await tidy();
    if (isLatest() && Object.values(record.parts).every((part) => storedParts.has(part)))
      setState(id, 'saved');
    else if (isLatest()) entry.text = undefined;
    return true;
  } catch (error) {
    if (!isLatest()) return false;
    entry.text = undefined;
    setState(id, error instanceof Error ? error : new Error(String(error)));
    return false;
  } finally {
    if (copies) copying.delete(id);
  }
}

/** Deletes the records of all works but these. */
export async function deleteAllBut(ids: string[]): Promise<void> {
  const gone = [...entries].filter(([id]) => !ids.includes(id));
  if (gone.length === 0) return;
  for (const [id] of gone) {
    entries.delete(id);
    setState(id, undefined);
  }
  await write(
    [],
    [],
    gone.flatMap(([, { keys }]) => keys),
  );
  storedParts = await tidy();
}

/** For when storage has been emptied. */
export function clearLedger(): void {
  entries.clear();
  storedParts.clear();
  states.value = {};
}
