import type { Edit } from '../../diff/line-diff.ts';
import { message, type Message, type Words } from '../../messages/messages.ts';
import { harmOf } from '../health/harm.ts';
import { ownersOf, type Blame } from './blame.ts';
import { treesOf, type DraftContext } from './draft-context.ts';
import { hunksOf, pieceOf, type FileHunks, type Piece } from './hunks.ts';
import { split, type HunkMove } from './split.ts';

/** One hunk of a fix: the step that it goes back to, or why it stays. */
export interface Absorption {
  piece: Piece;
  /** From 1, in the file as the fix leaves it; 0 for a whole file. */
  line: number;
  to: string | null;
  why: Words;
}

export function hunkMovesOf(plan: readonly Absorption[]): HunkMove[] {
  const moves: HunkMove[] = [];
  for (const { to, piece } of plan) {
    if (to) moves.push({ to, pieces: [piece] });
  }
  return moves;
}

/** Where each hunk of a step would go back to. What would conflict, or break a step, stays. */
export async function planAbsorb(context: DraftContext, key: string): Promise<Absorption[]> {
  return withoutHarm(context, key, await planByBlame(context, key));
}

/**
 * Sends each hunk to the step that wrote its lines, without checking whether that would break
 * anything.
 */
export async function planByBlame(context: DraftContext, key: string): Promise<Absorption[]> {
  const { replayed, replayer, blamer, job } = context;
  const files = await hunksOf(replayer.store, treesOf(context, key));
  const blame = await blamer.blame(replayed.trees, job, key);
  return files.flatMap((file) => planFile(file, blame));
}

/**
 * How a group of hunks that does harm is split and tried again: by file, then by destination, then
 * singly. Groups come first, since hunks may need one another.
 */
const GROUPINGS: ((absorption: Absorption) => unknown)[] = [
  ({ piece }) => piece.path,
  ({ to }) => to,
  (absorption) => absorption,
];

export async function withoutHarm(
  context: DraftContext,
  key: string,
  plan: readonly Absorption[],
): Promise<Absorption[]> {
  const home = treesOf(context, key).after;
  const accepted: Absorption[] = [];
  const reasons = new Map<Absorption, Message>();
  const tryOut = async (group: Absorption[], depth: number): Promise<void> => {
    const tried = await split(context, key, hunkMovesOf([...accepted, ...group]));
    const harm = await harmOf(context, tried, home);
    if (!harm) {
      accepted.push(...group);
      return;
    }
    for (const [skipped, grouping] of GROUPINGS.slice(depth).entries()) {
      const parts = new Set(group.map(grouping));
      if (parts.size === 1) continue;
      for (const part of parts) {
        await tryOut(
          group.filter((each) => grouping(each) === part),
          depth + skipped + 1,
        );
      }
      return;
    }
    for (const absorption of group) reasons.set(absorption, harm);
  };

  const going = plan.filter(({ to }) => to);
  if (going.length > 0) await tryOut(going, 0);
  return plan.map((absorption) => {
    const why = reasons.get(absorption);
    return why ? { ...absorption, to: null, why } : absorption;
  });
}

function planFile({ path, before, after, hunks }: FileHunks, blame: Blame): Absorption[] {
  const staysWhole = (why: Words): Absorption[] => [{ piece: { path }, line: 0, to: null, why }];
  if (!before) return staysWhole(message('It is a new file.'));
  if (!after) return staysWhole(message('It deletes the file.'));
  if (hunks.length === 0) return staysWhole(message('It changes no lines of text.'));

  const destinationOf = (hunk: Edit): Pick<Absorption, 'to' | 'why'> => {
    const owners = new Set(ownersOf(blame.files.get(before.path), hunk));
    if (owners.size > 1)
      return { to: null, why: message('Its lines come from more than one step.') };
    const [owner] = owners;
    if (!owner) return { to: null, why: message('Its lines were there before the first step.') };
    return { to: owner, why: '' };
  };
  return hunks.map((hunk) => ({
    piece: pieceOf(path, hunk),
    line: hunk.newStart + 1,
    ...destinationOf(hunk),
  }));
}
