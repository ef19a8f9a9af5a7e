import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import {
  writeEmptyRepository,
  writeFileIn,
  writeObject,
  writeRawTree,
  writeTree,
} from './loose-objects.ts';

/** The test runners point this at a folder that they remove afterwards. */
export const scratch = () => mkdtempSync(join(process.env.TREERING_SCRATCH ?? tmpdir(), 't-'));

export const GIT_ENV = {
  PATH: process.env.PATH,
  GIT_CONFIG_GLOBAL: '/dev/null',
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'Test',
  GIT_AUTHOR_EMAIL: 'test@example.invalid',
  GIT_COMMITTER_NAME: 'Test',
  GIT_COMMITTER_EMAIL: 'test@example.invalid',
};

/** A bare repository that real git serves and judges. */
export class TestRepo {
  tips = {};
  /** The files of the commits that were made here, by path. */
  #files = new Map();
  #clock = 1_700_000_000;

  constructor({ root = scratch(), name = 'project', hash = 'sha1' } = {}) {
    this.path = join(root, `${name}.git`);
    this.name = name;
    this.hash = hash;
    writeEmptyRepository(this);
  }

  bytes(args, input = undefined) {
    const options = { cwd: this.path, env: GIT_ENV, input, maxBuffer: 2 ** 30, stdio: 'pipe' };
    return execFileSync('git', args, options);
  }

  git(...args) {
    return this.bytes(args).toString().trimEnd();
  }

  write(type, content) {
    return writeObject(this, type, content);
  }

  /**
   * Commits on `branch`, on top of its tip unless `parents` are given. A file is its content, null
   * to delete it, or `{ mode, content }`; a submodule is `{ mode: '160000', id }`.
   */
  commit(
    message,
    files = {},
    { branch = 'main', parents = undefined, headers = '', tree = undefined } = {},
  ) {
    parents ??= this.tips[branch] ? [this.tips[branch]] : [];
    const person = `Test <test@example.invalid> ${(this.#clock += 60)} +0000`;
    const all = tree ? null : this.#withChanges(parents[0], files);
    const head = [
      `tree ${tree ?? writeTree(this, all)}\n`,
      ...parents.map((id) => `parent ${id}\n`),
      `author ${person}\ncommitter ${person}\n${headers}\n`,
    ];
    const id = this.write(
      'commit',
      Buffer.concat([Buffer.from(head.join('')), Buffer.from(message)]),
    );
    if (all) this.#files.set(id, all);
    this.setBranch(branch, id);
    return id;
  }

  /** A pure merge: the files are those of `side`. */
  section(message, side, branch = 'main') {
    const tree = this.git('rev-parse', `${side}^{tree}`);
    return this.commit(message, {}, { branch, parents: [this.tips[branch], side], tree });
  }

  setBranch(branch, id) {
    writeFileIn(this.path, `refs/heads/${branch}`, `${id}\n`);
    this.tips[branch] = id;
  }

  /** A tree with any names at all, also those that git itself would refuse. */
  rawTree(entries) {
    return writeRawTree(this, entries);
  }

  /** Many commits at once. `describe(index)` gives `{ message, files, parents }`, parents by index. */
  commitMany(count, describe, branch = 'main') {
    const data = (text) => `data ${Buffer.byteLength(text)}\n${text}\n`;
    const script = Array.from({ length: count }, (_, index) => {
      const { message, files = {}, parents = index ? [index - 1] : [] } = describe(index);
      return [
        `reset refs/heads/${branch}\ncommit refs/heads/${branch}\nmark :${index + 1}\n`,
        `committer Test <test@example.invalid> ${this.#clock++} +0000\n${data(message)}`,
        ...parents.map((parent, at) => `${at ? 'merge' : 'from'} :${parent + 1}\n`),
        ...Object.entries(files).map(([path, text]) => `M 100644 inline ${path}\n${data(text)}`),
      ].join('');
    });
    const commands = `${script.join('')}get-mark :${count}\n`;
    this.tips[branch] = this.bytes(['fast-import', '--quiet', '--force'], commands)
      .toString()
      .trim();
    return this.tips[branch];
  }

  /** Writes a bundle, and returns its path. */
  bundle(...args) {
    const path = join(scratch(), `${basename(this.name)}.bundle`);
    const version = args[0]?.startsWith('--version') ? args.splice(0, 1) : [];
    this.git('bundle', 'create', '--quiet', ...version, path, ...(args.length ? args : ['--all']));
    return path;
  }

  bundleBytes(...args) {
    return new Uint8Array(readFileSync(this.bundle(...args)));
  }

  #filesOf(commit) {
    if (!commit) return [];
    if (this.#files.has(commit)) return this.#files.get(commit);
    const rows = this.git('ls-tree', '-rz', commit).matchAll(/(\d+) \w+ (\w+)\t([^\0]*)\0/g);
    return [...rows].map(([, mode, id, path]) => [path, { mode, id }]);
  }

  /** As in git's index, a new file displaces a folder of its name, and the other way round. */
  #withChanges(parent, changes) {
    const files = new Map(this.#filesOf(parent));
    const old = [...files.keys()];
    for (const [path, file] of Object.entries(changes)) {
      if (file === null) {
        files.delete(path);
        continue;
      }
      const isInTheWay = (other) => other.startsWith(`${path}/`) || path.startsWith(`${other}/`);
      for (const other of old.filter(isInTheWay)) files.delete(other);
      const {
        mode = '100644',
        content = file,
        id = this.write('blob', content),
      } = file.mode ? file : {};
      files.set(path, { mode, id });
    }
    return files;
  }
}

/** What `git diff --numstat` says of two commits or trees, in the form of tutorial.json. */
export function gitFiles(repo, from, to) {
  const fields = (format) =>
    repo
      .git('diff', '-z', '-M', format, from ?? '4b825dc642cb6eb9a060e54bf8d69288fbee4904', to)
      .split('\0');
  const [raw, numstat] = [fields('--raw'), fields('--numstat')];
  const files = [];
  while (raw.length > 1) {
    const [oldMode, newMode, , , [letter]] = raw.shift().split(' ');
    const oldPath = letter === 'R' ? raw.shift() : null;
    const counts = numstat.splice(0, letter === 'R' ? 3 : 1)[0].split('\t');
    const countless = counts[0] === '-' || oldMode === ':160000' || newMode === '160000';
    const status = { A: 'added', D: 'deleted', R: 'renamed' }[letter] ?? 'modified';
    const [added, removed] = countless ? [null, null] : counts.map(Number);
    files.push({ path: raw.shift(), oldPath, status, added, removed });
  }
  return files.sort((a, b) => (a.path < b.path ? -1 : 1));
}

export const numberedLines = (count, word = 'line') =>
  Array.from({ length: count }, (_, index) => `${word} ${index + 1}\n`).join('');
