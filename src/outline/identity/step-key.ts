// A step's key is its name in its source, such as its commit's id. A site or a pack has only digests
// of keys: the id of a commit that was rewritten could lead to what its author took out.
import { shortDigest } from '../../base/digest.ts';

/** With its files, since a folder's name can pass to another lesson when they are numbered anew. */
export function folderKey(root: string, path: string, tree: string): string {
  return `${root}:${path}@${tree}`;
}

/** The id of a step that is seen for the first time. Format 2 stored work by the same key, less the files. */
export function firstId(key: string, digest = shortDigest(key)): string {
  const withoutFiles = key.replace(/@[\da-f]{40}/g, '');
  return withoutFiles === key ? digest : shortDigest(withoutFiles);
}
