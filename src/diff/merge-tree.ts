import { fromBinaryString } from '../base/bytes.ts';
import { editTree } from '../git/edit-tree.ts';
import { findFile, type TreeFile } from '../git/files.ts';
import { EMPTY_TREE } from '../git/objects.ts';
import type { OverlayStore } from '../git/overlay-store.ts';
import { message, type Message } from '../messages/messages.ts';
import { inOneEncoding } from './merge-encodings.ts';
import { mergeableLines, mergeLines, type Region } from './merge-text.ts';
import { changedFiles } from './renames.ts';
import { diffTrees, type Change } from './tree-diff.ts';

/** The change from one tree to another, which can be made again on a third. */
export interface Patch {
  readonly before: string;
  readonly after: string;
  /**
   * A rename is never joined to the patches around it, since it tells later steps where their file
   * went.
   */
  readonly isRename?: boolean;
}

export interface Conflict {
  /** The file as the patch expects to find it. */
  base: TreeFile | null;
  /** The file as the earlier steps leave it, and as the patch wants it. Null where it is absent. */
  ours: TreeFile | null;
  theirs: TreeFile | null;
  path: string;
  reason: Message;
  /** For text that both sides changed. */
  regions?: Region[];
}

/** The result of applying a patch. In `tree`, a file with a conflict is left unchanged. */
export interface Merged {
  tree: string;
  conflicts: Conflict[];
}

/** Looks up a file's new name, for when it has changed too much to be recognised by its content. */
export type FindNewName = (path: string) => Promise<string | null>;

/** Makes a patch's change on `onto`, as `git cherry-pick` would, byte for byte and following renames. */
export async function applyPatch(
  store: OverlayStore,
  { before, after }: Patch,
  onto: string,
  findNewName?: FindNewName,
): Promise<Merged> {
  if (onto === before || onto === after) return { tree: after, conflicts: [] };
  const changes = await changedFiles(store, before, after);
  const vacated = new Set<string>();
  for (const change of changes) {
    if (change.before && change.before.path !== change.after?.path) vacated.add(change.before.path);
  }

  let ourChanges: Change[] | undefined;
  /** The file that a change is about, under the name that it has in `onto`. */
  const ourFileFor = async (change: Change): Promise<TreeFile | null> => {
    const path = change.before?.path ?? change.path;
    const inPlace = await findFile(store, onto, path, { exactly: true });
    if (inPlace || !change.before) return inPlace;
    ourChanges ??= await changedFiles(store, before, onto);
    const similar = ourChanges.find((ours) => ours.before?.path === path)?.after;
    if (similar) return similar;
    const newName = await findNewName?.(path);
    return ourChanges.find((ours) => !ours.before && ours.path === newName)?.after ?? null;
  };

  const updates = new Map<string, TreeFile | null>();
  const conflicts: Conflict[] = [];
  for (const change of changes) {
    const ours = await ourFileFor(change);
    const merged = await mergeFile(store, change, ours);
    if (merged && 'reason' in merged) {
      conflicts.push(merged);
      continue;
    }
    const takesNewName = merged && merged.path !== ours?.path;
    if (takesNewName && (await isInTheWay(store, onto, merged.path, vacated))) {
      const reason = message('Another file or folder already has this name.');
      conflicts.push({
        base: change.before,
        ours,
        theirs: change.after,
        path: change.path,
        reason,
      });
      continue;
    }
    if (ours && !updates.has(ours.path)) updates.set(ours.path, null);
    if (merged) updates.set(merged.path, merged);
  }
  return { tree: await editTree(store, onto, updates, after), conflicts };
}

async function isInTheWay(
  store: OverlayStore,
  tree: string,
  path: string,
  vacated: ReadonlySet<string>,
): Promise<boolean> {
  let folder = tree;
  let walked = '';
  for (const part of path.split('/')) {
    const entry = (await store.tree(folder)).find(({ name }) => name === part);
    if (!entry) return false;
    if (entry.kind !== 'folder') return !vacated.has(walked + part);
    folder = entry.id;
    walked += `${part}/`;
  }
  const filesInside = await diffTrees(store, folder, EMPTY_TREE);
  return filesInside.some((file) => !vacated.has(walked + file.path));
}

/** The value that one side changed to; undefined when both changed it, and differently. */
function changedValue<T>(base: T | undefined, ours: T, theirs: T): T | undefined {
  if (ours === base || ours === theirs) return theirs;
  return theirs === base ? ours : undefined;
}

async function mergeFile(
  store: OverlayStore,
  change: Change,
  ours: TreeFile | null,
): Promise<TreeFile | Conflict | null> {
  const { before: base, after: theirs, path: named } = change;
  const conflict = (reason: Message, regions?: Region[]): Conflict => ({
    base,
    ours,
    theirs,
    path: ours?.path ?? named,
    reason,
    regions,
  });
  if (!theirs) {
    if (!ours || ours.id === base?.id) return null;
    return conflict(message('This step deletes the file, but earlier steps have changed it.'));
  }
  if (!ours)
    return base ? conflict(message('This step changes the file, but it is not there.')) : theirs;

  const path = changedValue(base?.path, ours.path, theirs.path);
  const kind = changedValue(base?.kind, ours.kind, theirs.kind);
  if (!path)
    return conflict(message('This step and the earlier ones give the file different names.'));
  if (!kind)
    return conflict(message('This step and the earlier ones make it different kinds of file.'));
  const id = changedValue(base?.id, ours.id, theirs.id);
  if (id) return { path, kind, id };

  const baseLines = await mergeableLines(store, base);
  const ourLines = await mergeableLines(store, ours);
  const theirLines = await mergeableLines(store, theirs);
  if (!baseLines || !ourLines || !theirLines)
    return conflict(message('This step and the earlier ones both change it, and it is not text.'));
  const chosen = store.chosenEncodings.get(path);
  const regions = mergeLines(...inOneEncoding(baseLines, ourLines, theirLines, chosen));
  if (regions.some((region) => typeof region !== 'string')) {
    return {
      ...conflict(message('This step and the earlier ones change the same lines.'), regions),
      theirs: { ...theirs, path, kind },
    };
  }
  return {
    path,
    kind,
    id: await store.add({ type: 'blob', content: fromBinaryString(regions.join('')) }),
  };
}
