import type { Job } from '../../../base/job.ts';
import { baseName } from '../../../base/paths.ts';
import { listFiles, type TreeFile } from '../../../git/files.ts';
import type { ObjectStore } from '../../../git/object-store.ts';
import type { Commit } from '../../../git/objects.ts';
import { namedRefs } from '../../../git/refs.ts';
import { defaultRevision, resolveRevision } from '../../../git/revision.ts';
import { readTags, type Tag } from '../../../git/tags.ts';
import { checkLimit } from '../../../base/limits.ts';
import { readLog } from '../log.ts';
import type { SiteFiles } from '../site-files.ts';
import type { SiteSource } from '../source.ts';
import { inVersionOrder } from '../tag-order.ts';

export interface Branch {
  name: string;
  tip: Commit;
  /** Its commits that the shown history lacks. */
  ahead: Commit[];
}

/** A file or a folder, and its page. */
export interface Node {
  path: string;
  page: string;
  /** Null for a folder. */
  file: TreeFile | null;
  children: Node[];
}

/** All that one repository's pages show, and where each is, known before any is written. */
export interface Plan {
  siteTitle: string;
  name: string;
  url: string;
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
  nodes: Map<string, Node>;
  /** The included tutorial's first page. */
  tutorial: string | null;
}

export async function planRepository(
  source: SiteSource,
  site: Pick<Plan, 'siteTitle' | 'tutorial'>,
  files: SiteFiles,
  job: Job,
): Promise<Plan> {
  const repository = await source.open();
  const { objects } = repository;
  const revision = source.revision || defaultRevision(repository);
  const tip = await objects.commit(await resolveRevision(repository, revision));
  const history = await readLog(objects, tip.id, job);
  const shown = new Set(history.map(({ id }) => id));

  const branches: Branch[] = [];
  for (const { kind, name, id } of namedRefs(repository.refs)) {
    if (kind !== 'branch') continue;
    branches.push({
      name,
      tip: await objects.commit(id),
      ahead: await readLog(objects, id, job, shown),
    });
  }
  const tags = inVersionOrder(await readTags(repository, job));
  const commits = new Map(
    [...history, ...branches.flatMap(({ ahead }) => ahead)].map((commit) => [commit.id, commit]),
  );
  const known = new Set(commits.keys());
  for (const tag of tags) {
    for (const commit of await readLog(objects, tag.commit, job, known)) {
      commits.set(commit.id, commit);
      known.add(commit.id);
    }
  }
  checkLimit('commits', commits.size);

  const labels = new Map<string, string[]>();
  for (const { name, commit } of [
    ...branches.map(({ name, tip }) => ({ name, commit: tip.id })),
    ...tags,
  ]) {
    labels.set(commit, [...(labels.get(commit) ?? []), name]);
  }
  const folder = `${files.reserve('', source.name)}/`;
  const nodes = placeFiles(await listFiles(objects, tip.tree), folder, files);
  const { name, url } = source;
  return {
    ...site,
    name,
    url,
    folder,
    objects,
    revision,
    tip,
    history,
    commits,
    branches,
    tags,
    labels,
    nodes,
  };
}

export function parentOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('/'), 0));
}

/** `src/a.js` is at `files/src/a.js.html` and `src` at `files/src.html`, whatever they hold. */
function placeFiles(
  treeFiles: readonly TreeFile[],
  folder: string,
  files: SiteFiles,
): Map<string, Node> {
  const root: Node = { path: '', page: `${folder}files.html`, file: null, children: [] };
  const folders = new Map([['', { node: root, inside: `${folder}files/` }]]);
  const nodes = new Map([['', root]]);
  const place = (path: string, file: TreeFile | null): { node: Node; inside: string } => {
    const parent = folders.get(parentOf(path)) ?? place(parentOf(path), null);
    const node: Node = {
      path,
      file,
      page: files.reserve(parent.inside, baseName(path), '.html'),
      children: [],
    };
    parent.node.children.push(node);
    nodes.set(path, node);
    const placed = { node, inside: file ? '' : `${files.reserve(parent.inside, baseName(path))}/` };
    if (!file) folders.set(path, placed);
    return placed;
  };
  // A damaged tree can hold a file with no name, which must not take the root's place.
  for (const file of treeFiles) if (file.path) place(file.path, file);
  return nodes;
}
