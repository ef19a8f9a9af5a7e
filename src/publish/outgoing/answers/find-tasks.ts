// What each step asks of a learner, and which of its changes are the answer.
import type { Job } from '../../../base/job.ts';
import { roleOf } from '../../../diff/file-role.ts';
import { editableText } from '../../../diff/save-text.ts';
import type { Change } from '../../../diff/tree-diff.ts';
import type { TriedStep, TriedSteps } from '../../../exercise/check/try-ahead.ts';
import { askedFiles, askedInSet, isTemplate } from '../../../exercise/exercise.ts';
import { readEncoded } from '../../../git/file-text.ts';
import { listFiles, type TreeFile } from '../../../git/files.ts';
import type { ObjectStore } from '../../../git/object-store.ts';
import { isMarkdown } from '../../../outline/check-blocks.ts';
import type { DeclaredCheck } from '../../../outline/checks.ts';
import { numberSteps, type NumberedStep } from '../../../outline/outline.ts';
import { contentsEntry } from '../../../render/step-heading.ts';
import { StepRenderer } from '../../../render/step-renderer.ts';
import type { TutorialView } from '../view.ts';
import type { Answer, AnswerLines } from './answer-lines.ts';

export interface Task {
  step: NumberedStep;
  /** Its lasting id. */
  id: string;
  checks: DeclaredCheck[];
  hasMistakenCheck: boolean;
  /** The author's own answer does not pass one more, which is not among `checks`. */
  failsOwnCheck: boolean;
  passingTests: TriedStep['passingTests'];
  /** The files that it asks for, unless its teacher hands them out. */
  askable: string[];
  asked: string[];
  /** The changes that stay back: those to `asked`, and the words of a solution. */
  withheld: Change[];
  answers: Answer[];
  /** The files of tests that came with it, and with its template. */
  tests: string[];
  templateTests: string[];
}

export interface TaskChoice {
  /** The steps' lasting ids, in reading order. */
  ids: readonly string[];
  /** Those whose code is no answer. */
  given: readonly string[];
  /** Those whose text goes out as it is, even with an answer in it. `PREFACE` can be among them. */
  keptTexts: readonly string[];
  tried: TriedSteps;
}

export async function findTasks(
  { objects, outline }: TutorialView,
  { ids, given, tried }: TaskChoice,
  lines: AnswerLines,
  job: Job,
): Promise<Task[]> {
  const steps = numberSteps(outline.steps);
  const entries = steps.map(contentsEntry);
  const tasks: Task[] = [];
  let templateTests: string[] = [];
  for (const [index, step] of steps.entries()) {
    await job.step();
    const renderer = new StepRenderer(objects, step);
    const declared = await renderer.declared();
    const changes = step.steps.length === 0 ? await renderer.changes.kept() : [];
    const isHidden = Boolean(step.isSolution || step.isTask || step.exercise?.asked.length);
    const isStart = isTemplate(entries, index);
    // Text that a step appends to a Markdown file is its prose.
    const proseFile = isHidden ? undefined : (await renderer.changes.addedWithChecks())?.path;
    const candidates = isStart ? [] : changes.filter(({ path }) => path !== proseFile);
    const askable =
      step.exercise?.asked.length && !isStart
        ? await askedOfExercise(objects, step.exercise, step)
        : await askedAmong(objects, candidates, declared.checks);

    const id = ids[index] ?? '';
    const isGiven = given.includes(id);
    const asked = isGiven ? [] : askable;
    const withheld = changes.filter(
      ({ path }) => asked.includes(path) || (isHidden && !isGiven && isMarkdown(path)),
    );
    const answers: Answer[] = [];
    for (const { before, after } of withheld) {
      if (after)
        answers.push(lines.add(after, await textOf(objects, before), await textOf(objects, after)));
    }
    const changedTests = changes
      .map(({ path }) => path)
      .filter((path) => roleOf(path, {}) === 'test' && !asked.includes(path));
    const tests = step.exercise?.tests.length ? [...step.exercise.tests] : changedTests;
    const own = { step, id, askable, asked, withheld, answers, tests, templateTests };
    tasks.push({ ...own, ...asTried(declared, tried[id]) });
    templateTests = isStart ? tests : [];
  }
  return tasks;
}

function asTried(
  declared: Pick<Task, 'checks' | 'hasMistakenCheck'>,
  tried: TriedStep = { checks: [], passingTests: {} },
): Pick<Task, 'checks' | 'hasMistakenCheck' | 'failsOwnCheck' | 'passingTests'> {
  const checks = declared.checks.flatMap((check, at) => {
    const found = tried.checks[at];
    return found === null ? [] : { ...check, tried: found };
  });
  const failsOwnCheck = checks.length < declared.checks.length;
  const hasMistakenCheck = declared.hasMistakenCheck || failsOwnCheck;
  return { checks, hasMistakenCheck, failsOwnCheck, passingTests: tried.passingTests };
}

async function askedOfExercise(
  objects: ObjectStore,
  exercise: NonNullable<NumberedStep['exercise']>,
  { before, after }: NumberedStep,
): Promise<string[]> {
  const files = await listFiles(objects, after);
  const goal = { files, read: (file: TreeFile) => readEncoded(objects, file) };
  return askedInSet(exercise, await listFiles(objects, before), goal);
}

function askedAmong(
  objects: ObjectStore,
  changes: readonly Change[],
  checks: readonly DeclaredCheck[],
): Promise<string[]> {
  // New files come first, as in the reader.
  const ordered = [...changes].sort(
    (a, b) => Number(Boolean(a.before)) - Number(Boolean(b.before)),
  );
  const files = ordered.flatMap(({ after }) => after ?? []);
  return askedFiles(
    files.map(({ path }) => path),
    { files, read: (file) => readEncoded(objects, file) },
    checks.some(({ question }) => question),
  );
}

async function textOf(objects: ObjectStore, file: TreeFile | null): Promise<string> {
  if (!file || file.kind === 'submodule') return '';
  return editableText(await readEncoded(objects, file));
}
