// A module in a data URL has no address to be relative to, so its imports are spelled out.
// Those that a page starts with go in an import map, which lets them import each other in a circle.
// A map cannot be added to later, and a worker has none: there, an import names its module's URL.
import { utf8 } from '../../base/bytes.ts';
import { message, type Message } from '../../messages/messages.ts';
import type { FoundImport } from '../modules/find-imports.ts';
import { ROOT, type Place } from '../protocol.ts';
import { fileUrl } from './file-url.ts';
import type { Hooks } from './hooks.ts';
import { ImportMap } from './import-map.ts';
import { rewriteScript } from './rewrite-script.ts';
import { isLibraryFile, lineFinder, readScript, type Script } from './script.ts';
import type { Site } from './site.ts';
import { addressOf, pathIn, typeOf } from './step-files.ts';

const JAVASCRIPT = 'text/javascript';
/** Importing this fails, once the reason has been told. */
const NOWHERE = `${ROOT}.git/nowhere`;

const isData = (path: string): boolean => /\.(json|css)$/i.test(path);

/** The URLs from which a page or a worker runs the step's scripts. Each is made when first needed. */
export class Scripts {
  readonly importMap: ImportMap;
  readonly #site: Site;
  readonly #isInWorker: boolean;
  readonly #read = new Map<string, Script>();
  /** By address. */
  readonly #urls = new Map<string, string>();
  readonly #byUrl = new Map<string, Script>();
  readonly #mapped = new Set<string>();
  readonly #linking = new Set<string>();
  readonly #checked = new Set<Script>();
  /** The addresses of modules on the internet that have been asked for, with where. */
  readonly remote = new Map<string, Place>();
  #isMapOpen: boolean;

  constructor(site: Site, { isInWorker }: { isInWorker: boolean }) {
    this.#site = site;
    this.#isInWorker = isInWorker;
    this.#isMapOpen = !isInWorker;
    this.importMap = new ImportMap(site.files);
  }

  /** For one of the step's files that is about to run. */
  urlOf(address: string): string {
    this.#check(this.#script(address));
    return this.#link(address);
  }

  /** For code that starts on `line` of the file at `path`. */
  inlineUrl(code: string, path: string, line: number): string {
    const script = readScript(path, this.#site.files.base, code, line);
    this.#check(script);
    return this.#encode(script, path);
  }

  /** For code that has to stay where it is, such as an event handler. */
  inPlace(code: string, path: string, line: number): string {
    const script = readScript(path, this.#site.files.base, code, line);
    return this.#rewrite(script).slice(line - 1);
  }

  /** Those that have been asked to run, latest first. */
  started(): Script[] {
    return [...this.#checked].reverse();
  }

  scriptAt(url: string): Script | undefined {
    return this.#byUrl.get(url);
  }

  /** The browser's import map, as JSON. Some browsers take only one, so it holds the page's too. */
  closeMap(): string {
    if (this.started().some(({ imports }) => imports.some(({ kind }) => kind === 'dynamic'))) {
      for (const address of this.#circular()) this.#link(address);
    }
    // Modules from the internet are not rewritten, and may ask for a name that leads to a file.
    const ownNames = Object.entries(this.importMap.imports).map(([name, address]) => {
      const isNeeded = this.remote.size > 0 && this.#site.files.isUsable(pathIn(address) ?? '');
      return [name, isNeeded ? this.#link(address) : address];
    });
    const spelledOut = [...this.#mapped].map((address) => [address, this.#urls.get(address)]);
    this.#isMapOpen = false;
    const imports = Object.fromEntries([...ownNames, ...spelledOut]) as object;
    return JSON.stringify({ imports, scopes: this.importMap.scopes });
  }

  hooks(): Pick<Hooks, 'imported' | 'meta'> {
    const metas = new Map<string, object>();
    return {
      imported: (base, path, line, specifier) => {
        const address = this.importMap.resolve(String(specifier), base);
        if (address === null) return String(specifier);
        const file = pathIn(address);
        if (file === null) return address;
        if (this.#site.files.isUsable(file)) return this.urlOf(address);
        this.#site.reportMissing(address, { path, line });
        return address;
      },
      meta: (url) => {
        const resolve = (specifier: string): string => {
          const address = this.importMap.resolve(String(specifier), url);
          // The page's own code may catch it, so it is worded as the browser's is.
          if (address === null)
            throw new TypeError(`Failed to resolve module specifier '${specifier}'`);
          return address;
        };
        const meta = metas.get(url) ?? { url, resolve };
        metas.set(url, meta);
        return meta;
      },
    };
  }

  #script(address: string): Script {
    const path = pathIn(address) ?? '';
    const script =
      this.#read.get(address) ??
      readScript(path, address, isData(path) ? '' : this.#site.files.text(path));
    this.#read.set(address, script);
    return script;
  }

  /** The addresses of the step's own modules that a script imports at its start. */
  #ownImports({ imports, base }: Script): string[] {
    return imports
      .filter(isStatic)
      .map(({ specifier }) => this.importMap.resolve(specifier ?? '', base) ?? '')
      .filter((address) => this.#site.files.isUsable(pathIn(address) ?? ''));
  }

  /** Tells what is wrong with the imports of a script, and with theirs. A browser only fails. */
  #check(script: Script): void {
    if (this.#checked.has(script)) return;
    this.#checked.add(script);
    const lineAt = lineFinder(script.text);
    for (const found of script.imports.filter(isStatic)) {
      const place = { path: script.path, line: lineAt(found.start) };
      const address = this.importMap.resolve(found.specifier ?? '', script.base);
      const path = pathIn(address ?? '');
      if (address === null) this.#fail(unknownName(found.specifier ?? ''), place);
      else if (path === null) this.remote.set(address, place);
      else if (!this.#site.files.isUsable(path)) this.#site.reportMissing(address, place);
      else if (isImportable(path, found)) this.#check(this.#script(address));
      else this.#fail(notJavaScript(path), place);
    }
  }

  #fail(reason: Message, place: Place): void {
    this.#site.tell({
      kind: 'error',
      message: message('TypeError: {reason}', { reason }),
      ...place,
    });
  }

  #link(address: string): string {
    const known = this.#urls.get(address);
    if (known) return known;
    const script = this.#script(address);
    const { path } = script;
    this.#linking.add(address);
    const url = isData(path)
      ? fileUrl(typeOf(path), path, this.#site.files.bytes(path))
      : this.#encode(script, address.slice(ROOT.length));
    this.#linking.delete(address);
    this.#urls.set(address, url);
    return url;
  }

  #encode(script: Script, name: string): string {
    const bytes = utf8(`${this.#rewrite(script)}\n//# sourceURL=${addressOf(script.path)}`);
    const type = `${JAVASCRIPT};charset=utf-8`;
    // Data URLs inside each other would grow at every level.
    const url =
      script.isModule && !this.#isMapOpen
        ? URL.createObjectURL(new Blob([bytes], { type }))
        : fileUrl(type, name, bytes);
    this.#byUrl.set(url, script);
    return url;
  }

  #rewrite(script: Script): string {
    const specifierFor = (found: FoundImport): string => this.#specifierFor(found, script);
    return rewriteScript(script, { specifierFor, isInWorker: this.#isInWorker });
  }

  #specifierFor(found: FoundImport, importer: Script): string {
    const address = this.importMap.resolve(found.specifier ?? '', importer.base) ?? NOWHERE;
    const path = pathIn(address);
    if (path === null) return address;
    if (!this.#site.files.isUsable(path) || !isImportable(path, found)) return NOWHERE;
    if (this.#isMapOpen) this.#mapped.add(address);
    if (!this.#linking.has(address)) this.#link(address);
    if (this.#mapped.has(address)) return address;
    const url = this.#urls.get(address);
    if (url) return url;
    const line = lineFinder(importer.text)(found.start);
    this.#fail(
      message(
        '{path} and {other} import each other. Result can run that only in a page’s own modules.',
        { path, other: importer.path },
      ),
      { path: importer.path, line },
    );
    return NOWHERE;
  }

  /** The modules from which imports lead to a circle. `import()` could ask for any of them. */
  #circular(): string[] {
    const scripts = this.#site.files
      .paths()
      .filter((path) => typeOf(path) === JAVASCRIPT)
      .filter((path) => !isLibraryFile(path, this.#site.files.bytes(path).length))
      .map(addressOf);
    const left = new Map(scripts.map((each) => [each, this.#ownImports(this.#script(each))]));
    let before = Infinity;
    while (left.size < before) {
      before = left.size;
      for (const [address, imports] of left) {
        if (!imports.some((each) => left.has(each))) left.delete(address);
      }
    }
    return [...left.keys()];
  }
}

function isStatic({ kind }: FoundImport): boolean {
  return kind === 'static';
}

function isImportable(path: string, { hasAttributes }: FoundImport): boolean {
  return hasAttributes || typeOf(path) === JAVASCRIPT;
}

function unknownName(specifier: string): Message {
  return message(
    '“{specifier}” cannot be imported. A file’s name starts with ./ and a package needs an import map.',
    { specifier },
  );
}

function notJavaScript(path: string): Message {
  if (path.endsWith('.json'))
    return message('To import {path}, add: {code}', { path, code: "with { type: 'json' }" });
  return message('{path} is not JavaScript, so a page cannot import it without a build.', { path });
}
