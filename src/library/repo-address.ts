import { BUNDLE_ENDING, parseLocation, type RepositoryLocation } from '../git/forge/location.ts';

/** What stands in the address for each built-in sample. Its bundle has the same name. */
export const SAMPLE = 'sample';
const PYTHON_SAMPLE = 'sample-python';
/** By language. Each but English has a file in sample/python/translations. */
export const PYTHON_SAMPLE_TITLES = new Map([
  ['en', 'Tree rings in Python'],
  ['es', 'Los anillos de un árbol, en Python'],
  ['fr', 'Les cernes d’un arbre, en Python'],
  ['pt', 'Os anéis de uma árvore, em Python'],
  ['zh-Hans', '用 Python 画年轮'],
  ['ar', 'حلقات الشجرة بلغة بايثون'],
]);
export const SAMPLE_TITLES = new Map([
  [SAMPLE, 'Catch the acorns'],
  ...[...PYTHON_SAMPLE_TITLES].map(([language, title]) => [pythonSample(language), title] as const),
]);
/** Begins what stands in the address for a repository that was imported on this device. */
export const IMPORTED = 'imported:';
/** As `IMPORTED`, for a hand-in that is being read. No other import has a slash. */
export const HANDED_IN = `${IMPORTED}hand-in/`;
/** Begins what stands in the address for a lesson that was begun on this device. */
export const LESSON = 'lesson:';
/** The `to` of a lesson itself, as against a branch that it was saved as. */
export const LESSON_START = 'HEAD';

/** The English one, for a language that has none of its own. */
export function pythonSample(language: string): string {
  const isTranslated = language !== 'en' && PYTHON_SAMPLE_TITLES.has(language);
  return isTranslated ? `${PYTHON_SAMPLE}-${language}` : PYTHON_SAMPLE;
}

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
