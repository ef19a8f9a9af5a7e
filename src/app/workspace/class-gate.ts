import { isForClass, type Setting } from '../reader/exercise-mode.ts';

export type Question = 'who' | 'answers' | null;

interface Visitor {
  isReading: boolean;
  mustSayWho: boolean;
}

/**
 * A class shares its computers, so nobody's work is shown until they have said who they are.
 * The author's views show every answer, so where those are given on request, a learner has to ask.
 */
export function questionFor(setting: Setting, { isReading, mustSayWho }: Visitor): Question {
  if (!isForClass(setting)) return null;
  if (isReading) return mustSayWho ? 'who' : null;
  return setting.answers === 'request' && !mustSayWho ? 'answers' : null;
}
