// A tutorial's steps, written afresh with no answer in them.
import type { Job } from '../../../base/job.ts';
import { memoryDisk } from '../../../git/disk.ts';
import { namelessHeaders } from '../../../git/nameless-headers.ts';
import { EMPTY_TREE } from '../../../git/objects.ts';
import { OverlayStore } from '../../../git/overlay-store.ts';
import { rawText, serialiseCommit } from '../../../git/raw-commit.ts';
import { Repository } from '../../../git/repository.ts';
import { message } from '../../../messages/messages.ts';
import { withoutChecks } from '../../../outline/check-blocks.ts';
import type { Outline, Step, Withheld } from '../../../outline/outline.ts';
import type { TutorialView } from '../view.ts';
import { AnswerLines } from './answer-lines.ts';
import { findTasks, type Task, type TaskChoice } from './find-tasks.ts';
import { checkBlock } from './given-checks.ts';
import { GivenFiles, type Earlier, type GivenTrees } from './given-files.ts';

export interface WithoutAnswers {
  /** It has nothing but what is in `objects`. */
  repository: Repository;
  objects: OverlayStore;
  outline: Outline;
  tasks: Task[];
  files: Pick<GivenFiles, 'leftOut' | 'trimmed' | 'outOfStarts'>;
  /** The ids of the steps whose text shows an answer, whether or not that was taken out. */
  telling: string[];
}

/** In the place of a step's id, for the text before the first step. */
export const PREFACE = 'preface';

export async function withoutAnswers(
  view: TutorialView,
  choice: TaskChoice,
  job: Job,
): Promise<WithoutAnswers> {
  const lines = new AnswerLines();
  const tasks = await findTasks(view, choice, lines, job);
  const repository = new Repository(memoryDisk());
  const objects = new OverlayStore(repository);
  await objects.add({ type: 'tree', content: new Uint8Array() });
  const files = new GivenFiles(view.objects, objects, lines, tasks);
  const telling: string[] = [];

  // One line of commits, which is there only to lead to the trees.
  let tip = '';
  const reached = new Set([EMPTY_TREE]);
  const commit = async (tree: string, title: string, seconds = 0): Promise<void> => {
    const headers = namelessHeaders(new Date(Math.max(seconds, 0) * 1000));
    const parents = tip ? [tip] : [];
    const content = serialiseCommit({ tree, parents, headers, message: rawText(`${title}\n`) });
    tip = await objects.add({ type: 'commit', content });
    reached.add(tree);
  };
  const reach = async (tree: string): Promise<string> => {
    if (!reached.has(tree)) await commit(tree, 'Files to begin with');
    return tree;
  };

  const masked = (id: string, written: string[]): string[] => {
    const shown = lines.outOfWords(written);
    if (shown.some((text, at) => text !== written[at])) telling.push(id);
    return choice.keptTexts.includes(id) ? written : shown;
  };

  const wordsOf = (task: Task): Pick<Step, 'title' | 'prose' | 'afterword'> => {
    const { id, step, checks, askable, asked } = task;
    const isLeftOut = step.isSolution && askable.length === asked.length;
    const body = isLeftOut ? ['', ''] : [step.prose, step.afterword ?? ''].map(withoutChecks);
    // What follows an exercise explains its answer.
    if (step.exercise && asked.length > 0) body[1] = '';
    const hints = checks.map(({ question, hint = '' }) => (question ? '' : hint));
    const [title = '', prose = '', afterword, ...shownHints] = masked(id, [
      step.title,
      ...body,
      ...hints,
    ]);
    const given = checks.map((check, at) => ({ ...check, hint: shownHints[at] || undefined }));
    return { title, prose: checkBlock(given, task.hasMistakenCheck) + prose, afterword };
  };

  let last: Earlier = { tree: EMPTY_TREE, answers: [] };
  const treesOf = async (task: Task): Promise<GivenTrees> => {
    const { step, answers } = task;
    let trees: GivenTrees;
    if (step.exercise?.asked.length) trees = await files.exercise(task, last);
    else {
      const before = await files.tree(step.before);
      await files.withhold(task);
      trees = { before, after: await files.tree(step.after) };
    }
    if (step.steps.length === 0) last = { tree: trees.after, answers };
    return trees;
  };

  let next = 0;
  const rewrite = async (count: number): Promise<Step[]> => {
    const steps: Step[] = [];
    while (steps.length < count) {
      await job.step();
      const index = next++;
      const task = tasks[index] as Task;
      const { step } = task;
      const { author, authored, numbering, proseSource: source } = step;
      const { title, prose, afterword } = wordsOf(task);
      const pictures = source && (await files.picturesOf(source.tree, `${prose} ${afterword}`));
      const proseSource = source && { ...source, tree: await reach(pictures ?? EMPTY_TREE) };
      // Its steps come first, since a section that shows no changes begins with the files that it ends with.
      const inner = await rewrite(step.steps.length);
      const { before, after, goesOn = !step.startsAfresh, hasGaps } = await treesOf(task);
      await reach(before);
      await commit(after, title, authored);
      const withheld = { ...withheldOf(tasks, index, inner), ...(hasGaps && { hasGaps }) };
      steps.push({
        // A commit's id could lead to the answer on a forge.
        id: task.id,
        commit: tip,
        title,
        prose,
        afterword,
        author,
        authored,
        before,
        after,
        steps: inner,
        numbering,
        proseSource,
        isSolution: step.isSolution,
        finishesTemplate: step.finishesTemplate,
        isAlwaysOpen: step.isAlwaysOpen,
        withheld,
        exercise: step.exercise && { ...step.exercise, goesOn },
      });
    }
    return steps;
  };

  let { preface } = view.outline;
  if (preface) {
    const [text = ''] = masked(PREFACE, [withoutChecks(preface.text)]);
    preface = { ...preface, text, tree: await reach(await files.picturesOf(preface.tree, text)) };
  }
  const steps = await rewrite(view.outline.steps.length);
  const outline: Outline = {
    structure: 'flat',
    from: null,
    to: tip,
    steps,
    preface,
    notes: [],
    reason: message('as you asked'),
    isAuthored: true,
    isAsked: true,
    alternatives: [],
    answers: 'none',
  };
  return { repository, objects, outline, tasks, files, telling };
}

function withheldOf(tasks: readonly Task[], index: number, inner: readonly Step[]): Withheld {
  const { step, asked, withheld, checks, tests, templateTests, passingTests } = tasks[
    index
  ] as Task;
  const askedInside = inner.flatMap((step) => (step.exercise ? [] : (step.withheld?.asked ?? [])));
  const renamed = withheld.filter(({ path, before }) => before && before.path !== path);
  // A template's tests may be for the steps that follow too, and then cannot all pass yet.
  const following = tasks.slice(index + 1).find((task) => task.asked.length > 0);
  const isShared =
    following !== undefined && following.tests.length + following.templateTests.length === 0;
  const due = [...new Set([...(isShared ? [] : templateTests), ...tests])];
  const ofTemplate = templateTests.length > 0 ? tasks[index - 1]?.passingTests : {};
  const passing = { ...ofTemplate, ...passingTests };
  return {
    asked: [...new Set([...asked, ...askedInside])],
    renamedFrom: Object.fromEntries(
      renamed.map(({ path, before }) => [path, before?.path ?? path]),
    ),
    // A course's tests that cannot pass here still keep Check from being sure.
    tests: due.filter((path) => step.exercise || passing[path]?.length !== 0),
    passingTests: passing,
    tried: checks.map(({ tried }) => tried ?? {}),
    ofSeveral: checks
      .filter(({ choices, answer }) => choices.length > 0 && answer.length > 1)
      .map(({ question = '' }) => question),
  };
}
