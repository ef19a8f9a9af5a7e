import { TreeringError } from '../../base/errors.ts';
import { message } from '../../messages/messages.ts';
import type { Fetched } from './host-frame.ts';
import { sharingWanted } from './one-copy.ts';
import { readModule } from './read-module.ts';
import {
  labelOf,
  packageUrl,
  specifierOf,
  type LoadedPackages,
  type PackageModule,
  type WantedPackage,
} from './wanted.ts';

export interface PackageStore {
  get(url: string): Promise<PackageModule | undefined>;
  /** By the address that was asked for. */
  keep(modules: [url: string, module: PackageModule][]): Promise<void>;
}

export interface PackageSource {
  host: string;
  store: PackageStore;
  /** Absent until the user has agreed. */
  fetch?: (url: string) => Promise<Fetched>;
}

const MOST_MODULES = 3000;
const MOST_CHARACTERS = 60 * 1024 * 1024;

/** The packages and all that they import; or, with no way to fetch, those that are not kept. */
export async function loadPackages(
  wanted: readonly WantedPackage[],
  { host, store, fetch }: PackageSource,
): Promise<LoadedPackages | { absent: WantedPackage[] }> {
  const { origin } = new URL(host);
  const found = new Map<string, PackageModule>();
  const fresh: [string, PackageModule][] = [];
  const asked = new Set<string>();
  const absent = new Set<WantedPackage>();
  let size = 0;

  const load = async (url: string, owner: WantedPackage): Promise<void> => {
    if (asked.has(url)) return;
    asked.add(url);
    const label = labelOf(owner);
    if (new URL(url).origin !== origin)
      throw new TreeringError(
        'not-allowed',
        message('{label} imports {url}, which is not on the package host.', { label, url }),
        message('Treering loads packages from that host alone.'),
      );
    if (asked.size > MOST_MODULES || size > MOST_CHARACTERS)
      throw new TreeringError(
        'limit',
        message('These packages are over the limit of 3,000 files or 60 MB.'),
        message('Run this project on a computer instead.'),
      );
    let module = await store.get(url);
    if (!module && fetch) {
      module = readModule(await fetch(url), label, host);
      fresh.push([url, module]);
    }
    if (!module) {
      absent.add(owner);
      return;
    }
    module = sharingWanted(module, wanted);
    found.set(url, module);
    size += module.text.length;
    await Promise.all(module.imports.map((each) => each.url && load(each.url, owner)));
  };
  await Promise.all(wanted.map((each) => load(packageUrl(host, each), each)));
  if (absent.size > 0) return { absent: wanted.filter((each) => absent.has(each)) };
  // All at once, so that a package is never kept in part.
  if (fresh.length > 0) await store.keep(fresh);

  // Two addresses that lead to one module must give one copy of it.
  const finalUrl = (url: string): string => found.get(url)?.url ?? url;
  const modules = new Map<string, PackageModule>();
  for (const module of found.values()) {
    const imports = module.imports.map((each) => ({
      ...each,
      url: each.url && finalUrl(each.url),
    }));
    modules.set(module.url, { ...module, imports });
  }
  return {
    entries: wanted.map((each) => [specifierOf(each), finalUrl(packageUrl(host, each))]),
    modules: [...modules.values()],
  };
}
