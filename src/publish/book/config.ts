import { CONFIG } from './book-files.ts';
import { lineAt, type Finding, type Place } from './report.ts';

export const MATTERS = ['front_matter', 'main_matter', 'back_matter'] as const;
export type Matter = (typeof MATTERS)[number];
export type Settings = Record<string, unknown>;

export interface BookConfig {
  title: string;
  chapters: { matter: Matter; path: string }[];
  stylesheets: string[];
  /** The folder that `sh://` and `file://` paths start from. */
  baseFolder: string;
  languages: [pattern: string, language: string][];
  theme: string;
  indexTemplate: string;
  /** Every other key, which a template sees as `config`. */
  options: Settings;
  /** Where a key or a value is written. */
  placeOf(word: string): Place;
}

const STRUCTURE: readonly string[] = [...MATTERS, 'rendering', 'templates'];

function isSettings(value: unknown): value is Settings {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The text at a path of keys; empty when there is none. */
export function option(options: Settings, ...keys: string[]): string {
  const value = keys.reduce<unknown>((at, key) => (isSettings(at) ? at[key] : null), options);
  return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
}

/** Adds every mistake to `errors`. Null when the text is not JSON at all. */
export function parseConfig(text: string, errors: Finding[]): BookConfig | null {
  const fault = jsonFault(text);
  if (fault) {
    const message = `This is not valid JSON (${fault}). Look for a comment, or a missing or extra comma or quotation mark.`;
    errors.push({ file: CONFIG, line: lineOfFault(text, fault), message });
    return null;
  }
  const placeOf = (word: string): Place => ({
    file: CONFIG,
    line: lineAt(text, text.indexOf(JSON.stringify(word))),
  });
  const wrong = <T>(key: string, shape: string, instead: T): T => {
    errors.push({ ...placeOf(key), message: `“${key}” has to be ${shape}.` });
    return instead;
  };
  const group = (from: Settings, key: string): Settings => {
    const value = from[key] ?? {};
    return isSettings(value) ? value : wrong(key, 'a group of settings in { }', {});
  };
  const word = (from: Settings, key: string): string => {
    const value = from[key] ?? '';
    return typeof value === 'string' ? value.trim() : wrong(key, 'text in quotation marks', '');
  };
  const names = (from: Settings, key: string): string[] => {
    const list = [from[key] ?? []].flat();
    return list.every((name) => typeof name === 'string')
      ? list.map((name) => name.trim())
      : wrong(key, 'a file name or a list of file names', []);
  };

  const parsed: unknown = JSON.parse(text);
  const all = isSettings(parsed) ? parsed : {};
  const chapters = MATTERS.flatMap((matter) =>
    names(all, matter).map((path) => ({ matter, path })),
  );
  if (chapters.length === 0 && errors.length === 0)
    wrong('main_matter', 'a list with at least one chapter’s file', null);
  const rendering = group(all, 'rendering');
  const languages = group(rendering, 'languages');
  return {
    title: option(all, 'title').trim() || 'Untitled book',
    chapters,
    stylesheets: names(rendering, 'stylesheets'),
    baseFolder: word(rendering, 'git_repos_basedir'),
    languages: Object.keys(languages).map((pattern) => [pattern, word(languages, pattern)]),
    theme: word(rendering, 'syntax_theme'),
    indexTemplate: word(group(all, 'templates'), 'index'),
    options: Object.fromEntries(Object.entries(all).filter(([key]) => !STRUCTURE.includes(key))),
    placeOf,
  };
}

function jsonFault(text: string): string | null {
  try {
    JSON.parse(text);
    return null;
  } catch (error) {
    // What follows would be an excerpt of the file.
    return (error as Error).message.replace(/, (\.\.\.)?".*/s, '');
  }
}

/** Not every browser's message has a position, so this seeks the shortest start that fails alike. */
function lineOfFault(text: string, fault: string): number {
  let [low, high] = [0, text.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (jsonFault(text.slice(0, middle)) === fault) high = middle;
    else low = middle;
  }
  const position = /position (\d+)/.exec(fault)?.[1];
  return lineAt(text, position ? Number(position) : /\bend\b|EOF/.test(fault) ? text.length : low);
}
