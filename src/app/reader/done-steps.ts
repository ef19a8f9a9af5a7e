import type { ContentsEntry } from '../../render/tutorial.ts';
import { sectionsAbove } from './place.ts';

/** The ids of steps. */
export type Ticked = ReadonlySet<string>;
type Contents = readonly Pick<ContentsEntry, 'number' | 'id' | 'size'>[];

/** The numbers of the steps that are ticked, and of the sections whose steps all are. */
export function doneSteps(contents: Contents, ticked: Ticked): Set<string> {
  const done = new Set<string>();
  if (ticked.size === 0) return done;
  const unfinished = new Set<string>();
  // Backwards, so that a section comes after its steps.
  for (const { number, id, size } of [...contents].reverse()) {
    if (ticked.has(id) || (size > 0 && !unfinished.has(number))) done.add(number);
    else unfinished.add(number.replace(/\.?\d+$/, ''));
  }
  return done;
}

/** A section takes its steps along, and the sections above a step follow it. */
export function withTick(
  contents: Contents,
  ticked: Ticked,
  number: string,
  isDone: boolean,
): Ticked {
  const next = new Set(ticked);
  for (const entry of contents.filter((each) => `${each.number}.`.startsWith(`${number}.`))) {
    if (isDone) next.add(entry.id);
    else next.delete(entry.id);
  }
  const numbersAbove = sectionsAbove(number);
  const above = contents.filter((entry) => numbersAbove.includes(entry.number));
  for (const { id } of above) next.delete(id);
  // A section's own commit is a plain step in another structure, and should be ticked there too.
  const done = doneSteps(contents, next);
  for (const section of above) if (done.has(section.number)) next.add(section.id);
  return next;
}
