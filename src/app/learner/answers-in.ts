// A learner's copy begins with the author's files, which hold the answers to earlier steps.
import { textAt } from '../../exercise/exercise.ts';
import type { ContentsEntry } from '../../render/tutorial.ts';
import type { ReaderState } from '../reader/reader-state.svelte.ts';
import type { LearnerCopy } from './learner-copy.svelte.ts';

/** The steps, not yet passed, whose answers this file of the author's would give away. */
export async function answersIn(
  shownAnswers: NonNullable<ReaderState['shownAnswers']>,
  copy: LearnerCopy,
  path: string,
): Promise<ContentsEntry[]> {
  const { answer, start, goal } = copy.exercise;
  const text = await textAt(copy.files, path);
  const isStart = start[copy.mode] !== goal;
  return shownAnswers.newIn({ number: answer.number, path, text, isStart });
}

/** Answers that have to be asked for are asked for in the editor. Others are noted as seen. */
export async function mayShow(
  { shownAnswers, source }: ReaderState,
  copy: LearnerCopy,
  path: string,
): Promise<boolean> {
  if (!shownAnswers || Object.hasOwn(copy.edits, path)) return true;
  const found = await answersIn(shownAnswers, copy, path);
  if (source.answers === 'request') return found.length === 0;
  await shownAnswers.note(found).catch(() => {});
  return true;
}
