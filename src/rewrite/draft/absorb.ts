import type { Edit } from '../../diff/line-diff.ts';
import { ownersOf, type Blame } from './blame.ts';
import { treesOf, type DraftContext } from './draft-context.ts';
import { findStep, quoted, refuse } from './draft.ts';
import { hunksOf, pieceOf, type FileHunks, type Piece } from './hunks.ts';
import type { Outcome } from './outcome.ts';
import { split, type HunkMove } from './split.ts';

/** One hunk of a fix: the step that it goes back to, or why it stays. */
export interface Absorption {
  piece: Piece;
  /** From 1, in the file as the fix leaves it; 0 for a whole file. */
  line: number;
  to: string | null;
  why: string;
}

export interface Absorbing {
  kind: 'absorb';
  key: string;
}

export async function absorb(context: DraftContext, { key }: Absorbing): Promise<Outcome> {
  const moves = hunkMovesOf(await planAbsorb(context, key));
  if (moves.length === 0) refuse('Nothing in this step can go back to an earlier one.');
  return {
    draft: await split(context, key, moves, { keepsProse: false }),
    name: `Absorb ${quoted(findStep(context.draft.steps, key))}`,
    select: moves[0]?.to,
  };
}

function hunkMovesOf(plan: readonly Absorption[]): HunkMove[] {
  const moves: HunkMove[] = [];
  for (const { to, piece } of plan) {
    if (to) moves.push({ to, pieces: [piece] });
  }
  return moves;
}

/** Where each hunk of a step would go back to. What would lead to a conflict stays. */
export async function planAbsorb(context: DraftContext, key: string): Promise<Absorption[]> {
  const { draft, replayed, replayer, blamer, job } = context;
  const files = await hunksOf(replayer.store, treesOf(context, key));
  const blame = await blamer.blame(replayed.trees, job, key);
  const plan = files.flatMap((file) => planFile(file, blame));

  const newConflictIn = async (tried: Absorption[]): Promise<string | undefined> => {
    const absorbed = await split(context, key, hunkMovesOf(tried));
    const { stop } = await replayer.replay(absorbed, job);
    return stop?.key === replayed.stop?.key ? undefined : stop?.key;
  };
  const going = plan.filter(({ to }) => to);
  if (going.length === 0 || !(await newConflictIn(going))) return plan;

  const accepted: Absorption[] = [];
  for (const absorption of going) {
    const conflicting = await newConflictIn([...accepted, absorption]);
    if (conflicting) {
      absorption.to = null;
      absorption.why = `It would conflict with ${quoted(findStep(draft.steps, conflicting))}.`;
    } else {
      accepted.push(absorption);
    }
  }
  return plan;
}

function planFile({ path, before, after, hunks }: FileHunks, blame: Blame): Absorption[] {
  const staysWhole = (why: string): Absorption[] => [{ piece: { path }, line: 0, to: null, why }];
  if (!before) return staysWhole('It is a new file.');
  if (!after) return staysWhole('It deletes the file.');
  if (hunks.length === 0) return staysWhole('It changes no lines of text.');

  const fileBlame = blame.files.get(before.path);
  const hasManyOwners = (hunk: Edit): boolean => new Set(ownersOf(fileBlame, hunk)).size > 1;
  const destinationOf = (hunk: Edit): Pick<Absorption, 'to' | 'why'> => {
    if (hasManyOwners(hunk)) return { to: null, why: 'Its lines come from more than one step.' };
    const [owner] = ownersOf(fileBlame, hunk);
    if (!owner) return { to: null, why: 'Its lines were there before the first step.' };
    return { to: owner, why: '' };
  };
  return hunks
    .flatMap((hunk) => (hasManyOwners(hunk) ? lineByLine(hunk) : [hunk]))
    .map((hunk) => ({
      piece: pieceOf(path, hunk),
      line: hunk.newStart + 1,
      ...destinationOf(hunk),
    }));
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
