// Someone who has typed their name on a second computer has a second id there.
import {
  addLearner,
  chooseLearner,
  currentLearner,
  dropLearner,
  isSameName,
  listLearners,
  type Learner,
} from '../../library/learners.ts';
import { learnersWithWork } from '../../library/page/who-has-work.ts';
import { passOnWork } from '../../library/tutorial-work.ts';

export function isKnownHere({ id }: Learner): boolean {
  return listLearners().some((learner) => learner.id === id);
}

/** Another learner here who may be the same person: one of the same name, or else a nameless one at the device. */
export function lookalikeOf({ id, name }: Learner): Learner | undefined {
  const others = listLearners().filter((learner) => learner.id !== id);
  const namesake = others.find((learner) => name && isSameName(learner.name, name));
  return namesake ?? others.find((learner) => !learner.name && learner.id === currentLearner().id);
}

/**
 * The learner here who is the same person, if any. A name alone proves nothing, and work that has been
 * put together cannot be parted again. So where there is work, `isSame` has to ask.
 */
export async function findSamePerson(
  arriving: Learner,
  isSame: (lookalike: Learner) => Promise<boolean>,
): Promise<Learner | undefined> {
  const lookalike = lookalikeOf(arriving);
  if (!lookalike) return undefined;
  const hasWork = (await learnersWithWork()).has(lookalike.id);
  return !hasWork || (await isSame(lookalike)) ? lookalike : undefined;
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
