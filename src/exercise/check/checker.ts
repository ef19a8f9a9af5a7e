// Check: the author's own checks, then the tests, and then trials that are found from the author's code.
import type { Edits } from '../../library/work.ts';
import { message } from '../../messages/messages.ts';
import { isCode, isWebPage } from '../../run/languages.ts';
import type { Target } from '../../run/target.ts';
import type { OutlineCode } from '../../syntax/outline-code.ts';
import type { RunUnattended } from '../attempt.ts';
import { withTexts, type Exercise } from '../exercise.ts';
import { planRun, sourceTree, type FileSet } from '../runnable.ts';
import { codeUsedBy } from '../steps/affected-targets.ts';
import { judgeDeclared } from './declared.ts';
import { findFunctionTrials, type FunctionTrials } from './function-trials.ts';
import { judgeFunction } from './functions.ts';
import { unlessInDoubt, unlessNoCode } from './of-set.ts';
import { judgePage } from './pages/judge-page.ts';
import { explorePage, visitOnce } from './pages/visits.ts';
import { branchName, newBranches } from './probes.ts';
import { findProgramTrials, type ProgramTrial } from './program-trials.ts';
import { judgeProgram } from './programs.ts';
import {
  isSameCode,
  nearestStart,
  readAuthorsCode,
  readCode,
  readTask,
  textsOf,
  type CodeFile,
} from './step-code.ts';
import { judgeByTests, untestedFiles } from './tests.ts';
import { branchesOf, referenceOf, type Answer, type Reference } from './trial-runs.ts';
import { NOTHING_TO_TRY, UNTOUCHED, type Verdict } from './verdict.ts';
import { judgeWithoutAnswer } from './without-answer.ts';

interface Trials {
  program: ProgramTrial[];
  functions: FunctionTrials[];
}

export class Checker {
  readonly #exercise: Exercise;
  readonly #outline: OutlineCode;
  readonly #starts: FileSet[];
  #reference?: Reference;
  #trials?: Trials;

  /** `earlier` is the learner's own code from the step before, which they may have gone on from. */
  constructor(exercise: Exercise, outline: OutlineCode, earlier: Edits | null = null) {
    this.#starts = [exercise.start.do, ...(earlier ? [withTexts(exercise.start.do, earlier)] : [])];
    this.#exercise = exercise;
    this.#outline = outline;
  }

  /** Does ahead what does not depend on the answer, so that the first Check is quick. */
  async prepare(run: RunUnattended): Promise<void> {
    if (this.#exercise.withheld || this.#exercise.lacksAnswer) return;
    const { reference, plan } = await this.#read();
    const isInferred =
      this.#exercise.checks.length === 0 && !plan.targets.some(({ kind }) => kind === 'tests');
    if (!isInferred) return;
    const { target } = plan;
    if (target?.kind !== 'page') {
      this.#trials ??= await this.#findTrials(reference, plan, run);
      return;
    }
    const { observed } = await explorePage(reference, target, run);
    if (!observed) return;
    for (const start of this.#starts)
      await visitOnce(reference, { target, plan: observed, run }, start);
  }

  async #read(): Promise<{ reference: Reference; plan: Plan }> {
    const exercise = this.#exercise;
    this.#reference ??= referenceOf(
      exercise,
      await readAuthorsCode(exercise, this.#outline),
      readTask(exercise.prose),
    );
    const { targets, first } = await planRun(exercise.goal, exercise.changed);
    // A course's tests judge the whole of its exercise.
    const untested = exercise.goal.tests?.length ? [] : await untestedFiles(exercise, targets);
    const start =
      first?.kind === 'tests' && untested.length > 0
        ? (await planRun(exercise.goal, untested)).first
        : first;
    const target = start?.kind === 'tests' ? null : start;
    return { reference: this.#reference, plan: { targets, target, untested } };
  }

  /** To judge several learners by one reference, give each one's `earlier` here. */
  async check(files: FileSet, run: RunUnattended, earlier?: Edits | null): Promise<Verdict> {
    const exercise = this.#exercise;
    const starts = [...this.#starts, ...(earlier ? [withTexts(exercise.start.do, earlier)] : [])];
    const outline = this.#outline;
    const hasAnswer = !exercise.withheld && !exercise.lacksAnswer;
    const verdict = hasAnswer
      ? await this.#judge(files, starts, run)
      : await judgeWithoutAnswer(exercise, { files, starts, outline }, run);
    if (!exercise.isOfSet) return verdict;
    if (verdict.outcome === 'passed') return unlessNoCode(verdict, exercise, files, outline);
    return hasAnswer ? unlessInDoubt(verdict, (await this.#read()).reference, files, run) : verdict;
  }

  /** By what the author gave to judge with, and for the rest by comparing with the author's code. */
  async #judge(files: FileSet, starts: FileSet[], run: RunUnattended): Promise<Verdict> {
    const exercise = this.#exercise;
    const { reference, plan } = await this.#read();
    const { targets, target } = plan;
    const declared = await judgeDeclared(
      reference,
      { target, targets, files, outline: this.#outline },
      run,
    );
    if (declared && (declared.outcome === 'failed' || exercise.asked.length === 0)) return declared;
    const tested = await judgeByTests(reference, targets, files, run);
    if (tested?.outcome === 'failed') return tested;
    const given = declared?.isPartial ? tested : (declared ?? tested);
    // Tests say nothing of a file that they never run.
    const isPartlyTested =
      given === tested && tested?.outcome === 'passed' && plan.untested.length > 0;
    if (given && !isPartlyTested) return given;
    const open = isPartlyTested ? plan.untested : exercise.asked;
    return this.#compare(files, { starts, open, declared, given }, run);
  }

  async #compare(
    files: FileSet,
    { starts, open, declared, given }: SoFar,
    run: RunUnattended,
  ): Promise<Verdict> {
    const exercise = this.#exercise;
    const { reference, plan } = await this.#read();
    const { target } = plan;
    const before = await nearestStart(files, starts, exercise.asked);
    const answer = { files, before, code: await readCode(files, exercise, this.#outline) };
    const read = (set: FileSet): Promise<CodeFile[]> => readCode(set, exercise, this.#outline);
    const begun = await read(before);
    // The step changes only names or comments.
    const isSlight = this.#isSame(await read(exercise.start.do), reference.code, true);
    const isUntouched = isSlight
      ? answer.code.every(({ text }, at) => text === begun[at]?.text)
      : this.#isSame(answer.code, begun, false);
    if (isSlight && isUntouched) return UNTOUCHED;
    // A page's markup may know a variable by its name.
    const mayRename = target?.kind === 'program' && !isSlight;
    if (this.#isSame(answer.code, reference.code, mayRename, open)) return given ?? SAME_CODE;
    const verdict =
      target?.kind === 'page'
        ? await judgePage(reference, answer, target, run)
        : await this.#byTrials(reference, answer, { ...plan, open }, run);
    if (declared && !isUntouched && verdict?.outcome !== 'passed')
      return { ...verdict, ...declared };
    if (verdict?.outcome === 'passed') {
      if (isUntouched) return UNTOUCHED;
      if (exercise.isOfSet && (await this.#trialsPassStart(open, run))) return NOTHING_TO_TRY;
      const apart = await this.#apartFrom(target, open);
      if (!this.#isSame(answer.code, reference.code, mayRename, apart)) return PARTLY_TRIED;
    }
    if (verdict && verdict.outcome !== 'unsure') return verdict;
    return isUntouched ? UNTOUCHED : (verdict ?? (given ? PARTLY_TRIED : NOTHING_TO_TRY));
  }

  /** Then they show nothing of what was asked, as when that is only types. */
  async #trialsPassStart(open: readonly string[], run: RunUnattended): Promise<boolean> {
    const { reference, plan } = await this.#read();
    if (plan.target?.kind === 'page') return false;
    const files = this.#exercise.start.do;
    const start = {
      files,
      before: files,
      code: await readCode(files, this.#exercise, this.#outline),
    };
    return (await this.#byTrials(reference, start, { ...plan, open }, run))?.outcome === 'passed';
  }

  /** Those of `paths` that are programs or pages of their own, which the trials never ran. */
  async #apartFrom(target: Target | null, paths: readonly string[]): Promise<string[]> {
    if (!target) return [];
    if (target.kind === 'page')
      return paths.filter((path) => isWebPage(path) && path !== target.path);
    const used = await codeUsedBy(sourceTree(this.#exercise.goal), target.path);
    const called = this.#trials?.functions.map((each) => each.target.path) ?? [];
    return paths.filter((path) => isCode(path) && ![...used, ...called].includes(path));
  }

  #isSame(
    mine: readonly CodeFile[],
    others: readonly CodeFile[],
    mayRename: boolean,
    paths = this.#exercise.asked,
  ): boolean {
    const named = this.#reference?.task.quoted.flatMap((text) => text.split(/[^\w$]+/)) ?? [];
    return paths.every((path) => {
      const [own, other] = [mine, others].map((files) => files.find((file) => file.path === path));
      // Another file may know a variable by its name.
      const knowing = mayRename ? mine.filter((file) => file !== own) : [...mine, ...others];
      const kept = new Set([...named, ...textsOf(knowing, 'name')]);
      return own && other && isSameCode(own, other, kept);
    });
  }

  async #findTrials(
    reference: Reference,
    { targets, target }: Plan,
    run: RunUnattended,
  ): Promise<Trials> {
    const program = target ? await findProgramTrials(reference, target, run) : [];
    const input = program.find(({ authors }) => authors.ending === 'ended')?.input ?? [];
    const runs = program.map(({ authors }) => authors);
    return {
      program,
      functions: await findFunctionTrials(reference, { targets, runs, input }, run),
    };
  }

  async #byTrials(
    reference: Reference,
    answer: Answer,
    plan: Plan & { open: readonly string[] },
    run: RunUnattended,
  ): Promise<Verdict | null> {
    this.#trials ??= await this.#findTrials(reference, plan, run);
    const { program, functions } = this.#trials;
    const { target } = plan;
    const verdicts: Verdict[] = [];
    const taken = new Set<string>();
    for (const trials of functions.filter((each) => plan.open.includes(each.target.path))) {
      const verdict = await judgeFunction(reference, answer, trials, run);
      if (verdict?.outcome === 'failed') return verdict;
      if (!verdict) continue;
      verdicts.push(verdict);
      for (const { authors } of trials.groups.flat())
        for (const name of authors.branches) taken.add(name);
    }
    const whole =
      target && (await judgeProgram(reference, answer, { target, trials: program }, run));
    if (whole?.outcome === 'failed') return whole;
    if (whole) {
      verdicts.unshift(whole);
      for (const name of program.flatMap(({ authors }) => branchesOf(authors))) taken.add(name);
    }

    const doubtful = verdicts.find(({ outcome }) => outcome === 'unsure');
    const isAllTried = reference.code
      .filter(({ path }) => plan.open.includes(path))
      .every((file) =>
        newBranches(file).every((branch) => taken.has(branchName(file.path, branch))),
      );
    if (doubtful || verdicts.length === 0) return doubtful ?? null;
    return isAllTried ? (verdicts[0] ?? null) : PARTLY_TRIED;
  }
}

interface Plan {
  targets: readonly Target[];
  /** What Result starts with, unless that is a file of tests. */
  target: Target | null;
  untested: readonly string[];
}

/** What the author's checks and tests have left undecided. */
interface SoFar {
  starts: readonly FileSet[];
  /** The asked files that they say nothing of. */
  open: readonly string[];
  declared: Verdict | null;
  /** A pass for the other files. */
  given: Verdict | null;
}

const SAME_CODE: Verdict = {
  outcome: 'passed',
  summary: message('Your code is the author’s, apart from layout, comments and names.'),
};
const PARTLY_TRIED: Verdict = {
  outcome: 'unsure',
  summary: message(
    'All that was tried went right, but a part of this step could not be tried. Compare your code with the solution.',
  ),
};
