// Exercise mode: each step opens as something to do, with its answer out of sight.
import type { Answers } from '../../library/edition.ts';

export interface Setting {
  answers?: Answers;
  /** Whether it is one of the lessons that this copy of the app came with. */
  isInPack?: boolean;
  contents?: readonly { size: number; isExercise?: boolean }[];
}

export function isForClass({ answers, isInPack = false }: Setting): boolean {
  return isInPack || answers !== undefined;
}

/** For an address with no `mode`. */
function opensAsExercises(setting: Setting): boolean {
  const lessons = (setting.contents ?? []).filter(({ size }) => size === 0);
  const isSet = lessons.filter(({ isExercise }) => isExercise).length * 2 > lessons.length;
  return isForClass(setting) || isSet;
}

/** Reading shows every answer, which a teacher may not want. */
export function allowsReading({ answers = 'shown' }: Setting): boolean {
  return answers === 'shown';
}

/** `mode` is the address's. */
export function isExerciseMode(mode: string, setting: Setting): boolean {
  if (mode === 'do' || !allowsReading(setting)) return true;
  return mode !== 'read' && opensAsExercises(setting);
}

/** The address's `mode` for a choice; empty where that is the default. */
export function modePart(isExercising: boolean, setting: Setting): string {
  if (isExercising === opensAsExercises(setting)) return '';
  return isExercising ? 'do' : 'read';
}
