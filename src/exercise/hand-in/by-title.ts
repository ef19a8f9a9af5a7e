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

/** The one of `tutorials` that has most of the titles, and its id for each. */
export async function findByTitles(
  titles: readonly string[],
  tutorials: readonly string[],
): Promise<{ tutorial: string; ids: string[] }> {
  const candidates: { tutorial: string; ids: string[]; found: number }[] = [];
  for (const tutorial of new Set(tutorials)) {
    const register = await readRegister(tutorial);
    const known = stepsOf(register, register.readings[0]);
    const ids = titles.map((title) => idByTitle(known, title));
    candidates.push({ tutorial, ids, found: ids.filter(Boolean).length });
  }
  const [best, second] = candidates.sort((a, b) => b.found - a.found);
  if (best && best.found * 2 >= titles.length && best.found > (second?.found ?? 0)) return best;
  throw new TreeringError(
    'not-included',
    message(
      'This is about work from an earlier Treering, which did not note its lesson, and no one lesson here fits it.',
    ),
    message('Open the lesson once, and then import the file again.'),
  );
}

export async function placedByTitle(
  lesson: HandedInLesson,
  tutorials: readonly string[],
): Promise<HandedInLesson> {
  const titles = lesson.steps.map(({ title }) => title);
  const { tutorial, ids } = await findByTitles(titles, tutorials);
  const steps = lesson.steps.map((step, index) => ({
    ...step,
    id: ids[index] || shortDigest(step.title),
  }));
  const ticks = steps.filter(({ isPassed }) => isPassed).map(({ id }) => id);
  return { ...lesson, tutorial, steps, ticks };
}
