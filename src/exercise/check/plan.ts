// What Check can run for an exercise.
import { isCode } from '../../run/languages.ts';
import type { Target } from '../../run/target.ts';
import type { Exercise } from '../exercise.ts';
import { planRun, sourceTree } from '../runnable.ts';
import { codeUsedBy } from '../steps/affected-targets.ts';

export interface Plan {
  targets: readonly Target[];
  /** The program or page that trials are made on. */
  target: Target | null;
  /** The asked files that no test runs, where tests run the others. */
  untested: readonly string[];
}

const MOST_READ = 30;

export async function planCheck(exercise: Exercise): Promise<Plan> {
  const { goal, changed } = exercise;
  const { targets, first } = await planRun(goal, changed);
  const untested = await untestedFiles(exercise, targets);
  let target = first;
  if (first?.kind === 'tests' && untested.length > 0)
    target = (await planRun(goal, untested)).first;
  return { targets, target: target?.kind === 'tests' ? null : target, untested };
}

async function untestedFiles(
  { asked, goal }: Exercise,
  targets: readonly Target[],
): Promise<string[]> {
  const code = asked.filter(isCode);
  // The tests that a course names judge the whole of its exercise.
  if (goal.tests?.length || code.length < 2) return [];
  const used = new Set<string>();
  for (const { path } of targets.filter(({ kind }) => kind === 'tests').slice(0, MOST_READ))
    for (const each of await codeUsedBy(sourceTree(goal), path)) used.add(each);
  const untested = code.filter((path) => !used.has(path));
  // Tests that import none of the files must find them some other way.
  return untested.length < code.length ? untested : [];
}
