import { isOfBehaviour } from '../../exercise/check/declared.ts';
import { numberSteps } from '../../outline/outline.ts';
import { contentsEntry } from '../../render/step-heading.ts';
import { fullTitle } from '../../render/tutorial.ts';
import type { Task, TaskChoice } from './answers/find-tasks.ts';
import { withoutAnswers, type WithoutAnswers } from './answers/without-answers.ts';
import type { Way } from './decide.ts';
import { bundleView, type BundleView, type TutorialView } from './view.ts';

/** What leaving the answers out does to a lesson, for its teacher to read beforehand. */
export interface Withholding {
  /** The steps that have code to write, and about how many lines. */
  steps: { id: string; title: string; isGiven: boolean; canBeJudged: boolean; lines: number }[];
  /** Paths. */
  filesLeftOut: string[];
  filesTrimmed: string[];
  /** The steps whose text shows an answer. The text before the first step has no title. */
  telling: { id: string; title: string }[];
  /** Titles of the exercises whose answer was taken out of another's start, usually the next one's. */
  inAnotherStart: string[];
  /** Titles of the steps whose own answer does not pass one of their checks. */
  failingOwnCheck: string[];
}

export interface ExercisesView extends BundleView, TutorialView {
  withholding: Withholding;
}

/**
 * A tutorial without its answers, for a class or a worksheet. `whole` is the same output with
 * answers. None of the author's commits or tags is included.
 */
export function asExercises(whole: Way<TutorialView>, choice: TaskChoice): Way<ExercisesView> {
  return {
    offer: whole.offer,

    async view(source, account, job, offer) {
      const view = await whole.view(source, account, job, offer);
      const found = await withoutAnswers(view, choice, job);
      const { repository, objects } = found;
      const outline = { ...found.outline, credits: view.outline.credits };
      const bundle = bundleView(repository, objects, { 'refs/heads/lesson': outline.to }, 'lesson');
      const { steps, preface, credits } = outline;
      return {
        ...bundle,
        write: (writing, edition) =>
          bundle.write(writing, edition && { ...edition, outline: { steps, preface, credits } }),
        objects,
        outline,
        withholding: withholdingOf(found),
      };
    },
  };
}

function withholdingOf({ tasks, outline, files, telling }: WithoutAnswers): Withholding {
  const titleOf = ({ step }: Task): string => fullTitle(contentsEntry(step));
  const titles = new Map(tasks.map((task) => [task.id, titleOf(task)]));
  const written = numberSteps(outline.steps);
  const steps: Withholding['steps'] = [];
  for (const [index, task] of tasks.entries()) {
    if (task.askable.length === 0) continue;
    // A template's checks are for its solution.
    const isSecondHalf = task.step.isSolution || task.step.finishesTemplate;
    const checks = [...task.checks, ...((isSecondHalf && tasks[index - 1]?.checks) || [])];
    const hasTests = Boolean(written[index]?.withheld?.tests.length);
    const needsTeacher = checks.some(({ teacher, question }) => teacher || question);
    steps.push({
      id: task.id,
      title: titleOf(task),
      lines: task.answers.flatMap(({ edits }) => edits.flatMap(({ added }) => added)).length,
      isGiven: task.asked.length === 0,
      canBeJudged: (hasTests || checks.some(isOfBehaviour)) && !needsTeacher,
    });
  }
  return {
    steps,
    filesLeftOut: [...files.leftOut],
    filesTrimmed: [...files.trimmed],
    telling: telling.map((id) => ({ id, title: titles.get(id) ?? '' })),
    inAnotherStart: tasks
      .filter(({ answers }) => answers.some((each) => files.outOfStarts.has(each)))
      .map(titleOf),
    failingOwnCheck: tasks.filter(({ failsOwnCheck }) => failsOwnCheck).map(titleOf),
  };
}
