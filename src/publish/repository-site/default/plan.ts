import type { Job } from '../../../base/job.ts';
import { checkLimit } from '../../../base/limits.ts';
import { listFiles } from '../../../git/files.ts';
import type { ObjectStore } from '../../../git/object-store.ts';
import type { Commit } from '../../../git/objects.ts';
import { namedRefs } from '../../../git/refs.ts';
import { resolveRevision } from '../../../git/revision.ts';
import { readTags, type Tag } from '../../../git/tags.ts';
import { labelsByCommit } from '../labels.ts';
import { readLog } from '../log.ts';
import type { SiteFiles } from '../site-files.ts';
import type { SiteSource } from '../source.ts';
import { inVersionOrder } from '../tag-order.ts';
import { placeFiles, type FileNode } from './file-tree.ts';

export interface Branch {
  name: string;
  tip: Commit;
  /** Its commits that the shown history lacks. */
  ahead: Commit[];
}

/** All that one repository's pages show, and where each is, known before any is written. */
export interface Plan {
  siteTitle: string;
  name: string;
  url: string;
  showsWebPictures?: boolean;
  /** With its final slash. */
  folder: string;
  objects: ObjectStore;
  revision: string;
  tip: Commit;
  history: Commit[];
  /** Those of every branch and tag. */
  commits: Map<string, Commit>;
  branches: Branch[];
  tags: Tag[];
  /** The names of branches and tags, by commit. */
  labels: Map<string, string[]>;
  /** By path; the root's is empty. */
  nodes: Map<string, FileNode>;
  /** The included tutorial's first page. */
  tutorial: string | null;
}

export async function planRepository(
  source: SiteSource,
  site: Pick<Plan, 'siteTitle' | 'tutorial'>,
  files: SiteFiles,
  job: Job,
): Promise<Plan> {
  const { repository, revision } = await source.open();
  const { objects } = repository;
  const tip = await objects.commit(await resolveRevision(repository, revision));
  const history = await readLog(objects, tip.id, job);
  const shown = new Set(history.map(({ id }) => id));

  const branchRefs = namedRefs(repository.refs).filter(({ kind }) => kind === 'branch');
  const branches: Branch[] = [];
  for (const { name, id } of branchRefs) {
    const ahead = await readLog(objects, id, job, shown);
    branches.push({ name, tip: await objects.commit(id), ahead });
  }
  const tags = inVersionOrder(await readTags(repository, job));
  const onBranches = [...history, ...branches.flatMap(({ ahead }) => ahead)];
  const commits = await withTaggedCommits(objects, onBranches, tags, job);
  const folder = `${files.reserve('', source.name)}/`;
  return {
    ...site,
    name: source.name,
    url: source.clone,
    showsWebPictures: source.showsWebPictures,
    folder,
    objects,
    revision,
    tip,
    history,
    commits,
    branches,
    tags,
    labels: labelsByCommit(branchRefs, tags),
    nodes: placeFiles(await listFiles(objects, tip.tree), folder, files),
  };
}

/** Adds the commits that only a tag leads to. */
async function withTaggedCommits(
  objects: ObjectStore,
  onBranches: readonly Commit[],
  tags: readonly Tag[],
  job: Job,
): Promise<Map<string, Commit>> {
  const commits = new Map(onBranches.map((commit) => [commit.id, commit]));
  const known = new Set(commits.keys());
  for (const tag of tags) {
    for (const commit of await readLog(objects, tag.commit, job, known)) {
      commits.set(commit.id, commit);
      known.add(commit.id);
    }
  }
  checkLimit('commits', commits.size);
  return commits;
}
