import { message } from '../../messages/messages.ts';
import {
  isLoadable,
  specifierOf,
  splitSpecifier,
  type LoadedPackages,
  type PackageModule,
  type WantedPackage,
} from '../packages/wanted.ts';
import { CannotBuild } from './build-error.ts';
import { jsonModule } from './data-modules.ts';
import type { Manifest } from './manifest.ts';
import { addressOf, packagePath, type ModuleGraph } from './module-graph.ts';

const ASK_GLOBAL = 'treeringAskFor';

/** Puts the modules that came from the package host into the site. */
export class PackageLinker {
  readonly #graph: ModuleGraph;
  readonly #manifest: Manifest;
  /** Paths in the site, by address on the host. */
  readonly #paths = new Map<string, string>();
  readonly #linked = new Set<string>();
  /** By specifier. */
  readonly #sheets = new Map<string, string>();

  constructor(graph: ModuleGraph, manifest: Manifest) {
    this.#graph = graph;
    this.#manifest = manifest;
  }

  /** What is imported and not yet here. */
  wanted(): WantedPackage[] {
    const { styles } = this.#graph.sheets;
    const imports = styles.filter((style) => 'specifier' in style);
    const wanted = this.#missing(imports.map(({ specifier }) => specifier));
    const refused = wanted.find((each) => !isLoadable(each));
    if (!refused) return wanted;
    const specifier = specifierOf(refused);
    const { version } = refused;
    throw new CannotBuild(
      message(
        '{version, select, latest {This project imports “{specifier}”, which a package host cannot supply.} other {This project imports {specifier} at “{version}”, which a package host cannot supply.}}',
        { specifier, version },
      ),
    );
  }

  /** What only `import()` names, and is not yet here. */
  later(): WantedPackage[] {
    return this.#missing(this.#graph.laterPackages).filter(isLoadable);
  }

  /** Gives each of those a module that calls `ask` and then waits, for the run to be started again. */
  standIn(ask: (wanted: WantedPackage) => void): void {
    Object.assign(globalThis, { [ASK_GLOBAL]: ask });
    for (const each of this.later()) {
      const code = `globalThis.${ASK_GLOBAL}(${JSON.stringify(each)}); await new Promise(() => {}); export {};`;
      this.#graph.modules.set(packagePath(specifierOf(each)), { code, exports: null });
    }
  }

  add({ entries, modules }: LoadedPackages): void {
    const byAddress = new Map(modules.map((module) => [module.url, module]));
    for (const module of modules) {
      if (this.#linked.has(module.url)) continue;
      this.#linked.add(module.url);
      this.#graph.modules.set(this.#pathOf(module.url), {
        code: this.#codeOf(module),
        exports: null,
      });
    }
    for (const [specifier, url] of entries) {
      const module = byAddress.get(url);
      if (module?.type === 'css') this.#sheets.set(specifier, absolute(module));
      const from = JSON.stringify(addressOf(this.#pathOf(url)));
      const lines = [`export * from ${from};`];
      if (module?.hasDefault) lines.push(`export { default, default as __commonJs } from ${from};`);
      this.#graph.modules.set(packagePath(specifier), { code: lines.join('\n'), exports: null });
    }
  }

  /** The text of every sheet, the project's and its packages', in the order of their imports. */
  sheets(): string[] {
    const texts = this.#graph.sheets.styles.map((style) =>
      'css' in style ? style.css : this.#sheets.get(style.specifier),
    );
    return [...new Set(texts)].filter((text) => text !== undefined);
  }

  #missing(specifiers: Iterable<string>): WantedPackage[] {
    const missing = [...new Set(specifiers)].filter(
      (each) => !this.#graph.modules.has(packagePath(each)),
    );
    return missing.map(splitSpecifier).map(({ name, subpath }) => {
      const range = this.#manifest.dependencies.get(name)?.trim() ?? '';
      return { name, version: range.replace(/^\*?$/, 'latest'), subpath };
    });
  }

  #pathOf(url: string): string {
    const name = new URL(url).pathname.replace(/[^\w@.-]+/g, '_').slice(1, 60);
    const path = this.#paths.get(url) ?? `node_modules/-/${this.#paths.size}/${name}.js`;
    this.#paths.set(url, path);
    return path;
  }

  #codeOf({ type, text, imports }: PackageModule): string {
    if (type === 'css') return '';
    if (type === 'json') return jsonModule(text).code;
    let code = '';
    let done = 0;
    for (const { start, end, specifier, url } of imports) {
      const path = url ? this.#pathOf(url) : this.#graph.addPackage(specifier);
      code += text.slice(done, start) + JSON.stringify(addressOf(path));
      done = end;
    }
    return code + text.slice(done);
  }
}

/** A sheet's fonts and pictures stay on the host. */
function absolute({ text, url }: PackageModule): string {
  return text.replace(
    /url\(\s*(["']?)(?![a-z]+:|#|\/\/)([^"')\s]+)\1\s*\)/gi,
    (_, _quote, link: string) => `url("${new URL(link, url).href}")`,
  );
}
