// The one place that opens IndexedDB, but for the repositories' own file systems in `git/disk.ts`.
import { openDB, type IDBPDatabase, type IDBPObjectStore } from 'idb';
import { withStorage } from '../base/storage-error.ts';

/** Each store's database. Those that releases before format 3 made stay where they are. */
const DATABASES = {
  repositories: 'treering-library',
  drafts: 'treering-drafts',
  results: 'treering-results',
  modules: 'treering-packages',
  learners: 'treering-learners',
  classes: 'treering-classes',
  received: 'treering-classes',
  handIns: 'treering-marking',
  givenMarks: 'treering-marking',
  rowNames: 'treering-marking',
  verdicts: 'treering-marking',
  marks: 'treering-marks',
  registers: 'treering',
  work: 'treering',
  ticks: 'treering',
  typing: 'treering',
  // Only `page/migrate-work.ts` reads these two.
  steps: 'treering-work',
  keys: 'treering-drafted-steps',
};
export type StoreName = keyof typeof DATABASES;
export type Store<Mode extends IDBTransactionMode> = IDBPObjectStore<
  unknown,
  [StoreName],
  StoreName,
  Mode
>;

const opened = new Map<string, Promise<IDBPDatabase>>();

function database(name: string): Promise<IDBPDatabase> {
  const known = opened.get(name);
  if (known) return known;
  const opening = openDB(name, 1, {
    upgrade(fresh) {
      for (const [store, home] of Object.entries(DATABASES))
        if (home === name) fresh.createObjectStore(store);
    },
    // Close the database when another tab wants to upgrade or delete it.
    blocking() {
      opened.delete(name);
      void opening.then((open) => open.close());
    },
    terminated: () => opened.delete(name),
  });
  opened.set(name, opening);
  opening.catch(() => opened.delete(name));
  return opening;
}

const unfinished = new Set<{ abort(): void }>();

async function begin<Mode extends IDBTransactionMode>(
  name: StoreName,
  mode: Mode,
): Promise<Store<Mode>> {
  const transaction = (await database(DATABASES[name])).transaction(name, mode);
  const forget = (): boolean => unfinished.delete(transaction);
  unfinished.add(transaction);
  transaction.done.then(forget, forget);
  return transaction.store;
}

/** Undoes the transactions that are under way, so that other pages need not wait for them. */
export function abandonTransactions(): void {
  for (const transaction of unfinished) {
    try {
      transaction.abort();
    } catch {
      // It is being committed, which needs nothing more of this page.
    }
  }
}

export function reading<T>(
  name: StoreName,
  read: (store: Store<'readonly'>) => Promise<T>,
): Promise<T> {
  return withStorage(async () => read(await begin(name, 'readonly')));
}

/** Runs `change` in one transaction. It must await only the store, or the transaction ends early. */
export function changing<T>(
  name: StoreName,
  change: (store: Store<'readwrite'>) => Promise<T>,
): Promise<T> {
  return withStorage(async () => {
    const store = await begin(name, 'readwrite');
    const [result] = await Promise.all([change(store), store.transaction.done]);
    return result;
  });
}

/** Writes without reading first, so that not even a reload straight afterwards loses it. */
export function put(
  name: StoreName,
  ...entries: (readonly [key: IDBValidKey, value: unknown])[]
): Promise<void> {
  return changing(name, async (store) => {
    const writes = entries.map(([key, value]) => store.put(value, key));
    store.transaction.commit();
    await Promise.all(writes);
  });
}

export function get<T>(name: StoreName, key: IDBValidKey): Promise<T | undefined> {
  return reading(name, (store) => store.get(key));
}

export function remove(name: StoreName, ...keys: (IDBValidKey | IDBKeyRange)[]): Promise<void> {
  return changing(name, async (store) => {
    await Promise.all(keys.map((key) => store.delete(key)));
  });
}

/** Every key that is a list, and begins with these parts. */
export function startingWith(...parts: string[]): IDBKeyRange {
  // An array sorts after every string and number.
  return IDBKeyRange.bound(parts, [...parts, []]);
}

/** All of a store, or the entries whose keys begin with `parts`. */
export function entries<Key, Value>(name: StoreName, ...parts: string[]): Promise<[Key, Value][]> {
  return reading(name, async (store) => {
    const range = parts.length > 0 ? startingWith(...parts) : undefined;
    const [keys, values] = await Promise.all([store.getAllKeys(range), store.getAll(range)]);
    return keys.map((key, index): [Key, Value] => [key as Key, values[index]]);
  });
}

/** As `entries`, without reading the values. */
export function keys<Key>(name: StoreName, ...parts: string[]): Promise<Key[]> {
  return reading(name, async (store) => {
    const range = parts.length > 0 ? startingWith(...parts) : undefined;
    return (await store.getAllKeys(range)) as Key[];
  });
}
