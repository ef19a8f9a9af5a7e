import type { ContentsEntry } from '../../render/tutorial.ts';
import { sectionsAbove } from './place.ts';

/** By a step's id. */
export type Ticked = Record<string, true | undefined>;
type Contents = readonly Pick<ContentsEntry, 'number' | 'id' | 'size'>[];

/** The numbers of the steps that are ticked, and of the sections whose steps all are. */
export function doneSteps(contents: Contents, ticked: Ticked): Set<string> {
  const done = new Set<string>();
  if (Object.keys(ticked).length === 0) return done;
  const unfinished = new Set<string>();
  // Backwards, so that a section comes after its steps.
  for (const { number, id, size } of [...contents].reverse()) {
    if (ticked[id] || (size > 0 && !unfinished.has(number))) done.add(number);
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
  const next = { ...ticked };
  for (const entry of contents) {
    if (`${entry.number}.`.startsWith(`${number}.`)) next[entry.id] = isDone || undefined;
  }
  const numbersAbove = sectionsAbove(number);
  const above = contents.filter((entry) => numbersAbove.includes(entry.number));
  for (const { id } of above) next[id] = undefined;
  // A section's own commit is a plain step in another structure, and should be ticked there too.
  const done = doneSteps(contents, next);
  for (const section of above) next[section.id] = done.has(section.number) || undefined;
  return next;
}
