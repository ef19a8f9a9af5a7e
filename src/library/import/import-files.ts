import { shortDigest } from '../../base/digest.ts';
import { TreeringError } from '../../base/errors.ts';
import type { Job } from '../../base/job.ts';
import { baseName } from '../../base/paths.ts';
import { openBundleFile } from '../../git/bundle-stream.ts';
import { isBundle, parseBundle, receiveBundle, type Bundle } from '../../git/bundle.ts';
import { memoryDisk } from '../../git/disk.ts';
import { BUNDLE_ENDING, parseLocation } from '../../git/forge/location.ts';
import { receive } from '../../git/receive.ts';
import { Repository } from '../../git/repository.ts';
import { message } from '../../messages/messages.ts';
import type { Arrived } from '../arrived.ts';
import { readRepository } from '../library.ts';
import { listRecords, type Origin } from '../records.ts';
import { IMPORTED } from '../repo-address.ts';
import {
  findGitDirectory,
  refuseBrokenHistory,
  readGitDirectory,
  type GitDirectory,
} from './git-folder.ts';
import { folderOf, readGivenFile, type Folder, type GivenFile } from './given-files.ts';
import { isToolsOwn } from './left-out.ts';
import { hasCommitComment, type PlainFolder } from './plain-files.ts';
import { folderOfZip, isZip } from './zip-folder.ts';

interface Found {
  name: string;
  delivery: GitDirectory | Bundle;
}

export async function takeIn({ name, delivery: given }: Found, job: Job): Promise<Arrived> {
  const repository = new Repository(memoryDisk());
  if ('prerequisites' in given) await receiveBundle(repository, await withStoredBase(given), job);
  else await receiveDirectory(repository, given, job);
  const digest = shortDigest(JSON.stringify(Object.entries(given.refs).sort())).slice(0, 10);
  const origin: Origin = {
    kind: 'import',
    url: 'remote' in given ? withoutSecrets(given.remote) : '',
    key: `${IMPORTED}${name.replace(/[^\w.-]+/g, '-')}-${digest}`,
    name,
  };
  const { packs: indexed, manifest } = repository;
  const checked = { packs: [], indexed, shallow: manifest.shallow, mayBeIncomplete: false };
  return { origin, repository, delivery: { ...given, ...checked } };
}

async function receiveDirectory(
  repository: Repository,
  directory: GitDirectory,
  job: Job,
): Promise<void> {
  try {
    await receive(repository, { mayBeIncomplete: true, ...directory }, job);
  } catch (error) {
    const isLacking =
      error instanceof TreeringError && ['corrupt', 'missing-object'].includes(error.code);
    if (isLacking && directory.whyIncomplete) throw directory.whyIncomplete;
    throw error;
  }
}

function withoutSecrets(remote = ''): string {
  try {
    return /^(https?:|git@|ssh:)/.test(remote) ? parseLocation(remote).url : '';
  } catch {
    return '';
  }
}

/** What a repository is called, from the path of its git directory or bundle. */
export const stem = (path: string): string =>
  baseName(path.replace(/\/?(\.git)?\/?$/, ''))
    .replace(BUNDLE_ENDING, '')
    .replace(/(\.git)?(\.zip)?$/i, '');

/** A single file is taken for a folder if it `beginsLesson`. */
export async function findHistory(
  files: GivenFile[],
  job: Job,
  beginsLesson?: (path: string) => boolean,
): Promise<Found | PlainFolder> {
  await job.step({ phase: message('Reading the files') });
  const [only, ...others] = files;
  if (!only || others.length > 0 || only.path.includes('/'))
    return searchFolder(folderOf(files), 'project', job);
  const bundle = await openBundleFile(only.file, only.path);
  if (bundle) return { name: stem(only.path), delivery: bundle };
  const bytes = await readGivenFile(only);
  if (isZip(bytes)) {
    const found = await searchFolder(await folderOfZip(bytes), stem(only.path), job);
    return 'delivery' in found ? found : { ...found, isArchive: hasCommitComment(bytes) };
  }
  if (beginsLesson?.(only.path))
    return { folder: folderOf(files), name: only.path.replace(/\.\w+$/, '') };
  throw new TreeringError(
    'not-a-repository',
    bytes.length === 0
      ? message('{path} is empty.', { path: only.path })
      : message('{path} is neither a git bundle nor a zip.', { path: only.path }),
    message('Import a .bundle file, a project’s folder, or a zip of that folder.'),
  );
}

async function searchFolder(folder: Folder, name: string, job: Job): Promise<Found | PlainFolder> {
  const root = findGitDirectory(folder.paths.filter((path) => !isToolsOwn(path)));
  if (root !== undefined)
    return { name: stem(root) || name, delivery: await readGitDirectory(folder, root, job) };
  const bundles = folder.paths.filter((path) => /^([^/]+\/)?[^/]+\.bundle$/i.test(path));
  if (bundles.length > 1)
    throw new TreeringError(
      'not-a-repository',
      message('There are several bundles here.'),
      message('Import them one at a time.'),
    );
  const [only] = await folder.read(bundles);
  // Among other files, a name that ends in .bundle need not be git's.
  if (only && (isBundle(only[1]) || folder.paths.length === 1))
    return { name: stem(only[0]), delivery: parseBundle(only[1]) };
  refuseBrokenHistory([
    ...folder.paths,
    ...(folder.litter ?? []).filter((path) => !isToolsOwn(path)),
  ]);
  return { folder, name };
}

/** A bundle of only the latest commits can borrow the rest from a repository in the library. */
async function withStoredBase(bundle: Bundle): Promise<Bundle> {
  if (bundle.prerequisites.length === 0) return bundle;
  for (const { id } of await listRecords().catch(() => [])) {
    const stored = await readRepository(id).catch(() => null);
    if (!stored || !bundle.prerequisites.every((commit) => stored.objects.has(commit))) continue;
    const packs = [...stored.packs.map(({ pack }) => pack), ...bundle.packs];
    return { ...bundle, packs, shallow: stored.manifest.shallow, prerequisites: [] };
  }
  return bundle;
}
