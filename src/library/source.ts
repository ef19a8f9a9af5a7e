import { TreeringError } from '../base/errors.ts';
import type { Job } from '../base/job.ts';
import { PartialCopy } from '../git/partial/partial-copy.ts';
import type { Routes } from '../git/remote/connect.ts';
import { connectToFetch, FilterServer } from '../git/remote/filter-server.ts';
import type { Repository } from '../git/repository.ts';
import { message } from '../messages/messages.ts';

/** As the page last gave them. A partial copy needs them long after the request that opened it. */
let routes: Routes = { relay: null, proxy: null };

export function noteRoutes(latest: Routes): void {
  routes = latest;
}

/** Lets a repository ask its source for what it lacks. */
export function asPartialCopy(repository: Repository, url: string): PartialCopy {
  const connect = async (job: Job): Promise<FilterServer> => {
    const server = await connectToFetch(url, routes, job);
    if (server instanceof FilterServer) return server;
    throw new TreeringError(
      'no-filters',
      message('{host} can no longer send a repository in parts, at least by this route.', {
        host: new URL(url).host,
      }),
      message('Choose Keep it offline, or Check for updates, to download all of it.'),
    );
  };
  if (repository.copy instanceof PartialCopy) return repository.copy;
  const copy = new PartialCopy(repository, connect);
  repository.copy = copy;
  return copy;
}
