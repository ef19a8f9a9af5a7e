import { decodePath, encodePath, extension } from '../../base/paths.ts';
import { refuseForeign } from './build-error.ts';
import { scopeClasses } from './css-modules.ts';
import { isBare } from './page-scripts.ts';
import { sitePath, type Project } from './project.ts';
import type { Resolver } from './resolver.ts';

const IMPORT_OR_LINK =
  /\/\*[^]*?\*\/|@import\s*(?:url\(\s*)?(?:"([^"]*)"|'([^']*)'|([^\s"');]+))\s*\)?([^;]*);?|url\(\s*(?:"([^"]*)"|'([^']*)'|([^\s"')]*))\s*\)/gi;
const ELSEWHERE = /^([a-z][a-z\d+.-]*:|\/\/|#|$)/i;
const TAILWIND = /^\s*@(tailwind\b|import\s+["']tailwindcss)/m;

/** A sheet's text, or an import of a package, which may turn out to be a sheet. */
export type Style = { css: string } | { specifier: string };

/** The styles that a project's modules import, in their order. */
export class StyleSheets {
  readonly styles: Style[] = [];
  /** `@import` rules that lead to the internet, which the page does not wait for. */
  readonly remote = new Set<string>();
  usesTailwind = false;
  readonly #project: Project;
  readonly #resolver: Resolver;
  readonly #classes = new Map<string, Record<string, string>>();

  constructor(project: Project, resolver: Resolver) {
    this.#project = project;
    this.#resolver = resolver;
  }

  /** Adds a file once, and returns its classes if it is a CSS module. */
  addFile(path: string): Record<string, string> {
    const known = this.#classes.get(path);
    if (known) return known;
    refuseForeign(extension(path), path);
    // Sheets may import each other.
    this.#classes.set(path, {});
    const classes = this.add(this.#project.text(path), path, path.endsWith('.module.css'));
    this.#classes.set(path, classes);
    return classes;
  }

  add(source: string, path: string, isModule: boolean): Record<string, string> {
    this.usesTailwind ||= TAILWIND.test(source);
    const classesOf = (specifier: string): Record<string, string> => {
      const other = this.#file(specifier, path);
      return other ? this.addFile(other) : {};
    };
    const { css, classes } = isModule
      ? scopeClasses(source, path, classesOf)
      : { css: source, classes: {} };
    const linked = css.replace(IMPORT_OR_LINK, (whole, ...groups: (string | undefined)[]) => {
      if (whole.startsWith('/*')) return whole;
      const link =
        [...groups.slice(0, 3), ...groups.slice(4, 7)].find((each) => each !== undefined) ?? '';
      if (whole.startsWith('@')) return this.#import(whole, link, groups[3]?.trim() ?? '', path);
      const file = ELSEWHERE.test(link) ? undefined : this.#file(link, path);
      return file ? `url("/${encodePath(sitePath(file))}${/#.*/.exec(link)?.[0] ?? ''}")` : whole;
    });
    this.styles.push({ css: linked });
    return classes;
  }

  #file(link: string, from: string): string | undefined {
    const name = decodePath(link.replace(/[?#].*/, '').replace(/^~(?!\/)/, ''));
    const beside = isBare(name) ? this.#resolver.file(`./${name}`, from) : undefined;
    return beside ?? this.#resolver.file(name, from) ?? this.#resolver.file(`${name}.css`, from);
  }

  #import(rule: string, link: string, condition: string, from: string): string {
    const file = ELSEWHERE.test(link) ? undefined : this.#file(link, from);
    if (file && condition) return `@import "/${encodePath(sitePath(file))}" ${condition};`;
    if (file) this.addFile(file);
    else if (ELSEWHERE.test(link)) this.remote.add(rule);
    else if (!isBare(link)) return rule;
    else if (!link.startsWith('tailwindcss'))
      this.styles.push({ specifier: link.replace(/^~/, '') });
    return '';
  }
}
