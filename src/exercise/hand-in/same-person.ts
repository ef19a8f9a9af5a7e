// Someone who has typed their name on a second computer has a second id there.
import {
  addLearner,
  chooseLearner,
  currentLearner,
  dropLearner,
  listLearners,
  tidyName,
  type Learner,
} from '../../library/learners.ts';
import { passOnWork, tutorialsWorkedOn } from '../../library/tutorial-work.ts';

export function isKnownHere({ id }: Learner): boolean {
  return listLearners().some((learner) => learner.id === id);
}

/** Another learner here who may be the same person: one of the same name, or else a nameless one at the device. */
export function lookalikeOf({ id, name }: Learner): Learner | undefined {
  const plain = (text: string): string => tidyName(text).toLowerCase();
  const others = listLearners().filter((learner) => learner.id !== id);
  const namesake = others.find((learner) => name && plain(learner.name) === plain(name));
  return namesake ?? others.find((learner) => !learner.name && learner.id === currentLearner().id);
}

export interface Lookalike {
  learner: Learner;
  hasWork: boolean;
  /** Whether they are taken for the same person, unless the user says otherwise. */
  isLikely: boolean;
}

export async function findLookalike(arriving: Learner): Promise<Lookalike | undefined> {
  const learner = lookalikeOf(arriving);
  if (!learner) return undefined;
  const hasWork = (await tutorialsWorkedOn(learner.id)).size > 0;
  // Two who are both here already have been told apart before.
  const isLikely = learner.id === currentLearner().id && !isKnownHere(arriving);
  return { learner, hasWork, isLikely };
}

/** Adds them if they are new. With `same`, that learner's work becomes theirs. */
export async function admit(arriving: Learner, same?: Learner): Promise<Learner> {
  // A hand-in of format 1 or 2 has no id.
  const id = arriving.id || same?.id;
  const learner = await addLearner(arriving.name || (same?.name ?? ''), id);
  if (same && same.id !== learner.id) await passOnWork(same.id, learner.id);
  return learner;
}

/** The last thing to do, since the page then shows their work. */
export async function seat(learner: Learner, same?: Learner): Promise<void> {
  await chooseLearner(learner.id);
  if (same) await dropLearner(same.id, learner.id);
}
