import { TreeringError } from '../../../base/errors.ts';
import type { Job } from '../../../base/job.ts';
import type { ObjectStore } from '../../../git/object-store.ts';
import { namedRefs } from '../../../git/refs.ts';
import type { Repository } from '../../../git/repository.ts';
import { resolveRevision } from '../../../git/revision.ts';
import { readTags } from '../../../git/tags.ts';
import type { Table } from '../../../tera/values.ts';
import { labelsByCommit } from '../labels.ts';
import { readLog } from '../log.ts';
import type { SiteSource } from '../source.ts';
import { inVersionOrder } from '../tag-order.ts';
import { diffData } from './diff-data.ts';
import { branchEntry, commitEntry, tagEntry, type Entry } from './entries.ts';
import { listFileData, type FileData } from './file-data.ts';
import type { RepositorySettings } from './settings.ts';

export interface RepositoryData {
  name: string;
  settings: RepositorySettings;
  showsWebPictures?: boolean;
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
  const { repository, revision } = await source.open();
  const { objects } = repository;
  const name = settings.name ?? source.name;
  const tip = await objects.commit(
    await tipOf(repository, { name: source.name, revision }, settings),
  );
  const refs = namedRefs(repository.refs);
  const tags = inVersionOrder(await readTags(repository, job));
  const branches = refs.filter(({ kind }) => kind === 'branch');
  const labels = labelsByCommit(branches, tags);

  const log = (await readLog(objects, tip.id, job)).slice(0, settings.limit_history);
  const history: Entry[] = [];
  for (const [done, commit] of log.entries()) {
    await job.step({ phase: `Reading ${name}`, done, total: log.length });
    const hasDiff = done < (settings.limit_diffs ?? Infinity);
    const diff = hasDiff ? await diffData(objects, commit, job) : {};
    const entry = await commitEntry(objects, commit);
    history.push({ ...entry, alt_refs: labels.get(commit.id) ?? [], ...diff });
  }
  const withPages = history.slice(0, settings.limit_commits);

  const branchEntries: Entry[] = [];
  for (const branch of branches.slice(0, settings.limit_branches)) {
    branchEntries.push(await branchEntry(objects, branch));
  }
  const tagRefs = refs.filter(({ kind }) => kind === 'tag');
  const tagIds = new Map(tagRefs.map((ref) => [ref.name, ref.id]));
  const tagEntries: Entry[] = [];
  for (const tag of tags.slice(0, settings.limit_tags)) {
    tagEntries.push(await tagEntry(objects, tag, tagIds.get(tag.name) ?? tag.commit));
  }

  const levels = settings.limit_tree_depth ?? Infinity;
  const allFiles = await listFileData(objects, { id: tip.tree, path: '' }, levels, job);
  return {
    name,
    settings,
    showsWebPictures: source.showsWebPictures,
    objects,
    tree: tip.tree,
    history,
    commits: new Map(withPages.map((entry) => [entry.full_hash, entry])),
    branches: branchEntries,
    tags: tagEntries,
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
    file_ids: allFiles.filter(({ kind }) => kind !== 'submodule').map(({ id }) => id),
  };
}

async function tipOf(
  repository: Repository,
  source: { name: string; revision: string },
  { branch }: RepositorySettings,
): Promise<string> {
  if (!branch) return resolveRevision(repository, source.revision);
  const tip = await resolveRevision(repository, branch).catch((error: unknown) => {
    if (error instanceof TreeringError && error.code === 'unknown-revision') return '';
    throw error;
  });
  if (tip) return tip;
  throw new TreeringError(
    'unknown-revision',
    `The configuration asks for the branch “${branch}”, which ${source.name} does not have, or which is not ticked.`,
    'Tick it under “Branches and tags”, or change the branch setting.',
  );
}
