// The one table of the languages that Result runs or recognises. Extensions match in any case.
import { baseName, extension } from '../base/paths.ts';
import { message, type Words } from '../messages/messages.ts';

export interface Language {
  name: Words;
  /** In lower case, without the dot. */
  extensions: readonly string[];
  /** The runtime in tools/runtimes.ts that runs it. `project` builds it into a page first. */
  runner?: 'page' | 'python' | 'javascript' | 'project';
  /** What has to be compiled away before a browser can read it. */
  hasTypes?: boolean;
  hasJsx?: boolean;
  /** For a language with no runner: what runs one file of it on a computer. */
  command?: string;
}

const LANGUAGES: readonly Language[] = [
  { name: 'HTML', extensions: ['html', 'htm'], runner: 'page' },
  { name: 'Python', extensions: ['py'], runner: 'python' },
  { name: 'JavaScript', extensions: ['js', 'mjs', 'cjs'], runner: 'javascript' },
  { name: 'TypeScript', extensions: ['ts', 'mts', 'cts'], runner: 'javascript', hasTypes: true },
  { name: 'JSX', extensions: ['jsx'], runner: 'javascript', hasJsx: true },
  { name: 'TSX', extensions: ['tsx'], runner: 'javascript', hasTypes: true, hasJsx: true },
  { name: 'Svelte', extensions: ['svelte'], runner: 'project' },
  { name: 'Vue', extensions: ['vue'], runner: 'project' },
  { name: 'C', extensions: ['c'], command: 'cc {file} && ./a.out' },
  { name: 'C++', extensions: ['cpp', 'cc'], command: 'c++ {file} && ./a.out' },
  { name: 'C#', extensions: ['cs'], command: 'dotnet run' },
  { name: 'Dart', extensions: ['dart'], command: 'dart run {file}' },
  { name: 'Elixir', extensions: ['ex'], command: 'elixir {file}' },
  { name: 'Go', extensions: ['go'], command: 'go run {file}' },
  { name: 'Haskell', extensions: ['hs'], command: 'runghc {file}' },
  { name: message('a notebook'), extensions: ['ipynb'], command: 'jupyter notebook {file}' },
  { name: 'Java', extensions: ['java'], command: 'java {file}' },
  {
    name: 'Kotlin',
    extensions: ['kt'],
    command: 'kotlinc {file} -include-runtime -d app.jar && java -jar app.jar',
  },
  { name: 'Lua', extensions: ['lua'], command: 'lua {file}' },
  { name: 'PHP', extensions: ['php'], command: 'php {file}' },
  { name: 'Perl', extensions: ['pl'], command: 'perl {file}' },
  { name: 'R', extensions: ['r'], command: 'Rscript {file}' },
  { name: 'Ruby', extensions: ['rb'], command: 'ruby {file}' },
  { name: 'Rust', extensions: ['rs'], command: 'rustc {file}' },
  { name: message('a shell script'), extensions: ['sh'], command: 'sh {file}' },
  { name: 'Swift', extensions: ['swift'], command: 'swift {file}' },
];

const BY_EXTENSION = new Map(
  LANGUAGES.flatMap((language) => language.extensions.map((each) => [each, language] as const)),
);

export function languageOf(path: string): Language | undefined {
  return BY_EXTENSION.get(extension(path));
}

export const isCode = (path: string): boolean => languageOf(path) !== undefined;
export const isWebPage = (path: string): boolean => languageOf(path)?.runner === 'page';
export const isPython = (path: string): boolean => languageOf(path)?.runner === 'python';
export const isScript = (path: string): boolean => languageOf(path)?.runner === 'javascript';
export const isComponent = (path: string): boolean => languageOf(path)?.runner === 'project';
export const hasTypes = (path: string): boolean => languageOf(path)?.hasTypes ?? false;
export const hasJsx = (path: string): boolean => languageOf(path)?.hasJsx ?? false;

export function needsCompiling(path: string): boolean {
  return hasTypes(path) || hasJsx(path) || isComponent(path);
}

/** Whether one such file is a whole program or page, with no project around it. */
export function runsAlone(path: string): boolean {
  return isWebPage(path) || isPython(path) || (isScript(path) && !hasJsx(path));
}

const BUILDS: Record<string, string> = {
  Makefile: 'make',
  'Cargo.toml': 'cargo run',
  'go.mod': 'go run .',
  'pom.xml': 'mvn package',
  'build.gradle': 'gradle run',
};

/** Why a tree with no target cannot be run. The files that the step `changed` say most. */
export function whyNothingRuns(
  paths: readonly string[],
  changed: readonly string[],
): { message: Words; atHome?: string } {
  const file = [...changed.filter((path) => paths.includes(path)), ...paths].find(
    (path) => languageOf(path)?.command,
  );
  const { name: language = '', command } = languageOf(file ?? '') ?? {};
  if (!file || !command)
    return { message: message('This step has no web page, program or tests to run.') };
  const build = paths.find((path) => path === baseName(path) && Object.hasOwn(BUILDS, path));
  return {
    message: message('Treering cannot run {language} in a browser.', { language }),
    atHome: BUILDS[build ?? ''] ?? command.replace('{file}', file),
  };
}
