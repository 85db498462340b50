/**
 * The browser's IndexedDB. A record is never overwritten: a change adds a new one and deletes the one that it came
 * from. So a write needs no read, which lets it outlive a closing page, and two tabs cannot undo each other's work.
 */
import { type IDBPDatabase, openDB } from 'idb';

const STORES = ['records', 'parts'] as const;

let database: Promise<IDBPDatabase> | undefined;

function connect(): Promise<IDBPDatabase> {
  const drop = (): void => {
    database = undefined;
  };
  database ??= (async () => {
    const opened = await openDB('betweenness-playground', 1, {
      upgrade(empty) {
        for (const name of STORES) empty.createObjectStore(name);
      },
      // Makes way for a later release in another tab.
      blocking() {
        opened.close();
        drop();
      },
      terminated: drop,
    });
    return opened;
  })();
  database.catch(drop);
  return database;
}

type Entries = [key: string, value: unknown][];

/** Files come as handles, so their bytes are not read. */
export async function readAll(): Promise<{ records: Map<string, unknown>; parts: Map<string, unknown> }> {
  const transaction = (await connect()).transaction(STORES);
  const [records, parts] = await Promise.all(
    STORES.map(async (name) => {
      const store = transaction.objectStore(name);
      const [keys, values] = await Promise.all([store.getAllKeys(), store.getAll()]);
      return new Map(keys.map((key, at) => [key as string, values[at]]));
    }),
  );
  return { records, parts };
}

/** All or nothing, so a failure leaves what was saved before. */
export async function write(records: Entries, parts: Entries, replaced: string[]): Promise<void> {
  const transaction = (await connect()).transaction(STORES, 'readwrite');
  const [recordStore, partStore] = STORES.map((name) => transaction.objectStore(name));
  const requests: Promise<unknown>[] = [transaction.done];
  try {
    for (const [key, part] of parts) requests.push(partStore.put(part, key));
    for (const [key, record] of records) requests.push(recordStore.put(record, key));
    for (const key of replaced) requests.push(recordStore.delete(key));
    transaction.commit?.();
  } catch (error) {
    transaction.abort();
    await Promise.allSettled(requests);
    throw error;
  }
  await Promise.all(requests);
}

/** Deletes the parts that no record names, and gives the keys of those that are left. */
export async function tidy(): Promise<Set<string>> {
  const transaction = (await connect()).transaction(STORES, 'readwrite');
  const [recordStore, partStore] = STORES.map((name) => transaction.objectStore(name));
  const sweep = async (): Promise<Set<string>> => {
    const [records, keys] = await Promise.all([
      recordStore.getAll(),
      partStore.getAllKeys() as Promise<string[]>,
    ]);
    const named = new Set(records.flatMap((record) => Object.values(record?.parts ?? {})));
    // Any file might belong to a record that cannot say which are its own.
    const sparesFiles = records.some((record) => !(record?.parts instanceof Object));
    const kept = new Set(keys.filter((key) => named.has(key) || (sparesFiles && key.startsWith('file'))));
    await Promise.all(keys.filter((key) => !kept.has(key)).map((key) => partStore.delete(key)));
    return kept;
  };
  return (await Promise.all([sweep(), transaction.done]))[0];
}

export async function erase(): Promise<void> {
  const transaction = (await connect()).transaction(STORES, 'readwrite');
  await Promise.all([...STORES.map((name) => transaction.objectStore(name).clear()), transaction.done]);
}
