import type { FileEntry } from '@zip.js/zip.js';
import { TreeringError } from '../../base/errors.ts';
import { checkLimit, LIMITS } from '../../base/limits.ts';
import { message } from '../../messages/messages.ts';
import { isLitter, type Folder } from './given-files.ts';

/** These hold many objects, so they may be as large as any download. */
const HISTORY = /\.(pack|idx|bundle)$/i;

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b;
}

/** Every limit is checked against the zip's directory, before anything is unpacked. */
export async function folderOfZip(zip: Uint8Array): Promise<Folder> {
  const { readDirectory, unpack } = await import('./zip-reader.ts');
  const files = new Map<string, FileEntry>();
  const litter: string[] = [];
  let unpacked = 0;
  for (const entry of await readDirectory(zip).catch(refuseDamaged)) {
    unpacked += entry.uncompressedSize;
    checkLimit('unzipped', unpacked);
    // Windows tools write backslashes.
    const path = entry.filename.replaceAll('\\', '/').replace(/^\.?\//, '');
    if (entry.directory || isLitter(path)) litter.push(path);
    else files.set(path, entry);
  }
  return {
    paths: [...files.keys()],
    litter,
    async read(paths) {
      const wanted = new Map<string, FileEntry>();
      for (const path of paths) {
        const entry = files.get(path);
        if (!entry) continue;
        checkSize(path, entry.uncompressedSize);
        wanted.set(path, entry);
      }
      try {
        return new Map([...wanted].map(([path, entry]) => [path, unpack(zip, entry)]));
      } catch {
        return refuseDamaged();
      }
    },
  };
}

function checkSize(path: string, size: number): void {
  if (HISTORY.test(path)) return checkLimit('download', size);
  if (size <= LIMITS.object) return;
  throw new TreeringError(
    'limit',
    message('Unpacked, {path} is larger than the limit of 200 MB for one file.', { path }),
    message('Make the zip again without that file.'),
  );
}

function refuseDamaged(): never {
  throw new TreeringError(
    'corrupt',
    message('That zip cannot be opened: it is cut short, damaged, or locked with a password.'),
    message('Get a fresh copy, or unzip it yourself and choose the folder.'),
  );
}
