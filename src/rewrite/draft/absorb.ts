import type { Edit } from '../../diff/line-diff.ts';
import { ownersOf } from './blame.ts';
import { treesOf, type DraftContext } from './draft-context.ts';
import { findStep, quoted } from './draft.ts';
import { hunksOf, pieceOf, type Piece } from './hunks.ts';
import { split, type HunkMove } from './split.ts';

/** One hunk of a fix: the step that it goes back to, or why it stays. */
export interface Absorption {
  piece: Piece;
  /** From 1, in the file as the fix leaves it; 0 for a whole file. */
  line: number;
  to: string | null;
  why: string;
}

export function hunkMovesOf(plan: readonly Absorption[]): HunkMove[] {
  return plan.flatMap(({ to, piece }) => (to ? { to, pieces: [piece] } : []));
}

/** Where each hunk of a step would go back to. What would lead to a conflict stays. */
export async function planAbsorb(context: DraftContext, key: string): Promise<Absorption[]> {
  const { draft, replayed, replayer, blamer, job } = context;
  const files = await hunksOf(replayer.store, treesOf(context, key));
  const blame = await blamer.blame(replayed.trees, job, key);
  const plan = files.flatMap(({ path, before, after, hunks }): Absorption[] => {
    if (!before || !after || hunks.length === 0) {
      const why = !before
        ? 'It is a new file.'
        : !after
          ? 'It deletes the file.'
          : 'It changes no lines of text.';
      return [{ piece: { path }, line: 0, to: null, why }];
    }
    const owners = (hunk: Edit): (string | undefined)[] => [
      ...new Set(ownersOf(blame.files.get(before.path), hunk)),
    ];
    return hunks
      .flatMap((hunk) => (owners(hunk).length > 1 ? lineByLine(hunk) : hunk))
      .map((hunk) => {
        const [to = null, ...others] = owners(hunk);
        const why =
          others.length > 0
            ? 'Its lines come from more than one step.'
            : to
              ? ''
              : 'Its lines were there before the first step.';
        return { piece: pieceOf(path, hunk), line: hunk.newStart + 1, to: why ? null : to, why };
      });
  });

  const conflictIn = async (tried: Absorption[]): Promise<string | undefined> => {
    const { stop } = await replayer.replay(await split(context, key, hunkMovesOf(tried)), job);
    return stop && stop.key !== replayed.stop?.key ? stop.key : undefined;
  };
  const going = plan.filter(({ to }) => to);
  if (going.length === 0 || !(await conflictIn(going))) return plan;
  const accepted: Absorption[] = [];
  for (const each of going) {
    const clash = await conflictIn([...accepted, each]);
    if (clash)
      Object.assign(each, {
        to: null,
        why: `It would conflict with ${quoted(findStep(draft.steps, clash))}.`,
      });
    else accepted.push(each);
  }
  return plan;
}

/** A hunk that replaces line for line can send each line to its own step. */
function lineByLine(hunk: Edit): Edit[] {
  const { oldStart, oldEnd, newStart, newEnd } = hunk;
  if (oldEnd - oldStart !== newEnd - newStart) return [hunk];
  return Array.from({ length: oldEnd - oldStart }, (_, at) => ({
    oldStart: oldStart + at,
    oldEnd: oldStart + at + 1,
    newStart: newStart + at,
    newEnd: newStart + at + 1,
  }));
}
