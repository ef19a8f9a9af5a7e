// A clone's objects, read where they lie. Git's own indexes are trusted, as git trusts them.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { deflateSync, inflateSync } from 'node:zlib';
import { toHex } from '../../base/bytes.ts';
import type { Job } from '../../base/job.ts';
import { LIMITS } from '../../base/limits.ts';
import type { ObjectType } from '../../git/objects.ts';
import { CHECKSUM_SIZE, wholeHeader } from '../../git/pack/entry.ts';
import type { IndexedPack } from '../../git/pack/index-file.ts';
import { PackWriter } from '../../git/pack/pack-writer.ts';
import { Failure } from '../failure.ts';
import { entriesOf, readBytes, textAt } from '../list-files.ts';

const INDEX_VERSION_2 = 'ff744f6300000002';
/** The offsets of a larger pack do not fit the part of an index that the engine reads. */
const LARGEST_PACK = 2 ** 31 - 1;

export interface CloneObjects {
  indexed: IndexedPack[];
  /** Those whose index is of another kind, or is not theirs. */
  packs: Uint8Array[];
  /** Whether git may have left files on the server. */
  isPartial: boolean;
}

export async function readObjects(folder: string, job: Job): Promise<CloneObjects> {
  const found: CloneObjects = { indexed: [], packs: [], isPartial: false };
  const folders = withAlternates(folder);
  for (const each of folders) addPacks(join(each, 'pack'), found);
  const loose = await packLooseObjects(folders, job);
  if (loose) found.indexed.push(loose);
  return found;
}

/** A clone made with --shared or --reference borrows objects from other folders. */
function withAlternates(first: string): string[] {
  const folders = new Set([realpathSync(first)]);
  for (const folder of folders) {
    for (const line of textAt(join(folder, 'info/alternates')).split(/\r?\n/)) {
      const other = resolve(folder, line);
      if (!line.startsWith('#') && existsSync(other)) folders.add(realpathSync(other));
    }
  }
  return [...folders];
}

function addPacks(folder: string, found: CloneObjects): void {
  const names = new Set(entriesOf(folder).map(({ name }) => name));
  for (const name of names) {
    if (name.endsWith('.promisor')) found.isPartial = true;
    const indexName = name.replace(/pack$/, 'idx');
    // Git writes the index last, so a pack without one is still being written.
    if (!/^[^.].*\.pack$/.test(name) || !names.has(indexName)) continue;
    const path = join(folder, name);
    if (statSync(path).size > LARGEST_PACK)
      throw new Failure(
        `${path} is larger than the limit of 2 GB for one pack.`,
        'Run "git repack -ad --max-pack-size=1g", then try again.',
      );
    const pack = readBytes(path);
    const index = readBytes(join(folder, indexName));
    const checksum = toHex(pack.subarray(-CHECKSUM_SIZE));
    const isItsOwn = checksum === toHex(index.subarray(-2 * CHECKSUM_SIZE, -CHECKSUM_SIZE));
    if (isItsOwn && toHex(index.subarray(0, 8)) === INDEX_VERSION_2)
      found.indexed.push({ name: checksum, pack, index });
    else found.packs.push(pack);
  }
}

async function packLooseObjects(folders: readonly string[], job: Job): Promise<IndexedPack | null> {
  const paths = new Map<string, string>();
  for (const folder of folders) {
    for (const { name: start } of entriesOf(folder).filter(({ name }) => name.length === 2)) {
      for (const { name } of entriesOf(join(folder, start)))
        if (/^[\da-f]{38}$/.test(name)) paths.set(start + name, join(folder, start, name));
    }
  }
  if (paths.size === 0) return null;
  const writer = new PackWriter();
  for (const [done, [id, path]] of [...paths].entries()) {
    const entry = packEntryOf(id, path);
    if (entry) writer.addEntry(id, entry);
    await job.step({ phase: 'Reading the repository', done, total: paths.size });
  }
  return writer.finish();
}

/** Null for a damaged one. As in git, that matters only if it is needed. */
function packEntryOf(id: string, path: string): Uint8Array[] | null {
  let object: Buffer;
  try {
    object = inflateSync(readFileSync(path), { maxOutputLength: LIMITS.object });
  } catch {
    return null;
  }
  if (createHash('sha1').update(object).digest('hex') !== id) return null;
  const type = object.toString('latin1', 0, object.indexOf(' ')) as ObjectType;
  const content = object.subarray(object.indexOf(0) + 1);
  return [Uint8Array.from(wholeHeader(type, content.length)), deflateSync(content, { level: 1 })];
}
