import { decode } from '../base/encodings.ts';
import type { TreeFile } from '../git/files.ts';
import type { Snapshots } from '../render/tutorial.ts';
import { chooseTarget } from '../run/choose-target.ts';
import { findTargets } from '../run/find-targets.ts';
import { gatherFiles } from '../run/gather-files.ts';
import type { RunFiles } from '../run/protocol.ts';
import type { SourceTree, Target } from '../run/target.ts';

/** A step's files, or a learner's copy of them. */
export interface FileSet {
  files: readonly TreeFile[];
  read: Snapshots['read'];
  tests?: SourceTree['tests'];
}

export function sourceTree({ files, read, tests }: FileSet): SourceTree {
  const byPath = new Map(
    files.filter(({ kind }) => kind !== 'submodule').map((file) => [file.path, file]),
  );
  return {
    paths: [...byPath.keys()],
    tests,
    async text(path) {
      const file = byPath.get(path);
      return file ? decode(await read(file)) : '';
    },
  };
}

/** A project needs only what is below its `root`, which leaves more room for that. */
export function gatherFrom({ files, read }: FileSet, path: string, root = ''): Promise<RunFiles> {
  return gatherFiles(
    path,
    files.filter((file) => file.path.startsWith(root)),
    read,
  );
}

/** All that can be run, and what to start with: `wanted` if that is there. */
export async function planRun(
  set: FileSet,
  changed: readonly string[],
  wanted = '',
): Promise<{ targets: Target[]; first: Target | null }> {
  const tree = sourceTree(set);
  const targets = await findTargets(tree);
  const first =
    targets.find(({ path }) => path === wanted) ?? (await chooseTarget(targets, changed, tree));
  return { targets, first };
}
