// Whether a step works: all that its changes can break is run, and so are its author's checks.
import { message } from '../../messages/messages.ts';
import { findTargets } from '../../run/find-targets.ts';
import { languageOf } from '../../run/languages.ts';
import type { Target } from '../../run/target.ts';
import type { OutlineCode } from '../../syntax/outline-code.ts';
import { newLinesOf, readTask, type AuthorsFile } from '../check/step-code.ts';
import { textAt, type Exercise } from '../exercise.ts';
import { sourceTree, type FileSet } from '../runnable.ts';
import { affectedTargets, codeUsedBy } from './affected-targets.ts';
import { tryOwnChecks } from './own-checks.ts';
import { combined, judgeTests, stepRun, type StepRun } from './step-run.ts';
import { tryPage, type OpenRuns } from './try-page.ts';
import { tryProgram, type Subject } from './try-program.ts';

export interface StepToCheck {
  files: FileSet;
  /** All that it changes, the main files first, and then the paths that it deletes or renames. */
  changed: readonly string[];
  /** The exercise that it is the answer to. Null for a template, which the next step answers. */
  exercise: Exercise | null;
}

export interface Tools {
  open: OpenRuns;
  outline: OutlineCode;
}

const MOST_RUN = 12;
const LARGEST_CODE = 100_000;

export async function runStep(step: StepToCheck, tools: Tools): Promise<StepRun> {
  const { files, changed, exercise } = step;
  const tree = sourceTree(files);
  const { affected, otherTests } = await affectedTargets(tree, await findTargets(tree), changed);
  const runs: StepRun[] = [];
  for (const target of [...affected, ...otherTests].slice(0, MOST_RUN))
    runs.push(await runTarget(target, step, tools));
  if (affected.length > MOST_RUN) {
    const summary = message(
      'Only {most} of the {n} programs, pages and files of tests that it can break were run.',
      { most: MOST_RUN, n: affected.length },
    );
    runs.push(stepRun('unknown', summary));
  }
  const path = changed.find((each) => languageOf(each)?.command && tree.paths.includes(each));
  if (path)
    runs.push(
      stepRun('unknown', message('{path} is in a language that cannot be run here.', { path })),
    );
  if (runs.length === 0)
    runs.push(
      stepRun('unknown', message('It has no page, program or tests that can be run here.')),
    );
  if (exercise) runs.push(...(await tryOwnChecks(exercise, tools.outline, tools.open())));

  const whole = combined(runs);
  if (exercise || whole.outcome !== 'failed') return whole;
  const meant = message('The next step is its solution, so it may be meant to fail.');
  return { outcome: 'unknown', notes: [{ summary: meant, troubles: [] }, ...whole.notes] };
}

async function runTarget(target: Target, step: StepToCheck, tools: Tools): Promise<StepRun> {
  if (target.kind === 'tests')
    return judgeTests(target, await tools.open()(target, step.files, []));
  const subject = subjectOf(step, tools.outline);
  return target.kind === 'page'
    ? tryPage(target, subject, tools.open)
    : tryProgram(target, subject, tools.open());
}

function subjectOf({ files, exercise }: StepToCheck, outline: OutlineCode): Subject {
  const before = exercise?.start.do ?? files;
  return {
    files,
    async readCode(start) {
      const code: AuthorsFile[] = [];
      for (const path of await codeUsedBy(sourceTree(files), start)) {
        const text = await textAt(files, path);
        if (text.length > LARGEST_CODE) continue;
        const newLines = await newLinesOf(before, files, path);
        const oldText = await textAt(before, path);
        code.push({ path, text, oldText, newLines, ...(await outline(path, text)) });
      }
      return code;
    },
    inputs: exercise?.checks.map(({ input }) => input).filter(({ length }) => length > 0) ?? [],
    quoted: readTask(exercise?.prose ?? '').quoted,
  };
}
