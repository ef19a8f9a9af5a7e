import type { ConflictView } from '../../../engine/editor/conflict-views.ts';
import { list, message, type Message } from '../../../messages/messages.ts';
import type { Resolution } from '../../../rewrite/draft/resolve.ts';
import type { Choice } from '../../../rewrite/draft/settle.ts';

export type Answer = Choice | 'follow' | 'typed';

/** What the author has said so far about one file. */
export interface Given {
  /** The id of the conflict that was answered. */
  id: string;
  /** Empty until the author has chosen. */
  answer: Answer | '';
  /** Null until the author has typed. */
  typed: string | null;
  /** Whether the answer goes for the later steps too. */
  isStanding: boolean;
  /** Whether `typed` was written for other versions of the file. */
  isOutdated: boolean;
}

export interface ConflictAnswer extends ConflictView, Given {}

export function unanswered(conflict: ConflictView): ConflictAnswer {
  const answer = conflict.suggested ?? '';
  return { ...conflict, answer, typed: null, isStanding: answer === 'words', isOutdated: false };
}

/** Restores an earlier answer. If the conflict has changed since, only the typed text is kept. */
export function resumed(conflict: ConflictView, given: Given | undefined): ConflictAnswer {
  const fresh = unanswered(conflict);
  if (!given) return fresh;
  if (given.id === conflict.id) return { ...fresh, ...given };
  return { ...fresh, typed: given.typed, isOutdated: given.typed !== null };
}

export function optionsFor({
  marked,
  hasOurs,
  hasTheirs,
  results,
  movedTo,
}: ConflictView): [Answer, label: Message][] {
  const options: [Answer, Message][] = [
    [
      'ours',
      hasOurs ? message('Keep what the earlier steps have') : message('Go on without the file'),
    ],
    ['theirs', hasTheirs ? message('Take what this step has') : message('Delete the file')],
  ];
  if (movedTo.length > 0)
    options.unshift([
      'follow',
      message('Carry the change over to {paths}', { paths: list(movedTo) }),
    ]);
  if (marked === null) return options;
  if (results.words !== undefined)
    options.unshift(['words', message('Combine the changes word by word')]);
  options.push(['both', message('Keep both')]);
  if (results['theirs-first'] !== results.both)
    options.push(['theirs-first', message('Both, with this step’s lines first')]);
  return [...options, ['typed', message('Write it myself')]];
}

/** Whether the answer can be reused for later steps. */
export function canStand({ answer, marked, hasOurs }: ConflictAnswer): boolean {
  if (marked === null) return answer === 'ours' && hasOurs;
  return ['words', 'ours', 'both', 'theirs-first'].includes(answer);
}

/** The file as the present answer would leave it. */
export function resultOf({ answer, typed, marked, results }: ConflictAnswer): string {
  if (answer === 'typed') return typed ?? marked ?? '';
  return (answer && answer !== 'follow' ? results[answer] : marked) ?? '';
}

export function resolutionOf(file: ConflictAnswer, asUtf8 = false): Resolution {
  if (file.answer !== 'typed' && file.answer !== '') return file.answer;
  const text = resultOf(file);
  return asUtf8 ? { text, asUtf8 } : { text };
}
