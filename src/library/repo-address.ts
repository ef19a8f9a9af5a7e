import { parseLocation, type RepositoryLocation } from '../git/forge/location.ts';

/** What stands in the address for the built-in sample. */
export const SAMPLE = 'sample';
/** Begins what stands in the address for a repository that was imported on this device. */
export const IMPORTED = 'imported:';

/** The `repo` of an address, where a bundle may be relative to the app. Null for what has no location. */
export function parseRepo(repo: string, appUrl: string): RepositoryLocation | null {
  if (repo === SAMPLE || repo.startsWith(IMPORTED)) return null;
  const isRelative = /^(\.{0,2}\/.*|[^/:]+)\.bundle$/i.test(repo) && URL.canParse(repo, appUrl);
  return isRelative
    ? { ...parseLocation(new URL(repo, appUrl).href), address: repo }
    : parseLocation(repo);
}
