import { TreeringError } from '../base/errors.ts';
import type { NewObjects } from '../git/new-objects.ts';
import type { Commit } from '../git/objects.ts';
import { freshHeaders, rawText, type Identity } from '../git/raw-commit.ts';

/**
 * One merge that ties a readable history to the original. The original is its first parent, so the
 * original branch can be fast-forwarded to it, and no file changes.
 */
export function join(
  { original, readable }: Record<'original' | 'readable', Commit & { name: string }>,
  identity: Identity,
  objects: NewObjects,
): Promise<string> {
  if (original.tree !== readable.tree || original.id === readable.id) {
    throw new TreeringError(
      'cannot-rewrite',
      `“${original.name}” and “${readable.name}” are not two histories that end in the same files.`,
      'Choose the branch that this one was made from.',
    );
  }
  const message = `Join the readable history of ${readable.name}\n\nIt ends in the same files as ${original.name}.\n`;
  const parents = [original.id, readable.id];
  return objects.addCommit({
    tree: original.tree,
    parents,
    headers: freshHeaders(identity),
    message: rawText(message),
  });
}
