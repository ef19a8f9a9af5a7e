// An earlier release's work gets its learner only when its tutorial opens, but is somebody's all along.
import { firstLearnerId } from '../learners.ts';
import { ownersOfWork, UNCLAIMED } from '../tutorial-work.ts';
import { hasOldWork } from './migrate-work.ts';

/** Whether there is work from before a device could be shared. */
export async function hasUnsharedWork(): Promise<boolean> {
  return (await ownersOfWork()).has(UNCLAIMED) || hasOldWork().catch(() => false);
}

/** Their ids. */
export async function learnersWithWork(): Promise<Set<string>> {
  const owners = await ownersOfWork();
  if (owners.delete(UNCLAIMED) || (await hasOldWork().catch(() => false)))
    owners.add(firstLearnerId());
  return owners;
}
