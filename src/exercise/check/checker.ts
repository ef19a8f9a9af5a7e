// Check: the author's own checks, then the tests, and then a comparison with the author's code.
import type { Edits } from '../../library/work.ts';
import type { OutlineCode } from '../../syntax/outline-code.ts';
import type { RunUnattended } from '../attempt.ts';
import { withTexts, type Exercise } from '../exercise.ts';
import type { FileSet } from '../runnable.ts';
import { readAuthorsSide, type AuthorsSide } from './authors-side.ts';
import { compareWithAuthors } from './compare.ts';
import { judgeDeclared } from './declared.ts';
import { unlessInDoubt, unlessNoCode } from './of-set.ts';
import { explorePage, visitOnce } from './pages/visits.ts';
import { nearestStart } from './step-code.ts';
import { judgeByTests } from './tests.ts';
import type { Verdict } from './verdict.ts';
import { WeakTests } from './weak-tests.ts';
import { judgeWithoutAnswer } from './without-answer.ts';

export class Checker {
  readonly #exercise: Exercise;
  readonly #outline: OutlineCode;
  readonly #hasAnswer: boolean;
  /** What the learner may have begun this step with. */
  readonly #starts: FileSet[];
  #side?: AuthorsSide;
  #weakTests?: WeakTests;

  /** `earlier` is the learner's own code from the step before, which they may have gone on from. */
  constructor(exercise: Exercise, outline: OutlineCode, earlier: Edits | null = null) {
    this.#exercise = exercise;
    this.#outline = outline;
    this.#hasAnswer = !exercise.withheld && !exercise.lacksAnswer;
    this.#starts = [exercise.start.do, ...this.#startFrom(earlier)];
  }

  /** Does ahead what does not depend on the learner's code, so that the first Check is quick. */
  async prepare(run: RunUnattended): Promise<void> {
    if (!this.#hasAnswer || this.#exercise.checks.length > 0) return;
    const { reference, plan, trials } = await this.#authorsSide();
    const { target, targets } = plan;
    if (target?.kind !== 'page') {
      await trials(run);
      return;
    }
    if (targets.some(({ kind }) => kind === 'tests')) return;
    const { observed } = await explorePage(reference, target, run);
    if (!observed) return;
    for (const start of this.#starts)
      await visitOnce(reference, { target, plan: observed, run }, start);
  }

  /** To judge several learners with one Checker, give each one's `earlier` here. */
  async check(files: FileSet, run: RunUnattended, earlier?: Edits | null): Promise<Verdict> {
    const exercise = this.#exercise;
    const outline = this.#outline;
    const starts = [...this.#starts, ...this.#startFrom(earlier)];
    const verdict = this.#hasAnswer
      ? await this.#judge(files, starts, run)
      : await judgeWithoutAnswer(exercise, { files, starts, outline }, run);
    if (!exercise.isOfSet) return verdict;
    if (verdict.outcome === 'passed' || verdict.passesTests)
      return unlessNoCode(verdict, exercise, files, outline);
    if (!this.#hasAnswer) return verdict;
    return unlessInDoubt(verdict, (await this.#authorsSide()).reference, files, run);
  }

  async #judge(files: FileSet, starts: FileSet[], run: RunUnattended): Promise<Verdict> {
    const { asked } = this.#exercise;
    const side = await this.#authorsSide();
    const { reference, plan } = side;
    const { targets, target, untested } = plan;

    const subject = { target, targets, files, outline: this.#outline };
    const declared = await judgeDeclared(reference, subject, run);
    if (declared && (declared.outcome === 'failed' || asked.length === 0)) return declared;
    const tested = await judgeByTests(reference, targets, files, run);
    if (tested?.outcome === 'failed') return tested;
    if (declared && !declared.isPartial) return declared;
    if (tested?.outcome === 'unsure') return tested;

    const answer = await side.answerOf(files, await nearestStart(files, starts, asked));
    if (tested && untested.length === 0) {
      this.#weakTests ??= new WeakTests(side);
      return (await this.#weakTests.doubtOf(answer, run)) ?? tested;
    }
    return compareWithAuthors(side, answer, { partlyChecked: declared, partlyTested: tested }, run);
  }

  async #authorsSide(): Promise<AuthorsSide> {
    this.#side ??= await readAuthorsSide(this.#exercise, this.#outline);
    return this.#side;
  }

  #startFrom(earlier: Edits | null = null): FileSet[] {
    return earlier ? [withTexts(this.#exercise.start.do, earlier)] : [];
  }
}
