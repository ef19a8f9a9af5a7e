// React, Preact, Svelte and Vue. Each is a runtime that is evaluated once, outside the page's
// modules, so the page runner never has to read it.
import { packageName } from '../packages/wanted.ts';
import type { Toolbox } from './compile-file.ts';
import { valueModule, type MadeModule } from './data-modules.ts';

/** The default export of a framework's runtime. */
export interface Library {
  version: string;
  modules: Record<string, Record<string, unknown>>;
}

/** The global in which the page's modules find them. */
export const LIBRARIES_GLOBAL = 'treeringLibraries';
const RUNTIMES = ['react', 'preact', 'svelte', 'vue'];

function canonical(specifier: string, tools: Toolbox): string {
  const name = specifier
    .replace(/^vue\/dist\/vue\.[\w.-]+$|^@vue\/(runtime-dom|runtime-core|reactivity)$/, 'vue')
    .replace(/^svelte\/internal$/, 'svelte/internal/client')
    .replace(/^(react(-dom)?\/.*)\.js$/, '$1');
  return tools.has('preact') ? name.replace(/^react(-dom)?(?=\/|$)/, 'preact/compat') : name;
}

export class Libraries {
  /** The namespaces that the page uses, by specifier. */
  readonly used: Library['modules'] = {};
  readonly #tools: Toolbox;

  constructor(tools: Toolbox) {
    this.#tools = tools;
  }

  /** Ours, for a specifier in one of its packages. */
  of(specifier: string): Library | undefined {
    const name = packageName(canonical(specifier, this.#tools)).replace('react-dom', 'react');
    const isHere = RUNTIMES.includes(name) && this.#tools.has(name);
    return isHere ? this.#tools.load<Library>(name) : undefined;
  }

  module(specifier: string): MadeModule | undefined {
    const name = canonical(specifier, this.#tools);
    const namespace = this.of(specifier)?.modules[name];
    if (!namespace) return undefined;
    this.used[name] = { ...(namespace.default as object), ...namespace };
    delete this.used[name].default;
    const expression = `globalThis.${LIBRARIES_GLOBAL}[${JSON.stringify(name)}]`;
    return valueModule(expression, Object.keys(this.used[name]));
  }
}
