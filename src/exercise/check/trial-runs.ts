import type { InputLine } from '../../run/protocol.ts';
import type { Target } from '../../run/target.ts';
import type { Attempt, RunOptions, RunUnattended } from '../attempt.ts';
import { withTexts, type Exercise } from '../exercise.ts';
import type { FileSet } from '../runnable.ts';
import { readOutput, withProbes } from './probes.ts';
import type { AuthorsFile, CodeFile, Task } from './step-code.ts';
import { isPython, isScript } from '../../run/languages.ts';

/** The author's side of an exercise, which is worked out once. */
export interface Reference {
  exercise: Exercise;
  task: Task;
  code: AuthorsFile[];
  /** The author's files, reporting the branches that they take. */
  probed: FileSet;
  /** The files of tests whose skipped ones take too long to run. */
  slowSkipped: Set<string>;
  /** Remembers its results, so it is only for files that never change. */
  once: (
    run: RunUnattended,
    target: Target,
    set: FileSet,
    input: readonly InputLine[],
    options?: RunOptions,
  ) => Promise<Attempt>;
}

/** A learner's side of one Check. */
export interface Answer {
  files: FileSet;
  code: CodeFile[];
  /** What they began this step with: the author's files, or their own from the step before. */
  before: FileSet;
}

export function referenceOf(exercise: Exercise, code: AuthorsFile[], task: Task): Reference {
  const changed = code.filter(
    ({ path, newLines, branches }) =>
      newLines.size > 0 && (isPython(path) || isScript(path) || branches.length > 0),
  );
  const probed = withTexts(
    exercise.goal,
    Object.fromEntries(changed.map((file) => [file.path, withProbes(file)])),
  );
  const known = new WeakMap<FileSet, Map<string, Attempt>>();
  const once: Reference['once'] = async (run, target, set, input, options) => {
    const attempts = known.get(set) ?? new Map<string, Attempt>();
    known.set(set, attempts);
    const key = JSON.stringify([target.path, input, options]);
    const attempt = attempts.get(key) ?? (await run(target, set, input, options));
    // Tests come to an end, so it was the device that was slow, and next time it may not be.
    const wasSlow = target.kind === 'tests' && attempt.ending === 'too-slow';
    // Packages that are missing may be fetched before the next Check.
    if (!wasSlow && !attempt.obstacle) attempts.set(key, attempt);
    return attempt;
  };
  return { exercise, task, code, probed, once, slowSkipped: new Set() };
}

export const linesOf = (attempt: Attempt): string[] =>
  readOutput(attempt).filter((part) => typeof part === 'string');

export const branchesOf = (attempt: Attempt): string[] =>
  readOutput(attempt).flatMap((part) =>
    typeof part === 'object' && 'branch' in part ? part.branch : [],
  );

export const isSound = ({ troubles, obstacle, ending }: Attempt): boolean =>
  troubles.length === 0 && !obstacle && ending !== 'too-slow';
