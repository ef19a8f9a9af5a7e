// A course as lessons to pick from.
import type { Step } from '../outline.ts';

const joined = (...texts: (string | undefined)[]): string => texts.filter(Boolean).join('\n\n');

/** The same steps, but a template and the step that finishes it are one, under the title around them. */
export function lessonsOf(steps: readonly Step[]): Step[] {
  const lessons: Step[] = [];
  for (const step of steps) {
    const inner = lessonsOf(step.steps);
    const [only] = inner;
    const template = lessons.at(-1);
    if (only && inner.length === 1 && step.steps.length === 2 && step.isAlwaysOpen) {
      const { title, numbering, proseSource = only.proseSource } = step;
      lessons.push({
        ...only,
        title,
        numbering,
        proseSource,
        prose: joined(step.prose, only.prose),
      });
    } else if (template?.steps.length === 0 && (step.isSolution || step.finishesTemplate)) {
      // A solution's own words would give it away.
      const prose = joined(template.prose, step.isSolution ? '' : step.prose);
      const { proseSource = step.proseSource } = template;
      lessons.splice(-1, 1, {
        ...template,
        // A learner's work hangs on it.
        id: step.id,
        prose,
        proseSource,
        before: template.after,
        after: step.after,
      });
    } else lessons.push({ ...step, steps: inner });
  }
  return lessons;
}

/** The lessons at these positions, in the chapters that hold them. Their authors' numbers would have gaps, so go. */
export function picked(
  lessons: readonly Step[],
  numbers: ReadonlySet<string>,
  prefix = '',
): Step[] {
  return lessons.flatMap((lesson, index) => {
    const number = `${prefix}${index + 1}`;
    const steps = picked(lesson.steps, numbers, `${number}.`);
    const isPicked = lesson.steps.length > 0 ? steps.length > 0 : numbers.has(number);
    return isPicked ? { ...lesson, title: lesson.numbering?.rest || lesson.title, steps } : [];
  });
}
