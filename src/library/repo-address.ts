import { BUNDLE_ENDING, parseLocation, type RepositoryLocation } from '../git/forge/location.ts';

/** The `repo` of each built-in sample, in the address. Its bundle has the same name. */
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
/** The prefix of `repo` for a repository that was imported on this device. */
export const IMPORTED = 'imported:';
/** The prefix of `repo` for a hand-in. No other import's name has a slash, so none can clash. */
export const HANDED_IN = `${IMPORTED}hand-in/`;
/** The prefix of `repo` for a lesson that was begun on this device. */
export const LESSON = 'lesson:';
/** The `to` of a lesson itself, as against a branch that it was saved as. */
export const LESSON_START = 'HEAD';

/**
 * The `repo` of the Python sample in this language, or of the English one if there is no
 * translation.
 */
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

/**
 * Parses an address's `repo`. A bundle's path may be relative to the app. Null for a sample, or for
 * what is only on this device.
 */
export function parseRepo(repo: string, appUrl: string): RepositoryLocation | null {
  if (SAMPLE_TITLES.has(repo) || isOnlyOnDevice(repo)) return null;
  const isRelative = /^(\.{0,2}\/.*|[^/:]+)$/.test(repo) && BUNDLE_ENDING.test(repo);
  return isRelative && URL.canParse(repo, appUrl)
    ? { ...parseLocation(new URL(repo, appUrl).href), address: repo }
    : parseLocation(repo);
}
