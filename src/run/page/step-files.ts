import { lookup } from 'mrmime';
import { decodePath, encodePath } from '../../base/paths.ts';
import { message, type Message } from '../../messages/messages.ts';
import { isLfsPointer } from '../../render/images.ts';
import { explainLeftOut, LEFT_OUT, type LeftOut } from '../left-out.ts';
import { ROOT, type RunRequest } from '../protocol.ts';

const SERVED_FOLDER = /(^|\/)(public|public_html|www|wwwroot|htdocs|_?site|dist|build|docs)\/$/;
const SCHEME = new URL(ROOT).protocol;

export function addressOf(path: string): string {
  return ROOT + encodePath(path);
}

/** The path in one of the step's addresses; null for an address elsewhere. */
export function pathIn(address: string): string | null {
  if (!address.startsWith(ROOT)) return null;
  return decodePath(address.slice(ROOT.length).replace(/[?#].*/, '')).normalize();
}

export function typeOf(path: string): string {
  return lookup(path) ?? 'application/octet-stream';
}

/** The folders that `path` is in, each with its slash, from the nearest to the root. */
function foldersAbove(path: string): string[] {
  const folders = [''];
  for (const name of path.split('/').slice(0, -1)) folders.unshift(`${folders[0]}${name}/`);
  return folders;
}

/** A step's files, found as a static server would find them. */
export class StepFiles {
  readonly #files: Map<string, Uint8Array>;
  readonly #folders: Set<string>;
  readonly #leftOut: LeftOut = [];
  /** The folders that `/` may mean, likeliest first: a site is often served from one of them. */
  readonly #roots: string[];
  /** The running page's address. */
  readonly address: string;
  /** What its links are relative to. */
  base: string;

  constructor({ files, address }: Pick<RunRequest, 'files' | 'address'>) {
    this.#files = new Map(files.map(([path, content]) => [path.normalize(), content]));
    this.#folders = new Set([...this.#files.keys()].flatMap(foldersAbove));
    this.address = new URL(address, ROOT).href;
    this.base = this.address;
    const above = foldersAbove(pathIn(this.address) ?? '');
    this.#roots = [
      ...above.filter((folder) => SERVED_FOLDER.test(folder)),
      '',
      ...above,
      'public/',
    ];
    if (this.has(LEFT_OUT)) this.#leftOut = JSON.parse(this.text(LEFT_OUT)) as LeftOut;
  }

  /** A link's full address, which for one of the step's files is the same however it is spelled. */
  resolve(link: string, base = this.base): string {
    let url: URL;
    try {
      url = new URL(link, base);
    } catch {
      return link;
    }
    const path = pathIn(url.href);
    // A link such as `//example.org/` takes the page's scheme.
    if (path === null)
      return url.protocol === SCHEME ? url.href.replace(SCHEME, 'https:') : url.href;
    const roots = link.trim().startsWith('/') ? this.#roots : ['', ...this.#roots];
    const places = roots.map((root) => root + path.replace(/\/+/g, '/').replace(/^\//, ''));
    const found = places.find((place) => this.has(place) || this.#isFolder(place));
    return addressOf(found ?? places[0] ?? path) + url.search + url.hash;
  }

  /** The file that a link means, whether or not it exists; null for a link that leads elsewhere. */
  pathOf(link: string, base = this.base): string | null {
    const path = pathIn(this.resolve(link, base));
    if (path === null || this.has(path)) return path;
    const folder = path.replace(/([^/])$/, '$1/');
    return [`${folder}index.html`, `${folder}index.htm`].find((each) => this.has(each)) ?? path;
  }

  has(path: string): boolean {
    return this.#files.has(path);
  }

  paths(): string[] {
    return [...this.#files.keys()];
  }

  bytes(path: string): Uint8Array<ArrayBuffer> {
    return (this.#files.get(path) ?? new Uint8Array()) as Uint8Array<ArrayBuffer>;
  }

  /** `gatherFiles` has made UTF-8 of pages, styles and scripts. */
  text(path: string): string {
    return new TextDecoder().decode(this.bytes(path));
  }

  isUsable(path: string): boolean {
    return this.has(path) && !isLfsPointer(this.bytes(path));
  }

  /** Why a file is not usable; undefined when it is simply not there. */
  whyUnusable(path: string): Message | undefined {
    if (this.has(path))
      return message(
        'The page asks for {path}, which is kept in Git LFS, so the repository has only a pointer to it.',
        { path },
      );
    const places = this.#roots.map((root) => root + path);
    const leftOut = this.#leftOut.find(([name]) =>
      places.some((place) => place === name || place.startsWith(`${name}/`)),
    );
    if (leftOut) return explainLeftOut(path, leftOut[1]);
    const lowered = places.map((place) => place.toLowerCase());
    const alike = this.paths().find((other) => lowered.includes(other.toLowerCase()));
    if (alike)
      return message(
        'The page asks for {path}, which is not among this step’s files. There is {alike}: capital letters matter.',
        { path, alike },
      );
    const longer = places.map((place) => `${place}.js`).find((place) => this.has(place));
    if (!longer) return undefined;
    return message(
      'The page asks for {path}, which is not among this step’s files. There is {longer}: a page needs the ending.',
      { path, longer },
    );
  }

  #isFolder(path: string): boolean {
    return this.#folders.has(path) || this.#folders.has(`${path}/`);
  }
}
