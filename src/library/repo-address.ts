import { BUNDLE_ENDING, parseLocation, type RepositoryLocation } from '../git/forge/location.ts';

/** What stands in the address for each built-in sample. Its bundle has the same name. */
export const SAMPLE = 'sample';
export const PYTHON_SAMPLE = 'sample-python';
export const SAMPLE_TITLES = new Map([
  [SAMPLE, 'Catch the acorns'],
  [PYTHON_SAMPLE, 'Tree rings in Python'],
]);
/** Begins what stands in the address for a repository that was imported on this device. */
export const IMPORTED = 'imported:';
/** As `IMPORTED`, for a hand-in that is being read. No other import has a slash. */
export const HANDED_IN = `${IMPORTED}hand-in/`;
/** Begins what stands in the address for a lesson that was begun on this device. */
export const LESSON = 'lesson:';
/** The `to` of a lesson itself, as against a branch that it was saved as. */
export const LESSON_START = 'HEAD';

export function isLessonItself(repo: string, to = ''): boolean {
  return repo.startsWith(LESSON) && (to === '' || to === LESSON_START);
}

export function isOnlyOnDevice(repo: string): boolean {
  return repo.startsWith(IMPORTED) || repo.startsWith(LESSON);
}

/** The `repo` of an address, where a bundle may be relative to the app. Null for what has no location. */
export function parseRepo(repo: string, appUrl: string): RepositoryLocation | null {
  if (SAMPLE_TITLES.has(repo) || isOnlyOnDevice(repo)) return null;
  const isRelative = /^(\.{0,2}\/.*|[^/:]+)$/.test(repo) && BUNDLE_ENDING.test(repo);
  return isRelative && URL.canParse(repo, appUrl)
    ? { ...parseLocation(new URL(repo, appUrl).href), address: repo }
    : parseLocation(repo);
}
