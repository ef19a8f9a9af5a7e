import { createHash } from 'node:crypto';
import { linkSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Bytes } from '../../base/bytes.ts';
import { checkLimit } from '../../base/limits.ts';
import { safePath } from '../../publish/zip/add-files.ts';
import type { FileQueue } from '../../publish/zip/zip-queue.ts';
import type { Compressed } from '../../publish/zip/zip-writer.ts';

export function digestOf(bytes: Uint8Array): string {
  return createHash('sha1').update(bytes).digest('base64url').slice(0, 16);
}

interface Written {
  place: string;
  digest: string;
  executable: boolean;
}

/** Writes a build's files into an empty folder. Nothing is compressed. */
export class StagedFiles implements FileQueue {
  /** By path. */
  readonly digests = new Map<string, string>();
  readonly #root: string;
  readonly #folders = new Set<string>();
  /** A snapshot has mostly the files of the one before it, and links to them. */
  readonly #written = new WeakMap<Bytes, Written>();
  #size = 0;

  constructor(root: string) {
    this.#root = root;
  }

  async compress(content: Uint8Array | string): Promise<Compressed> {
    const data = bytesOf(content);
    return { data, deflated: false, crc: 0, size: data.length };
  }

  async add(
    path: string,
    given: Promise<Compressed> | Uint8Array | string,
    executable = false,
  ): Promise<void> {
    const bytes = given instanceof Promise ? (await given).data : bytesOf(given);
    const place = `${this.#root}/${path}`;
    this.#makeFolder(dirname(path));
    const earlier = this.#written.get(bytes);
    if (earlier?.executable === executable && link(earlier.place, place)) {
      this.digests.set(path, earlier.digest);
      return;
    }
    this.#size += bytes.length;
    checkLimit('export', this.#size);
    try {
      writeFileSync(place, bytes, { flag: 'wx', mode: executable ? 0o777 : 0o666 });
    } catch (error) {
      // On macOS and Windows, names that differ only in case are one file. The first is kept.
      if ((error as NodeJS.ErrnoException).code === 'EEXIST') return;
      throw error;
    }
    const digest = digestOf(bytes);
    this.#written.set(bytes, { place, digest, executable });
    this.digests.set(path, digest);
  }

  /** For the outputs that the engine writes as a zip. */
  async addZip(zip: Blob): Promise<void> {
    const { readDirectory, unpack } = await import('../../library/import/zip-reader.ts');
    const bytes = new Uint8Array(await zip.arrayBuffer());
    for (const entry of await readDirectory(bytes))
      await this.add(safePath(entry.filename), unpack(bytes, entry), entry.executable);
  }

  #makeFolder(folder: string): void {
    if (this.#folders.has(folder)) return;
    mkdirSync(join(this.#root, folder), { recursive: true });
    this.#folders.add(folder);
  }
}

function bytesOf(content: Uint8Array | string): Bytes {
  return (typeof content === 'string' ? Buffer.from(content) : content) as Bytes;
}

/** False on a disk that has no hard links, or no more for this file. */
function link(existing: string, place: string): boolean {
  try {
    linkSync(existing, place);
    return true;
  } catch {
    return false;
  }
}
