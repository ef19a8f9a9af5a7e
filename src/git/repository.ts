import { utf8 } from '../base/bytes.ts';
import { corrupt } from '../base/errors.ts';
import { storedByNewerVersion } from '../base/storage-error.ts';
import type { Disk } from './disk.ts';
import { ObjectStore } from './object-store.ts';
import type { IndexedPack } from './pack/index-file.ts';
import type { Refs } from './refs.ts';

const MANIFEST = 'manifest.json';
const FORMAT = 1;

/** All that can change in a repository. It is replaced in one write, so it is never half-updated. */
export interface Manifest {
  format: number;
  packs: string[];
  refs: Refs;
  defaultBranch: string | null;
  shallow: string[];
}

const EMPTY: Manifest = { format: FORMAT, packs: [], refs: {}, defaultBranch: null, shallow: [] };

export class Repository {
  objects = new ObjectStore([]);
  manifest = EMPTY;
  packs: readonly IndexedPack[] = [];
  readonly #disk: Disk;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(disk: Disk) {
    this.#disk = disk;
  }

  get refs(): Refs {
    return this.manifest.refs;
  }

  get isEmpty(): boolean {
    return this.manifest.packs.length === 0;
  }

  /** Catches up with the disk, which another tab may have written. */
  load(): Promise<void> {
    return this.#inTurn(async () => this.#adopt(await this.#readManifest(), null));
  }

  /**
   * Stores a pack, and only then the refs that point into it. `change` sees the manifest as it is
   * on disk, and may throw to refuse. lightning-fs keeps other tabs out between the two calls.
   */
  update(pack: IndexedPack | null, change: (now: Manifest) => Partial<Manifest>): Promise<void> {
    return this.#inTurn(async () => {
      if (pack && !this.manifest.packs.includes(pack.name)) {
        await this.#disk.write(`${pack.name}.pack`, pack.pack);
        await this.#disk.write(`${pack.name}.idx`, pack.index);
      }
      const now = await this.#readManifest();
      const packs = [...new Set(pack ? [...now.packs, pack.name] : now.packs)];
      const next = { ...now, ...change(now), packs };
      await this.#disk.write(MANIFEST, utf8(JSON.stringify(next)));
      await this.#adopt(next, pack);
    });
  }

  #inTurn(work: () => Promise<void>): Promise<void> {
    const turn = this.#queue.then(work);
    this.#queue = turn.catch(() => {});
    return turn;
  }

  async #readManifest(): Promise<Manifest> {
    const bytes = await this.#disk.read(MANIFEST);
    if (!bytes) return EMPTY;
    const manifest = JSON.parse(new TextDecoder().decode(bytes)) as Manifest;
    if (manifest.format > FORMAT) throw storedByNewerVersion();
    return manifest;
  }

  async #adopt(manifest: Manifest, fresh: IndexedPack | null): Promise<void> {
    const objectsOf = ({ packs, shallow }: Manifest): string => [...packs, ...shallow].join();
    if (objectsOf(manifest) !== objectsOf(this.manifest)) {
      const held = fresh ? [...this.packs, fresh] : this.packs;
      this.packs = await Promise.all(
        manifest.packs.map((name) => held.find((p) => p.name === name) ?? this.#readPack(name)),
      );
      this.objects = new ObjectStore(this.packs, manifest.shallow);
    }
    this.manifest = manifest;
  }

  async #readPack(name: string): Promise<IndexedPack> {
    const pack = await this.#disk.read(`${name}.pack`);
    const index = await this.#disk.read(`${name}.idx`);
    if (!pack || !index) throw corrupt('the browser has deleted a part of the stored copy');
    return { name, pack, index };
  }
}
