// A project in the sandbox names the packages that it wants. The reader alone makes addresses of
// them, on the host that the user agreed to, and keeps only what that host answered.

import { isMedia } from '../modules/media.ts';

export interface WantedPackage {
  name: string;
  /** A range or a tag, as in package.json. */
  version: string;
  /** Empty, or from its slash on. */
  subpath: string;
}

export interface PackageModule {
  /** Its address on the host, after any redirect. */
  url: string;
  type: 'script' | 'css' | 'json';
  text: string;
  hasDefault: boolean;
  /** Each is a quoted string in `text`. One that names a package has no `url`. */
  imports: { start: number; end: number; specifier: string; url?: string }[];
}

export interface LoadedPackages {
  entries: [specifier: string, url: string][];
  /** The entries' modules, and all that they import from the host. */
  modules: PackageModule[];
}

const NAME = /^(@[a-z\d][\w.-]*\/)?[a-z\d][\w.-]*$/i;
const VERSION = /^[\w^~<>=*][\w^~<>=*|.+ -]*$/;
const SUBPATH = /^(\/[\w@+-][\w@.+-]*)*$/;
const LONGEST = 214;
const MOST_WANTED = 300;
/** The host leaves imports of these as they are, so that a package gets the app's own copy. */
const SHARED = 'preact,react,react-dom,svelte,vue';

export function packageName(specifier: string): string {
  return specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
}

export function splitSpecifier(specifier: string): { name: string; subpath: string } {
  const name = packageName(specifier);
  return { name, subpath: specifier.slice(name.length).replace(/\/$/, '') };
}

export function specifierOf({ name, subpath }: WantedPackage): string {
  return name + subpath;
}

export function labelOf({ name, version }: WantedPackage): string {
  return version === 'latest' ? name : `${name} ${version}`;
}

export function isLoadable({ name, version, subpath }: WantedPackage): boolean {
  const fits = (text: unknown, pattern: RegExp): boolean =>
    typeof text === 'string' && text.length <= LONGEST && pattern.test(text);
  return fits(name, NAME) && fits(version, VERSION) && fits(subpath, SUBPATH);
}

/** What the sandbox asked for; null unless each is a package's name and nothing more. */
export function checkedWanted(given: unknown): WantedPackage[] | null {
  if (!Array.isArray(given) || given.length > MOST_WANTED) return null;
  const wanted = Array.from(given, (each) => ({
    name: each?.name,
    version: each?.version,
    subpath: each?.subpath,
  }));
  return wanted.every(isLoadable) ? wanted : null;
}

/** In the form that esm.sh and its self-hosted copies take. `host` has no slash at its end. */
export function packageUrl(host: string, { name, version, subpath }: WantedPackage): string {
  const isFile = /\.(css|json)$/.test(subpath) || isMedia(subpath);
  const query = isFile ? '' : `?external=${SHARED}&target=es2022`;
  return new URL(`${host}/${name}@${encodeURIComponent(version)}${subpath}${query}`).href;
}

/** A host's address as it is kept; null for text that is not one. */
export function normalHost(text: string): string | null {
  if (!/^https?:\/\/[\w.-]+(:\d+)?(\/[\w./~-]*)?$/i.test(text.trim())) return null;
  try {
    return new URL(text.trim()).href.replace(/\/+$/, '');
  } catch {
    return null;
  }
}
