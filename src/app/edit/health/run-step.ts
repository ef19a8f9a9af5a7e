import { extension, linkedPath } from '../../../base/paths.ts';
import { unattendedIn, type Interpret } from '../../../exercise/attempt.ts';
import { planRun, sourceTree, type FileSet } from '../../../exercise/runnable.ts';
import { chooseTarget } from '../../../run/choose-target.ts';
import { isCode } from '../../../run/languages.ts';
import type { Target } from '../../../run/target.ts';
import { supplyKept } from '../../result/packages/supply-kept.ts';
import type { Sandbox } from '../../result/sandbox.ts';
import { combined, judgeRun, unknownRun, type StepRun } from './judge-run.ts';

const MOST_RUN = 12;
const HAS_RUNNER = /^(html?|py|[cm]?[jt]sx?|svelte|vue)$/;

/** Runs what Result would start with, what else the step's changes are part of, and its tests. */
export async function runStep(
  set: FileSet,
  changed: readonly string[],
  sandbox: Sandbox,
  signal: AbortSignal,
): Promise<StepRun> {
  const targets = await targetsOf(set, changed);
  const runs: StepRun[] = [];
  for (const target of targets.slice(0, MOST_RUN))
    runs.push(await runTarget(target, set, sandbox, signal));
  if (targets.length > MOST_RUN)
    runs.push(
      unknownRun(`Only ${MOST_RUN} of its ${targets.length} programs and files of tests were run.`),
    );
  const foreign = changed.find((path) => isCode(path) && !HAS_RUNNER.test(extension(path)));
  if (foreign) runs.push(unknownRun(`${foreign} is in a language that cannot be run here.`));
  return runs.length > 0
    ? combined(runs)
    : unknownRun('It has no page, program or tests that can be run here.');
}

async function targetsOf(set: FileSet, changed: readonly string[]): Promise<Target[]> {
  const { targets, first } = await planRun(set, changed);
  const chosen = new Set([first]);
  for (const { path } of targets
    .filter((target) => changed.includes(target.path))
    .slice(0, MOST_RUN))
    chosen.add(await chooseTarget(targets, [path], sourceTree(set)));
  for (const target of targets.filter(({ kind }) => kind === 'tests')) chosen.add(target);
  return [...chosen].filter((target) => target !== null);
}

async function runTarget(
  target: Target,
  set: FileSet,
  sandbox: Sandbox,
  signal: AbortSignal,
): Promise<StepRun> {
  const unreached: string[] = [];
  let isOver = false;
  const interpret: Interpret = (event, hear) => {
    if (isOver) return;
    if (event.kind === 'packages') {
      void supplyKept(event, sandbox, hear);
    } else if (event.kind === 'missing' && linkedPath(event.address) === null) {
      unreached.push(event.address);
    } else if (event.kind === 'input') {
      // Whatever a page does with no answer is not its fault.
      isOver = true;
      hear(event);
    } else if (event.kind === 'flooded' && target.kind === 'page') {
      // A game that logs every frame has loaded, and its sign that it has would be dropped.
      hear({ kind: 'end' });
    } else {
      hear(event);
    }
  };
  const attempt = await unattendedIn(sandbox, signal, interpret)(target, set, []);
  return judgeRun(target, attempt, unreached);
}
