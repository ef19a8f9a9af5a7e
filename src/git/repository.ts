import { utf8 } from '../base/bytes.ts';
import { storedByNewerVersion } from '../base/storage-error.ts';
import { message } from '../messages/messages.ts';
import { readCommitCache, WORTH_CACHING, writeCommitCache } from './commit-cache.ts';
import { corrupt } from './corrupt.ts';
import type { Disk } from './disk.ts';
import { ObjectStore } from './object-store.ts';
import type { IndexedPack } from './pack/index-file.ts';
import type { Copy } from './partial/copy.ts';
import type { PartialState } from './partial/state.ts';
import type { Refs } from './refs.ts';

const MANIFEST = 'manifest.json';
/**
 * A partial copy has format 2, so that older releases refuse it rather than take it for a whole
 * one.
 */
const FORMATS = { whole: 1, partial: 2 };

/** All that can change in a repository. It is replaced in one write, so it is never half-updated. */
export interface Manifest {
  format: number;
  packs: string[];
  refs: Refs;
  defaultBranch: string | null;
  shallow: string[];
  /** For an imported clone, the branches and tags that its own origin is known to have. */
  upstream?: Refs;
  /** The blob in which a bundle of Treering's says what tutorial it holds. */
  edition?: string;
  /** Set where an address with no bundle's ending turned out to be one. */
  isFromBundle?: boolean;
  /** Absent once all that the refs lead to is here. */
  partial?: PartialState;
}

const EMPTY: Manifest = {
  format: FORMATS.whole,
  packs: [],
  refs: {},
  defaultBranch: null,
  shallow: [],
};

export class Repository {
  objects = new ObjectStore([]);
  /** Set for a copy that was partial when it was opened. */
  copy: Copy | null = null;
  manifest = EMPTY;
  packs: readonly IndexedPack[] = [];
  readonly #disk: Disk;
  readonly #onChange?: (repository: Repository) => Promise<void>;
  /** Packs that can be read already, and go to the disk with the next update. */
  #held: readonly IndexedPack[] = [];
  #cachedCommits = 0;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(disk: Disk, onChange?: (repository: Repository) => Promise<void>) {
    this.#disk = disk;
    this.#onChange = onChange;
  }

  get refs(): Refs {
    return this.manifest.refs;
  }

  get isEmpty(): boolean {
    return this.manifest.packs.length === 0;
  }

  /** Catches up with the disk, which another tab may have written. */
  load(): Promise<void> {
    return this.#inTurn(async () => this.#adopt((await this.#readManifest()) ?? this.manifest, []));
  }

  /**
   * Stores packs, and only then the refs that point into them. `change` sees the manifest as it is
   * on disk, and may throw to refuse. lightning-fs keeps other tabs out from start to end.
   */
  update(
    fresh: readonly IndexedPack[],
    change: (now: Manifest) => Partial<Manifest>,
  ): Promise<void> {
    return this.#inTurn(async () => {
      const stored = await this.#readManifest();
      // If another tab has removed the repository, this stores all of it again.
      const now = stored ?? this.manifest;
      const needed = new Map([...this.packs, ...fresh].map((pack) => [pack.name, pack]));
      const unstored = [...needed.values()].filter(({ name }) => !stored?.packs.includes(name));
      const changed = { ...now, ...change(now) };
      const next = {
        ...changed,
        format: changed.partial ? FORMATS.partial : FORMATS.whole,
        packs: [...new Set([...now.packs, ...needed.keys()])],
      };
      await this.#store(unstored, next);
      await this.#adopt(next, fresh);
      await this.#onChange?.(this);
    });
  }

  /** Makes a pack readable at once, without waiting for the disk. */
  hold(pack: IndexedPack): void {
    if (this.packs.some(({ name }) => name === pack.name)) return;
    this.#held = [...this.#held, pack];
    this.packs = [...this.packs, pack];
    this.objects.use(this.packs, this.manifest.shallow);
  }

  /** Whether it is still on the disk, from which another tab may have removed it. */
  async isOnDisk(): Promise<boolean> {
    return (await this.#readManifest()) !== null;
  }

  /** Stores the commits that have been read, so that the next opening is quick. */
  cacheCommits(): Promise<void> {
    const { commits } = this.objects;
    if (commits.size - this.#cachedCommits < WORTH_CACHING) return Promise.resolve();
    this.#cachedCommits = commits.size;
    return this.#inTurn(async () => {
      if (await this.isOnDisk()) await writeCommitCache(this.#disk, commits.values());
    });
  }

  async #store(packs: readonly IndexedPack[], manifest: Manifest): Promise<void> {
    const files = packs.flatMap(({ name, pack, index }) => [
      [`${name}.pack`, pack] as const,
      [`${name}.idx`, index] as const,
    ]);
    try {
      for (const [name, content] of files) await this.#disk.write(name, content);
    } catch (error) {
      // Remove what was written, to free the space on a full disk.
      for (const [name] of files) await this.#disk.remove(name).catch(() => {});
      throw error;
    }
    await this.#disk.write(MANIFEST, utf8(JSON.stringify(manifest)));
  }

  #inTurn(work: () => Promise<void>): Promise<void> {
    const turn = this.#queue.then(work);
    this.#queue = turn.catch(() => {});
    return turn;
  }

  async #readManifest(): Promise<Manifest | null> {
    const bytes = await this.#disk.read(MANIFEST);
    if (!bytes) return null;
    const manifest = JSON.parse(new TextDecoder().decode(bytes)) as Manifest;
    if (manifest.format > FORMATS.partial) throw storedByNewerVersion();
    return manifest;
  }

  async #adopt(manifest: Manifest, fresh: readonly IndexedPack[]): Promise<void> {
    const objectsOf = ({ packs, shallow }: Manifest): string => [...packs, ...shallow].join();
    if (objectsOf(manifest) !== objectsOf(this.manifest)) {
      const known = [...this.packs, ...fresh];
      const stored = await Promise.all(
        manifest.packs.map((name) => known.find((p) => p.name === name) ?? this.#readPack(name)),
      );
      if (this.objects.commits.size === 0) {
        const cached = await readCommitCache(this.#disk);
        this.#cachedCommits = cached.length;
        for (const commit of cached) this.objects.commits.set(commit.id, commit);
      }
      this.#held = this.#held.filter(({ name }) => !manifest.packs.includes(name));
      this.packs = [...stored, ...this.#held];
      this.objects.use(this.packs, manifest.shallow);
    }
    this.manifest = manifest;
  }

  async #readPack(name: string): Promise<IndexedPack> {
    const pack = await this.#disk.read(`${name}.pack`);
    const index = await this.#disk.read(`${name}.idx`);
    if (!pack || !index)
      throw corrupt(message('the browser has deleted a part of the stored copy'));
    return { name, pack, index };
  }
}
