// A step may move lines to another file that the earlier steps have since mended. Taking either
// side would lose something, so the mend is made again where the lines went.
import { fromBinaryString } from '../../base/bytes.ts';
import { diffLines, type Edit } from '../../diff/line-diff.ts';
import { linesOf, mergeableLines, type Dispute, type Region } from '../../diff/merge-text.ts';
import type { Conflict } from '../../diff/merge-tree.ts';
import { mergeWords } from '../../diff/merge-words.ts';
import { diffTrees } from '../../diff/tree-diff.ts';
import { editTree } from '../../git/edit-tree.ts';
import type { TreeFile } from '../../git/files.ts';
import type { OverlayStore } from '../../git/overlay-store.ts';
import type { Stop } from './replay.ts';
import { settleEach } from './settle.ts';

export interface Followed {
  /** What is left of the file in conflict. */
  content: Uint8Array;
  /** The stop's tree, with the mends made in `paths`. */
  tree: string;
  paths: string[];
}

/** A file that the step writes to. Its texts begin with a newline, so that every line follows one. */
interface Target {
  file: TreeFile;
  old: string;
  text: string;
}

const MOST_CONTEXT = 3;

/** Null unless every change of the earlier steps has exactly one place to go. */
export async function followMoves(
  store: OverlayStore,
  { onto, tree }: Pick<Stop, 'onto' | 'tree'>,
  conflict: Conflict,
): Promise<Followed | null> {
  const regions = conflict.regions ?? (await regionsOfDeletion(store, conflict));
  if (!regions) return null;
  const targets: Target[] = [];
  for (const { before, after } of await diffTrees(store, onto, tree)) {
    const old = await mergeableLines(store, before);
    const lines = await mergeableLines(store, after);
    if (after && old && lines)
      targets.push({ file: after, old: `\n${old.join('')}`, text: `\n${lines.join('')}` });
  }

  const mended = new Set<Target>();
  const carry = (dispute: Dispute): string | null => {
    const base = linesOf(dispute.base);
    const ours = linesOf(dispute.ours);
    // From the top down, the lines above an edit are mended already, and those below are not.
    for (const edit of diffLines(base, ours)) {
      const target = mendIn(targets, edit, base, ours, dispute.theirs);
      if (!target) return null;
      mended.add(target);
    }
    return dispute.theirs;
  };
  const content = settleEach(regions, (dispute) => mergeWords(dispute) ?? carry(dispute));
  if (!content || mended.size === 0) return null;

  const updates = new Map<string, TreeFile>();
  for (const { file, text } of mended) {
    const id = await store.add({ type: 'blob', content: fromBinaryString(text.slice(1)) });
    updates.set(file.path, { ...file, id });
  }
  return { content, tree: await editTree(store, tree, updates), paths: [...updates.keys()] };
}

async function regionsOfDeletion(
  store: OverlayStore,
  { base, ours, theirs }: Conflict,
): Promise<Region[] | null> {
  if (!base || !ours || theirs) return null;
  const baseLines = await mergeableLines(store, base);
  const ourLines = await mergeableLines(store, ours);
  if (!baseLines || !ourLines) return null;
  return [{ base: baseLines.join(''), ours: ourLines.join(''), theirs: '' }];
}

/** Makes an edit in the one place that has its old lines, with as many of their neighbours as fit. */
function mendIn(
  targets: readonly Target[],
  { oldStart, oldEnd, newStart, newEnd }: Edit,
  base: readonly string[],
  ours: readonly string[],
  leftBehind: string,
): Target | null {
  const leastContext = oldStart === oldEnd ? 1 : 0;
  for (let context = MOST_CONTEXT; context >= leastContext; context--) {
    const above = `\n${ours.slice(Math.max(newStart - context, 0), newStart).join('')}`;
    const below = base.slice(oldEnd, oldEnd + context).join('');
    const sought = above + base.slice(oldStart, oldEnd).join('') + below;
    if (!/\w/.test(sought) || `\n${leftBehind}`.includes(sought)) return null;
    const [target, another] = targets.filter(
      ({ old, text }) => text.includes(sought) && !old.includes(sought),
    );
    if (!target) continue;
    if (another || target.text.indexOf(sought) !== target.text.lastIndexOf(sought)) return null;
    const mend = above + ours.slice(newStart, newEnd).join('') + below;
    target.text = target.text.replace(sought, () => mend);
    return target;
  }
  return null;
}
