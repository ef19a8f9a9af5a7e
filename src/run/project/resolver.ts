import { parse } from 'jsonc-parser';
import { packageName } from '../packages/wanted.ts';
import { isBare, SCRIPT_EXTENSIONS } from './page-scripts.ts';
import { joinPath, type Project } from './project.ts';

interface CompilerOptions {
  baseUrl?: unknown;
  paths?: Record<string, unknown>;
}

const TYPESCRIPT_CONFIGS = ['tsconfig.json', 'tsconfig.app.json', 'jsconfig.json'];
const ENDINGS = [...SCRIPT_EXTENSIONS, '.json', '.vue', '.svelte'];
/** `name: …'./src/folder'`, or Vite's `find: 'name', replacement: …`. */
const ALIAS =
  /(?:find:\s*)?['"]?([@~#$\w/-]+)['"]?(?:,\s*replacement)?\s*:[^\n'":{]*['"]\.?\/?(src(?:\/[^'"]*)?)['"]/g;

/** Finds the file that an import means, as bundlers do. */
export class Resolver {
  readonly #project: Project;
  /** What a specifier may start with, and the folder or file that this stands for. */
  readonly #aliases: [string, string][] = [];
  readonly #bases = ['src'];

  constructor(project: Project) {
    this.#project = project;
    for (const name of TYPESCRIPT_CONFIGS) {
      const { baseUrl, paths }: CompilerOptions = parse(project.text(name))?.compilerOptions ?? {};
      if (typeof baseUrl === 'string') this.#bases.unshift(joinPath('', baseUrl));
      for (const [pattern, places] of Object.entries(paths ?? {})) {
        const place = Array.isArray(places) ? String(places[0]).replace(/\/?\*$/, '') : '';
        this.#aliases.push([
          pattern.replace(/\/?\*$/, ''),
          joinPath('', `${baseUrl ?? '.'}/${place}`),
        ]);
      }
    }
    const aliases = project.config
      .split(/\balias\b/)
      .slice(1)
      .join('');
    for (const [, name = '', place = ''] of aliases.matchAll(ALIAS))
      this.#aliases.push([name.replace(/\/$/, ''), place]);
    this.#aliases.push(['@', 'src'], ['~', 'src'], ['~', '']);
  }

  /** The paths that `specifier` may stand for, whether or not they exist; none for a package. */
  places(specifier: string, from: string): string[] {
    if (specifier.startsWith('/'))
      return [joinPath('', specifier), joinPath('', `public${specifier}`)];
    if (!isBare(specifier)) return [joinPath(from, specifier)];
    return this.#aliases
      .filter(([name]) => specifier === name || specifier.startsWith(`${name}/`))
      .map(([name, place]) => joinPath('', place + specifier.slice(name.length)));
  }

  file(specifier: string, from: string): string | undefined {
    const places = this.places(specifier, from);
    const isListed = this.#project.manifest.dependencies.has(packageName(specifier));
    if (isBare(specifier) && !isListed)
      places.push(...this.#bases.map((base) => joinPath('', `${base}/${specifier}`)));
    return places.flatMap(spellings).find(this.#project.has);
  }

  /** A file that differs only by capital letters, which some computers overlook. */
  nearMiss(specifier: string, from: string): string | undefined {
    const wanted = this.places(specifier, from)
      .flatMap(spellings)
      .map((path) => path.toLowerCase());
    return [...this.#project.files.keys()].find((path) => wanted.includes(path.toLowerCase()));
  }
}

function spellings(path: string): string[] {
  return [
    path,
    ...ENDINGS.map((ending) => path + ending),
    // TypeScript has a file imported by the name that it will be given.
    path.replace(/\.(m?)js(x?)$/, '.$1ts$2'),
    path.replace(/\.js$/, '.tsx'),
    ...ENDINGS.map((ending) => joinPath('', `${path}/index${ending}`)),
  ];
}
