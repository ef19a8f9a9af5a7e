import { minimatch } from 'minimatch';
import { encodePath, extension } from '../../base/paths.ts';
import { message } from '../../messages/messages.ts';
import { isComponent, isScript } from '../languages.ts';
import { packageName } from '../packages/wanted.ts';
import type { Place } from '../protocol.ts';
import { BuildError, refuseForeign } from './build-error.ts';
import { compileFile, jsxOptionsOf, type CompiledFile, type Toolbox } from './compile-file.ts';
import type { JsxOptions } from './compilers/script.ts';
import {
  isImportedAsText,
  jsonModule,
  svgComponent,
  valueModule,
  type MadeModule,
} from './data-modules.ts';
import { environmentOf, type Environment } from './environment.ts';
import { Libraries } from './libraries.ts';
import { isBare } from './page-scripts.ts';
import { sitePath, type Project } from './project.ts';
import { Resolver } from './resolver.ts';
import { rewriteModule, type Linker } from './rewrite-module.ts';
import { StyleSheets } from './style-sheets.ts';

export interface BuiltModule extends MadeModule {
  /** The project's file that it was made from. */
  source?: string;
  sourceLine?: CompiledFile['sourceLine'];
  isPlain?: boolean;
}

const quote = JSON.stringify;

export const addressOf = (path: string): string => `/${encodePath(path)}`;
export const packagePath = (specifier: string): string => `node_modules/${specifier}.js`;

/** How Vite's queries, webpack's loaders and Parcel's schemes ask for a file. */
function splitRequest(request: string): { specifier: string; form: string } {
  const [, prefix = '', specifier = '', query = ''] =
    /^(.*!|url:|bundle-text:)?([^?]*)\??(.*)$/s.exec(request) ?? [];
  if (/raw|text/.test(prefix)) return { specifier, form: 'raw' };
  if (/url|file/.test(prefix)) return { specifier, form: 'url' };
  return { specifier, form: /\b(raw|url|inline|worker|react)\b/.exec(query)?.[1] ?? '' };
}

/** Compiles what a page's scripts import, and what that imports, each to a module of the site. */
export class ModuleGraph {
  /** By their paths in the site. */
  readonly modules = new Map<string, BuiltModule>();
  /** The packages that `import()` names. A page often never gets that far, so they can wait. */
  readonly laterPackages = new Set<string>();
  readonly sheets: StyleSheets;
  readonly libraries: Libraries;
  readonly environment: Environment;
  readonly #project: Project;
  readonly #tools: Toolbox;
  readonly #resolver: Resolver;
  readonly #jsx: JsxOptions;
  /** Checked last, since a module in a cycle is not finished when it is imported. */
  readonly #needs: { path: string; specifier: string; names: string[]; place(): Place }[] = [];

  constructor(project: Project, tools: Toolbox) {
    this.#project = project;
    this.#tools = tools;
    this.#resolver = new Resolver(project);
    this.#jsx = jsxOptionsOf(project, tools);
    this.sheets = new StyleSheets(project, this.#resolver);
    this.libraries = new Libraries(tools);
    this.environment = environmentOf(project);
  }

  /** Returns its path in the site. */
  addFile(source: string, form = ''): string {
    const path = form ? `${source}.${form}.js` : `${source}.js`;
    return this.#add(path, source, () => this.#make(source, form));
  }

  /** A script in the page `source`, with as many lines before it as it has there. */
  addInline(source: string, text: string): string {
    const path = `${source}.${this.modules.size}.js`;
    return this.#add(path, source, () => this.#compile(source, text));
  }

  /** Returns the path that it has in the site, or will have once the package has been loaded. */
  addPackage(specifier: string): string {
    const path = packagePath(specifier);
    if (this.modules.has(path)) return path;
    const own = this.libraries.module(specifier);
    if (own) this.modules.set(path, own);
    else this.sheets.styles.push({ specifier });
    return path;
  }

  checkImports(): void {
    for (const { path, specifier, names, place } of this.#needs) {
      const { exports, source } = this.modules.get(path) ?? {};
      const missing = names.find((name) => exports && !exports.includes(name));
      if (missing === undefined) continue;
      const version = this.libraries.of(specifier)?.version ?? '';
      const owner =
        source ?? message('Treering’s copy of {specifier} ({version})', { specifier, version });
      const fault =
        missing === 'default'
          ? message('{owner} has no default export.', { owner })
          : message('{owner} has no export named “{name}”.', { owner, name: missing });
      throw new BuildError(fault, place());
    }
  }

  #add(path: string, source: string, make: () => BuiltModule): string {
    if (this.modules.has(path)) return path;
    this.modules.set(path, { code: '', exports: null });
    try {
      this.modules.set(path, { ...make(), source });
    } catch (error) {
      this.modules.delete(path);
      if (error instanceof BuildError) error.place.path ??= source;
      throw error;
    }
    return path;
  }

  #make(source: string, form: string): BuiltModule {
    const { text } = this.#project;
    const type = extension(source);
    const url = valueModule(quote(addressOf(sitePath(source))));
    if (form === 'raw' || (form === 'inline' && type === 'css'))
      return valueModule(quote(text(source)));
    if (form === 'url' || form === 'inline') return url;
    if (form === 'worker') {
      const address = quote(addressOf(this.addFile(source)));
      return valueModule(
        `function (options) { return new Worker(${address}, { ...options, type: 'module' }); }`,
      );
    }
    refuseForeign(type, source);
    if (isScript(source) || isComponent(source)) return this.#compile(source, text(source));
    if (type === 'json') return jsonModule(text(source));
    if (type === 'css') {
      const classes = this.sheets.addFile(source);
      return valueModule(quote(classes), Object.keys(classes));
    }
    if (isImportedAsText(source, this.#project)) return valueModule(quote(text(source)));
    if (type !== 'svg' || !this.#tools.has('react')) return url;
    const component = svgComponent(text(source), addressOf(this.addPackage('react')));
    const rest = form === 'react' ? 'export default ReactComponent;' : url.code;
    return { code: `${component}\n${rest}`, exports: ['default', 'ReactComponent'] };
  }

  #compile(source: string, text: string): BuiltModule {
    const context = { project: this.#project, tools: this.#tools, jsx: this.#jsx };
    const { code, styles = [], sourceLine } = compileFile(source, text, context);
    try {
      const rewritten = rewriteModule(code, this.#linker(source, sourceLine));
      for (const { css, module } of styles) {
        const classes = this.sheets.add(css, source, module !== undefined);
        // Only Vue's components have these.
        if (module)
          rewritten.code += `\n(_sfc_main.__cssModules ??= {})[${quote(module)}] = ${quote(classes)};`;
      }
      return { ...rewritten, sourceLine };
    } catch (error) {
      const isOwn = error instanceof BuildError && !error.place.path;
      if (isOwn) error.place.line &&= sourceLine(error.place.line);
      throw error;
    }
  }

  #linker(source: string, sourceLine: CompiledFile['sourceLine']): Linker {
    const address = (request: string, line: number, names: string[] = []): string => {
      if (/^(https?:|data:|blob:|\/\/)/.test(request)) return request;
      const path = this.#resolve(request, source, line);
      const place = (): Place => ({ path: source, line: sourceLine(line) });
      this.#needs.push({ path, specifier: request, names, place });
      return addressOf(path);
    };
    return {
      environment: this.environment,
      address,
      laterAddress: (request, line) => {
        const { specifier } = splitRequest(request);
        if (this.#resolver.file(specifier, source) || this.libraries.module(specifier))
          return address(request, line);
        if (!this.#isPackage(specifier, source)) return undefined;
        this.laterPackages.add(specifier);
        return addressOf(packagePath(specifier));
      },
      glob: (patterns) => this.#glob(patterns, source),
    };
  }

  #resolve(request: string, from: string, line: number): string {
    const { specifier, form } = splitRequest(request);
    if (/^(node|virtual):/.test(specifier))
      throw new BuildError(
        message('“{specifier}” is not something that a page in Treering can import.', {
          specifier,
        }),
        {
          line,
        },
      );
    const file = this.#resolver.file(specifier, from);
    if (file) return this.addFile(file, form);
    if (this.#isPackage(specifier, from)) return this.addPackage(specifier);
    const near = this.#resolver.nearMiss(specifier, from);
    const fault = near
      ? message(
          'There is no file “{specifier}” to import. Capital letters matter: there is {near}.',
          { specifier, near },
        )
      : message('There is no file “{specifier}” to import. Check its spelling and its folder.', {
          specifier,
        });
    throw new BuildError(fault, { line });
  }

  #isPackage(specifier: string, from: string): boolean {
    const isListed = this.#project.manifest.dependencies.has(packageName(specifier));
    return isBare(specifier) && (isListed || this.#resolver.places(specifier, from).length === 0);
  }

  #glob(patterns: readonly string[], from: string): string[] {
    const found = new Map<string, string>();
    for (const pattern of patterns) {
      const [, not, written = '', rest = ''] = /^(!?)([^*?[{]*\/)(.*)$/.exec(pattern) ?? [];
      const [folder] = written ? this.#resolver.places(written, from) : [];
      if (folder === undefined) continue;
      const prefix = folder && `${folder}/`;
      for (const path of this.#project.files.keys()) {
        const inside = path.slice(prefix.length);
        if (path === from || !path.startsWith(prefix) || !minimatch(inside, rest)) continue;
        if (not) found.delete(path);
        else found.set(path, written + inside);
      }
    }
    return [...found.values()].sort();
  }
}
