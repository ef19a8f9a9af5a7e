// The parsed commits of a long history. Reading them one by one from the packs takes far longer than
// showing a step. A commit's id fixes its content, so the file is never stale; it is only ever a help.
import { utf8 } from '../base/bytes.ts';
import type { Disk } from './disk.ts';
import type { Commit } from './objects.ts';

const FILE = 'commits-1.json';
/** Fewer unknown commits than this are not worth a write. */
export const WORTH_CACHING = 500;

type Row = [
  id: string,
  tree: string,
  parents: string[],
  author: string,
  authored: number,
  committed: number,
  message: string,
];

export async function readCommitCache(disk: Disk): Promise<Commit[]> {
  try {
    const bytes = await disk.read(FILE);
    const rows = bytes ? (JSON.parse(new TextDecoder().decode(bytes)) as Row[]) : [];
    return rows.map(([id, tree, parents, author, authored, committed, message]) => ({
      id,
      tree,
      parents,
      author,
      authored,
      committed,
      message,
    }));
  } catch {
    return [];
  }
}

export async function writeCommitCache(disk: Disk, commits: Iterable<Commit>): Promise<void> {
  const rows = [...commits].map(
    ({ id, tree, parents, author, authored, committed, message }): Row => [
      id,
      tree,
      parents,
      author,
      authored,
      committed,
      message,
    ],
  );
  try {
    await disk.write(FILE, utf8(JSON.stringify(rows)));
  } catch {
    await disk.remove(FILE).catch(() => {});
  }
}
