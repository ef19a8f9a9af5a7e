import { keepPackages, readPackage, deletePackages } from '../../../library/packages.ts';
import type { PackageStore } from '../../../run/packages/load-packages.ts';
import type { PackageModule } from '../../../run/packages/wanted.ts';

/** Saves reading the disk at each edit, and is all there is where storage is refused. */
const inMemory = new Map<string, PackageModule>();

async function read(url: string): Promise<PackageModule | undefined> {
  const record = await readPackage<PackageModule>(url);
  if (record) inMemory.set(url, record);
  return record;
}

/** `onRefused` is called when the browser will not store what was loaded. */
export function packageStore(onRefused: () => void): PackageStore {
  return {
    get: async (url) => inMemory.get(url) ?? read(url).catch(() => undefined),
    async keep(modules) {
      for (const [url, module] of modules) inMemory.set(url, module);
      await keepPackages(modules).catch(onRefused);
    },
  };
}

export async function removePackages(): Promise<void> {
  inMemory.clear();
  await deletePackages();
}
