import { count } from '../base/words.ts';
import { countSteps, type Outline } from './outline.ts';

/** "24 sections, 162 steps", "30 lessons", or "18 steps" where nothing is nested. */
export function describeSize({ structure, steps }: Pick<Outline, 'structure' | 'steps'>): string {
  if (structure === 'branches' || structure === 'folders') return count(steps.length, 'lesson');
  if (structure === 'guide')
    return count(steps.filter(({ numbering }) => numbering).length, 'chapter');
  const sections = steps.filter((step) => step.steps.length > 0).length;
  const all = count(countSteps(steps), 'step');
  return sections > 0 ? `${count(sections, 'section')}, ${all}` : all;
}
