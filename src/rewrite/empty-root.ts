import { EMPTY_TREE } from '../git/objects.ts';
import type { RawCommit } from '../git/raw-commit.ts';
import { EMPTY_ROOT } from '../outline/empty-root.ts';

/**
 * A section is a merge, whose first parent is the commit before it. A section that begins at the
 * root has none, so this one is put there. It depends on nothing but the first commit's people and
 * dates, so Linearize can recognise it and take it away again.
 */
export function emptyRootFor(first: RawCommit): RawCommit {
  const headers = first.headers.match(/(?<=^|\n)(author|committer|encoding) [^\n]*\n/g) ?? [];
  const message = `${EMPTY_ROOT.title}\n\n${EMPTY_ROOT.prose}\n`;
  return { tree: EMPTY_TREE, parents: [], headers: headers.join(''), message };
}
