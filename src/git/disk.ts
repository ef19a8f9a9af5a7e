import LightningFS from '@isomorphic-git/lightning-fs';
import type { Bytes } from '../base/bytes.ts';
import { withStorage } from '../base/storage-error.ts';

/** One repository's folder of files. A write that has returned survives the tab being closed. */
export interface Disk {
  read(name: string): Promise<Bytes | null>;
  write(name: string, content: Bytes): Promise<void>;
}

/** Each repository has a file system of its own, so that tabs on different ones never wait. */
export function openDisk(repositoryId: string): Disk {
  const fs = new LightningFS(`treering-repo-${repositoryId}`, { defer: true }).promises;
  return {
    read: (name) =>
      withStorage(async () => {
        if (!(await fs.readdir('/')).includes(name)) return null;
        return ((await fs.readFile(`/${name}`)) as Bytes | undefined) ?? null;
      }),
    write: (name, content) =>
      withStorage(async () => {
        // IndexedDB stores the whole buffer behind a view.
        const isView = content.length < content.buffer.byteLength;
        await fs.writeFile(`/${name}`, isView ? content.slice() : content);
        // lightning-fs would save its directory only after half a second.
        await fs.flush();
      }),
  };
}
