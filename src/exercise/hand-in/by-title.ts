// A hand-in of format 1 or 2 names neither its tutorial nor its steps. Only their titles can tell.
import { shortDigest } from '../../base/digest.ts';
import { TreeringError } from '../../base/errors.ts';
import { readRegister, type KnownStep } from '../../library/register.ts';
import { message } from '../../messages/messages.ts';
import { stepsOf } from '../../outline/identity/identify.ts';
import type { HandedInLesson } from './hand-in.ts';

/** The reader takes an author's number off the front of a title. Empty unless one step alone fits. */
export function idByTitle(steps: readonly KnownStep[], title: string): string {
  const same = steps.filter((step) => step.title === title);
  const fitting = same.length > 0 ? same : steps.filter((step) => step.title.endsWith(` ${title}`));
  return fitting.length === 1 ? (fitting[0] as KnownStep).id : '';
}

/** The same work, on the one of `tutorials` that has most of its steps. */
export async function placedByTitle(
  lesson: HandedInLesson,
  tutorials: readonly string[],
): Promise<HandedInLesson> {
  const candidates: { tutorial: string; ids: string[]; found: number }[] = [];
  for (const tutorial of new Set(tutorials)) {
    const register = await readRegister(tutorial);
    const known = stepsOf(register, register.readings[0]);
    const ids = lesson.steps.map(({ title }) => idByTitle(known, title));
    candidates.push({ tutorial, ids, found: ids.filter(Boolean).length });
  }
  const [best, second] = candidates.sort((a, b) => b.found - a.found);
  if (!best || best.found * 2 < lesson.steps.length || best.found === (second?.found ?? 0)) {
    throw new TreeringError(
      'not-included',
      message(
        'This work is from an earlier Treering, which did not note its lesson, and no one lesson here fits it.',
      ),
      message('Open the lesson once, and then import your work again.'),
    );
  }
  const steps = lesson.steps.map((step, index) => ({
    ...step,
    id: best.ids[index] || shortDigest(step.title),
  }));
  const ticks = steps.filter(({ isPassed }) => isPassed).map(({ id }) => id);
  return { ...lesson, tutorial: best.tutorial, steps, ticks };
}
