import { firstLearnerId } from '../learners.ts';
import { claimWork, gatherWork } from '../tutorial-work.ts';
import { migrateTyping } from './migrate-typing.ts';
import { migrateWork, type Holder } from './migrate-work.ts';

/**
 * Brings what any earlier format stored up to date: as the app starts, what belongs to the device, and
 * as a tutorial opens, its learners' work. It can be interrupted, and running it again does no harm.
 */
export async function migrate(opening?: Holder): Promise<void> {
  if (!opening) return migrateTyping();
  await claimWork(opening.tutorial, firstLearnerId());
  await gatherWork(opening.tutorial);
  await migrateWork(opening);
}
