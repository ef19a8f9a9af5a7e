import type { StepResult } from '../../../engine/editor/step-results.ts';
import type { ListedStep, StepReport } from '../../../exercise/steps/check-steps.ts';
import type { StepToCheck } from '../../../exercise/steps/run-step.ts';
import { message } from '../../../messages/messages.ts';
import { Task } from '../../engine-client/task.svelte.ts';
import { runsIn } from '../../result/runs-in.ts';
import type { Sandbox } from '../../result/sandbox.ts';
import { draftExercise } from '../draft-exercise.ts';
import type { Editing } from '../editing.svelte.ts';
import { groupRows, hasFilesToRun, summaryOf } from './checked-groups.ts';

/** What could not be run is tried again, since its packages may have been fetched meanwhile. */
function stillKnown({ run, review }: StepResult): StepReport {
  return run?.outcome === 'unknown' ? {} : { run, review };
}

async function openStep(
  editing: Editing,
  key: string,
  taskKey: string | null,
): Promise<StepToCheck> {
  const { session } = editing;
  const { changed, tests } = await session.files(key);
  const exercises = await session.exercises();
  const files = await exercises.files(key, 'after');
  const paths = new Set(files.map(({ path }) => path));
  const before = await exercises.files(key, 'before');
  const gone = before.map(({ path }) => path).filter((path) => !paths.has(path));
  return {
    files: { files, tests, read: (file) => session.read(file) },
    changed: [...changed, ...gone],
    exercise: taskKey === null ? null : await draftExercise(editing, taskKey),
  };
}

function listSteps(editing: Editing, isAfresh: boolean): ListedStep[] {
  const { health } = editing;
  return editing.state.rows.filter(hasFilesToRun).flatMap(({ key, number }) => {
    const result = health.results[key];
    if (!result?.stamps) return [];
    const { stamps, taskKey } = result;
    return {
      number,
      known: isAfresh ? {} : stillKnown(result),
      open: () => openStep(editing, key, taskKey),
      note: (found: StepReport) => health.keep(key, stamps, found),
    };
  });
}

/** A task whose Cancel stops the run in the frame too. */
export class Checking extends Task {
  #stopper = new AbortController();

  override cancel(): void {
    this.#stopper.abort();
    super.cancel();
  }

  /** Unless `isAfresh`, what is known of a step as it is now is not found out again. */
  check(editing: Editing, sandbox: Sandbox, isAfresh: boolean): Promise<void> {
    const { health } = editing;
    return this.run(message('Running the steps'), async () => {
      this.#stopper = new AbortController();
      const { signal } = this.#stopper;
      const [{ checkSteps }, { outlineCode }] = await Promise.all([
        import('../../../exercise/steps/check-steps.ts'),
        import('../../../syntax/outline-code.ts'),
      ]);
      await editing.settled();
      await health.readResults();
      await checkSteps(
        listSteps(editing, isAfresh),
        { open: runsIn(sandbox, signal), outline: outlineCode },
        { signal, onProgress: (progress) => (this.progress = progress) },
      );
      return summaryOf(groupRows(editing.state.rows, health.results));
    });
  }
}
