import { TreeringError } from '../base/errors.ts';
import type { Job } from '../base/job.ts';
import { receiveArrivingBundle } from '../git/bundle-stream.ts';
import { askForge } from '../git/forge/forge-api.ts';
import { extraRefs } from '../git/forge/page-range.ts';
import { commitRef, pageRefs } from '../git/forge/page-refs.ts';
import type { Wish } from '../git/partial/first-fetch.ts';
import { connect, type Connection, type Routes } from '../git/remote/connect.ts';
import { fetchInto } from '../git/remote/fetch.ts';
import { connectToFetch, FilterServer } from '../git/remote/filter-server.ts';
import { openFile } from '../git/remote/http.ts';
import type { Repository } from '../git/repository.ts';
import type { Origin } from './records.ts';
import { asPartialCopy, noteRoutes } from './source.ts';
import { traitsOf } from './traits.ts';

/** Brings a repository up to date with its source. */
export async function download(
  repository: Repository,
  { kind, url, key, ...wish }: Origin & Wish,
  routes: Routes,
  job: Job,
): Promise<void> {
  const { onlyHere } = traitsOf({ kind, key });
  if (onlyHere) throw new TreeringError('unreachable', onlyHere.missing, onlyHere.hint);
  if (kind === 'bundle') return receiveArrivingBundle(repository, await openFile(url, job), job);
  try {
    await fetchFromServer(repository, url, wish, routes, job);
  } catch (error) {
    // A bundle's address need not end in .bundle.
    const mayBeFile =
      error instanceof TreeringError &&
      ['not-a-repository', 'server-error'].includes(error.code) &&
      !url.endsWith('.git');
    const file = mayBeFile ? await openFile(url, job).catch(() => null) : null;
    if (!file) throw error;
    await receiveArrivingBundle(repository, file, job).catch((failure: unknown) => {
      const isNoBundle = failure instanceof TreeringError && failure.code === 'not-a-repository';
      throw isNoBundle ? error : failure;
    });
    await repository.update([], () => ({ isFromBundle: true }));
  }
}

/** In parts where the server can filter. A whole copy stays whole. */
async function fetchFromServer(
  repository: Repository,
  url: string,
  wanted: Wish,
  routes: Routes,
  job: Job,
): Promise<void> {
  const wish: Wish = { ...wanted, askForge: (pull) => askForge(url, pull, routes.signIns, job) };
  const fetchWhole = async (given?: Connection): Promise<void> => {
    const connection = given ?? (await connect(url, 'git-upload-pack', routes, job));
    await fetchWholeCopy(repository, connection, wish, job);
  };
  noteRoutes(routes);
  if (!repository.isEmpty && !repository.manifest.partial) return fetchWhole();
  const server = await connectToFetch(url, routes, job);
  if (!(server instanceof FilterServer)) return fetchWhole(server);
  try {
    const copy = asPartialCopy(repository, url);
    await copy.fetch(wish, job, server);
    if (!copy.isWhole) return;
  } catch (error) {
    // A server may offer filters, and allow only some.
    const isServers = error instanceof TreeringError && error.code === 'server-error';
    if (!isServers || !/filter/.test(error.message)) throw error;
  }
  await fetchWhole();
}

async function fetchWholeCopy(
  repository: Repository,
  connection: Connection,
  wish: Wish,
  job: Job,
): Promise<void> {
  await fetchInto(repository, connection, extraRefs(wish.target), job);
  // As if the server had listed it, which many allow.
  const fetchCommit = (id: string): Promise<void> => {
    const refs = { ...connection.refs, [commitRef(id)]: id };
    return fetchInto(repository, { ...connection, refs }, [commitRef(id)], job);
  };
  const source = { refs: connection.refs, fetchCommit, askForge: wish.askForge };
  const page = await pageRefs(repository, source, wish, job);
  if (Object.keys(page).length > 0)
    await repository.update([], (now) => ({ refs: { ...now.refs, ...page } }));
}
