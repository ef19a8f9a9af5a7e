import { fromBinaryString, toBinaryString } from '../../base/bytes.ts';
import type { Region } from '../../diff/merge-text.ts';
import type { Conflict } from '../../diff/merge-tree.ts';
import { saveText } from '../../diff/save-text.ts';
import { editTree } from '../../git/edit-tree.ts';
import { type TreeFile } from '../../git/files.ts';
import type { OverlayStore } from '../../git/overlay-store.ts';
import { type DraftContext } from './draft-context.ts';
import { refuse, updateStep, type Draft } from './draft.ts';

/** `ours` is what the earlier steps leave, and `theirs` what the step in conflict wants. */
export type Resolution = 'ours' | 'theirs' | 'both' | { text: string };

const MARKERS = ['<<<<<<< from the earlier steps\n', '=======\n', '>>>>>>> from this step\n'];

/** A file with each of its conflicts settled one way, or marked for the author to settle. */
export function settle(
  regions: readonly Region[],
  how: 'ours' | 'theirs' | 'both' | 'marked',
): Uint8Array {
  const whole = (text: string): string => (text && !text.endsWith('\n') ? `${text}\n` : text);
  const parts = regions.map((region) => {
    if (typeof region === 'string') return region;
    if (how === 'marked')
      return MARKERS[0] + whole(region.ours) + MARKERS[1] + whole(region.theirs) + MARKERS[2];
    return how === 'both' ? whole(region.ours) + region.theirs : region[how];
  });
  return fromBinaryString(parts.join(''));
}

/** Settles the present conflict, with an answer for each of its files in order. */
export async function resolve(
  { draft, replayed, replayer }: DraftContext,
  answers: readonly Resolution[],
): Promise<Draft> {
  const { store } = replayer;
  if (!replayed.stop) refuse('There is no conflict now.');
  const { key, patch, onto, tree, conflicts } = replayed.stop;

  const updates = new Map<string, TreeFile | null>();
  for (const [index, conflict] of conflicts.entries()) {
    const answer = answers[index];
    if (!answer) refuse(`Choose what to keep of ${conflict.path}.`);
    const file = await resolvedFile(store, conflict, answer);
    if (conflict.ours) updates.set(conflict.ours.path, null);
    if (file) updates.set(file.path, file);
  }
  const settled = { before: onto, after: await editTree(store, tree, updates) };
  return {
    ...draft,
    steps: updateStep(draft.steps, key, (step) => ({
      ...step,
      patches: step.patches.with(patch, settled),
    })),
  };
}

async function resolvedFile(
  store: OverlayStore,
  { ours, theirs, regions, path }: Conflict,
  answer: Resolution,
): Promise<TreeFile | null> {
  if (!regions || !theirs) return answer === 'ours' ? ours : theirs;
  const content =
    typeof answer === 'string' ? settle(regions, answer) : typedContent(path, regions, answer.text);
  return { ...theirs, id: await store.add({ type: 'blob', content }) };
}

function typedContent(path: string, regions: readonly Region[], text: string): Uint8Array {
  const unmarked = settle(regions, 'both');
  // A file may have such lines of its own, as under a Markdown heading.
  if (countMarkers(text) > countMarkers(toBinaryString(unmarked))) {
    refuse(
      `${path} still has conflict markers in it.`,
      'Keep the lines that you want, and delete the lines of <<<<<<<, ======= and >>>>>>>.',
    );
  }
  return saveText(unmarked, text);
}

function countMarkers(text: string): number {
  return text.match(/^(<{7}|={7}|>{7})( .*)?\r?$/gm)?.length ?? 0;
}
