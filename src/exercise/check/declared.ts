// Judges by the checks that the author wrote. They win over all that is inferred.
import { message } from '../../messages/messages.ts';
import type { DeclaredCheck, TriedCheck } from '../../outline/checks.ts';
import type { Target } from '../../run/target.ts';
import type { OutlineCode } from '../../syntax/outline-code.ts';
import type { RunUnattended } from '../attempt.ts';
import { textAt, type Exercise } from '../exercise.ts';
import { judgeAnswers } from '../questions.ts';
import type { FileSet } from '../runnable.ts';
import { callFailure, makeCall, meantBy, type Called } from './declared/call.ts';
import { constructFailure } from './declared/constructs.ts';
import { askingPage, pageFailure } from './declared/page.ts';
import { needsPrompts, programFailure } from './declared/program.ts';
import { brokenRun } from './programs.ts';
import { isSound, type Reference } from './trial-runs.ts';
import { UNTOUCHED, type Verdict } from './verdict.ts';

export interface Subject {
  /** What Result starts with, unless that is a file of tests. */
  target: Target | null;
  targets: readonly Target[];
  files: FileSet;
  outline: OutlineCode;
}

export interface DeclaredVerdict extends Verdict {
  /**
   * The sound checks passed, but another has a mistake, so they are not all that the author meant.
   * Inferred trials may then pass the work, and may not fail it.
   */
  isPartial?: boolean;
}

const authorsCalls = new WeakMap<DeclaredCheck, Called>();

/** Whether it runs the code. */
export function isOfBehaviour(check: DeclaredCheck): boolean {
  const { element, call, matches, contains, lacks } = check;
  return Boolean(element || call || matches) || contains.length + lacks.length > 0;
}

/** Null where they do not decide: a loop or a right answer does not show that the code works. */
export async function judgeDeclared(
  reference: Reference,
  subject: Subject,
  run: RunUnattended,
): Promise<DeclaredVerdict | null> {
  const { exercise } = reference;
  const { checks, goal, start, asked, hasMistakenCheck = false, withheld } = exercise;
  const answered = await judgeAnswers(checks, subject.files);
  if (answered?.outcome === 'failed') return answered;
  let doubt = answered?.outcome === 'unsure' ? answered : null;
  let passed = 0;
  let hasMistake = hasMistakenCheck;
  for (const check of checks) {
    // One that the author's own answer fails is a mistake of theirs, whoever else passes it.
    if (
      !withheld &&
      !exercise.lacksAnswer &&
      (await failureOf(check, reference, { ...subject, files: goal }, run))
    ) {
      hasMistake = true;
      continue;
    }
    const failure = await failureOf(check, reference, subject, run);
    if (!failure) passed += Number(isOfBehaviour(check));
    else if (failure.outcome === 'failed') return { ...failure, hint: check.hint };
    else doubt ??= failure;
  }
  const marked = checks.find(({ teacher }) => teacher);
  if ((marked || passed > 0) && (await isUntouched(exercise, subject.files, start.do)))
    return UNTOUCHED;
  if (marked) {
    const broken = await failureToStart(reference, subject, run);
    return broken ?? { outcome: 'unsure', summary: forTeacher(marked) };
  }
  if (doubt) return doubt;
  if (answered && asked.length === 0) return answered;
  if (passed === 0) return null;
  if (hasMistake) return PARTIAL;
  const summary = message(
    '{n, plural, one {The author’s check passed.} other {All # of the author’s checks passed.}}',
    { n: passed },
  );
  return { outcome: 'passed', summary };
}

const PARTIAL: DeclaredVerdict = {
  outcome: 'unsure',
  summary: message(
    'Your code passed the author’s checks, but one more has a mistake in it, and could not be used. Compare your result with the author’s.',
  ),
  isPartial: true,
};

export async function isUntouched(
  { asked }: Exercise,
  files: FileSet,
  start: FileSet,
): Promise<boolean> {
  for (const path of asked) {
    if ((await textAt(files, path)).trim() !== (await textAt(start, path)).trim()) return false;
  }
  return asked.length > 0;
}

/** An error before the first question needs no teacher. A later one may come of what was typed. */
async function failureToStart(
  { exercise, once }: Reference,
  { target, files }: Subject,
  run: RunUnattended,
): Promise<Verdict | null> {
  if (target?.kind !== 'program' || exercise.asked.length === 0) return null;
  if (!isSound(await once(run, target, exercise.goal, []))) return null;
  const yours = await run(target, files, []);
  return yours.troubles.length > 0 ? brokenRun(target.path, yours) : null;
}

/** What a teacher looks for in an answer may be the answer itself. */
function forTeacher({ question, teacher = '' }: DeclaredCheck): Verdict['summary'] {
  return question
    ? message('Your teacher will mark your answer.')
    : message('Your teacher will look at this: {question}', { question: teacher });
}

/** What is wrong with these files by one check, if anything is. */
export async function failureOf(
  check: DeclaredCheck,
  reference: Reference,
  subject: Subject,
  run: RunUnattended,
): Promise<Verdict | null> {
  const { exercise, once } = reference;
  const { files, outline } = subject;
  const paths = check.file ? [check.file] : exercise.asked;
  const lacked = await constructFailure(check.uses, paths, files, outline);
  if (lacked || !isOfBehaviour(check)) return lacked;

  const target = await targetOf(check, reference, subject);
  if (!target) return { outcome: 'unsure', summary: nothingToRun(check) };
  const settled = async (): Promise<TriedCheck> =>
    check.tried ?? tryOnAuthors(check, reference, subject, run);
  // With the answer left out, the learner's files stand in for it, and those change.
  const isAuthors = files === exercise.goal && !exercise.withheld && !exercise.lacksAnswer;
  if (check.call) {
    const yours = await (isAuthors ? callAuthors : makeCall)(check, target, files, run);
    return callFailure(check, target.path, yours, (await settled()).gives);
  }
  const options = target.kind === 'page' ? askingPage(check) : undefined;
  const yours = await (isAuthors
    ? once(run, target, files, check.input, options)
    : run(target, files, check.input, options));
  if (target.kind === 'page') return pageFailure(check, target.path, yours);
  return programFailure(check, target.path, yours, async () =>
    Boolean((await settled()).countsPrompts),
  );
}

export async function tryOnAuthors(
  check: DeclaredCheck,
  reference: Reference,
  subject: Subject,
  run: RunUnattended,
): Promise<TriedCheck> {
  const { exercise, once } = reference;
  const target = isOfBehaviour(check) ? await targetOf(check, reference, subject) : undefined;
  if (!target || target.kind === 'page') return {};
  if (check.call) {
    const authors = await callAuthors(check, target, exercise.goal, run);
    return { gives: meantBy(check, target.path, authors) };
  }
  const authors = await once(run, target, exercise.goal, check.input);
  return { countsPrompts: needsPrompts(check, authors) };
}

async function callAuthors(
  check: DeclaredCheck,
  target: Target,
  goal: FileSet,
  run: RunUnattended,
): Promise<Called> {
  const called = authorsCalls.get(check) ?? (await makeCall(check, target, goal, run));
  if (called.result !== undefined) authorsCalls.set(check, called);
  return called;
}

const isOfPage = ({ element, click }: DeclaredCheck): boolean =>
  Boolean(element) || click.length > 0;

async function targetOf(
  check: DeclaredCheck,
  { exercise: { asked, goal } }: Reference,
  { target, targets }: Subject,
): Promise<Target | undefined> {
  const fits = ({ kind }: Target): boolean => {
    if (check.call) return kind === 'program';
    return isOfPage(check) ? kind === 'page' : kind !== 'tests';
  };
  const fitting = [...(target ? [target] : []), ...targets].filter(fits);
  const named = check.file?.replaceAll('\\', '/').replace(/^\.?\//, '');
  if (named) return fitting.find(({ path }) => path === named);
  const name = /^[\w$]+/.exec(check.call ?? '')?.[0];
  if (!name) return fitting[0];
  // A function is looked for first in the files that the learner writes.
  for (const path of asked) {
    const own = fitting.find((each) => each.path === path);
    if (own && (await textAt(goal, path)).includes(name)) return own;
  }
  return fitting[0];
}

function nothingToRun(check: DeclaredCheck): Verdict['summary'] {
  const { file } = check;
  if (file) return message('This step has no {file} that this check could run.', { file });
  return isOfPage(check)
    ? message('This step has no web page.')
    : message('This step has no program that can be run here.');
}
