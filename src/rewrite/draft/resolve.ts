import { toBinaryString } from '../../base/bytes.ts';
import { TreeringError } from '../../base/errors.ts';
import { encodingOf } from '../../base/text.ts';
import { firstFew } from '../../base/words.ts';
import type { Region } from '../../diff/merge-text.ts';
import type { Conflict } from '../../diff/merge-tree.ts';
import { saveText } from '../../diff/save-text.ts';
import { editTree } from '../../git/edit-tree.ts';
import type { TreeFile } from '../../git/files.ts';
import type { OverlayStore } from '../../git/overlay-store.ts';
import { list, message, type Message } from '../../messages/messages.ts';
import type { DraftContext } from './draft-context.ts';
import { findStep, quoted, refuse, updateStep, type Draft, type Steps } from './draft.ts';
import { followMoves } from './follow-moves.ts';
import type { Outcome } from './outcome.ts';
import { byPrecedent, precedentsIn, standingChoice, type Precedent } from './precedents.ts';
import type { Stop } from './replay.ts';
import { settle, withBothSides, type Choice } from './settle.ts';

/** With `asUtf8`, a file whose encoding cannot hold the text becomes UTF-8. */
interface Typed {
  text: string;
  asUtf8?: boolean;
}

/** `follow` makes the earlier steps' change in the file to which this step moves its lines. */
export type Resolution = Choice | 'follow' | Typed;

export interface Resolving {
  kind: 'resolve';
  /** One for each file of the present conflict, in order. */
  answers: Resolution[];
  /** The paths whose answer goes for the later steps too. */
  standing?: string[];
}

/**
 * Precedents are the author's answers so far, reused for later conflicts. They are stored with the
 * draft until the last is settled.
 */
type MendedDraft = Draft & { readonly precedents?: readonly Precedent[] };

/** What a file in conflict becomes: one side's file, or new content. */
type Verdict = 'ours' | 'theirs' | Uint8Array;

/** Settles the present conflict, and then those after it that the answers so far decide. */
export async function resolve(
  context: DraftContext,
  { answers, standing = [] }: Resolving,
): Promise<Outcome> {
  const { replayer, job } = context;
  let draft: MendedDraft = context.draft;
  let { stop } = context.replayed;
  if (!stop) refuse(message('Every step fits now.'));

  const precedents = [...(draft.precedents ?? [])];
  let verdicts: Verdict[] = [];
  for (const [index, conflict] of stop.conflicts.entries()) {
    const answer = answers[index];
    if (!answer) refuse(message('Choose what to keep of {path}.', { path: conflict.path }));
    if (answer === 'follow') {
      const followed = await followMoves(replayer.store, stop, conflict);
      if (!followed)
        refuse(
          message('It is not clear where the lines of {path} went.', { path: conflict.path }),
          message('Choose another answer.'),
        );
      stop = { ...stop, tree: followed.tree };
      verdicts.push(conflict.theirs ? followed.content : 'theirs');
      continue;
    }
    const verdict = verdictOf(conflict, answer, replayer.store.chosenEncodings.get(conflict.path));
    verdicts.push(verdict);
    if (conflict.regions && typeof verdict !== 'string')
      precedents.push(...precedentsIn(conflict.regions, verdict));
    if (typeof answer === 'string' && standing.includes(conflict.path))
      precedents.push(...standingChoice(conflict, answer));
  }

  const settledAlone = new Set<string>();
  while (stop) {
    precedents.push(...absences(stop, verdicts));
    draft = await withVerdicts(replayer.store, draft, stop, verdicts);
    ({ stop } = await replayer.replay(draft, job));
    if (!stop) break;
    const found = stop.conflicts.map((conflict) => byPrecedent(conflict, precedents));
    if (!found.every((verdict) => verdict !== null)) break;
    verdicts = found;
    settledAlone.add(stop.key);
  }
  draft = { ...draft, precedents: stop ? precedents : undefined };
  const remark = remarkOn([...settledAlone].map((key) => findStep(draft.steps, key)));
  return { draft, name: message('Make the step fit'), remark };
}

function remarkOn(settled: Steps): Message | undefined {
  if (settled.length === 0) return undefined;
  const listed = firstFew(3, settled.map(quoted));
  return message(
    'Your answer also settled {n, plural, one {# later step} other {# later steps}}: {listed}.',
    { n: settled.length, listed },
  );
}

/**
 * Remembers the files that the author chose to leave absent, under the step's name for them, so
 * that a rename does not bring one back.
 */
function absences({ conflicts }: Stop, verdicts: readonly Verdict[]): Precedent[] {
  return conflicts
    .filter(({ ours }, index) => !ours && verdicts[index] === 'ours')
    .map(({ path }) => ({ kind: 'absent', path }));
}

async function withVerdicts(
  store: OverlayStore,
  draft: Draft,
  { key, patch, length, onto, tree, conflicts }: Stop,
  verdicts: readonly Verdict[],
): Promise<Draft> {
  const updates = new Map<string, TreeFile | null>();
  for (const [index, conflict] of conflicts.entries()) {
    const file = await fileOf(store, conflict, verdicts[index] ?? 'ours');
    if (conflict.ours && !updates.has(conflict.ours.path)) updates.set(conflict.ours.path, null);
    if (file) updates.set(file.path, file);
  }
  const settled = { before: onto, after: await editTree(store, tree, updates) };
  return {
    ...draft,
    steps: updateStep(draft.steps, key, (step) => ({
      ...step,
      patches: step.patches.toSpliced(patch, length, settled),
    })),
  };
}

async function fileOf(
  store: OverlayStore,
  conflict: Conflict,
  verdict: Verdict,
): Promise<TreeFile | null> {
  if (typeof verdict === 'string') return conflict[verdict];
  const id = await store.add({ type: 'blob', content: verdict });
  return conflict.theirs && { ...conflict.theirs, id };
}

function verdictOf(
  { regions, path }: Conflict,
  answer: Choice | Typed,
  chosenEncoding?: string,
): Verdict {
  if (!regions) return answer === 'ours' ? 'ours' : 'theirs';
  if (typeof answer !== 'string') return typedContent(path, regions, answer, chosenEncoding);
  const content = settle(regions, answer);
  if (!content)
    refuse(
      message('Both sides change the same words of {path}.', { path }),
      message('Choose another answer.'),
    );
  return content;
}

function typedContent(
  path: string,
  regions: readonly Region[],
  { text, asUtf8 }: Typed,
  chosenEncoding?: string,
): Uint8Array {
  const unmarked = withBothSides(regions);
  // Count only extra markers, since a file may have its own, such as `=======` under a Markdown
  // heading.
  if (countMarkers(text) > countMarkers(toBinaryString(unmarked))) {
    refuse(
      message('{path} still has the lines that mark its two versions.', { path }),
      message('Keep the lines that you want, and delete the lines of {markers}.', {
        markers: list(['<<<<<<<', '=======', '>>>>>>>']),
      }),
    );
  }
  const original = { bytes: unmarked, encoding: encodingOf(unmarked, chosenEncoding) };
  try {
    return saveText(original, text).bytes;
  } catch (error) {
    const cannotEncode = error instanceof TreeringError && error.code === 'cannot-encode';
    if (!cannotEncode || !asUtf8) throw error;
    return saveText(original, text, { asUtf8 }).bytes;
  }
}

function countMarkers(text: string): number {
  return text.match(/^(<{7}|={7}|>{7})( .*)?\r?$/gm)?.length ?? 0;
}
