// An exercise set's tests were written for another runner, so a verdict on one gets a second look.
import { roleOf } from '../../diff/file-role.ts';
import { message } from '../../messages/messages.ts';
import { hasTypes } from '../../run/languages.ts';
import type { Target } from '../../run/target.ts';
import type { OutlineCode } from '../../syntax/outline-code.ts';
import { troublesOf, type RunUnattended } from '../attempt.ts';
import { textAt, type Exercise } from '../exercise.ts';
import { planRun, type FileSet } from '../runnable.ts';
import { isUntouched } from './declared.ts';
import { brokenRun } from './programs.ts';
import { passedIn } from './test-runs.ts';
import type { Reference } from './trial-runs.ts';
import { CANNOT_RUN, NOTHING_TO_TRY, UNTOUCHED, type Verdict } from './verdict.ts';

const SYNTAX_ERROR = /^(Syntax|Indentation|Tab)Error\b/;
const PARSES_TEXT = /(eval|exec|compile|parse|RegExp|BigInt|Function)\(/;

const NO_CODE: Verdict = {
  outcome: 'failed',
  summary: message('There is no code here yet, only comments.'),
};
const ONLY_SETTINGS: Verdict = {
  outcome: 'unsure',
  summary: message(
    'This exercise changes a tool’s settings, which take effect only on a computer that has the tool. Try it there, or compare your code with the solution.',
  ),
};
const STILL_PASSING: Verdict = {
  outcome: 'unsure',
  summary: message(
    'The tests pass, as they did at the start. Compare your code with the solution.',
  ),
};
const MAY_DIFFER: Verdict = {
  outcome: 'unsure',
  summary: message(
    'Yours differs from the author’s, which is only one way to do it. Compare your result with the task.',
  ),
};
const ONLY_TYPES: Verdict = {
  outcome: 'unsure',
  summary: message(
    'Your code runs as the author’s does, but this exercise is about types, which cannot be checked here. Compare your code with the solution.',
  ),
};

export const NEEDS_ARGUMENTS: Verdict = {
  outcome: 'unsure',
  summary: message(
    'This program takes its input from the command line, which Check cannot try. Run it on your own computer, or compare your code with the solution.',
  ),
};

/** A run with no arguments can break a right program, and shows nothing of a wrong one. */
export async function takesArguments({ asked }: Exercise, files: FileSet): Promise<boolean> {
  const texts = await Promise.all(asked.map((path) => textAt(files, path)));
  return texts.some((text) =>
    /\b(sys|process)\.argv\b|\bimport argv\b|\.add_argument\(/.test(text),
  );
}

/** Code that cannot be read fails whatever its arguments. Null if that is not shown. */
export async function syntaxFailure(
  { asked }: Exercise,
  target: Target,
  files: FileSet,
  run: RunUnattended,
): Promise<Verdict | null> {
  const attempt = await run(target, files, []);
  const { message: words, path = '' } = attempt.troubles[0] ?? {};
  if (typeof words !== 'string' || !SYNTAX_ERROR.test(words) || !asked.includes(path)) return null;
  // Such a call may have been given the missing argument.
  return PARSES_TEXT.test(await textAt(files, path)) ? null : brokenRun(target.path, attempt);
}

/** Tests that ask only for no error would pass a file that has only a comment. */
export async function unlessNoCode(
  verdict: Verdict,
  { asked, goal, withheld, lacksAnswer }: Exercise,
  mine: FileSet,
  outline: OutlineCode,
): Promise<Verdict> {
  const hasCode = async (set: FileSet): Promise<boolean> => {
    for (const path of asked) {
      const { tokens } = await outline(path, await textAt(set, path));
      if (tokens.some(({ kind }) => kind !== 'shape')) return true;
    }
    return false;
  };
  if (asked.length === 0 || (await hasCode(mine))) return verdict;
  // Writing a comment may be the task.
  return withheld || lacksAnswer || (await hasCode(goal)) ? NO_CODE : verdict;
}

/** For a verdict that is no pass: the fault may lie with the exercise, and not with the learner. */
export async function unlessInDoubt(
  verdict: Verdict,
  { exercise, once }: Reference,
  mine: FileSet,
  run: RunUnattended,
): Promise<Verdict> {
  const { goal, asked, changed, isLoose } = exercise;
  // It comes from a test or a check that the author's answer passes.
  if (verdict.tests || verdict.hint) return verdict;
  const { first } = await planRun(goal, changed);
  if (!first) return CANNOT_RUN;
  const authors = await once(run, first, goal, []);
  if (authors.obstacle) return { ...CANNOT_RUN, troubles: troublesOf(authors) };

  if (verdict === UNTOUCHED || verdict === NOTHING_TO_TRY) {
    // Settings and types make no difference to a run.
    if (asked.every((path) => roleOf(path, {}) === 'setup')) return ONLY_SETTINGS;
    return first.kind !== 'page' && asked.every(hasTypes) ? ONLY_TYPES : verdict;
  }
  // In a task to tidy code, the tests pass all along, and a difference that they allow is no fault.
  const isTested = passedIn(authors).length > 0;
  // A loose task allows any result, but no error.
  const mayDiffer = isTested || (isLoose && !verdict.troubles?.length);
  if (verdict.outcome !== 'failed' || !mayDiffer) return verdict;
  if (await isUntouched(exercise, mine, exercise.start.do)) return UNTOUCHED;
  return isTested ? STILL_PASSING : { ...verdict, ...MAY_DIFFER };
}
