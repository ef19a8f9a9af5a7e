import hljs from 'highlight.js/lib/core';
import type { LanguageFn } from 'highlight.js';
import { baseName, extension } from '../base/paths.ts';

const FOLDER = '../../node_modules/highlight.js/es/languages/';
const grammars = import.meta.glob<LanguageFn>(
  ['../../node_modules/highlight.js/es/languages/*.js', '!**/*.js.js'],
  { import: 'default', exhaustive: true },
);

/** Extensions, file names and fence labels that are not a grammar's own name. */
const ALIASES: Record<string, string> = {
  arduino: 'ino',
  bash: 'sh zsh ksh bashrc zshrc profile',
  c: 'h',
  clojure: 'clj cljs cljc edn',
  cmake: 'cmakelists.txt',
  coffeescript: 'coffee',
  cpp: 'cc cxx hpp hh hxx c++ cu',
  csharp: 'cs c#',
  delphi: 'pas pascal',
  diff: 'patch',
  django: 'jinja jinja2 j2 njk tera liquid',
  dos: 'bat cmd',
  elixir: 'ex exs',
  erlang: 'erl hrl',
  fortran: 'f90 f95',
  fsharp: 'fs fsx',
  glsl: 'vert frag',
  go: 'golang',
  graphql: 'gql',
  handlebars: 'hbs mustache',
  haskell: 'hs',
  ini: 'toml cfg editorconfig gitconfig gitmodules',
  javascript: 'js mjs cjs jsx',
  json: 'jsonc json5 webmanifest ipynb',
  julia: 'jl',
  kotlin: 'kt kts',
  latex: 'tex sty',
  lisp: 'el cl',
  llvm: 'll',
  makefile: 'mk make gnumakefile',
  markdown: 'md mdx',
  objectivec: 'm mm objc',
  ocaml: 'ml mli',
  perl: 'pl pm',
  powershell: 'ps1 psm1',
  processing: 'pde',
  protobuf: 'proto',
  python: 'py pyw pyi python3',
  ruby: 'rb rake gemspec gemfile rakefile',
  rust: 'rs',
  scheme: 'scm rkt',
  shell: 'console',
  typescript: 'ts mts cts tsx',
  vbnet: 'vb',
  verilog: 'v sv',
  vim: 'vimrc',
  x86asm: 'asm s',
  xml: 'html htm xhtml svg vue svelte plist xsl csproj',
  yaml: 'yml',
};
const BY_ALIAS = new Map(
  Object.entries(ALIASES).flatMap(([name, list]) => list.split(' ').map((alias) => [alias, name])),
);

hljs.configure({ classPrefix: 'h-' });

export function languageNamed(label: string): string | null {
  const name = BY_ALIAS.get(label.toLowerCase()) ?? label.toLowerCase();
  return `${FOLDER}${name}.js` in grammars ? name : null;
}

export function languageOfFile(path: string): string | null {
  const name = baseName(path);
  const byName = name.length > 3 ? languageNamed(name) : null;
  return byName ?? languageNamed(extension(name));
}

const loaded = new Set<string>();

/** Loads a grammar and those that it embeds. False when they cannot be had, as when offline. */
export async function loadLanguage(name: string): Promise<boolean> {
  if (loaded.has(name)) return true;
  const asked = new Set<string>();
  const load = async (each: string): Promise<void> => {
    const grammar = asked.has(each) ? undefined : grammars[`${FOLDER}${each}.js`];
    asked.add(each);
    const definition = (await grammar?.())?.(hljs);
    if (!definition) return;
    const embedded = pinEmbedded(definition);
    if (!hljs.listLanguages().includes(each)) hljs.registerLanguage(each, () => definition);
    await Promise.all(embedded.filter((other) => !loaded.has(other)).map(load));
  };
  try {
    await load(name);
  } catch {
    return false;
  }
  for (const each of asked) loaded.add(each);
  return true;
}

/** Asks for the grammars of these files together, so that none is waited for in its turn. */
export function preloadLanguages(paths: readonly string[]): void {
  for (const name of new Set(paths.map(languageOfFile))) if (name) void loadLanguage(name);
}

/**
 * Where a grammar would guess among embedded languages, as for a `<script>`, pins it to the first.
 * A guess would depend on which grammars happen to be loaded.
 */
function pinEmbedded(definition: object): string[] {
  const embedded: string[] = [];
  const modes = new Set<{ subLanguage?: string | string[] }>([definition]);
  for (const mode of modes) {
    if (Array.isArray(mode.subLanguage)) mode.subLanguage = mode.subLanguage[0];
    if (mode.subLanguage) embedded.push(mode.subLanguage);
    for (const value of Object.values<unknown>(mode))
      if (typeof value === 'object' && value !== null) modes.add(value);
  }
  return embedded;
}
