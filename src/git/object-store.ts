import { LRUCache } from 'lru-cache';
import { TreeringError } from '../base/errors.ts';
import type { Job } from '../base/job.ts';
import { message } from '../messages/messages.ts';
import { corrupt } from './corrupt.ts';
import { Errors, expandOid, readObject, type PromiseFsClient } from './isomorphic.ts';
import {
  EMPTY_TREE,
  parseCommit,
  parseTagTarget,
  parseTree,
  type Commit,
  type GitObject,
  type ObjectType,
  type TreeEntry,
} from './objects.ts';
import { DeltaReader } from './pack/delta-reader.ts';
import type { IndexedPack } from './pack/index-file.ts';
import { shortId } from './short-id.ts';

const MB = 1024 * 1024;
const GITDIR = '/git';

/** What is missing: commits or tags, single folders, folders with all below them, or files. */
export type Lack = 'commit' | 'tree' | 'trees' | 'blob';

/** The commits that some tips lead to and some others do not, and where that stops. */
export interface Edge {
  commits: Map<string, Commit>;
  /** The commits just beyond `commits`: their other parents, and any tip that was excluded. */
  outside: Set<string>;
}

/** Where the objects come from that a partial copy does not have. */
export interface Supplier {
  /** Whether only what is on the page should be fetched, as for a pull request. */
  readonly isFrugal: boolean;
  /** Whether one of the source's refs points at this id. */
  lists(id: string): boolean;
  supply(ids: readonly string[], lack: Lack): Promise<void>;
  edge(tips: readonly string[], others: readonly string[], job: Job): Promise<Edge>;
  /** The commits just outside a range; null where they are to be found by walking. */
  outside(from: string, to: string, job: Job): Promise<string[] | null>;
}

/** Reads a repository's objects from its packs, which it holds in memory. */
export class ObjectStore {
  /** Set while the copy is partial. */
  supplier: Supplier | null = null;
  /** By path, what the user chose for files that are not Unicode. A view of a store shares its map. */
  chosenEncodings = new Map<string, string>();
  #packs: readonly IndexedPack[];
  #shallow: ReadonlySet<string>;
  /** Every commit parsed so far. An outline holds its commits anyway, so a bound would save nothing. */
  readonly commits = new Map<string, Commit>();
  readonly #trees = new LRUCache<string, TreeEntry[]>({
    maxSize: 500_000,
    sizeCalculation: (entries) => entries.length + 1,
  });
  readonly #blobs = new LRUCache<string, Uint8Array>({
    maxSize: 64 * MB,
    sizeCalculation: (content) => content.length + 100,
  });
  readonly #deltas: DeltaReader;
  readonly #cache = {};

  /** `shallow` names the commits whose parents were left out of this copy. */
  constructor(packs: readonly IndexedPack[], shallow: readonly string[] = []) {
    this.#deltas = new DeltaReader(packs);
    this.#packs = packs;
    this.#shallow = new Set(shallow);
  }

  /** Replaces the list of packs, as a download does while the store is being read. */
  use(packs: readonly IndexedPack[], shallow: readonly string[]): void {
    this.#deltas.use(packs);
    this.#packs = packs;
    this.#shallow = new Set(shallow);
  }

  get isPartial(): boolean {
    return this.supplier !== null;
  }

  /** Whether optional searches should avoid downloading folders, as in a narrow copy. */
  get isFrugal(): boolean {
    return this.supplier?.isFrugal ?? false;
  }

  /**
   * Downloads the missing objects in one request, rather than one each. In a complete copy it does
   * nothing.
   */
  async prefetch(ids: readonly (string | undefined)[], lack: Lack): Promise<void> {
    if (!this.supplier) return;
    const missing = ids.filter((id) => id !== undefined).filter((id) => !this.has(id));
    if (missing.length > 0) await this.supplier.supply(missing, lack);
  }

  /** The name of the oldest pack that has it. */
  packOf(id: string): string | undefined {
    return this.#deltas.locate(id)?.pack.name;
  }

  /** Whether the object is on the device. Like `find`, this never downloads. */
  has(id: string): boolean {
    return id === EMPTY_TREE || this.#deltas.locate(id) !== undefined;
  }

  async find(id: string): Promise<GitObject | null> {
    const place = this.#deltas.locate(id);
    if (!place && id !== EMPTY_TREE) return null;
    // Use our own reader for all but whole files. isomorphic-git inflates a chain of deltas again
    // for each link, and its overhead is large for a commit or a folder.
    if (place && !this.#deltas.isWholeFile(place)) return this.#deltas.read(place);
    try {
      // Pass only the pack that has the object, or isomorphic-git would parse and search every
      // index.
      const options = this.#gitOptions(id, place ? [place.pack] : []);
      const { type, object } = await readObject({ ...options, format: 'content' });
      const { buffer, byteOffset, length } = object as Uint8Array;
      return { type: type as ObjectType, content: new Uint8Array(buffer, byteOffset, length) };
    } catch {
      throw corrupt(message('object {id} cannot be read', { id: shortId(id) }));
    }
  }

  async object(id: string, lack: Lack = 'commit'): Promise<GitObject> {
    const object = await this.find(id);
    if (object) return object;
    await this.prefetch([id], lack);
    const supplied = await this.find(id);
    if (supplied) return supplied;
    throw missingObject(id);
  }

  async read(id: string, type: ObjectType): Promise<Uint8Array> {
    const object = await this.object(id, type === 'tag' ? 'commit' : type);
    if (object.type !== type)
      throw corrupt(
        message('{id} is a {found}, not a {type}', { id: shortId(id), found: object.type, type }),
      );
    return object.content;
  }

  async commit(id: string): Promise<Commit> {
    const commit = this.commits.get(id) ?? parseCommit(id, await this.read(id, 'commit'));
    this.commits.set(id, commit);
    return this.#shallow.has(id) ? { ...commit, parents: [] } : commit;
  }

  /** Saves unpacking a commit again, for one that is about to be read. */
  noteCommit(id: string, content: Uint8Array): void {
    try {
      this.commits.set(id, parseCommit(id, content));
    } catch {
      // Ignore a malformed commit here. `commit()` reports it if it is ever read.
    }
  }

  /** Forgets the commits that a broken download noted but never stored. */
  forgetUnheldCommits(): void {
    for (const id of this.commits.keys()) if (!this.has(id)) this.commits.delete(id);
  }

  async tree(id: string): Promise<TreeEntry[]> {
    return remember(this.#trees, id, async () => parseTree(id, await this.read(id, 'tree')));
  }

  async blob(id: string): Promise<Uint8Array> {
    return remember(this.#blobs, id, () => this.read(id, 'blob'));
  }

  /** Follows tags to a commit; null when they end in anything else. */
  async peel(id: string): Promise<string | null> {
    if (this.commits.has(id)) return id;
    if (this.supplier?.lists(id)) await this.prefetch([id], 'commit');
    const object = await this.find(id);
    if (object?.type === 'tag') return this.peel(parseTagTarget(id, object.content));
    return object?.type === 'commit' ? id : null;
  }

  /** The commits that these ids lead to. */
  async peelAll(ids: Iterable<string>): Promise<string[]> {
    const peeled = await Promise.all([...ids].map((id) => this.peel(id)));
    return peeled.filter((id) => id !== null);
  }

  /** The tag objects that `id` leads through, itself first. */
  async tagChain(id: string): Promise<string[]> {
    const object = await this.find(id);
    if (object?.type !== 'tag') return [];
    const target = parseTagTarget(id, object.content);
    return [id, ...(await this.tagChain(target))];
  }

  /** Every id that starts with `prefix`. */
  async expand(prefix: string): Promise<string[]> {
    try {
      return [await expandOid(this.#gitOptions(prefix, this.#packs))];
    } catch (error) {
      if (error instanceof Errors.AmbiguousError) return error.data.matches;
      if (error instanceof Errors.NotFoundError) return [];
      throw error;
    }
  }

  #gitOptions(
    oid: string,
    packs: readonly IndexedPack[],
  ): { fs: PromiseFsClient; gitdir: string; cache: object; oid: string } {
    return { fs: packFolder(packs), gitdir: GITDIR, cache: this.#cache, oid };
  }
}

async function remember<T extends object>(
  cache: LRUCache<string, T>,
  id: string,
  load: () => Promise<T>,
): Promise<T> {
  const known = cache.get(id);
  if (known) return known;
  const loaded = await load();
  cache.set(id, loaded);
  return loaded;
}

/**
 * The packs as a read-only file system. Reading through lightning-fs instead would hold its lock
 * against other tabs for as long as anyone reads, and look for a loose file before every object.
 */
function packFolder(packs: readonly IndexedPack[]): PromiseFsClient {
  const folder = `${GITDIR}/objects/pack`;
  const files = new Map<string, Uint8Array>();
  for (const { name, pack, index } of packs) {
    files.set(`${folder}/${name}.pack`, pack).set(`${folder}/${name}.idx`, index);
  }
  const absent = Object.assign(new Error('No such file'), { code: 'ENOENT' });
  const refuse = (): Promise<never> => Promise.reject(absent);
  const stat = async (): Promise<object> => ({ isDirectory: () => true, isFile: () => false });
  return {
    promises: {
      readFile: async (path: string) => files.get(path) ?? refuse(),
      readdir: async (path: string) => (path === folder ? packs.map((p) => `${p.name}.idx`) : []),
      stat,
      lstat: stat,
      writeFile: refuse,
      unlink: refuse,
      mkdir: refuse,
      rmdir: refuse,
      readlink: refuse,
      symlink: refuse,
    },
  };
}

export function missingObject(id: string): TreeringError {
  return new TreeringError(
    'missing-object',
    message('This copy of the repository lacks a part of its history ({id}).', { id: shortId(id) }),
    message('Get a complete copy, such as one made with "git bundle create lesson.bundle --all".'),
  );
}
