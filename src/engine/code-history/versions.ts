// One file's versions, across renames and through merges, as `git blame` follows them.
import type { Job } from '../../base/job.ts';
import { pairRenames } from '../../diff/renames.ts';
import { diffTrees } from '../../diff/tree-diff.ts';
import { findFile, type TreeFile } from '../../git/files.ts';
import type { ObjectStore } from '../../git/object-store.ts';
import { BATCH, prefetchTrees, type Lineage, type State } from './lineage.ts';

/** A file in one state. */
export interface Version {
  state: State;
  file: TreeFile;
  /** What it was in the state's parents. Just one, where that one is the same. */
  earlier: Version[];
}

function fileIn(objects: ObjectStore, { tree }: State, path: string): Promise<TreeFile | null> {
  return findFile(objects, tree, path, { exactly: true });
}

/** What the file at `path` was called in `parent`. */
async function renamedFrom(
  objects: ObjectStore,
  parent: State,
  state: State,
  path: string,
): Promise<TreeFile | null> {
  const isNextLesson = state.step?.folder !== undefined;
  const all = await diffTrees(objects, parent.tree, state.tree);
  // With no rival for the old file, both halves of one that was split lead back to it.
  const changes = isNextLesson ? all : all.filter((each) => !each.after || each.path === path);
  const paired = await pairRenames(objects, changes, { isNextLesson });
  return paired.find(({ after }) => after?.path === path)?.before ?? null;
}

async function sourcesOf(
  objects: ObjectStore,
  { state, file }: Version,
): Promise<[State, TreeFile][]> {
  const found = new Map<State, TreeFile>();
  for (const mayBeRenamed of [false, true]) {
    for (const parent of state.parents.filter((each) => !found.has(each))) {
      const source = mayBeRenamed
        ? await renamedFrom(objects, parent, state, file.path)
        : await fileIn(objects, parent, file.path);
      if (source?.id === file.id) return [[parent, source]];
      if (source && source.kind !== 'submodule') found.set(parent, source);
    }
  }
  return [...found].sort(([a], [b]) => state.parents.indexOf(a) - state.parents.indexOf(b));
}

/** The file in `last` and all that it came from, each ahead of its earlier versions. */
export async function versionsUpTo(
  { objects, states }: Lineage,
  last: State,
  file: TreeFile,
  job: Job,
): Promise<Version[]> {
  const start: Version = { state: last, file, earlier: [] };
  const end = states.indexOf(last);
  if (end === -1) return [start];
  const waiting = new Map([[last, [start]]]);
  const versions: Version[] = [];
  const backwards = states.slice(0, end + 1).reverse();
  for (const [index, state] of backwards.entries()) {
    if (waiting.size === 0) break;
    if (index % BATCH === 0) await prefetchTrees(objects, backwards.slice(index, index + BATCH));
    for (const version of waiting.get(state) ?? []) {
      versions.push(version);
      for (const [parent, source] of await sourcesOf(objects, version)) {
        const known = waiting.get(parent) ?? [];
        const same = known.find((each) => each.file.path === source.path);
        const earlier = same ?? { state: parent, file: source, earlier: [] };
        if (!same) waiting.set(parent, [...known, earlier]);
        version.earlier.push(earlier);
      }
    }
    waiting.delete(state);
    await job.step();
  }
  return versions;
}

export interface Future {
  /** The last state that has the file, and the file there. */
  state: State;
  file: TreeFile;
  /** The states that delete it, with the path that it had. */
  deletions: [State, string][];
}

/** What becomes of the file in `first`. */
export async function futureOf(
  { objects, states }: Lineage,
  first: State,
  file: TreeFile,
  job: Job,
): Promise<Future> {
  const future: Future = { state: first, file, deletions: [] };
  const paths = new Map([[first, file.path]]);
  const later = states.slice(states.indexOf(first) + 1);
  for (const [index, state] of later.entries()) {
    if (index % BATCH === 0) await prefetchTrees(objects, later.slice(index, index + BATCH));
    for (const parent of state.parents) {
      const path = paths.get(parent);
      if (path === undefined || paths.has(state)) continue;
      const next =
        (await fileIn(objects, state, path)) ?? (await renamedTo(objects, parent, state, path));
      if (next) {
        paths.set(state, next.path);
        future.state = state;
        future.file = next;
      } else if (state.parents.length === 1) {
        future.deletions.push([state, path]);
      }
    }
    await job.step();
  }
  return future;
}

async function renamedTo(
  objects: ObjectStore,
  parent: State,
  state: State,
  path: string,
): Promise<TreeFile | null> {
  const changes = await diffTrees(objects, parent.tree, state.tree);
  const paired = await pairRenames(objects, changes, { isNextLesson: !!state.step?.folder });
  return paired.find(({ before }) => before?.path === path)?.after ?? null;
}
