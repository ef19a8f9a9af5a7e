import { linkedPath } from '../../base/paths.ts';
import type { FileUpdates } from '../../git/edit-tree.ts';
import { findFile } from '../../git/files.ts';
import { PICTURE, unquoted } from '../draft/addresses.ts';
import { treesOf, type DraftContext } from '../draft/draft-context.ts';
import { allSteps, leaves } from '../draft/draft.ts';
import type { Layout } from './layout.ts';

/**
 * A draft keeps a section's pictures in its first step. Where the section's words are written as a
 * commit ahead of that step, they have to be in that commit already.
 */
export async function withHeadingPictures(
  context: DraftContext,
  layout: Layout,
): Promise<Map<string, FileUpdates>> {
  const { store } = context.replayer;
  const files = new Map(layout.files);
  const order = layout.commits.flat().map(({ key }) => key);
  for (const section of allSteps(context.draft.steps)) {
    const [first] = leaves(section.steps);
    if (!first || section.hasSourceWords) continue;
    const at = order.indexOf(section.key);
    if (at === -1 || order.indexOf(first.key) < at) continue;
    const { before, after } = treesOf(context, first.key);
    const updates = new Map(files.get(section.key));
    for (const [, , written = ''] of section.prose.matchAll(PICTURE)) {
      const path = linkedPath(unquoted(written), 'README.md');
      const file = path && (await findFile(store, after, path));
      if (file && !(await findFile(store, before, file.path))) updates.set(file.path, file);
    }
    files.set(section.key, updates);
  }
  return files;
}
