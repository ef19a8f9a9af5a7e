import { strFromU8, strToU8 } from 'fflate';
import { isPython } from '../../languages.ts';
import type { RunFiles } from '../../protocol.ts';
import { PROJECT_FOLDER } from '../library-format.ts';

export const parentOf = (path: string): string => path.slice(0, path.lastIndexOf('/')) || '/';

/**
 * The step's files, and what a program does to them. Paths are absolute. Contents are strings with
 * a character for each byte, which Python can be handed as they are.
 */
export class Disk {
  workingFolder: string;
  readonly written = new Set<string>();
  readonly #files = new Map<string, Uint8Array | string>();
  readonly #folders = new Set(['/', '/tmp']);

  constructor(files: RunFiles, workingFolder: string) {
    this.workingFolder = workingFolder;
    for (const [path, content] of files) {
      this.#files.set(PROJECT_FOLDER + path, content);
      this.makeFolder(parentOf(PROJECT_FOLDER + path));
    }
  }

  absolute(path: string, from = this.workingFolder): string {
    const parts: string[] = [];
    for (const part of (path.startsWith('/') ? path : `${from}/${path}`).split('/')) {
      if (part === '..') parts.pop();
      else if (part && part !== '.') parts.push(part);
    }
    return `/${parts.join('/')}`;
  }

  /** A lesson may have been run from its own folder or from the root, and does not say which. */
  locate(path: string): string {
    const own = this.absolute(path);
    const places = [own, this.absolute(path, PROJECT_FOLDER)];
    // What lay above a lesson's folder is laid beside its files, so `../../data/a.csv` is `data/a.csv`.
    if (!own.startsWith(PROJECT_FOLDER)) places.push(this.absolute(`.${own}`, PROJECT_FOLDER));
    return (
      places.find((place) => this.isFile(place) || this.isFolder(place)) ??
      places.find((place) => this.isFolder(parentOf(place))) ??
      own
    );
  }

  paths(): string[] {
    return [...this.#files.keys()];
  }

  isFile(path: string): boolean {
    return this.#files.has(path);
  }

  isFolder(path: string): boolean {
    return this.#folders.has(path);
  }

  /** `base` with Python's extension, which Windows may have written in capitals. */
  pythonFile(base: string): string | undefined {
    return [`${base}.py`, `${base}.PY`, `${base}.Py`].find((path) => this.isFile(path));
  }

  holdsPython(folder: string): boolean {
    return this.paths().some((path) => path.startsWith(`${folder}/`) && isPython(path));
  }

  list(folder: string): string[] {
    return [...this.#folders, ...this.#files.keys()]
      .filter((path) => path !== '/' && parentOf(path) === folder)
      .map((path) => path.slice(path.lastIndexOf('/') + 1))
      .sort();
  }

  bytes(path: string): Uint8Array {
    const content = this.#files.get(path) ?? '';
    return typeof content === 'string' ? strToU8(content, true) : content;
  }

  read(path: string): string {
    const content = this.#files.get(path) ?? '';
    if (typeof content === 'string') return content;
    const raw = strFromU8(content, true);
    this.#files.set(path, raw);
    return raw;
  }

  write(path: string, at: number, raw: string): void {
    const old = this.read(path);
    this.written.add(path);
    if (at === old.length) this.#files.set(path, old + raw);
    else
      this.#files.set(path, old.slice(0, at).padEnd(at, '\0') + raw + old.slice(at + raw.length));
  }

  truncate(path: string, size: number): void {
    this.#files.set(path, this.read(path).slice(0, size));
  }

  makeFolder(path: string): void {
    for (let folder = path; !this.#folders.has(folder); folder = parentOf(folder))
      this.#folders.add(folder);
  }

  remove(path: string): void {
    this.#files.delete(path);
    this.#folders.delete(path);
  }

  move(from: string, to: string): void {
    if (from === to) return;
    if (this.isFolder(from)) {
      this.makeFolder(to);
      for (const name of this.list(from)) this.move(`${from}/${name}`, `${to}/${name}`);
    } else {
      this.#files.set(to, this.read(from));
    }
    this.remove(from);
  }
}
