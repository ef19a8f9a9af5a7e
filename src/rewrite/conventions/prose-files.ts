// A draft holds prose as text, so the files that it came from are kept out of the draft's trees.
// Otherwise every Gitorial step, which rewrites README.md, would conflict as soon as it moved.
import { utf8 } from '../../base/bytes.ts';
import { editableText, saveText } from '../../diff/save-text.ts';
import { editTree, type FileUpdates } from '../../git/edit-tree.ts';
import { readEncoded } from '../../git/file-text.ts';
import { findFile, type TreeFile } from '../../git/files.ts';
import { EMPTY_TREE, type TreeEntry } from '../../git/objects.ts';
import type { OverlayStore } from '../../git/overlay-store.ts';
import { message } from '../../messages/messages.ts';
import { PROSE, SUBJECT } from '../../outline/gitorial.ts';
import { MANUALS } from '../../outline/tortilla.ts';
import { refuse, type Convention, type DraftStep } from '../draft/draft.ts';

const MANUAL = /^(root|step\d+)\.(tmpl|md)$/;

export function keepsProseInFiles(convention: Convention | undefined): boolean {
  return convention === 'gitorial' || convention === 'tortilla';
}

export async function withoutProseFiles(
  store: OverlayStore,
  tree: string,
  convention: Convention | undefined,
): Promise<string> {
  const files = await new ProseFiles(store, convention).within(tree);
  return editTree(store, tree, new Map([...files.keys()].map((path) => [path, null])));
}

/** The files in which one convention keeps its prose. */
export class ProseFiles {
  readonly #store: OverlayStore;
  readonly #convention: Convention | undefined;

  constructor(store: OverlayStore, convention: Convention | undefined) {
    this.#store = store;
    this.#convention = convention;
  }

  async within(tree: string): Promise<Map<string, TreeFile>> {
    const paths = this.#convention === 'gitorial' ? [PROSE] : [];
    if (this.#convention === 'tortilla') {
      for (const folder of MANUALS.flatMap((top) => [`${top}templates/`, `${top}views/`])) {
        const names = (await this.#entries(tree, folder)).map(({ name }) => name);
        paths.push(...names.filter((name) => MANUAL.test(name)).map((name) => folder + name));
      }
    }
    const files = new Map<string, TreeFile>();
    for (const path of paths) {
      const file = await findFile(this.#store, tree, path);
      if (file) files.set(path, file);
    }
    return files;
  }

  /** The prose files that a source commit changed. Null stands for a deleted file. */
  async changedBy(commit: string | null): Promise<Map<string, TreeFile | null>> {
    const changes = new Map<string, TreeFile | null>();
    if (!commit || !keepsProseInFiles(this.#convention)) return changes;
    const { tree, parents } = await this.#store.commit(commit);
    const parentTree = parents[0] ? (await this.#store.commit(parents[0])).tree : EMPTY_TREE;
    const before = await this.within(parentTree);
    const after = await this.within(tree);
    for (const path of new Set([...before.keys(), ...after.keys()])) {
      if (before.get(path)?.id !== after.get(path)?.id) changes.set(path, after.get(path) ?? null);
    }
    return changes;
  }

  /**
   * When saving in another convention: the README changes that were not read as prose, and so must
   * stay in the file.
   */
  async otherChanges({ source }: DraftStep): Promise<FileUpdates | undefined> {
    if (!source || this.#convention !== 'gitorial') return undefined;
    const { message } = await this.#store.commit(source);
    return SUBJECT.test(message) ? undefined : this.changedBy(source);
  }

  /**
   * The next commit's tree: the prose files of `tree` with their `updates`, plus `code` if it is
   * given.
   */
  async nextTree(tree: string, code?: string, updates: FileUpdates = new Map()): Promise<string> {
    if (!code) return editTree(this.#store, tree, updates);
    const kept = [...(await this.within(tree)), ...updates];
    const own = await this.within(code);
    const [clash] = kept.find(([path]) => own.has(path)) ?? [];
    if (clash) {
      refuse(
        message('A step adds {clash}, which is where this tutorial keeps its prose.', { clash }),
        message('Rename that file, or put its text into the step’s Prose.'),
      );
    }
    return editTree(this.#store, code, new Map(kept));
  }

  async text(file: TreeFile | null | undefined): Promise<string> {
    return file ? editableText(await readEncoded(this.#store, file)) : '';
  }

  /** A file with this text, in the encoding and line endings of the `original`. */
  async write(path: string, text: string, original?: TreeFile | null): Promise<TreeFile> {
    const content = original
      ? saveText(await readEncoded(this.#store, original), text).bytes
      : utf8(text);
    const id = await this.#store.add({ type: 'blob', content });
    return { path, kind: original?.kind ?? 'file', id };
  }

  async #entries(tree: string, folder: string): Promise<readonly TreeEntry[]> {
    let entries = await this.#store.tree(tree);
    for (const part of folder.split('/').filter(Boolean)) {
      const inner = entries.find(({ name, kind }) => name === part && kind === 'folder');
      if (!inner) return [];
      entries = await this.#store.tree(inner.id);
    }
    return entries;
  }
}

/** Splits a step's prose back into the commit message's `body` and the text for its prose file. */
export function shareOutProse(prose: string, body: string): { body: string; inFile: string } {
  const keepsBody = body !== '' && `${prose}\n\n`.startsWith(`${body}\n\n`);
  return keepsBody ? { body, inFile: prose.slice(body.length + 2) } : { body: '', inFile: prose };
}
