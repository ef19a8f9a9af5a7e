// Modules that were loaded from a package host, by the address that was asked for.
import { changing, get, put } from './database.ts';

const FORMAT = 1;

/** One that a newer version stored is simply loaded again. */
export async function readPackage<Module>(url: string): Promise<Module | undefined> {
  const record = await get<Module & { format: number }>('modules', url);
  return record?.format === FORMAT ? record : undefined;
}

export function keepPackages(modules: readonly (readonly [string, object])[]): Promise<void> {
  const records = modules.map(([url, module]) => [url, { format: FORMAT, ...module }] as const);
  return put('modules', ...records);
}

export function deletePackages(): Promise<void> {
  return changing('modules', (store) => store.clear());
}
