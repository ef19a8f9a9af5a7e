// Works out every verdict again, on the teacher's device.
import { toProblem } from '../../base/errors.ts';
import type { Job } from '../../base/job.ts';
import {
  listVerdicts,
  removeVerdicts,
  writeVerdict,
  type VerdictKey,
} from '../../library/marking.ts';
import { message } from '../../messages/messages.ts';
import type { OutlineCode } from '../../syntax/outline-code.ts';
import type { RunUnattended } from '../attempt.ts';
import { Checker } from '../check/checker.ts';
import type { Verdict } from '../check/verdict.ts';
import { withTexts, type Exercise } from '../exercise.ts';
import type { HandedInStep } from '../hand-in/hand-in.ts';
import type { Cell, Column, Sheet } from './sheet.ts';

export interface Tools {
  run: RunUnattended;
  outline: OutlineCode;
}

function keyOf({ column, answer }: Cell): VerdictKey {
  return [column.lesson.tutorial, column.id, answer];
}

/** Cells that share it share their verdict. Empty where there is nothing to judge. */
export function verdictName(cell: Cell): string {
  const { step } = cell.column;
  return step && cell.work ? [...keyOf(cell), step.stamp].join() : '';
}

/** By `verdictName`. Those of answers that are gone, or of a step as it was before, are deleted. */
export async function keptVerdicts({ columns }: Sheet): Promise<Map<string, Verdict>> {
  const cells = columns.flatMap((column) => column.cells);
  const wanted = new Set(cells.map(verdictName));
  // A lesson that cannot be opened now may open tomorrow.
  const waiting = new Set(
    cells.filter(({ column }) => !column.lesson.key).map((cell) => keyOf(cell).join()),
  );
  const kept = new Map<string, Verdict>();
  const stale: VerdictKey[] = [];
  for (const [key, { stamp, verdict }] of await listVerdicts<Verdict>()) {
    const name = [...key, stamp].join();
    if (wanted.has(name)) kept.set(name, verdict);
    else if (!waiting.has(key.join())) stale.push(key);
  }
  await removeVerdicts(stale);
  return kept;
}

/** One cell for each answer that differs from the others. */
export function distinctAnswers(cells: readonly Cell[]): Cell[] {
  const distinct = new Map(cells.map((cell) => [verdictName(cell), cell]));
  distinct.delete('');
  return [...distinct.values()];
}

/** A fault that one answer causes must not keep the others from being judged. */
async function verdictOn(
  checker: Checker,
  { start }: Exercise,
  { edits, earlier }: HandedInStep,
  run: RunUnattended,
): Promise<Verdict> {
  try {
    return await checker.check(withTexts(start.do, edits), run, earlier);
  } catch (error) {
    const problem = toProblem(error);
    if (problem.code === 'cancelled' || problem.code === 'unreachable') throw error;
    const summary = message('This answer could not be checked. {cause}', {
      cause: problem.message,
    });
    return { outcome: 'unsure', summary };
  }
}

/** `cells` come column by column. The author's side of a step is worked out once for all learners. */
export async function judge(
  cells: readonly Cell[],
  { run, outline }: Tools,
  job: Job,
  onverdict: (name: string, verdict: Verdict) => void,
): Promise<void> {
  const answers = distinctAnswers(cells);
  let current: { column: Column; checker: Checker } | undefined;
  for (const [done, cell] of answers.entries()) {
    await job.step({ phase: message('Checking the answers'), done, total: answers.length });
    const { column, work } = cell;
    if (!column.step || !work) continue;
    const { exercise, stamp } = column.step;
    if (current?.column !== column) current = { column, checker: new Checker(exercise, outline) };
    const verdict = await verdictOn(current.checker, exercise, work, run);
    job.signal.throwIfAborted();
    await writeVerdict(keyOf(cell), { stamp, verdict });
    onverdict(verdictName(cell), verdict);
  }
}
