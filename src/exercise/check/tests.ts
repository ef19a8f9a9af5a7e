// Judges by the step's tests. Every test that the author's answer passes counts, skipped ones too.
import { message, type Words } from '../../messages/messages.ts';
import { isCode } from '../../run/languages.ts';
import type { TestOutcome } from '../../run/protocol.ts';
import type { Target } from '../../run/target.ts';
import { troublesOf, type Attempt, type RunUnattended } from '../attempt.ts';
import { fileAt, type Exercise } from '../exercise.ts';
import { sourceTree, type FileSet } from '../runnable.ts';
import { codeUsedBy } from '../steps/affected-targets.ts';
import type { Trouble } from '../transcript.ts';
import type { Reference } from './trial-runs.ts';
import type { Verdict } from './verdict.ts';

const MOST_TEST_FILES = 6;
const MOST_READ = 30;
const ALL = { runsSkipped: true };

/** Two tests may have one name, as the cases `5` and `"5"` have. */
function byName({ tests }: Attempt): Map<string, TestOutcome> {
  const named = new Map<string, TestOutcome>();
  for (const test of tests) {
    let name = test.name;
    while (named.has(name)) name += '\n';
    named.set(name, test);
  }
  return named;
}

const passedIn = (attempt: Attempt): string[] =>
  [...byName(attempt)].filter(([, { outcome }]) => outcome === 'passed').map(([name]) => name);

export function testsFailed(failed: number, total: number): Words {
  return message('{failed} of {total, plural, one {# test} other {# tests}} failed.', {
    failed,
    total,
  });
}

export function testsPassed(total: number): Verdict {
  const summary = message('{total, plural, one {The test passed.} other {All # tests passed.}}', {
    total,
  });
  return { outcome: 'passed', summary };
}

/** The asked files of code that no test names. Where that is all of them, the tests find them some other way. */
export async function untestedFiles(
  { asked, goal }: Exercise,
  targets: readonly Target[],
): Promise<string[]> {
  const tests = targets.filter(({ kind }) => kind === 'tests');
  const code = asked.filter(isCode);
  if (code.length < 2) return [];
  const used = new Set<string>();
  for (const { path } of tests.slice(0, MOST_READ))
    for (const each of await codeUsedBy(sourceTree(goal), path)) used.add(each);
  const untested = code.filter((path) => !used.has(path));
  return untested.length < code.length ? untested : [];
}

/** Null where the tests pass, but did so before the step too, or could not all be run. */
export async function judgeByTests(
  { exercise, once }: Reference,
  targets: readonly Target[],
  mine: FileSet,
  run: RunUnattended,
): Promise<Verdict | null> {
  const { goal, start, changed, asked } = exercise;
  const all = targets.filter(({ kind, path }) => kind === 'tests' && !asked.includes(path));
  const own = all.filter(({ path }) => changed.includes(path));
  // The tests are the author's, whatever the learner has done to them.
  const files = mine.files.map(
    (file) => (all.some(({ path }) => path === file.path) && fileAt(goal, file.path)) || file,
  );

  const failed: TestOutcome[] = [];
  const troubles: Trouble[] = [];
  let total = 0;
  let isTelling = false;
  let isPartial = false;
  for (const target of (own.length > 0 ? own : all).slice(0, MOST_TEST_FILES)) {
    const authors = await once(run, target, goal, [], ALL);
    const wanted = passedIn(authors);
    // Python skips what it cannot run here, and that may be the test that would fail.
    isPartial ||=
      target.runner === 'python' && authors.tests.some(({ outcome }) => outcome === 'skipped');
    if (wanted.length === 0) continue;
    total += wanted.length;
    const attempt = await run(target, { files, read: mine.read }, [], ALL);
    if (attempt.obstacle)
      return {
        outcome: 'unsure',
        summary: message('Your program cannot be run here.'),
        troubles: troublesOf(attempt),
      };
    const results = byName(attempt);
    const missed = wanted.filter((name) => results.get(name)?.outcome !== 'passed');
    for (const name of missed)
      failed.push({
        message: message('It did not run.'),
        ...results.get(name),
        name: name.trimEnd(),
        outcome: 'failed',
      });
    if (missed.length > 0) troubles.push(...troublesOf(attempt));
    if (failed.length > 0 || isTelling) continue;
    const atStart = passedIn(await once(run, target, start.do, [], ALL));
    isTelling = wanted.some((name) => !atStart.includes(name));
  }
  if (failed.length > 0) {
    const place = troubles.find(({ path }) => path && asked.includes(path));
    return {
      outcome: 'failed',
      summary: testsFailed(failed.length, total),
      tests: troubles.length > 0 ? [] : failed,
      troubles,
      place,
    };
  }
  return isTelling && !isPartial ? testsPassed(total) : null;
}
