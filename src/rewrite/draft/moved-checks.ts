// A course's checks become part of its draft's prose. Left in its files too, they would count twice, and go stale.
import { editableText, saveText } from '../../diff/save-text.ts';
import { editTree } from '../../git/edit-tree.ts';
import { readEncoded } from '../../git/file-text.ts';
import { findFile, type TreeFile } from '../../git/files.ts';
import type { OverlayStore } from '../../git/overlay-store.ts';
import { isMarkdown, mayHaveChecks, withoutChecks } from '../../outline/check-blocks.ts';
import { numberSteps, type Outline } from '../../outline/outline.ts';

/** The files that the outline's checks were read from. */
export function filesOfChecks({ steps }: Outline): Set<string> {
  const having = numberSteps(steps).filter(({ prose, afterword = '' }) =>
    mayHaveChecks(prose + afterword),
  );
  return new Set(having.flatMap(({ proseSource }) => proseSource?.path ?? []).filter(isMarkdown));
}

export async function withoutChecksIn(
  store: OverlayStore,
  tree: string,
  paths: ReadonlySet<string>,
): Promise<string> {
  const updates = new Map<string, TreeFile>();
  for (const path of paths) {
    const file = await findFile(store, tree, path);
    if (file?.kind !== 'file' && file?.kind !== 'executable') continue;
    const original = await readEncoded(store, file);
    const { bytes } = saveText(original, withoutChecks(editableText(original)));
    updates.set(path, { ...file, id: await store.add({ type: 'blob', content: bytes }) });
  }
  return updates.size > 0 ? editTree(store, tree, updates) : tree;
}
