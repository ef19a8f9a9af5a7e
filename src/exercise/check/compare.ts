// Judges what the author's checks and tests have left open, by comparing it with the author's code.
import { message } from '../../messages/messages.ts';
import { isCode, isWebPage } from '../../run/languages.ts';
import type { RunUnattended } from '../attempt.ts';
import { sourceTree } from '../runnable.ts';
import { codeUsedBy } from '../steps/affected-targets.ts';
import type { AuthorsSide } from './authors-side.ts';
import { NEEDS_ARGUMENTS, syntaxFailure, takesArguments } from './of-set.ts';
import { judgePage } from './pages/judge-page.ts';
import { isSameCode } from './same-code.ts';
import type { Answer } from './trial-runs.ts';
import { judgeByTrials } from './trials.ts';
import { NOTHING_TO_TRY, PARTLY_TRIED, UNTOUCHED, type Verdict } from './verdict.ts';

interface SoFar {
  /** The author's sound checks passed, but one more has a mistake. Trials may then not fail the work. */
  partlyChecked: Verdict | null;
  /** The tests passed, but they do not run every asked file. */
  partlyTested: Verdict | null;
}

const SAME_CODE: Verdict = {
  outcome: 'passed',
  summary: message('Your code is the author’s, apart from layout, comments and names.'),
};

export async function compareWithAuthors(
  side: AuthorsSide,
  answer: Answer,
  { partlyChecked, partlyTested }: SoFar,
  run: RunUnattended,
): Promise<Verdict> {
  const { exercise, code, task } = side.reference;
  const { asked } = exercise;
  const open = partlyTested ? side.plan.untested : asked;
  const start = await side.answerOf(exercise.start.do, exercise.start.do);
  const isOnlyRenaming = isSameCode(start.code, code, { task, paths: asked, mayRename: true });
  const isUntouched = await isAsBegun(side, answer, isOnlyRenaming);
  if (isOnlyRenaming && isUntouched) return UNTOUCHED;

  // A page's markup may know a variable by its name.
  const mayRename = side.plan.target?.kind === 'program' && !isOnlyRenaming;
  const isAuthorsIn = (paths: readonly string[]): boolean =>
    isSameCode(answer.code, code, { task, paths, mayRename });
  if (isAuthorsIn(open)) return partlyTested ?? SAME_CODE;
  if (exercise.isOfSet && (await takesArguments(exercise, exercise.goal))) {
    if (isUntouched) return UNTOUCHED;
    const { target } = side.plan;
    const failure = target && (await syntaxFailure(exercise, target, answer.files, run));
    return failure ?? partlyChecked ?? NEEDS_ARGUMENTS;
  }

  const verdict = await tryOut(side, answer, open, run);
  if (isUntouched) return verdict?.outcome === 'failed' ? verdict : UNTOUCHED;
  if (partlyChecked && verdict?.outcome !== 'passed') return { ...verdict, ...partlyChecked };
  if (!verdict) return partlyTested ? PARTLY_TRIED : NOTHING_TO_TRY;
  if (verdict.outcome !== 'passed') return verdict;

  // Trials that pass the start too show nothing of what was asked, as when that is only types.
  const mayBeIdle = exercise.isOfSet && side.plan.target?.kind !== 'page';
  if (mayBeIdle && (await tryOut(side, start, open, run))?.outcome === 'passed')
    return NOTHING_TO_TRY;
  return isAuthorsIn(await neverRun(side, open, run)) ? verdict : PARTLY_TRIED;
}

/** In a step that changes only names or comments, any change to the text counts. */
async function isAsBegun(
  { reference: { exercise, task }, answerOf }: AuthorsSide,
  { code, before }: Answer,
  isOnlyRenaming: boolean,
): Promise<boolean> {
  const { code: begun } = await answerOf(before, before);
  if (isOnlyRenaming) return code.every(({ text }, at) => text === begun[at]?.text);
  return isSameCode(code, begun, { task, paths: exercise.asked, mayRename: false });
}

async function tryOut(
  { reference, plan: { target }, trials }: AuthorsSide,
  answer: Answer,
  paths: readonly string[],
  run: RunUnattended,
): Promise<Verdict | null> {
  if (target?.kind === 'page') return judgePage(reference, answer, target, run);
  return judgeByTrials(reference, answer, { ...(await trials(run)), paths }, run);
}

/** Those of `paths` that are programs or pages of their own, which no trial runs. */
async function neverRun(
  { reference, plan: { target }, trials }: AuthorsSide,
  paths: readonly string[],
  run: RunUnattended,
): Promise<string[]> {
  if (!target) return [];
  if (target.kind === 'page')
    return paths.filter((path) => isWebPage(path) && path !== target.path);
  const used = await codeUsedBy(sourceTree(reference.exercise.goal), target.path);
  const called = (await trials(run)).functions.map((each) => each.target.path);
  return paths.filter((path) => isCode(path) && ![...used, ...called].includes(path));
}
