import { LRUCache } from 'lru-cache';
import type { Job } from '../base/job.ts';
import { baseName } from '../base/paths.ts';
import { listFiles } from '../git/files.ts';
import type { ObjectStore } from '../git/object-store.ts';
import { message, type Message } from '../messages/messages.ts';
import type { Family } from './name-roles.ts';
import type { Names } from './names.ts';
import { languageOf, readCode } from './read-code.ts';

export interface NameUse {
  /** Such as `total`, `.length` for a member, or `draw/2` for a C function with two arguments. */
  name: string;
  family: Family;
  path: string;
  line: number;
}

/**
 * Names are not checked in a tree with more code files than this, since it would take too long
 * after each edit.
 */
const MOST_FILES = 500;

const known = new LRUCache<string, TreeNames>({ max: 1000 });

/** The names of all the files of a tree. */
export class TreeNames {
  /** The names that are used but not declared: libraries' names, and mistakes. */
  readonly undeclared: NameUse[] = [];
  readonly #files: Map<string, Names>;

  static async of(store: ObjectStore, tree: string, job: Job): Promise<TreeNames> {
    const remembered = known.get(tree);
    if (remembered) return remembered;
    const code = (await listFiles(store, tree)).filter(languageOf);
    const files = new Map<string, Names>();
    if (code.length <= MOST_FILES) {
      for (const file of code) {
        const { names } = await readCode(store, file, job);
        if (names) files.set(file.path, names);
      }
    }
    const names = new TreeNames(files);
    known.set(tree, names);
    return names;
  }

  private constructor(files: Map<string, Names>) {
    this.#files = files;
    for (const [path, { family, needed }] of files) {
      const others = this.#seenFrom(path);
      for (const [name, line] of needed) {
        const use = { name, family, path, line };
        if (!this.#isOffered(use, others)) this.undeclared.push(use);
      }
    }
  }

  /** Whether, in this tree too, the file uses the name without a declaration. */
  lacks(use: NameUse): boolean {
    return Boolean(this.#files.get(use.path)?.needed.has(use.name)) && !this.provides(use);
  }

  /** Whether, in this tree, the file declares the name or can get it from another file. */
  provides(use: NameUse): boolean {
    const own = this.#files.get(use.path);
    if (own?.declared.has(use.name) && !own.needed.has(use.name)) return true;
    return this.#isOffered(use, this.#seenFrom(use.path));
  }

  #isOffered({ name, family, path }: NameUse, others: readonly Names[]): boolean {
    const needsImport = this.#files.get(path)?.seesOthers === false && !name.startsWith('.');
    return !needsImport && others.some((file) => file.family === family && file.offered.has(name));
  }

  /**
   * The files whose names `path` can use: for C, the headers that it includes, directly or not;
   * otherwise all.
   */
  #seenFrom(path: string): Names[] {
    const own = this.#files.get(path);
    if (own?.family !== 'c') return [...this.#files.values()];
    const seen = new Set([own]);
    for (const { includes } of seen) {
      for (const [other, names] of this.#files) {
        if (includes.includes(baseName(other))) seen.add(names);
      }
    }
    return [...seen];
  }
}

/**
 * The names that are undeclared in `tree` but declared in one of the `references` trees. The first
 * reference that uses or declares a name decides, so a library's name, which none declares, is not
 * reported.
 */
export async function lostNames(
  store: ObjectStore,
  tree: string,
  references: readonly string[],
  job: Job,
): Promise<NameUse[]> {
  let open = (await TreeNames.of(store, tree, job)).undeclared;
  const lost: NameUse[] = [];
  for (const reference of references) {
    if (open.length === 0) break;
    const names = await TreeNames.of(store, reference, job);
    const undecided: NameUse[] = [];
    for (const use of open.filter((each) => !names.lacks(each))) {
      if (names.provides(use)) lost.push(use);
      else undecided.push(use);
    }
    open = undecided;
  }
  // Report a missing function once, and not again as `name/2` for its number of arguments.
  return lost.filter(
    ({ name, path }) =>
      !lost.some((other) => other.path === path && name.startsWith(`${other.name}/`)),
  );
}

export function shownName(use: NameUse): Message {
  const [name = '', amount] = use.name.replace(/^\./, '').split('/');
  if (!amount) return message('“{title}”', { title: name });
  return message('“{name}” with {n, plural, one {# argument} other {# arguments}}', {
    name,
    n: Number(amount),
  });
}
