import type { TreeFile } from '../../git/files.ts';
import { answerTo, openExercise } from '../exercise.ts';
import type { StepToCheck } from './run-step.ts';

type Reading = Parameters<typeof openExercise>;

/** A step of a tutorial that is being read. The editor makes the same of a draft's. */
export async function stepToCheck(
  source: Reading[0],
  snapshots: Reading[1],
  number: string,
): Promise<StepToCheck> {
  const { contents } = source;
  const { changed: main, exercise } = await source.step(number);
  const files = await snapshots.files(number);
  const before = await snapshots.filesBefore(number);
  // A solution answers the template before it, and a template answers nothing.
  const task = contents.find((_, index) => answerTo(contents, index).number === number);
  return {
    files: { files, tests: exercise?.tests, read: snapshots.read },
    changed: [...new Set([...main, ...notIn(before, files), ...notIn(files, before)])],
    exercise: task ? await openExercise(source, snapshots, task.number) : null,
  };
}

/** The paths of those `files` that `others` lack, or have with another content. */
function notIn(others: readonly TreeFile[], files: readonly TreeFile[]): string[] {
  const ids = new Map(others.map(({ path, id }) => [path, id]));
  return files.filter(({ path, id }) => ids.get(path) !== id).map(({ path }) => path);
}
