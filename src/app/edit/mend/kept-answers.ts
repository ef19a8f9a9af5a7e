// Answers are stored at every key press, so that not even an immediate reload loses one.
import { readStored, writeStored } from '../../../library/page/local.ts';
import type { ConflictAnswer, Given } from './conflict-answers.ts';

type Entry = [place: string, given: Given];

const STORED_AS = 'conflict-answers';
const MOST_STORED = 30;

/** These outlast Resolve, for the sake of Undo, and stand in where storage is full. */
const inMemory = new Map<string, Given>();

const placeOf = (step: string, path: string): string => `${step}/${path}`;
const stored = (): Entry[] => readStored(STORED_AS, { entries: [] as Entry[] }).entries;
const storedBut = (place: string): Entry[] => stored().filter(([other]) => other !== place);

export function keptAnswer(step: string, path: string): Given | undefined {
  const place = placeOf(step, path);
  return inMemory.get(place) ?? new Map(stored()).get(place);
}

/** False when it will not outlast the page. */
export function keepAnswer(step: string, file: ConflictAnswer): boolean {
  const { id, answer, typed, isStanding, isOutdated } = file;
  const place = placeOf(step, file.path);
  const given = { id, answer, typed, isStanding, isOutdated };
  inMemory.set(place, given);
  const entries = [...storedBut(place), [place, given]].slice(-MOST_STORED);
  return writeStored(STORED_AS, { entries });
}

/** For an answer that is now part of the draft. */
export function releaseAnswer(step: string, path: string): void {
  writeStored(STORED_AS, { entries: storedBut(placeOf(step, path)) });
}

/** Each begins with the key of a step. */
export function answeredPlaces(): string[] {
  return stored().map(([place]) => place);
}

export function forgetAnswers(places: ReadonlySet<string>): void {
  for (const place of places) inMemory.delete(place);
  writeStored(STORED_AS, { entries: stored().filter(([place]) => !places.has(place)) });
}
