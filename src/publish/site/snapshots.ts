import { toBase64 } from '../../base/bytes.ts';
import type { Job } from '../../base/job.ts';
import { checkLimit } from '../../base/limits.ts';
import { isNotebook } from '../../diff/notebook.ts';
import { readEncoded } from '../../git/file-text.ts';
import { listFiles, type TreeFile } from '../../git/files.ts';
import type { ObjectStore } from '../../git/object-store.ts';
import type { Step } from '../../outline/outline.ts';
import { wholeNotebookHtml } from '../../render/diff/whole-notebook.ts';
import { commitPath } from '../../render/tutorial.ts';
import { bySafePath, safePath } from '../zip/add-files.ts';
import type { FileQueue } from '../zip/zip-queue.ts';
import type { Compressed } from '../zip/zip-writer.ts';
import { dataScript, poolKey, SITE_FILES, type SnapshotFile } from './format.ts';

export interface SnapshotSize {
  files: number;
  /** Unpacked. */
  bytes: number;
}

/** Each tree and blob is measured once, so this is quick even when the answer is enormous. */
export async function measureSnapshots(
  objects: ObjectStore,
  steps: readonly Step[],
  job: Job,
): Promise<SnapshotSize> {
  const known = new Map<string, SnapshotSize>();
  const sum = async (
    parts: { id: string; kind: string }[],
    depth: number,
  ): Promise<SnapshotSize> => {
    checkLimit('folderDepth', depth - 1);
    const total = { files: 0, bytes: 0 };
    for (const { id, kind } of parts) {
      if (kind === 'submodule') continue;
      let size = known.get(id);
      if (!size) {
        await job.step();
        size =
          kind === 'folder'
            ? await sum(await objects.tree(id), depth + 1)
            : { files: 1, bytes: (await objects.blob(id)).length };
        known.set(id, size);
      }
      total.files += size.files;
      total.bytes += size.bytes;
    }
    return total;
  };
  const trees = new Map(steps.map(({ commit, after }) => [commit, { id: after, kind: 'folder' }]));
  return sum([...trees.values()], 0);
}

/** Writes each step's files, as plain files and as data for the reader's Result and Source. */
export class SnapshotWriter {
  readonly #objects: ObjectStore;
  readonly #zip: FileQueue;
  readonly #job: Job;
  readonly #written = new Set<string>();
  readonly #blobs = new Map<string, Promise<Compressed>>();
  /** Most paths are in every snapshot. */
  readonly #safePaths = new Map<string, string>();
  readonly #notebooks = new Set<string>();
  readonly #encodings = new Map<string, string>();
  readonly #pooledIn = new Map<string, number>();

  constructor(objects: ObjectStore, zip: FileQueue, job: Job) {
    this.#objects = objects;
    this.#zip = zip;
    this.#job = job;
  }

  /** `pool` stores a file's lines, and returns the page that has them. */
  async add(
    { commit, before, after }: Step,
    pool: (file: TreeFile) => Promise<number>,
  ): Promise<void> {
    if (!this.#written.has(commit)) {
      this.#written.add(commit);
      await this.#addFiles(`commit-trees/${commitPath(commit)}`, after);
    }
    await this.#addListing(after, pool);
    // A learner starts from these. They are most often the files of the step before.
    await this.#addListing(before, pool);
  }

  async #addFiles(folder: string, tree: string): Promise<void> {
    const files = bySafePath(await listFiles(this.#objects, tree), (path) => this.#safePath(path));
    for (const [path, { id, kind }] of files) {
      const content = this.#blobs.get(id) ?? (await this.#addBlob(id)).content;
      await this.#zip.add(`${folder}/${path}`, content, kind === 'executable');
    }
  }

  async #addListing(tree: string, pool: (file: TreeFile) => Promise<number>): Promise<void> {
    if (this.#written.has(tree)) return;
    this.#written.add(tree);
    const listing: SnapshotFile[] = [];
    for (const file of await listFiles(this.#objects, tree)) {
      const { path, kind, id } = file;
      const key = poolKey(file);
      const part = this.#pooledIn.get(key) ?? (await pool(file));
      this.#pooledIn.set(key, part);
      listing.push({ path, kind, id, part, encoding: await this.#encodingOf(file) });
      if (kind !== 'submodule' && !this.#blobs.has(id)) await this.#addBlob(id);
      if (isNotebook(path)) await this.#addNotebook(tree, file);
    }
    await this.#addData(SITE_FILES.listing(tree), listing);
  }

  /** Undefined for UTF-8. */
  async #encodingOf(file: TreeFile): Promise<string | undefined> {
    if (file.kind === 'submodule') return undefined;
    const key = file.id + file.path;
    const encoding = this.#encodings.get(key) ?? (await readEncoded(this.#objects, file)).encoding;
    this.#encodings.set(key, encoding);
    return encoding === 'UTF-8' ? undefined : encoding;
  }

  async #addNotebook(tree: string, file: TreeFile): Promise<void> {
    if (this.#notebooks.has(file.id)) return;
    this.#notebooks.add(file.id);
    await this.#addData(
      SITE_FILES.notebook(file.id),
      await wholeNotebookHtml(this.#objects, tree, file),
    );
  }

  /** The content is wrapped, so that awaiting this does not wait for its compression. */
  async #addBlob(id: string): Promise<{ content: Promise<Compressed> }> {
    await this.#job.step();
    const bytes = await this.#objects.blob(id);
    const content = this.#zip.compress(bytes);
    this.#blobs.set(id, content);
    await this.#addData(SITE_FILES.blob(id), toBase64(bytes));
    return { content };
  }

  #safePath(path: string): string {
    const safe = this.#safePaths.get(path) ?? safePath(path);
    this.#safePaths.set(path, safe);
    return safe;
  }

  #addData(path: string, value: unknown): Promise<void> {
    return this.#zip.add(path, dataScript(path, value));
  }
}
