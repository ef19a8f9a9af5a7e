import type { Setting } from '../reader/exercise-mode.ts';

export type Question = 'who' | 'answers' | null;

interface Visitor {
  isReading: boolean;
  /** Whether they have said who they are. */
  isConfirmed: boolean;
}

/**
 * A class shares its computers, so nobody's work is shown until they have said who they are.
 * The author's views show every answer, so where those are given on request, a learner has to ask.
 */
export function questionFor({ answers, isInPack }: Setting, visitor: Visitor): Question {
  if (!isInPack && answers === undefined) return null;
  if (visitor.isReading) return visitor.isConfirmed ? null : 'who';
  return answers === 'request' && visitor.isConfirmed ? 'answers' : null;
}
