import path from 'path-browserify';
import type { Transform } from 'sucrase';
import { extension } from '../../../base/paths.ts';
import { message } from '../../../messages/messages.ts';
import { hasJsx, hasTypes } from '../../languages.ts';
import { evaluate, loadLibrary } from '../library.ts';
import { RUNTIME, type Job } from '../messages.ts';
import { BUILTINS } from '../node/builtins.ts';
import { readText } from '../node/fs.ts';
import { process } from '../node/process.ts';
import { fileURLToPath, pathToFileURL } from '../node/url.ts';
import { NeedsPage, Unavailable } from '../obstacle.ts';
import { pointAt, PROJECT, scriptName, stepPath } from '../stack.ts';
import { withHooks } from '../trace/record.ts';
import type compile from '../typescript.ts';
import { linkEsModule } from './link.ts';
import { importFrom, inRunningOrder, readyModule, type Exports, type Module } from './module.ts';
import { parseFile, syntaxError, type ParseError } from './parse.ts';
import { resolveFile } from './resolve.ts';
import { rewriteCommonJs } from './rewrite.ts';

const NEEDS_A_BUILD = /^(css|s[ac]ss|less|svg|png|jpe?g|gif|webp|html|vue|svelte)$/;
const REACT_ON_A_CDN =
  /^https:\/\/(?:esm\.sh|esm\.run|cdn\.skypack\.dev)\/(react(?:-dom)?)(?:@[^/?]+)?(\/client|)(?:\?.*)?$/;

function parseJson(file: string): Exports {
  const text = readText(file);
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    const position = Number(/position (\d+)/.exec(message)?.[1] ?? 0);
    const line = text.slice(0, position).split('\n').length;
    throw pointAt(new SyntaxError(`${stepPath(file)}: ${message}`), file, line);
  }
}

/** Loads and runs CommonJS, ES modules and JSON, each of which may use the others. */
export class Loader {
  /** What gives each module that is not a file, by name. */
  readonly provided = new Map([...BUILTINS].map(([name, exports]) => [name, () => exports]));
  /** The code that tests get for a file such as a style sheet. */
  standInFor: ((file: string) => string | undefined) | undefined;
  /** `require.cache` */
  readonly cache: Record<string, Module> = Object.create(null);
  /** What tests have put in the place of modules, by id. */
  readonly mocks = new Map<string, Module>();
  isMainWaiting = false;
  readonly #job: Job;
  #main: Module | undefined;
  #compile: typeof compile | undefined;

  constructor(job: Job) {
    this.#job = job;
    const createRequire = (from: string | URL): unknown =>
      this.#requireFor(String(from).startsWith('file:') ? fileURLToPath(from) : String(from));
    this.provided.set('module', () => ({ createRequire }));
  }

  /** CommonJS runs at once, and an ES module from a promise, as in Node. */
  runMain(file: string): Promise<unknown> | undefined {
    const main = this.load(file);
    if (!main.isEs) {
      this.requireModule(main);
      return undefined;
    }
    this.isMainWaiting = true;
    return this.importModule(main).finally(() => {
      this.isMainWaiting = false;
    });
  }

  /** The id of a module: its file, or its name. */
  resolve(specifier: string, from: string): string {
    const name = specifier.replace(/^node:(?!test)/, '').replace(REACT_ON_A_CDN, '$1$2');
    return this.provided.has(name) ? name : resolveFile(specifier, from);
  }

  /** The real module, ready to run. */
  load(id: string): Module {
    const provide = this.provided.get(id);
    if (provide) return readyModule(id, provide());
    const known = this.cache[id];
    if (known) return known;
    const module = readyModule(id, {});
    if (id === `${PROJECT}/${this.#job.request.target.path}`) this.#main ??= module;
    this.cache[id] = module;
    this.#forgetOnError(module, () => this.#prepare(module));
    return module;
  }

  /** A module of the given text, which nothing else can import. */
  loadText(file: string, text: string): Module {
    const module = readyModule(file, {});
    this.#prepare(module, text);
    return module;
  }

  requireModule(root: Module): Exports {
    const order = inRunningOrder(root);
    if (order.some(({ isAsync, start }) => isAsync && start))
      throw new Error(`${stepPath(root.id)} uses await at its top level, so it needs import.`);
    for (const module of order) this.#start(module);
    return root.exports;
  }

  async importModule(root: Module): Promise<unknown> {
    // What called `import()` goes on first.
    await Promise.resolve();
    for (const module of inRunningOrder(root)) {
      this.#start(module);
      if (module.running instanceof Promise) await module.running;
    }
    return importFrom(root, '*');
  }

  #start(module: Module): void {
    const { start } = module;
    module.start = undefined;
    if (start) this.#forgetOnError(module, () => (module.running = start()));
  }

  #forgetOnError(module: Module, action: () => void): void {
    try {
      action();
    } catch (error) {
      Reflect.deleteProperty(this.cache, module.id);
      throw error;
    }
  }

  #find(specifier: string, from: string): Module {
    // A package that is missing may still be mocked.
    const id = this.mocks.has(specifier) ? specifier : this.resolve(specifier, from);
    return this.mocks.get(id) ?? this.load(id);
  }

  #requireFor(file: string): unknown {
    const require = (specifier: string): Exports => this.requireModule(this.#find(specifier, file));
    const resolve = (specifier: string): string => this.resolve(specifier, file);
    return Object.assign(require, { resolve, cache: this.cache, main: this.#main });
  }

  #prepare(module: Module, given?: string): void {
    const file = module.id;
    if (extension(file) === 'json') {
      module.exports = parseJson(file);
      return;
    }
    const text = this.#compiled(given ?? this.#sourceOf(file), file);
    const source = this.#job.request.record ? withHooks(text, file) : text;
    const { program, isEs } = parseFile(source, file);
    const folder = path.dirname(file);
    const require = this.#requireFor(file);
    const load = (specifier: string): Module => this.#find(specifier, file);
    const dynamic = { import: async (name: unknown) => this.importModule(load(String(name))) };
    const isMain = module === this.#main;
    if (isEs) {
      const meta = { url: pathToFileURL(file).href, filename: file, dirname: folder, main: isMain };
      // Vitest has these, as Vite does.
      if (this.provided.has('vitest')) Object.assign(meta, { env: process.env });
      // At home, tsc and Jest would turn the file into CommonJS.
      const isTested = this.#job.request.target.kind === 'tests';
      const isCompiled = hasTypes(file) || isTested;
      const extras = isCompiled ? { require, module, __filename: file, __dirname: folder } : {};
      return linkEsModule(module, source, program, { ...dynamic, load, meta, extras, isTested });
    }
    const body = evaluate<(...values: unknown[]) => void>(
      rewriteCommonJs(source, program),
      scriptName(file),
    );
    Object.assign(module, { filename: file, parent: isMain ? null : this.#main });
    module.start = () => {
      body.call(module.exports, module.exports, require, module, file, folder, dynamic);
    };
  }

  #sourceOf(file: string): string {
    const standIn = this.standInFor?.(file);
    if (standIn !== undefined) return standIn;
    if (NEEDS_A_BUILD.test(extension(file)))
      throw new NeedsPage(
        message('This needs a build for a web page, since it imports {path}.', {
          path: stepPath(file),
        }),
      );
    return readText(file).replace(/^#!/, '//');
  }

  /** Without types, and without JSX if there is a React to draw it. */
  #compiled(source: string, file: string): string {
    const drawsJsx = this.provided.has('react');
    const mayHaveJsx = hasJsx(file) || (drawsJsx && !hasTypes(file) && /<\/|\/>/.test(source));
    if (!hasTypes(file) && !(drawsJsx && mayHaveJsx)) return source;
    this.#compile ??= loadLibrary(this.#job, RUNTIME.typescript);
    if (!this.#compile)
      throw new Unavailable(
        message('This needs TypeScript, to read {path}.', { path: stepPath(file) }),
      );
    const transforms: Transform[] = hasTypes(file) ? ['typescript'] : [];
    if (mayHaveJsx) transforms.push('jsx');
    try {
      return this.#compile(source, transforms, drawsJsx ? 'automatic' : 'preserve');
    } catch (error) {
      throw (error as ParseError).loc ? syntaxError(error as ParseError, source, file) : error;
    }
  }
}
