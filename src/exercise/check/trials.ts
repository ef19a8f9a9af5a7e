// The trials of a program and of its functions, taken together.
import type { Target } from '../../run/target.ts';
import type { RunUnattended } from '../attempt.ts';
import { findFunctionTrials, type FunctionTrials } from './function-trials.ts';
import { judgeFunction } from './functions.ts';
import type { Plan } from './plan.ts';
import { branchName, newBranches } from './probes.ts';
import { findProgramTrials, type ProgramTrial } from './program-trials.ts';
import { judgeProgram } from './programs.ts';
import { branchesOf, type Answer, type Reference } from './trial-runs.ts';
import { PARTLY_TRIED, type Verdict } from './verdict.ts';

export interface Trials {
  target: Target | null;
  program: ProgramTrial[];
  functions: FunctionTrials[];
}

export async function findTrials(
  reference: Reference,
  { targets, target }: Pick<Plan, 'targets' | 'target'>,
  run: RunUnattended,
): Promise<Trials> {
  const program = target ? await findProgramTrials(reference, target, run) : [];
  const input = program.find(({ authors }) => authors.ending === 'ended')?.input ?? [];
  const runs = program.map(({ authors }) => authors);
  const functions = await findFunctionTrials(reference, { targets, runs, input }, run);
  return { target, program, functions };
}

/** Judges the files at `paths`. Null where no trial shows anything of them. */
export async function judgeByTrials(
  reference: Reference,
  answer: Answer,
  { target, program, functions, paths }: Trials & { paths: readonly string[] },
  run: RunUnattended,
): Promise<Verdict | null> {
  const verdicts: Verdict[] = [];
  const taken: string[] = [];
  for (const trials of functions.filter((each) => paths.includes(each.target.path))) {
    const verdict = await judgeFunction(reference, answer, trials, run);
    if (!verdict) continue;
    if (verdict.outcome === 'failed') return verdict;
    verdicts.push(verdict);
    taken.push(...trials.groups.flat().flatMap(({ authors }) => authors.branches));
  }
  const whole = target && (await judgeProgram(reference, answer, { target, trials: program }, run));
  if (whole) {
    verdicts.unshift(whole);
    taken.push(...program.flatMap(({ authors }) => branchesOf(authors)));
  }

  const verdict = verdicts.find(({ outcome }) => outcome !== 'passed') ?? verdicts[0] ?? null;
  if (verdict?.outcome !== 'passed') return verdict;
  const branches = reference.code
    .filter(({ path }) => paths.includes(path))
    .flatMap((file) => newBranches(file).map((branch) => branchName(file.path, branch)));
  return branches.every((name) => taken.includes(name)) ? verdict : PARTLY_TRIED;
}
