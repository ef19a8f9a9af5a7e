// What the author has answered so far, by which later conflicts are settled without asking.
import { toBinaryString } from '../../base/bytes.ts';
import { diffLines } from '../../diff/line-diff.ts';
import { disputesIn, linesOf, type Dispute, type Region } from '../../diff/merge-text.ts';
import type { Conflict } from '../../diff/merge-tree.ts';
import { mergeWords } from '../../diff/merge-words.ts';
import { settleDispute, settleEach, type Choice } from './settle.ts';

export type Precedent =
  /** This very dispute, in any file. */
  | { kind: 'same'; dispute: Dispute; result: string }
  /** Any dispute over these lines of the earlier steps. */
  | { kind: 'lines'; path: string; ours: string; choice: Choice }
  /** Any dispute whose words can be merged. */
  | { kind: 'words' }
  /** Any change to a file that the author goes on without. */
  | { kind: 'absent'; path: string }
  /** Any change to this version of a file that cannot be merged. */
  | { kind: 'kept'; path: string; id: string };

/** What each dispute became in `content`, where the text around it was left alone. */
export function precedentsIn(regions: readonly Region[], content: Uint8Array): Precedent[] {
  const lines = regions.flatMap<Region>((region) =>
    typeof region === 'string' ? linesOf(region) : region,
  );
  // No line of text has a newline at its start and more after it.
  const withGaps = lines.map((line) => (typeof line === 'string' ? line : '\ngap'));
  const result = linesOf(toBinaryString(content));
  const precedents: Precedent[] = [];
  for (const { oldStart, oldEnd, newStart, newEnd } of diffLines(withGaps, result)) {
    const dispute = lines[oldStart];
    if (oldEnd !== oldStart + 1 || typeof dispute !== 'object') continue;
    precedents.push({ kind: 'same', dispute, result: result.slice(newStart, newEnd).join('') });
  }
  return precedents;
}

/** For a choice that the author wants made in the later steps too. */
export function standingChoice({ path, ours, regions }: Conflict, choice: Choice): Precedent[] {
  if (choice === 'words') return [{ kind: 'words' }];
  if (regions)
    return disputesIn(regions).map(({ ours: lines }) => ({
      kind: 'lines',
      path,
      ours: lines,
      choice,
    }));
  return ours && choice === 'ours' ? [{ kind: 'kept', path, id: ours.id }] : [];
}

/** The file's content, or `ours` to leave it as it is; null when the author has to be asked. */
export function byPrecedent(
  { base, ours, theirs, path, regions }: Conflict,
  precedents: readonly Precedent[],
): Uint8Array | 'ours' | null {
  if (regions)
    return settleEach(regions, (dispute, ending) => answerTo(dispute, path, ending, precedents));
  const isLeft = precedents.some((precedent) => {
    if (precedent.kind === 'absent') return !ours && precedent.path === base?.path;
    if (precedent.kind !== 'kept') return false;
    return precedent.id === ours?.id && precedent.path === theirs?.path;
  });
  return isLeft ? 'ours' : null;
}

function answerTo(
  dispute: Dispute,
  path: string,
  ending: string,
  precedents: readonly Precedent[],
): string | null {
  for (const precedent of precedents.toReversed()) {
    if (precedent.kind === 'same' && isSame(precedent.dispute, dispute)) return precedent.result;
    if (precedent.kind === 'lines' && precedent.path === path && precedent.ours === dispute.ours)
      return settleDispute(dispute, precedent.choice, ending);
  }
  return precedents.some(({ kind }) => kind === 'words') ? mergeWords(dispute) : null;
}

function isSame(a: Dispute, b: Dispute): boolean {
  return a.base === b.base && a.ours === b.ours && a.theirs === b.theirs;
}
