import LightningFS from '@isomorphic-git/lightning-fs';
import type { Bytes } from '../base/bytes.ts';
import { withStorage } from '../base/storage-error.ts';

/** One repository's folder of files. A write that has returned survives the tab being closed. */
export interface Disk {
  read(name: string): Promise<Bytes | null>;
  write(name: string, content: Bytes): Promise<void>;
  remove(name: string): Promise<void>;
}

const databaseOf = (repositoryId: string): string => `treering-repo-${repositoryId}`;

/** Each repository has a file system of its own, so that tabs on different ones never wait. */
export function openDisk(repositoryId: string): Disk {
  // Opened on first use, since opening creates the database.
  let opened: LightningFS | undefined;
  const fs = (): LightningFS['promises'] => {
    opened ??= new LightningFS(databaseOf(repositoryId), { defer: true });
    return opened.promises;
  };
  return {
    read: (name) =>
      withStorage(async () => {
        if (!(await fs().readdir('/')).includes(name)) return null;
        return ((await fs().readFile(`/${name}`)) as Bytes | undefined) ?? null;
      }),
    write: (name, content) =>
      withStorage(async () => {
        // Copy a partial view, or IndexedDB would store the whole buffer behind it.
        const isView = content.length < content.buffer.byteLength;
        await fs().writeFile(`/${name}`, isView ? content.slice() : content);
        // Flush now, or lightning-fs saves its directory only after half a second.
        await fs().flush();
      }),
    remove: (name) => withStorage(() => fs().unlink(`/${name}`)),
  };
}

/** Waits for any tab that is using the disk: lightning-fs closes it after half a second of quiet. */
export function deleteDisk(repositoryId: string): Promise<void> {
  return withStorage(
    () =>
      new Promise((resolve, reject) => {
        // Over plain http, lightning-fs keeps its lock in a database of its own.
        indexedDB.deleteDatabase(`${databaseOf(repositoryId)}_lock`);
        const request = indexedDB.deleteDatabase(databaseOf(repositoryId));
        request.onsuccess = () => resolve();
        request.onerror = () => reject(request.error);
      }),
  );
}

export function memoryDisk(): Disk & { files: Map<string, Bytes> } {
  const files = new Map<string, Bytes>();
  return {
    files,
    read: async (name) => files.get(name) ?? null,
    async write(name, content) {
      files.set(name, content);
    },
    async remove(name) {
      files.delete(name);
    },
  };
}
