import { message, say, type Message } from '../messages/messages.ts';
import { countSteps, isCourse, isOfOneCommit, type Outline, type Step } from './outline.ts';

type Sized = Pick<Outline, 'structure' | 'steps'>;

/** "24 sections, 162 steps", "30 lessons", or "18 steps" where nothing is nested. */
export function sizeMessage({ structure, steps }: Sized): Message {
  if (isOfOneCommit(structure)) return courseSize(lessonNames(steps));
  if (isCourse(structure))
    return courseSize(steps.flatMap(({ numbering }) => numbering?.name ?? []));
  const sections = steps.filter((step) => step.steps.length > 0).length;
  const n = countSteps(steps);
  if (sections === 0) return message('{n, plural, one {# step} other {# steps}}', { n });
  return message(
    '{sections, plural, one {# section} other {# sections}}, {n, plural, one {# step} other {# steps}}',
    { sections, n },
  );
}

/** Chapters are not counted. A section that has a folder is one lesson, with its start and its end. */
function lessonNames(steps: readonly Step[]): string[] {
  return steps.flatMap(({ steps: inner, folder, numbering }) =>
    inner.length > 0 && !folder ? lessonNames(inner) : [numbering?.name ?? ''],
  );
}

/** For text that is written outside the page. */
export function describeSize(outline: Sized): string {
  return say(sizeMessage(outline));
}

/** In the author's own word for a lesson, where that is a common one. */
function courseSize(names: readonly string[]): Message {
  const n = names.length;
  const byWord = new Map([
    ['Chapter', message('{n, plural, one {# chapter} other {# chapters}}', { n })],
    ['Part', message('{n, plural, one {# part} other {# parts}}', { n })],
    ['Episode', message('{n, plural, one {# episode} other {# episodes}}', { n })],
    ['Exercise', message('{n, plural, one {# exercise} other {# exercises}}', { n })],
    ['Step', message('{n, plural, one {# step} other {# steps}}', { n })],
    ['Day', message('{n, plural, one {# day} other {# days}}', { n })],
    ['Week', message('{n, plural, one {# week} other {# weeks}}', { n })],
  ]);
  const word = /^(\w+) /.exec(names[0] ?? '')?.[1] ?? '';
  return byWord.get(word) ?? message('{n, plural, one {# lesson} other {# lessons}}', { n });
}
