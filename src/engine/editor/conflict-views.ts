import { fromBinaryString } from '../../base/bytes.ts';
import { encodingOf } from '../../base/text.ts';
import { disputesIn, mergeableLines } from '../../diff/merge-text.ts';
import type { Conflict } from '../../diff/merge-tree.ts';
import { mergeWords } from '../../diff/merge-words.ts';
import { editableText } from '../../diff/save-text.ts';
import type { ObjectStore } from '../../git/object-store.ts';
import type { Message } from '../../messages/messages.ts';
import type { DraftContext } from '../../rewrite/draft/draft-context.ts';
import { followMoves, type Followed } from '../../rewrite/draft/follow-moves.ts';
import { marked, settle, withBothSides, type Choice } from '../../rewrite/draft/settle.ts';
import { stretchViews, type Stretch } from './stretch-views.ts';

export interface ConflictView {
  /** Changes whenever a version of the file does. */
  id: string;
  path: string;
  reason: Message;
  hasOurs: boolean;
  hasTheirs: boolean;
  /** The files to which the step moves the lines that the earlier steps changed. */
  movedTo: string[];
  /**
   * This field and those below are for text files. The first few places where the two sides
   * disagree, and how many there are in all.
   */
  stretches: Stretch[];
  disputes: number;
  /**
   * The whole file with conflict markers. `mergedByWords` disputes were merged word by word, and
   * have none.
   */
  marked: string | null;
  mergedByWords: number;
  /** The whole file after each choice that can be made. */
  results: Partial<Record<Choice, string>>;
  /** The choice that loses nothing, if there is one. */
  suggested: Choice | 'follow' | null;
}

const CHOICES: Choice[] = ['words', 'ours', 'theirs', 'both', 'theirs-first'];

export async function conflictViews({
  replayed: { stop },
  replayer,
}: DraftContext): Promise<ConflictView[]> {
  if (!stop) return [];
  const views: ConflictView[] = [];
  for (const conflict of stop.conflicts) {
    const followed = await followMoves(replayer.store, stop, conflict);
    const view = conflictView(
      conflict,
      followed,
      replayer.store.chosenEncodings.get(conflict.path),
    );
    if (!conflict.theirs) view.stretches = await changesToDeleted(replayer.store, conflict);
    views.push(view);
  }
  return views;
}

/** What the earlier steps changed in a file that this step deletes, and so would be lost. */
async function changesToDeleted(store: ObjectStore, conflict: Conflict): Promise<Stretch[]> {
  const base = (await mergeableLines(store, conflict.base))?.join('');
  const ours = (await mergeableLines(store, conflict.ours))?.join('');
  if (!base || !ours || base === ours) return [];
  const read = readerFor(fromBinaryString(ours), store.chosenEncodings.get(conflict.path));
  return stretchViews([{ base, ours, theirs: '' }], read);
}

/**
 * Makes a decoder for parts of a file. It detects the encoding from the `whole` file, since a few
 * lines are too little to go by.
 */
function readerFor(whole: Uint8Array, chosen?: string): (bytes: Uint8Array) => string {
  const encoding = encodingOf(whole, chosen);
  return (bytes) => editableText({ bytes, encoding });
}

function conflictView(
  { path, reason, base, ours, theirs, regions }: Conflict,
  followed: Followed | null,
  chosenEncoding?: string,
): ConflictView {
  const view: ConflictView = {
    id: [base?.id, ours?.id, theirs?.id].join(),
    path,
    reason,
    hasOurs: ours !== null,
    hasTheirs: theirs !== null,
    movedTo: followed?.paths ?? [],
    stretches: [],
    disputes: 0,
    marked: null,
    mergedByWords: 0,
    results: {},
    suggested: followed ? 'follow' : null,
  };
  if (!regions) return view;

  const read = readerFor(withBothSides(regions), chosenEncoding);
  for (const choice of CHOICES) {
    const content = settle(regions, choice);
    if (content) view.results[choice] = read(content);
  }
  const disputes = disputesIn(regions);
  const mergeable = disputes.filter((dispute) => mergeWords(dispute) !== null).length;
  if (mergeable === disputes.length) view.suggested = 'words';
  else view.mergedByWords = mergeable;
  if (base && disputes.every((dispute) => dispute.base === '')) view.suggested = 'both';
  return {
    ...view,
    stretches: stretchViews(regions, read),
    disputes: disputes.length,
    marked: read(marked(regions)),
  };
}
