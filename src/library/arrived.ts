import type { Job } from '../base/job.ts';
import { receive, type Delivery } from '../git/receive.ts';
import type { Repository } from '../git/repository.ts';
import { fillRepository, type LibraryEntry } from './library.ts';
import type { Origin } from './records.ts';

/** A history that has been checked, and is in memory until it is known where it belongs. */
export interface Arrived {
  /** Where it goes if it is new to the library. */
  origin: Origin;
  repository: Repository;
  delivery: Delivery;
}

/** In the place of whatever `origin` had from its source. What was made on this device stays. */
export async function storeArrived(
  { repository: arrived, delivery }: Arrived,
  origin: Origin,
  job: Job,
): Promise<LibraryEntry> {
  const take = (repository: Repository): Promise<void> => receive(repository, delivery, job);
  const entry = await fillRepository(origin, take, { again: true });
  for (const [id, commit] of arrived.objects.commits)
    entry.repository.objects.commits.set(id, commit);
  return entry;
}
