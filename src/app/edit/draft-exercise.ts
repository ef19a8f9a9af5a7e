import { openExercise, type Exercise } from '../../exercise/exercise.ts';
import type { Editing } from './editing.svelte.ts';

/**
 * A row of the draft as a learner would get it. What is typed counts once `editing.settled()` has resolved.
 * `answer.id` is the key of the row that holds the answer, which for a template is its solution.
 */
export async function draftExercise({ session }: Editing, key: string): Promise<Exercise> {
  const exercises = await session.exercises();
  return openExercise(
    { contents: await exercises.contents(), step: (at) => exercises.step(at) },
    {
      files: (at) => exercises.files(at, 'after'),
      filesBefore: (at) => exercises.files(at, 'before'),
      read: (file) => session.read(file),
    },
    key,
  );
}
