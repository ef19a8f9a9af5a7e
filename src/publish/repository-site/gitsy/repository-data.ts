import { TreeringError } from '../../../base/errors.ts';
import type { Job } from '../../../base/job.ts';
import type { ObjectStore } from '../../../git/object-store.ts';
import type { Commit } from '../../../git/objects.ts';
import { namedRefs } from '../../../git/refs.ts';
import type { Repository } from '../../../git/repository.ts';
import { defaultRevision, resolveRevision } from '../../../git/revision.ts';
import { shortId } from '../../../git/short-id.ts';
import { readTags } from '../../../git/tags.ts';
import type { Table } from '../../../tera/values.ts';
import { readLog, subjectOf } from '../log.ts';
import { readPerson, type Person } from '../people.ts';
import type { SiteSource } from '../source.ts';
import { inVersionOrder } from '../tag-order.ts';
import { diffData } from './diff-data.ts';
import { listFileData, type FileData } from './file-data.ts';
import type { RepositorySettings } from './settings.ts';

/** A commit, a branch or a tag, as templates see it. */
export type Entry = Table & {
  full_hash: string;
  ts_utc: number;
  ts_offset: number;
  parents: string[];
  ref_name: string | null;
  tagged_id: string | null;
};

export interface RepositoryData {
  name: string;
  settings: RepositorySettings;
  objects: ObjectStore;
  tree: string;
  history: Entry[];
  /** Those that get a page. */
  commits: Map<string, Entry>;
  branches: Entry[];
  tags: Entry[];
  rootFiles: FileData[];
  allFiles: FileData[];
}

export async function readRepositoryData(
  source: SiteSource,
  settings: RepositorySettings,
  job: Job,
): Promise<RepositoryData> {
  const repository = await source.open();
  const { objects } = repository;
  const name = settings.name ?? source.name;
  const tip = await objects.commit(await tipOf(repository, source, settings));
  const refs = namedRefs(repository.refs);
  const tags = inVersionOrder(await readTags(repository, job));
  const branches = refs.filter(({ kind }) => kind === 'branch');
  const labels = new Map<string, string[]>();
  for (const { name, id } of [
    ...branches,
    ...tags.map(({ name, commit }) => ({ name, id: commit })),
  ]) {
    labels.set(id, [...(labels.get(id) ?? []), name]);
  }

  const log = (await readLog(objects, tip.id, job)).slice(0, settings.limit_history);
  const history: Entry[] = [];
  for (const [done, commit] of log.entries()) {
    await job.step({ phase: `Reading ${name}`, done, total: log.length });
    const diff =
      done < (settings.limit_diffs ?? Infinity) ? await diffData(objects, commit, job) : {};
    history.push({
      ...(await commitEntry(objects, commit)),
      alt_refs: labels.get(commit.id) ?? [],
      ...diff,
    });
  }

  const branchEntries = branches.slice(0, settings.limit_branches).map(async ({ name, id }) => ({
    ...(await commitEntry(objects, await objects.commit(id))),
    ref_name: name,
  }));
  const tagIds = new Map(
    refs.flatMap(({ kind, name, id }) => (kind === 'tag' ? [[name, id]] : [])),
  );
  const tagEntries = tags.slice(0, settings.limit_tags).map(async ({ name, commit, message }) => {
    const id = tagIds.get(name) ?? commit;
    const entry = await commitEntry(objects, await objects.commit(commit));
    const annotation =
      id === commit ? {} : written(id, await readPerson(objects, id, 'tagger'), message);
    return { ...entry, ...annotation, ref_name: name, tagged_id: commit };
  });
  const [branchList, tagList] = await Promise.all([
    Promise.all(branchEntries),
    Promise.all(tagEntries),
  ]);

  const allFiles = await listFileData(
    objects,
    { id: tip.tree, path: '' },
    settings.limit_tree_depth ?? Infinity,
    job,
  );
  return {
    name,
    settings,
    objects,
    tree: tip.tree,
    history,
    commits: new Map(
      history.slice(0, settings.limit_commits).map((entry) => [entry.full_hash, entry]),
    ),
    branches: branchList,
    tags: tagList,
    rootFiles: allFiles.filter(({ tree_depth }) => tree_depth === 0),
    allFiles,
  };
}

/** The variables that every page of a repository has, and that `repos` holds for each. */
export function repositoryVariables(data: RepositoryData): Table {
  const { name, settings, history, commits, allFiles } = data;
  const most = settings.limit_context;
  return {
    name,
    last_ts_utc: history[0]?.ts_utc ?? 0,
    last_ts_offset: history[0]?.ts_offset ?? 0,
    metadata: {
      full_name: name,
      description: settings.description ?? null,
      website: settings.website ?? null,
      clone: settings.clone_url?.replaceAll('%REPO%', () => name) ?? null,
      attributes: settings.attributes ?? {},
    },
    history: history.slice(0, most),
    commits: Object.fromEntries([...commits].slice(0, most)),
    branches: data.branches.slice(0, most),
    tags: data.tags.slice(0, most),
    root_files: data.rootFiles,
    all_files: allFiles.slice(0, most),
    commit_ids: [...commits.keys()].sort(),
    // Templates link to whatever is here, and a submodule has no page.
    file_ids: allFiles.flatMap(({ id, kind }) => (kind === 'submodule' ? [] : id)),
  };
}

async function tipOf(
  repository: Repository,
  source: SiteSource,
  { branch }: RepositorySettings,
): Promise<string> {
  try {
    return await resolveRevision(
      repository,
      branch ?? (source.revision || defaultRevision(repository)),
    );
  } catch (error) {
    if (!branch || !(error instanceof TreeringError) || error.code !== 'unknown-revision')
      throw error;
    throw new TreeringError(
      'unknown-revision',
      `The configuration asks for the branch “${branch}”, which ${source.name} does not have.`,
      'Change the branch setting, or remove it.',
    );
  }
}

function written(
  id: string,
  { name, email, seconds, offset }: Person,
  message: string,
): Table & Pick<Entry, 'full_hash' | 'ts_utc' | 'ts_offset'> {
  return {
    full_hash: id,
    short_hash: shortId(id),
    ts_utc: seconds,
    ts_offset: offset,
    author: { name, email },
    summary: subjectOf(message) || '[no commit message]',
    message,
  };
}

async function commitEntry(
  objects: ObjectStore,
  { id, tree, parents, message }: Commit,
): Promise<Entry> {
  const { name, email } = await readPerson(objects, id, 'committer');
  return {
    ...written(id, await readPerson(objects, id, 'author'), message),
    committer: { name, email },
    parents,
    tree_id: tree,
    ref_name: null,
    tagged_id: null,
    alt_refs: [],
    stats: null,
    diff: null,
  };
}
