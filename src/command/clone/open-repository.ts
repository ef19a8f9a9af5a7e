// Brings a repository into the engine, as Import or Open does in the app.
import { existsSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { shortDigest } from '../../base/digest.ts';
import type { Job } from '../../base/job.ts';
import { parseLocation } from '../../git/forge/location.ts';
import type { Repository } from '../../git/repository.ts';
import { defaultRevision, resolveRevision } from '../../git/revision.ts';
import { storeArrived, type Arrived } from '../../library/arrived.ts';
import { noHistory, readGitDirectory, type GitDirectory } from '../../library/import/git-folder.ts';
import { findHistory, stem, takeIn } from '../../library/import/import-files.ts';
import { fillRepository, type LibraryEntry } from '../../library/library.ts';
import { say } from '../../messages/messages.ts';
import { Failure } from '../failure.ts';
import { filesBelow, folderAt, readBytes } from '../list-files.ts';
import { warn } from '../terminal.ts';
import { gitDirectoryOf, type GitPlaces } from './git-directory.ts';
import { readObjects } from './read-objects.ts';

export const isAddress = (repo: string): boolean => /^https?:\/\//i.test(repo);

/** `repo` is a folder in a clone, a bundle, or the address of a public repository. */
export async function openRepository(repo: string, job: Job): Promise<LibraryEntry> {
  if (isAddress(repo)) return openAddress(repo, job);
  if (!existsSync(repo))
    throw new Failure(
      `There is no folder or file “${repo}”.`,
      'Give the path of a clone or a bundle, or an address that begins with https://.',
    );
  if (!statSync(repo).isFile()) return openClone(gitDirectoryOf(repo), job);
  const found = await findHistory(
    [{ path: basename(repo), file: new Blob([readBytes(repo)]) }],
    job,
  );
  if (!('delivery' in found)) throw noHistory();
  return store(await takeIn(found, job), job);
}

export const cloneName = ({ common }: GitPlaces): string => stem(common.replaceAll('\\', '/'));

export async function openClone(places: GitPlaces, job: Job): Promise<LibraryEntry> {
  const directory = await readRefs(places, job);
  if (directory.shallow?.length) throw shallowClone();
  if (directory.notice) warn(say(directory.notice));
  const { isPartial, ...objects } = await readObjects(join(places.common, 'objects'), job);
  const delivery = {
    ...directory,
    ...objects,
    mayBeIncomplete: isPartial,
    whyIncomplete: undefined,
  };
  const arrived = await takeIn({ name: cloneName(places), delivery }, job).catch((error) => {
    throw isPartial && error.code === 'missing-object' ? partialClone() : error;
  });
  const entry = await store(arrived, job);
  // CI checks a pull request or a tag out on no branch. That commit is meant, and not `main`.
  const { HEAD, ...named } = directory.refs;
  const isOnNoBranch =
    HEAD && named[`refs/heads/${entry.repository.manifest.defaultBranch}`] !== HEAD;
  if (isOnNoBranch) await entry.repository.update([], () => ({ defaultBranch: null }));
  return entry;
}

function readRefs({ own, common }: GitPlaces, job: Job): Promise<GitDirectory> {
  const refs = filesBelow(join(common, 'refs')).map((path) => `refs/${path}`);
  const shared = ['config', 'shallow', 'packed-refs', 'info/grafts', 'FETCH_HEAD', ...refs];
  const places = [
    ...shared.map((path) => [path, join(common, path)] as const),
    ...['HEAD', 'FETCH_HEAD'].map((path) => [path, join(own, path)] as const),
  ];
  return readGitDirectory(folderAt(new Map(places.filter(([, at]) => existsSync(at)))), '', job);
}

async function store(arrived: Arrived, job: Job): Promise<LibraryEntry> {
  const { origin, repository } = arrived;
  const tutorial = origin.url ? undefined : await idByFirstCommit(repository);
  return storeArrived(arrived, { ...origin, tutorial }, job);
}

/**
 * Learners' work hangs on a tutorial's id, which is that of its remote. Where there is none, the app
 * remembers earlier imports. The command cannot, so it goes by what neither a commit nor a rebase changes.
 */
async function idByFirstCommit(repository: Repository): Promise<string> {
  const { objects } = repository;
  let commit = await objects.commit(await resolveRevision(repository, defaultRevision(repository)));
  while (commit.parents[0]) commit = await objects.commit(commit.parents[0]);
  return shortDigest(`${commit.author} ${commit.authored}`);
}

async function openAddress(address: string, job: Job): Promise<LibraryEntry> {
  const { download } = await import('../../library/download.ts');
  const { kind, url, key, name } = parseLocation(address);
  const origin = { kind, url, key, name };
  const everything = { ...origin, target: null, revisions: [] };
  const entry = await fillRepository(origin, (repository) =>
    download(repository, everything, { relay: null, proxy: null }, job),
  ).catch((error) => {
    job.signal.throwIfAborted();
    throw new Failure(
      `${url} could not be downloaded. ${error.message}`,
      'Clone it with git, and give the path of the clone.',
    );
  });
  await entry.repository.copy?.needAll(job);
  return entry;
}

function shallowClone(): Failure {
  return new Failure(
    'This clone is shallow: it lacks the earlier commits, so steps would be missing.',
    'Run "git fetch --unshallow --tags". In GitHub Actions, give actions/checkout "fetch-depth: 0". In GitLab CI, set "GIT_DEPTH: 0".',
  );
}

function partialClone(): Failure {
  return new Failure(
    'This clone is partial: it was made with --filter, and some of its files are still on the server.',
    'Run "git fetch --refetch --no-filter", or clone it again without --filter. In GitHub Actions, give actions/checkout no "filter" or "sparse-checkout".',
  );
}
