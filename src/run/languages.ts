// What to say of code that no runner takes.
import { baseName, extension } from '../base/paths.ts';
import type { ObjectStore } from '../git/object-store.ts';
import { NOT_SOURCE } from './target.ts';

/** By extension: the language, and the command that runs one file of it. */
const ELSEWHERE: Record<string, [language: string, command: string]> = {
  c: ['C', 'cc {file} && ./a.out'],
  cpp: ['C++', 'c++ {file} && ./a.out'],
  cc: ['C++', 'c++ {file} && ./a.out'],
  cs: ['C#', 'dotnet run'],
  dart: ['Dart', 'dart run {file}'],
  ex: ['Elixir', 'elixir {file}'],
  go: ['Go', 'go run {file}'],
  hs: ['Haskell', 'runghc {file}'],
  ipynb: ['a notebook', 'jupyter notebook {file}'],
  java: ['Java', 'java {file}'],
  kt: ['Kotlin', 'kotlinc {file} -include-runtime -d app.jar && java -jar app.jar'],
  lua: ['Lua', 'lua {file}'],
  php: ['PHP', 'php {file}'],
  pl: ['Perl', 'perl {file}'],
  r: ['R', 'Rscript {file}'],
  rb: ['Ruby', 'ruby {file}'],
  rs: ['Rust', 'rustc {file}'],
  sh: ['a shell script', 'sh {file}'],
  swift: ['Swift', 'swift {file}'],
};
const BUILDS: Record<string, string> = {
  Makefile: 'make',
  'Cargo.toml': 'cargo run',
  'go.mod': 'go run .',
  'pom.xml': 'mvn package',
  'build.gradle': 'gradle run',
};
const HERE = /^(html?|py|[cm]?[jt]sx?|svelte|vue)$/;

const isElsewhere = (path: string): boolean => Object.hasOwn(ELSEWHERE, extension(path));

export function isCode(path: string): boolean {
  return HERE.test(extension(path)) || isElsewhere(path);
}

/** Why a tree with no target cannot be run. The files that the step `changed` say most. */
export function whyNothingRuns(
  paths: readonly string[],
  changed: readonly string[],
): { message: string; atHome?: string } {
  const file = [...changed.filter((path) => paths.includes(path)), ...paths].find(isElsewhere);
  const [language, command] = ELSEWHERE[extension(file ?? '')] ?? [];
  if (!file || !command) return { message: 'This step has no web page, program or tests to run.' };
  const build = paths.find((path) => path === baseName(path) && Object.hasOwn(BUILDS, path));
  return {
    message: `Treering cannot run ${language} in a browser.`,
    atHome: BUILDS[build ?? ''] ?? command.replace('{file}', file),
  };
}

const MOST_FOLDERS = 200;

/** Whether Result has anything to run, or to explain. */
export async function hasCode(objects: ObjectStore, tree: string): Promise<boolean> {
  const folders = [tree];
  for (const id of folders) {
    // What is not here may be code, and Result will find out.
    if (id !== tree && !objects.has(id)) return true;
    for (const { name, kind, id: child } of await objects.tree(id)) {
      if (kind !== 'folder' && isCode(name)) return true;
      if (kind === 'folder' && folders.length < MOST_FOLDERS && !NOT_SOURCE.test(`${name}/`))
        folders.push(child);
    }
  }
  return false;
}
