import type { ConflictView } from '../../../engine/editor/conflict-views.ts';
import type { Resolution } from '../../../rewrite/draft/resolve.ts';

type Answer = 'ours' | 'theirs' | 'both' | 'typed';

export interface ConflictAnswer extends ConflictView {
  /** Empty until the author has chosen. */
  answer: Answer | '';
  typed: string;
}

export function unanswered(conflict: ConflictView): ConflictAnswer {
  return { ...conflict, answer: '', typed: conflict.marked ?? '' };
}

export function optionsFor({
  marked,
  hasOurs,
  hasTheirs,
}: ConflictView): [Answer, label: string][] {
  const options: [Answer, string][] = [
    ['ours', hasOurs ? 'Keep what the earlier steps have' : 'Go on without the file'],
    ['theirs', hasTheirs ? 'Take what this step has' : 'Delete the file'],
  ];
  if (marked !== null) options.push(['both', 'Keep both'], ['typed', 'Write it myself']);
  return options;
}

export function resolutionOf({ answer, typed }: ConflictAnswer): Resolution {
  return answer === 'typed' || answer === '' ? { text: typed } : answer;
}
