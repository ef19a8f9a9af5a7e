import { CONFIG } from './book-files.ts';
import { findJsonFault } from './json-fault.ts';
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

export const UNTITLED = 'Untitled book';
/** The keys that say how the book is built, and are not among its options. */
const STRUCTURE: readonly string[] = [...MATTERS, 'rendering', 'templates'];

function isSettings(value: unknown): value is Settings {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The text at a path of keys; empty when there is none. */
export function option(options: Settings, ...keys: string[]): string {
  let value: unknown = options;
  for (const key of keys) value = isSettings(value) ? value[key] : null;
  return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
}

/** bookingit's README misspells the key, so books may have either. */
export function isHomeScreenApp(options: Settings): boolean {
  return Boolean(options['apple-mobile-web'] ?? options['applie-mobile-web']);
}

/** Reads settings by their shape. One of the wrong shape is reported, and read as empty. */
class SettingsReader {
  readonly #text: string;
  readonly #errors: Finding[];

  constructor(text: string, errors: Finding[]) {
    this.#text = text;
    this.#errors = errors;
  }

  placeOf(word: string): Place {
    return { file: CONFIG, line: lineAt(this.#text, this.#text.indexOf(JSON.stringify(word))) };
  }

  reportShape(key: string, shape: string): void {
    this.#errors.push({ ...this.placeOf(key), message: `“${key}” has to be ${shape}.` });
  }

  group(from: Settings, key: string): Settings {
    const value = from[key] ?? {};
    if (isSettings(value)) return value;
    this.reportShape(key, 'a group of settings in { }');
    return {};
  }

  text(from: Settings, key: string): string {
    const value = from[key] ?? '';
    if (typeof value === 'string') return value.trim();
    this.reportShape(key, 'text in quotation marks');
    return '';
  }

  fileNames(from: Settings, key: string): string[] {
    const list = [from[key] ?? []].flat();
    if (list.every((name) => typeof name === 'string')) return list.map((name) => name.trim());
    this.reportShape(key, 'a file name or a list of file names');
    return [];
  }
}

/** Adds every mistake to `errors`. Null when the text is not JSON at all. */
export function parseConfig(text: string, errors: Finding[]): BookConfig | null {
  const fault = findJsonFault(text);
  if (fault) {
    const message = `This is not valid JSON (${fault.reason}). Look for a comment, or a missing or extra comma or quotation mark.`;
    errors.push({ file: CONFIG, line: fault.line, message });
    return null;
  }
  const read = new SettingsReader(text, errors);
  const parsed: unknown = JSON.parse(text);
  const all = isSettings(parsed) ? parsed : {};
  const chapters = MATTERS.flatMap((matter) =>
    read.fileNames(all, matter).map((path) => ({ matter, path })),
  );
  if (chapters.length === 0 && errors.length === 0)
    read.reportShape('main_matter', 'a list with at least one chapter’s file');
  const rendering = read.group(all, 'rendering');
  const languages = read.group(rendering, 'languages');
  return {
    title: option(all, 'title').trim() || UNTITLED,
    chapters,
    stylesheets: read.fileNames(rendering, 'stylesheets'),
    baseFolder: read.text(rendering, 'git_repos_basedir'),
    languages: Object.keys(languages).map((pattern) => [pattern, read.text(languages, pattern)]),
    theme: read.text(rendering, 'syntax_theme'),
    indexTemplate: read.text(read.group(all, 'templates'), 'index'),
    options: Object.fromEntries(Object.entries(all).filter(([key]) => !STRUCTURE.includes(key))),
    placeOf: (word) => read.placeOf(word),
  };
}
