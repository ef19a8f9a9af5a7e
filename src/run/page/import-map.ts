import type { StepFiles } from './step-files.ts';

type Entries = Record<string, string>;

const isLink = (specifier: string): boolean => /^(\.{0,2}\/|[a-z][a-z\d+.-]*:)/i.test(specifier);
const covers = (key: string, name: string): boolean =>
  key === name || (key.endsWith('/') && name.startsWith(key));
const longestFirst = (a: string, b: string): number => b.length - a.length;

/** A page's own import maps. A browser cannot apply them to modules that are in data URLs. */
export class ImportMap {
  readonly #files: StepFiles;
  readonly imports: Entries = {};
  readonly scopes: Record<string, Entries> = {};

  constructor(files: StepFiles) {
    this.#files = files;
  }

  /** Throws on a text that is not JSON. Of two maps that have one name, the earlier wins. */
  add(json: string): void {
    const map = JSON.parse(json) as { imports?: Entries; scopes?: Record<string, Entries> };
    this.#merge(this.imports, map.imports);
    for (const [link, entries] of Object.entries(map.scopes ?? {})) {
      const scope = this.#files.resolve(link);
      const merged = this.scopes[scope] ?? {};
      this.#merge(merged, entries);
      this.scopes[scope] = merged;
    }
  }

  /** The address that `specifier` means in the script at `referrer`; null for an unknown name. */
  resolve(specifier: string, referrer: string): string | null {
    const name = isLink(specifier) ? this.#files.resolve(specifier, referrer) : specifier;
    const scopes = Object.keys(this.scopes)
      .filter((scope) => covers(scope, referrer))
      .sort(longestFirst);
    for (const entries of [...scopes.map((scope) => this.scopes[scope] ?? {}), this.imports]) {
      const [key] = Object.keys(entries)
        .filter((each) => covers(each, name))
        .sort(longestFirst);
      if (key !== undefined) return this.#files.resolve(entries[key] + name.slice(key.length));
    }
    return isLink(specifier) ? name : null;
  }

  #merge(into: Entries, entries: Entries = {}): void {
    for (const [key, link] of Object.entries(entries)) {
      const name = isLink(key) ? this.#files.resolve(key) : key;
      if (typeof link === 'string' && isLink(link) && !Object.hasOwn(into, name))
        into[name] = this.#files.resolve(link);
    }
  }
}
