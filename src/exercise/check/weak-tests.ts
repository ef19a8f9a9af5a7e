// Tests that pass a wrong version of the author's answer cannot vouch for work that differs from it.
// The author's tests still allow that work, so it is never failed.
import { message } from '../../messages/messages.ts';
import type { RunUnattended } from '../attempt.ts';
import { withTexts } from '../exercise.ts';
import type { AuthorsSide } from './authors-side.ts';
import type { FunctionTrials } from './function-trials.ts';
import { hurried, MOST_MUTANTS, mutantsOf, type Mutant } from './mutants.ts';
import { languageOf } from './probes.ts';
import { isSameCode } from './same-code.ts';
import { textsOf, type CodeFile } from './step-code.ts';
import { judgeByTests } from './tests.ts';
import type { Answer, Reference } from './trial-runs.ts';
import { judgeByTrials, type Trials } from './trials.ts';
import { asCode } from './values.ts';
import type { Verdict } from './verdict.ts';

export class WeakTests {
  readonly #side: AuthorsSide;
  readonly #reference: Reference;
  #areWeak?: boolean;

  constructor(side: AuthorsSide) {
    this.#side = side;
    this.#reference = side.reference.exercise.isOfSet
      ? fromNothing(side.reference)
      : side.reference;
  }

  /** For work that passes the tests. Null unless a trial goes wrong and the tests are shown to be weak. */
  async doubtOf(answer: Answer, run: RunUnattended): Promise<Verdict | null> {
    const { exercise, code, task } = this.#reference;
    if (this.#side.plan.target?.kind === 'page') return null;
    if (isSameCode(answer.code, code, { task, paths: exercise.asked, mayRename: false }))
      return null;
    const failure = await this.#failedTrial(answer, run);
    if (!failure) return null;
    this.#areWeak ??= await this.#passWrongAnswer(run);
    if (!this.#areWeak) return null;
    const summary = message(
      'The tests pass, but they miss some mistakes, and yours may have one. {trial}',
      { trial: failure.summary },
    );
    return { ...failure, outcome: 'unsure', summary, passesTests: true };
  }

  /** Whether the tests pass a small change to the author's answer, which a trial shows to be wrong. */
  async #passWrongAnswer(run: RunUnattended): Promise<boolean> {
    const { reference, plan, answerOf } = this.#side;
    const { asked, goal, start } = reference.exercise;
    const code = reference.code.filter(({ path }) => asked.includes(path));
    const { functions } = await this.#trials(run);
    const mutants = [
      ...mutantsOf(code, reference.task, MOST_MUTANTS),
      ...functions.flatMap((each) => withFixedResult(code, each) ?? []),
    ];
    for (const { path, text } of mutants) {
      const files = withTexts(goal, { [path]: text });
      const tested = await judgeByTests(reference, plan.targets, files, hurried(run));
      if (tested?.outcome !== 'passed') continue;
      if (await this.#failedTrial(await answerOf(files, start.do), run)) return true;
    }
    return false;
  }

  async #failedTrial(answer: Answer, run: RunUnattended): Promise<Verdict | null> {
    const reference = this.#reference;
    const { asked, start, isOfSet } = reference.exercise;
    const trials = { ...(await this.#trials(run)), paths: asked };
    const before = isOfSet ? start.do : answer.before;
    const verdict = await judgeByTrials(reference, { ...answer, before }, trials, hurried(run));
    // A failure with no trial to repeat is about a function's name, which the tests have settled.
    if (verdict?.outcome !== 'failed' || !verdict.again) return null;
    const isGivenNothing = verdict.again.input.length === 0 && !verdict.again.addition;
    return isGivenNothing && hasOwnData(answer.code, reference.code) ? null : verdict;
  }

  /** The tests know better than a guess what a function may be given. */
  async #trials(run: RunUnattended): Promise<Trials> {
    const all = await this.#side.trials(run);
    return { ...all, functions: all.functions.filter(({ isGuessed }) => !isGuessed) };
  }
}

/** An exercise's tests speak for the lines that it begins with too, so trials judge all that it prints. */
function fromNothing(reference: Reference): Reference {
  const { exercise } = reference;
  const { start, asked } = exercise;
  const empty = withTexts(start.do, Object.fromEntries(asked.map((path) => [path, ''])));
  return { ...reference, exercise: { ...exercise, start: { ...start, do: empty } } };
}

/** The function always returns what it does for its first trial, which fools tests that make one call. */
function withFixedResult(
  code: readonly CodeFile[],
  { target: { path }, name, groups }: FunctionTrials,
): Pick<Mutant, 'path' | 'text'> | null {
  const file = code.find((each) => each.path === path);
  const body = file?.branches.find((branch) => branch.function?.name === name);
  const result = groups[0]?.[0]?.authors.result;
  if (!file || !body || body.wraps || result === undefined) return null;
  const [above, below] = [file.text.slice(0, body.at), file.text.slice(body.at)];
  const indent = /[ \t]*$/.exec(above)?.[0] ?? '';
  return { path, text: `${above}return ${asCode(result, languageOf(path))};\n${indent}${below}` };
}

/** As in “make a list of five numbers, and print each one doubled”. */
function hasOwnData(mine: readonly CodeFile[], authors: readonly CodeFile[]): boolean {
  const dataIn = (files: readonly CodeFile[]): string[] => [
    ...textsOf(files, 'number'),
    ...textsOf(files, 'string'),
  ];
  const known = new Set(dataIn(authors));
  return dataIn(mine).some((value) => !known.has(value));
}
