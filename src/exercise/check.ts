// Judges a learner's files: by the step's tests, or else by a program's output, or else by the code.
import { list, message, type Words } from '../messages/messages.ts';
import type { InputLine, TestOutcome } from '../run/protocol.ts';
import type { Target } from '../run/target.ts';
import type { Attempt, RunUnattended } from './attempt.ts';
import { fileAt, type Exercise } from './exercise.ts';
import { differingFiles } from './hints.ts';
import { placeName } from './place-name.ts';
import { planRun, type FileSet } from './runnable.ts';
import type { Trouble } from './transcript.ts';

export interface Verdict {
  isPassed: boolean;
  summary: Words;
  troubles: Trouble[];
  /** Those that failed. */
  tests?: TestOutcome[];
  /** The first line of output that differs. */
  lines?: { yours: Words; authors: Words };
}

const MOST_TEST_FILES = 6;
const MOST_PLACES = 3;
/** Digits, since they do for a number and for a name alike. */
const STOCK_ANSWERS = ['3', '12', '7', '1', '50', '2', '25', '4'];
const TOO_SLOW: Trouble = {
  message: message('It did not finish.'),
  hint: message('Is a loop running for ever?'),
};

const troublesOf = ({ troubles, obstacle, ending }: Attempt): Trouble[] => [
  ...troubles,
  ...(obstacle ? [{ message: obstacle.message }] : []),
  ...(ending === 'too-slow' ? [TOO_SLOW] : []),
];
const passedIn = ({ tests }: Attempt): Set<string> =>
  new Set(tests.filter(({ outcome }) => outcome === 'passed').map(({ name }) => name));

function linesOf({ output }: Attempt): string[] {
  const text = output
    .map((part) => part.text)
    .join('')
    .trimEnd();
  return text === '' ? [] : text.split('\n').map((line) => line.trimEnd());
}

const behavesAlike = (a: Attempt, b: Attempt): boolean =>
  a.ending === b.ending &&
  a.drawing === b.drawing &&
  a.troubles.length === b.troubles.length &&
  linesOf(a).join('\n') === linesOf(b).join('\n');

/**
 * A way of judging counts only if the author's files pass it and the starting files do not. What
 * those two do is found out once.
 */
export class Checker {
  readonly #exercise: Exercise;
  readonly #known = new Map<string, Attempt>();

  constructor(exercise: Exercise) {
    this.#exercise = exercise;
  }

  /** `typed` is what the learner last answered to the program. */
  async check(mine: FileSet, typed: readonly InputLine[], run: RunUnattended): Promise<Verdict> {
    const { goal, changed } = this.#exercise;
    const { targets, first } = await planRun(goal, changed);
    const byTests = await this.#byTests(targets, mine, run);
    if (byTests) return byTests;
    const byOutput = first?.kind === 'program' && (await this.#byOutput(first, mine, typed, run));
    return byOutput || this.#byCode(mine);
  }

  async #once(
    whose: 'goal' | 'goal again' | 'start',
    target: Target,
    answers: readonly InputLine[],
    run: RunUnattended,
  ): Promise<Attempt> {
    const key = JSON.stringify([whose, target.path, answers]);
    const { goal, start } = this.#exercise;
    const attempt =
      this.#known.get(key) ?? (await run(target, whose === 'start' ? start.do : goal, answers));
    // Tests come to an end, so it was the device that was slow, and next time it may not be.
    const isCutShort = target.kind === 'tests' && attempt.ending === 'too-slow';
    if (!isCutShort) this.#known.set(key, attempt);
    return attempt;
  }

  async #byTests(
    targets: readonly Target[],
    mine: FileSet,
    run: RunUnattended,
  ): Promise<Verdict | null> {
    const { goal, changed, asked } = this.#exercise;
    const all = targets.filter(({ kind, path }) => kind === 'tests' && !asked.includes(path));
    const own = all.filter(({ path }) => changed.includes(path));
    const chosen = (own.length > 0 ? own : all).slice(0, MOST_TEST_FILES);
    // The tests are the author's, whatever the learner has done to them.
    const judged = {
      read: mine.read,
      files: mine.files.map(
        (file) => (all.some(({ path }) => path === file.path) && fileAt(goal, file.path)) || file,
      ),
    };

    const failed: TestOutcome[] = [];
    const troubles: Trouble[] = [];
    const wanted = new Map<Target, Set<string>>();
    for (const target of chosen) {
      const names = passedIn(await this.#once('goal', target, [], run));
      if (names.size === 0) continue;
      wanted.set(target, names);
      const attempt = await run(target, judged, []);
      const passed = passedIn(attempt);
      const missed = [...names].filter((name) => !passed.has(name));
      for (const name of missed)
        failed.push({
          message: message('It did not run.'),
          ...attempt.tests.find((test) => test.name === name),
          name,
          outcome: 'failed',
        });
      if (missed.length > 0) troubles.push(...troublesOf(attempt));
    }
    const total = [...wanted.values()].reduce((sum, names) => sum + names.size, 0);
    if (failed.length > 0) {
      return {
        isPassed: false,
        summary: message('{failed} of {total, plural, one {# test} other {# tests}} failed.', {
          failed: failed.length,
          total,
        }),
        tests: troubles.length > 0 ? [] : failed,
        troubles,
      };
    }
    for (const [target, names] of wanted) {
      const atStart = passedIn(await this.#once('start', target, [], run));
      if ([...names].some((name) => !atStart.has(name))) {
        return {
          isPassed: true,
          summary: message('{total, plural, one {The test passed.} other {All # tests passed.}}', {
            total,
          }),
          troubles: [],
        };
      }
    }
    return null;
  }

  async #byOutput(
    program: Target,
    mine: FileSet,
    typed: readonly InputLine[],
    run: RunUnattended,
  ): Promise<Verdict | null> {
    const trials = typed.length > 0 ? [typed, STOCK_ANSWERS] : [STOCK_ANSWERS];
    let passing: Verdict | null = null;
    for (const answers of trials) {
      const authors = await this.#once('goal', program, answers, run);
      if (troublesOf(authors).length > 0) continue;
      const yours = await run(program, mine, answers);
      const given = authors.typed
        .filter((line) => line !== null)
        .map((line) => message('“{line}”', { line }));
      if (!behavesAlike(yours, authors)) {
        // A program that tells the time never agrees even with itself.
        if (behavesAlike(authors, await this.#once('goal again', program, answers, run)))
          return outputVerdict(yours, authors, given);
      } else if (!behavesAlike(authors, await this.#once('start', program, answers, run))) {
        passing ??= {
          isPassed: true,
          summary: message(
            '{n, plural, =0 {Your program does the same as the author’s.} other {Given {typed}, your program does the same as the author’s.}}',
            { n: given.length, typed: list(given, 'commas') },
          ),
          troubles: [],
        };
      }
    }
    return passing;
  }

  async #byCode(mine: FileSet): Promise<Verdict> {
    const differing = await differingFiles(this.#exercise, mine);
    if (differing.length === 0)
      return {
        isPassed: true,
        summary: message(
          'Your code matches the author’s. This is only a comparison of the code, apart from layout and comments.',
        ),
        troubles: [],
      };
    const places = differing.flatMap(({ path, differences }) =>
      differences.map(({ line }) => ({
        message: message('It differs at <link>{place}</link>', {
          place: placeName({ path, line }),
        }),
        path,
        line,
      })),
    );
    return {
      isPassed: false,
      summary: message(
        'Your code differs from the author’s in {n, plural, one {# place} other {# places}}. This is only a comparison of the code, apart from layout and comments, so yours may be right all the same.',
        { n: places.length },
      ),
      troubles: places.slice(0, MOST_PLACES),
    };
  }
}

function outputVerdict(yours: Attempt, authors: Attempt, given: readonly Words[]): Verdict {
  const n = given.length;
  const typed = list(given, 'commas');
  const troubles = troublesOf(yours);
  if (troubles.length > 0)
    return {
      isPassed: false,
      summary: message(
        '{n, plural, =0 {Your program did not get to its end.} other {Given {typed}, your program did not get to its end.}}',
        { n, typed },
      ),
      troubles,
    };
  const mine = linesOf(yours);
  const theirs = linesOf(authors);
  const longer = mine.length > theirs.length ? mine : theirs;
  const at = longer.findIndex((_, index) => mine[index] !== theirs[index]);
  if (at === -1) {
    const summary =
      yours.drawing === authors.drawing
        ? message(
            '{n, plural, =0 {Your program asks for another number of lines than the author’s.} other {Given {typed}, your program asks for another number of lines than the author’s.}}',
            { n, typed },
          )
        : message(
            '{n, plural, =0 {Your program draws something other than the author’s.} other {Given {typed}, your program draws something other than the author’s.}}',
            { n, typed },
          );
    return { isPassed: false, summary, troubles };
  }
  const nothing = message('(nothing more)');
  const lines = { yours: mine[at] ?? nothing, authors: theirs[at] ?? nothing };
  return {
    isPassed: false,
    summary: message(
      '{n, plural, =0 {Your program’s output differs from the author’s at line {line}.} other {Given {typed}, your program’s output differs from the author’s at line {line}.}}',
      { n, typed, line: at + 1 },
    ),
    troubles,
    lines,
  };
}
