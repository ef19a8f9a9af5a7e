import { clear, createStore, get, setMany, type UseStore } from 'idb-keyval';
import type { PackageStore } from '../../../run/packages/load-packages.ts';
import type { PackageModule } from '../../../run/packages/wanted.ts';

const FORMAT = 1;
/** Saves reading the disk at each edit, and is all there is where storage is refused. */
const inMemory = new Map<string, PackageModule>();
let opened: UseStore | undefined;

function database(): UseStore {
  opened ??= createStore('treering-packages', 'modules');
  return opened;
}

async function read(url: string): Promise<PackageModule | undefined> {
  const record = await get<PackageModule & { format: number }>(url, database());
  if (record?.format !== FORMAT) return undefined;
  inMemory.set(url, record);
  return record;
}

/** `onRefused` is called when the browser will not store what was loaded. */
export function packageStore(onRefused: () => void): PackageStore {
  return {
    get: async (url) => inMemory.get(url) ?? read(url).catch(() => undefined),
    async keep(modules) {
      for (const [url, module] of modules) inMemory.set(url, module);
      try {
        await setMany(
          modules.map(([url, module]) => [url, { format: FORMAT, ...module }]),
          database(),
        );
      } catch {
        onRefused();
      }
    },
  };
}

export async function removePackages(): Promise<void> {
  inMemory.clear();
  await clear(database());
}
