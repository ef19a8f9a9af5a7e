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
  /** A member has a dot in front, and a C function may have its number of arguments behind. */
  name: string;
  family: Family;
  path: string;
  line: number;
}

/** Past this, it is no tutorial, and reading all of it after each change would take too long. */
const MOST_FILES = 500;

const known = new LRUCache<string, TreeNames>({ max: 1000 });

/** The names of all the files of a tree. */
export class TreeNames {
  /** What is used and declared nowhere in sight: a library's names, and mistakes. */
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

  /** Whether the same file lacks the same name here. */
  lacks(use: NameUse): boolean {
    return Boolean(this.#files.get(use.path)?.needed.has(use.name)) && !this.provides(use);
  }

  /** Whether that file could have the name from here, or has it in a scope of its own. */
  provides(use: NameUse): boolean {
    const own = this.#files.get(use.path);
    if (own?.declared.has(use.name) && !own.needed.has(use.name)) return true;
    return this.#isOffered(use, this.#seenFrom(use.path));
  }

  #isOffered({ name, family, path }: NameUse, others: readonly Names[]): boolean {
    const needsImport = this.#files.get(path)?.seesOthers === false && !name.startsWith('.');
    return !needsImport && others.some((file) => file.family === family && file.offered.has(name));
  }

  /** A C file sees the headers that it includes, and those that they do. */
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
 * The names that a tree uses and lacks, but that `references` have. The first reference that knows
 * of a name decides, so one that always came from a library is left alone.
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
  // A function that is missing altogether is told of once, and not again for its arguments.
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
