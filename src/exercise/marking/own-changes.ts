// What a learner added in one step, set against what they began with.
import { isBinary } from '../../base/encodings.ts';
import { groupHunks } from '../../diff/hunks.ts';
import { diffLines } from '../../diff/line-diff.ts';
import { editableText } from '../../diff/save-text.ts';
import { imageUrl } from '../../render/images.ts';
import type { Row } from '../../render/rows.ts';
import { nearestStart } from '../check/step-code.ts';
import { fileAt, textAt, withTexts, type Exercise } from '../exercise.ts';
import type { HandedInStep } from '../hand-in/hand-in.ts';
import { answerIn, questionsOf } from '../questions.ts';
import type { FileSet } from '../runnable.ts';

export interface Line extends Row {
  text: string;
}

export type OwnChange = { path: string } & (
  | { kind: 'code'; hunks: Line[][] }
  | { kind: 'answer'; question: string; answer: string }
  /** `picture` is a `data:` address. */
  | { kind: 'binary'; picture: string | null }
);

const NO_FILES: FileSet = {
  files: [],
  read: async () => ({ bytes: new Uint8Array(), encoding: 'UTF-8' }),
};

/** Without the lesson's step, there are only the learner's own files. */
export function filesOf(exercise: Exercise | undefined, { mode, edits }: HandedInStep): FileSet {
  return withTexts(exercise?.start[mode] ?? NO_FILES, edits);
}

const linesOf = (text: string): string[] => (text ? text.replace(/\n$/, '').split('\n') : []);

function hunksOf(before: string, after: string, isWhole: boolean): Line[][] {
  const [old, fresh] = [linesOf(before), linesOf(after)];
  const hunks = groupHunks(diffLines(old, fresh), old.length, isWhole ? Infinity : 1);
  return hunks.map(({ runs }) =>
    runs.flatMap(({ kind, oldStart, oldEnd, newStart, newEnd }) => {
      const kept = fresh.slice(newStart, newEnd).map((text, at): Line => {
        return { kind: kind === 'edit' ? 'added' : 'same', newLine: newStart + at + 1, text };
      });
      if (kind === 'context') return kept;
      const removed = old.slice(oldStart, oldEnd).map((text): Line => ({ kind: 'removed', text }));
      return [...removed, ...kept];
    }),
  );
}

/** Unless `isWhole`, only the lines near a change are given. */
export async function ownChanges(
  exercise: Exercise | undefined,
  work: HandedInStep,
  isWhole: boolean,
): Promise<OwnChange[]> {
  const paths = Object.keys(work.edits);
  const files = filesOf(exercise, work);
  const given = exercise?.start[work.mode] ?? NO_FILES;
  const starts = work.earlier ? [given, withTexts(given, work.earlier)] : [given];
  const before = await nearestStart(files, starts, paths);
  const questions = questionsOf(exercise?.checks ?? []);
  const changes: OwnChange[] = [];
  for (const path of paths) {
    const file = fileAt(files, path);
    if (!file) continue;
    const content = await files.read(file);
    const question = questions.find((each) => each.path === path);
    if (isBinary(content.bytes)) {
      const isCarried = before !== given && work.earlier?.[path] === work.edits[path];
      if (!isCarried)
        changes.push({ path, kind: 'binary', picture: imageUrl(path, content.bytes) });
    } else if (question) {
      const answer = answerIn(editableText(content));
      changes.push({ path, kind: 'answer', question: question.text, answer });
    } else {
      const hunks = hunksOf(await textAt(before, path), editableText(content), isWhole);
      if (hunks.length > 0) changes.push({ path, kind: 'code', hunks });
    }
  }
  return changes;
}
