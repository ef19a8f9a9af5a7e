import { count } from '../base/words.ts';
import { countSteps, isCourse, type Outline } from './outline.ts';

/** "24 sections, 162 steps", "30 lessons", or "18 steps" where nothing is nested. */
export function describeSize({ structure, steps }: Pick<Outline, 'structure' | 'steps'>): string {
  if (isCourse(structure)) {
    const names = steps.flatMap(({ numbering }) => numbering?.name ?? []);
    const noun =
      /^(Chapter|Part|Episode|Exercise|Step|Day|Week) /.exec(names[0] ?? '')?.[1] ?? 'lesson';
    return count(names.length, noun.toLowerCase());
  }
  const sections = steps.filter((step) => step.steps.length > 0).length;
  const all = count(countSteps(steps), 'step');
  return sections > 0 ? `${count(sections, 'section')}, ${all}` : all;
}
